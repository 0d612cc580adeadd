"""What the lab is doing: recording, training or steering. It knows nothing of the web."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

from emgrepro.errors import LiveError, UserError
from emgrepro.files import read
from emgrepro.live import _training
from emgrepro.live._decider import STEP, Decider, warm_up
from emgrepro.live._folder import Folder
from emgrepro.live._prompts import (
    Prompter,
    Take,
    checked_gestures,
    in_usual_order,
    is_rest,
    keys_for,
    suggested_gestures,
)
from emgrepro.live._recorder import Recorder
from emgrepro.live._target_test import TargetTest
from emgrepro.live._training import Report
from emgrepro.live.sources import SimulatedArm, Source
from emgrepro.numerics.plurals import counted
from emgrepro.streaming import Decision
from emgrepro.study import ADAPTIVE, Model, load_model

NO_SIGNAL = "There is no signal. Bring the device back first."
_BROKE_OFF = "The signal broke off."
_WARM_UP_SECONDS = 2.0  # of each gesture


class Lab:
    """Call it from one thread. A request that cannot be met raises `LiveError`."""

    def __init__(
        self,
        source: Source,
        out: Path,
        *,
        model: Model | None = None,
        ring: bool = False,
        step: float = STEP,
    ) -> None:
        self.source, self._ring, self._step = source, ring, step
        self.decider = Decider(model, source, step) if model else None
        self.folder = Folder(out, source)
        self._recorder = Recorder(self.folder)
        self.message = ""
        self.report: Report | None = None
        self._model_path: Path | None = None  # if the model is one of this folder's
        if not model and (path := self.folder.latest_model()):
            self._resume_with(path)
        known = self._recorder.counts or self._labels() or suggested_gestures(len(source.channels))
        self.gestures = in_usual_order(known)
        self.results = self.folder.target_tests()
        self.test: TargetTest | None = None
        self._settings: dict[str, Any] = {"n_windows": 1, "reject_below": 0.0}
        self._earlier_keys, self._sessions_turn = self.folder.arm()
        if isinstance(source, SimulatedArm):  # the last model was made for that placement
            source.turn(self._sessions_turn)
        self._worker = ThreadPoolExecutor(1)
        self._job: Future[tuple[Model, Report]] | None = None

    @property
    def is_busy(self) -> bool:
        return bool(self._recorder.prompter or self.test or self._job)

    def record(self, gestures: list[str], n_rounds: int, seconds: float) -> None:
        self._check_idle()
        if not (1 <= n_rounds <= 20 and 1 <= seconds <= 10):
            raise LiveError("Choose 1 to 20 rounds, and 1 to 10 seconds for each gesture.")
        recorded = [row["label"] for row in self.folder.rows()]
        asked = checked_gestures(gestures, recorded)
        self._recorder.reread()
        self.gestures = in_usual_order({*asked, *self._recorder.counts})
        if self._recorder.counts and self._was_turned():
            self.new_session()
            self.message = f"The armband was turned. {self.message}"
        self._begin_prompts(asked, n_rounds, seconds)

    def train(self, gestures: list[str]) -> None:
        self._check_idle()
        self._recorder.reread()
        chosen = [gesture.strip() for gesture in gestures]
        self._start(lambda: _training.train(self.folder, chosen, self.source.fs, ring=self._ring))

    def adapt(self) -> None:
        """Prompt two rounds as a new session, and then adapt the model to the first."""
        self._check_idle()
        if not self.decider or self.decider.model.method != ADAPTIVE:
            raise LiveError("Only the adaptive decoder can be adapted. Train one here first.")
        model = self.decider.model
        self.gestures = checked_gestures(self._labels(), [])
        seconds = max(_WARM_UP_SECONDS, 2 * model.n_samples / model.fs)
        self._begin_prompts(self.gestures, 2, seconds, calibrating=True)

    def start_again(self) -> None:
        """The gesture under way went wrong, or else the latest take did."""
        prompter, takes = self._recorder.prompter, self._recorder.takes()
        if prompter and not (prompter.is_just_after_a_take and takes):
            prompter.restart()
            kept = [take["label"] for take in takes if take["kept"]]
            self.message = "This gesture starts again."
            if kept:
                self.message += f" The last take, “{kept[-1]}”, is kept; Backspace takes it back."
        else:
            self.record_again(takes[-1]["file"] if takes else None)

    def take_back(self, file: str | None = None) -> None:
        """That take, or the latest. Its file stays, but no longer counts."""
        take = self._recorder.take_back(file)
        self.message = f"{_named(take)} is set aside"
        if self._recorder.prompter:
            self.message += ", and its gesture comes next."
        else:
            n_left = self._recorder.counts[take["label"]]
            self.message += f". That gesture has {counted(n_left, 'take')} left"
            self.message += "." if n_left > 1 else ", and training needs two: record it again."

    def put_back(self, file: str) -> None:
        self.message = f"{_named(self._recorder.put_back(file))} counts again."

    def record_again(self, file: str | None) -> None:
        take = self._recorder.find(file)
        if self._recorder.prompter:
            return self.take_back(take["file"])
        self._check_idle()
        if self._was_turned():
            raise LiveError("The armband was turned since that take. Start a new session.")
        seconds = self.signal_of(take["file"]).shape[1] / self.source.fs
        self._begin_prompts([], 1, seconds)
        self.take_back(take["file"])

    def signal_of(self, file: str) -> np.ndarray:
        return read(self.folder.path / self._recorder.find(file)["file"]).signal

    def new_session(self, since: str | None = None) -> None:
        """The sensor has moved: just now, or before the take ``since``."""
        self._check_idle()
        takes = self._recorder.takes()
        later = takes[takes.index(self._recorder.find(since)) :] if since else []
        self.folder.go_to(self.folder.next_session(), [take["file"] for take in later])
        self._recorder.reread()
        self._keep_arm(as_it_is_now=True)
        self.message = (
            f"Session {self.folder.session} has begun, and Train uses only its takes. Those of "
            "earlier sessions stay on the disk, and Undo in step 2 brings them back."
        )

    def rejoin_sessions(self) -> None:
        """Undo `new_session`: this session's takes join those of the one before."""
        self._check_idle()
        if self.folder.session > 1:
            files = [take["file"] for take in self._recorder.takes()]
            self.folder.go_to(self.folder.session - 1, files)
            self._recorder.reread()
            self.message = f"Session {self.folder.session} goes on, with the takes of both."

    def start_afresh(self) -> None:
        self._check_idle()
        kept = self.folder.clear()
        self._recorder.reread()
        self.decider = self.report = self._model_path = None
        self.results, self._earlier_keys = [], {}
        self.gestures = suggested_gestures(len(self.source.channels))
        self.message = (
            f"The lab starts afresh. All that it held is now in {kept}. To go back to that work, "
            "start the lab with --out and that folder."
        )

    def smooth(self, n_windows: int, reject_below: float) -> None:
        self._check_idle()
        if not (1 <= n_windows <= 100 and 0 <= reject_below <= 1):
            raise LiveError("Pool 1 to 100 windows, and ask for a confidence from 0 to 1.")
        self._settings = {"n_windows": n_windows, "reject_below": reject_below}
        self._restart_decisions()

    def start_test(self, moves: dict[str, str]) -> None:
        self._check_idle()
        if not self.decider or not set(moves.values()) <= set(self._labels()):
            raise LiveError("Train a model first, and steer with gestures that it knows.")
        self.test = TargetTest(moves)

    def stop(self, why: str = "") -> None:
        """End the prompts or the test. Only the gesture or the test under way is dropped."""
        if self._recorder.calibration is not None:
            self.message = (
                f"{why} Adapting was stopped. Its recordings are kept, but not used.".strip()
            )
        elif self._recorder.prompter:
            self.message = f"{why} The finished recordings are kept.".strip()
        elif self.test:
            self.message = f"{why} The target test was stopped.".strip()
        self._recorder.stop()
        self.test = None

    def break_off(self) -> None:
        """The signal has a gap here, which nothing may span."""
        self.stop(_BROKE_OFF)
        self._restart_decisions()

    def signal_is_back(self) -> None:
        self.message = self.message.replace(_BROKE_OFF, "The signal broke off, and is back.")
        self.message = self.message.replace(NO_SIGNAL, "The signal is back. Start again.")

    def push(self, chunk: np.ndarray) -> list[Decision]:
        decisions = []
        try:
            self._collect_the_job()
            self._record(chunk)
            decisions = self.decider.push(chunk) if self.decider else []
            self._steer(decisions)
        except (UserError, OSError, ValueError) as error:
            self.stop()
            self.tell_of(error)
        return decisions

    def tell_of(self, error: Exception) -> None:
        self.message = str(error)
        if isinstance(error, OSError) and error.strerror:
            self.message = f"{error.filename or self.folder.path}: {error.strerror}."

    def shown(self) -> dict[str, Any]:
        return {
            "gestures": in_usual_order({*self.gestures, *self._recorder.counts}),
            "keys": self._keys(),
            "counts": dict(self._recorder.counts),
            "session": self.folder.session,
            "takes": self._recorder.takes(),
            "message": self.message,
            "prompt": self._recorder.prompter and self._recorder.prompter.shown(),
            "training": self._job is not None,
            "report": self.report,
            "is_outdated": (self.report or {}).get("takes") not in (None, self._recorder.kept()),
            "labels": self._labels(),
            "moving": [label for label in self._labels() if not is_rest(label)],
            "adaptable": bool(self.decider and self.decider.model.method == ADAPTIVE),
            "settings": self._settings,
            "test": self.test and self.test.shown(),
            "results": self.results[-10:],
        }

    def _labels(self) -> list[str]:
        known = self.decider.model.classifier.classes_.tolist() if self.decider else []
        return in_usual_order(map(str, known))

    def _keys(self) -> dict[str, str]:
        if not isinstance(self.source, SimulatedArm):
            return {}
        known = [*self.gestures, *self._recorder.counts, *self._labels()]
        return keys_for(known, self._earlier_keys)

    def _begin_prompts(
        self, gestures: list[str], n_rounds: int, seconds: float, *, calibrating: bool = False
    ) -> None:
        if self.source.kind == "replay":
            raise LiveError("A replay cannot follow prompts. Use a sensor, or the simulated arm.")
        self._keep_arm(as_it_is_now=not calibrating)
        prompter = Prompter(gestures, n_rounds, seconds, self.source.fs)
        self._recorder.start(prompter, calibrating=calibrating)

    def _was_turned(self) -> bool:
        """Since this session's takes. Of a real sensor, only the user knows."""
        return isinstance(self.source, SimulatedArm) and self.source.n_turned != self._sessions_turn

    def _keep_arm(self, *, as_it_is_now: bool) -> None:
        if isinstance(self.source, SimulatedArm):
            self._earlier_keys |= self._keys()
            self._sessions_turn = self.source.n_turned if as_it_is_now else self._sessions_turn
            self.folder.keep_arm(self._earlier_keys, self._sessions_turn)

    def _check_idle(self) -> None:
        if self.is_busy:
            raise LiveError("The lab is busy. Wait for it, or press Stop.")
        self.message = ""

    def _restart_decisions(self) -> None:
        if self.decider:
            self.decider.restart(**self._settings)

    def _record(self, chunk: np.ndarray) -> None:
        n_takes = len(self._recorder.takes())
        if (calibration := self._recorder.push(chunk)) and self.decider:
            self._adapt_to(calibration, self.decider)
        if len(self._recorder.takes()) != n_takes:  # what was said of the latest is out of date
            self.message = ""

    def _adapt_to(self, recorded: list[Take], decider: Decider) -> None:
        self._keep_arm(as_it_is_now=True)
        takes = [Take(gesture, decider.as_the_models(signal)) for gesture, signal in recorded]
        self._start(lambda: _training.adapt(decider.model, takes))

    def _resume_with(self, path: Path) -> None:
        try:
            self.decider = Decider(load_model(path), self.source, self._step)
            warm_up(self.decider.model)
            self._model_path, self.report = path, self.folder.report_of(path)
            self.message = f"The lab goes on with {path}. If the sensor has moved, press Adapt."
        except UserError as error:
            self.message = f"The last model is not used: {error}"

    def _start(self, make_model: Callable[[], tuple[Model, Report]]) -> None:
        """In another thread, so that the signal goes on flowing."""
        takes = self._recorder.kept()

        def job() -> tuple[Model, Report]:
            model, report = make_model()
            warm_up(model)
            report["takes"] = takes
            return model, report | {"saved": str(self.folder.add_model(model, report))}

        self._job = self._worker.submit(job)

    def _collect_the_job(self) -> None:
        if self._job and self._job.done():
            job, self._job = self._job, None
            model, self.report = job.result()
            self.decider = Decider(model, self.source, self._step)
            self._model_path = Path(self.report["saved"])
            self._restart_decisions()

    def _steer(self, decisions: list[Decision]) -> None:
        if not self.test:
            return
        for decision in decisions:
            self.test.push(decision)
        if self.test.is_finished:
            result = self.test.result() | self._settings
            result["offline"] = self._model_path and self.folder.accuracy_of(self._model_path)
            result["model"] = self._model_path and str(self._model_path)
            result["simulated"] = self.source.is_simulated
            self.test = None
            self.results.append({key: own for key, own in result.items() if key != "attempts"})
            self.folder.add_target_test(result)


def _named(take: dict[str, Any]) -> str:
    return f"Take {Path(take['file']).stem.partition('-')[0].lstrip('0')}, “{take['label']}”,"

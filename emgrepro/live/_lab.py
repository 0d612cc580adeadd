"""What the lab is doing: recording, training or steering. It knows nothing of the web."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

from emgrepro.errors import LiveError, UserError
from emgrepro.live import _training
from emgrepro.live._decider import STEP, Decider, warm_up
from emgrepro.live._folder import Folder
from emgrepro.live._prompts import (
    Prompter,
    Take,
    checked_gestures,
    in_usual_order,
    keys_for,
    suggested_gestures,
)
from emgrepro.live._target_test import TargetTest
from emgrepro.live._training import Report
from emgrepro.live.sources import SimulatedArm, Source
from emgrepro.streaming import Decision
from emgrepro.study import ADAPTIVE, Model, load_model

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
        self.message = ""
        self._model_path: Path | None = None  # if the model is one of this folder's
        if not model and (path := self.folder.latest_model()):
            self._resume_with(path)
        self._counts = self.folder.counts()
        known = self._counts or self._labels() or suggested_gestures(len(source.channels))
        self.gestures = in_usual_order(known)
        self.report: Report | None = None
        self.results = self.folder.target_tests()
        self.test: TargetTest | None = None
        self._prompter: Prompter | None = None
        self._last_saved = Path()
        self._warm_up: dict[Path, Take] | None = None  # so far, if the prompts are for adapting
        self._settings: dict[str, Any] = {"n_windows": 1, "reject_below": 0.0}
        self._earlier_keys, n_turned = self.folder.arm()
        if isinstance(source, SimulatedArm):  # the last model was made for that placement
            source.turn(n_turned)
        self._worker = ThreadPoolExecutor(1)
        self._job: Future[tuple[Model, Report]] | None = None

    @property
    def is_busy(self) -> bool:
        return bool(self._prompter or self.test or self._job)

    def record(self, gestures: list[str], n_rounds: int, seconds: float) -> None:
        self._check_idle()
        if not (1 <= n_rounds <= 20 and 1 <= seconds <= 10):
            raise LiveError("Choose 1 to 20 rounds, and 1 to 10 seconds for each gesture.")
        recorded = [row["label"] for row in self.folder.rows()]
        self.gestures = checked_gestures(gestures, recorded)
        self._begin_prompts(n_rounds, seconds)

    def train(self, gestures: list[str]) -> None:
        self._check_idle()
        self._counts, self.gestures = self.folder.counts(), checked_gestures(gestures, [])
        self._start(
            lambda: _training.train(self.folder, self.gestures, self.source.fs, ring=self._ring)
        )

    def adapt(self) -> None:
        """Prompt two rounds as a new session, and then adapt the model to the first."""
        self._check_idle()
        if not self.decider or self.decider.model.method != ADAPTIVE:
            raise LiveError("Only the adaptive decoder can be adapted. Train one here first.")
        model = self.decider.model
        self.gestures = checked_gestures(self._labels(), [])
        seconds = max(_WARM_UP_SECONDS, 2 * model.n_samples / model.fs)
        self._begin_prompts(2, seconds)
        self._warm_up = {}

    def start_again(self) -> None:
        """The latest gesture went wrong. If it was saved, its file stays but no longer counts."""
        if not self._prompter or not self._prompter.start_again():
            return
        if self._warm_up is not None:
            del self._warm_up[self._last_saved]
        else:
            self.folder.strike_out(self._last_saved)
            self._counts = self.folder.counts()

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
        if self._warm_up is not None:
            self.message = (
                f"{why} Adapting was stopped. Its recordings are kept, but not used.".strip()
            )
        elif self._prompter:
            self.message = f"{why} The finished recordings are kept.".strip()
        elif self.test:
            self.message = f"{why} The target test was stopped.".strip()
        self._prompter = self._warm_up = self.test = None

    def break_off(self) -> None:
        """The signal has a gap here, which nothing may span."""
        self.stop("The signal broke off.")
        self._restart_decisions()

    def push(self, chunk: np.ndarray) -> list[Decision]:
        decisions = []
        try:
            self._collect_the_job()
            self._prompt(chunk)
            decisions = self.decider.push(chunk) if self.decider else []
            self._steer(decisions)
        except (UserError, OSError, ValueError) as error:
            self.stop()
            self.message = str(error)
        return decisions

    def shown(self) -> dict[str, Any]:
        return {
            "gestures": self.gestures,
            "keys": self._keys(),
            "counts": dict(self._counts),
            "message": self.message,
            "prompt": self._prompter and self._prompter.shown(),
            "training": self._job is not None,
            "report": self.report,
            "labels": self._labels(),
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
        return keys_for([*self.gestures, *self._counts, *self._labels()], self._earlier_keys)

    def _begin_prompts(self, n_rounds: int, seconds: float) -> None:
        if self.source.kind == "replay":
            raise LiveError("A replay cannot follow prompts. Use a sensor, or the simulated arm.")
        if isinstance(self.source, SimulatedArm):
            self._earlier_keys |= self._keys()
            self.folder.keep_arm(self._earlier_keys, self.source.n_turned)
        self._prompter = Prompter(self.gestures, n_rounds, seconds, self.source.fs)

    def _check_idle(self) -> None:
        if self.is_busy:
            raise LiveError("The lab is busy. Wait for it, or press Stop.")
        self.message = ""

    def _restart_decisions(self) -> None:
        if self.decider:
            self.decider.restart(**self._settings)

    def _prompt(self, chunk: np.ndarray) -> None:
        if not self._prompter:
            return
        for take in self._prompter.push(chunk):
            if self._warm_up is None:
                self._last_saved = self.folder.add(take)
                self._counts = self.folder.counts()
            else:
                self._last_saved = self.folder.save(take, self._next_session())
                self._warm_up[self._last_saved] = take
        if self._prompter.is_finished:
            saved, self._prompter, self._warm_up = self._warm_up, None, None
            if saved and self.decider:
                self._adapt_to(saved, self.decider)

    def _next_session(self) -> int:
        return self.folder.session + bool(self._counts)

    def _adapt_to(self, saved: dict[Path, Take], decider: Decider) -> None:
        """Only a whole calibration begins a session. A part would hide the session before it."""
        self.folder.enter(
            [(path, take.gesture) for path, take in saved.items()], self._next_session()
        )
        self._counts = self.folder.counts()
        takes = [Take(gesture, decider.as_the_models(signal)) for gesture, signal in saved.values()]
        self._start(lambda: _training.adapt(decider.model, takes))

    def _resume_with(self, path: Path) -> None:
        try:
            self.decider = Decider(load_model(path), self.source, self._step)
            warm_up(self.decider.model)
            self._model_path = path
            self.message = f"The lab goes on with {path}. If the sensor has moved, press Adapt."
        except UserError as error:
            self.message = f"The last model is not used: {error}"

    def _start(self, make_model: Callable[[], tuple[Model, Report]]) -> None:
        """In another thread, so that the signal goes on flowing."""

        def job() -> tuple[Model, Report]:
            model, report = make_model()
            warm_up(model)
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

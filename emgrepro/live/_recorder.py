"""Record the takes that the prompts ask for, and take any of them back."""

from typing import Any

import numpy as np

from emgrepro.errors import LiveError
from emgrepro.live._folder import Folder
from emgrepro.live._prompts import Prompter, Take


class Recorder:
    """A take goes by its ``file``, as the manifest names it.

    Attributes
    ----------
    counts
        How often each gesture was recorded in this session.
    calibration
        The takes so far, if the prompts are for adapting. Only a whole calibration enters the
        manifest, as a new session, since a part would hide the session before it.
    """

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self.prompter: Prompter | None = None
        self.calibration: dict[str, Take] | None = None
        self.reread()

    def reread(self) -> None:
        self.counts, self._takes = self._folder.counts(), self._folder.takes()

    def takes(self) -> list[dict[str, Any]]:
        """Those of this session or calibration, oldest first, and whether each is ``kept``."""
        if self.calibration is None:
            return self._takes
        taken = self.calibration.items()
        return [{"file": file, "label": take.gesture, "kept": True} for file, take in taken]

    def kept(self) -> list[str]:
        return [take["file"] for take in self._takes if take["kept"]]

    def find(self, file: str | None) -> dict[str, Any]:
        """With no ``file``, the latest take that is kept."""
        for take in reversed(self.takes()):
            if take["file"] == file or (file is None and take["kept"]):
                return take
        raise LiveError("This session has no such take." if file else "There is no take yet.")

    def start(self, prompter: Prompter, *, calibrating: bool = False) -> None:
        self.prompter, self.calibration = prompter, {} if calibrating else None

    def stop(self) -> None:
        self.prompter = self.calibration = None

    def take_back(self, file: str | None) -> dict[str, Any]:
        """The prompts, if they are running, ask for its gesture next."""
        take = self.find(file)
        if self.calibration is not None:
            del self.calibration[take["file"]]
        elif take["kept"]:
            self._folder.set_aside(take["file"])
            self.reread()
        if self.prompter:
            self.prompter.ask_again(take["label"])
        return take

    def put_back(self, file: str) -> dict[str, Any]:
        take = self.find(file)
        if not take["kept"]:
            self._folder.put_back(file)
            self.reread()
        return take

    def push(self, chunk: np.ndarray) -> list[Take]:
        """Gives the takes of a calibration, once it is whole."""
        if not self.prompter:
            return []
        for take in self.prompter.push(chunk):
            if self.calibration is None:
                self._folder.add(take)
                self.reread()
            else:
                self.calibration[self._folder.save(take, self._folder.next_session())] = take
        if not self.prompter.is_finished:
            return []
        whole = self.calibration or {}
        self.stop()
        if whole:
            gestures = {file: take.gesture for file, take in whole.items()}
            self._folder.enter(gestures, self._folder.next_session())
            self.reread()
        return list(whole.values())

"""Run a window-based pipeline live."""

from emgrepro.streaming._stream import Decision, Stream

__all__ = ["Decision", "Stream"]

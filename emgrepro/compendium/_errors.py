"""The error that the command line shows without a traceback."""


class BuildError(RuntimeError):
    """The book could not be built or verified, for a reason that the message names."""

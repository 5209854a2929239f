"""The exceptions for which Python has none of its own."""


class SolverError(RuntimeError):
    """The solver cannot be started or used, or a part of it failed."""

    __module__ = "cubeandconquer"


class LimitError(SolverError):
    """A limit came before the answer."""

    __module__ = "cubeandconquer"

    def __init__(self, message: str, lower_bound: int = 0) -> None:
        super().__init__(message)
        #: For `count`: the models that were counted until then.
        self.lower_bound = lower_bound

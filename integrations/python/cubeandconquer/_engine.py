"""One hard question at a time, for the whole engine."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from . import _jvm
from ._errors import LimitError
from ._progress import ProgressLine

_POLL_MILLISECONDS = 100


@dataclass(frozen=True)
class Answer:
    """What `solve` found. It is true if there is a model."""

    #: None if a limit came first.
    satisfiable: bool | None
    #: The true literal of each variable in order, checked against the clauses.
    model: list[int] | None = None
    #: With `verify=True`: what was checked, in words.
    verification: str | None = None
    #: Which limit came first, in words.
    reason: str | None = None

    def __bool__(self) -> bool:
        # False would read as a refutation.
        if self.satisfiable is None:
            raise LimitError(f"the answer is neither true nor false: the search ended at its {self.reason}")
        return self.satisfiable


@dataclass(frozen=True)
class Best:
    """What `optimize` found."""

    #: Whether the hard clauses have a model, or None if a limit came before that was known.
    satisfiable: bool | None
    #: Whether there is a model, and it has been proved that none is cheaper.
    optimal: bool
    #: The cheapest model that was found.
    model: list[int] | None
    #: The weight of the soft clauses that it falsifies.
    cost: int | None
    #: A cost that no model is below.
    lower_bound: int


def solve(
    clauses: Iterable[Iterable[int]],
    *,
    threads: int | None = None,
    verify: bool = False,
    time_limit: float | None = None,
    progress: bool | None = None,
) -> Answer:
    """Solves a formula with the whole engine.

    :param threads: by default, one for each processor
    :param verify: whether to check each step of a refutation during the search
    :param time_limit: in seconds
    :param progress: whether to show a line on standard error; by default, only in a terminal or a notebook
    """
    call = _prepare(clauses, 0, threads, time_limit)
    _run(call, progress, call.startSolving, bool(verify))
    if not call.complete:
        return Answer(None, reason=str(call.reason))
    verification = None if call.verification is None else str(call.verification)
    return Answer(call.model is not None, _model(call), verification)


def count(
    clauses: Iterable[Iterable[int]],
    *,
    nof_vars: int = 0,
    project: Iterable[int] | None = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool | None = None,
) -> int:
    """Returns the exact number of models over the variables from 1 to the largest.

    :param nof_vars: the largest variable, if the last ones are in no clause
    :param project: the variables in which models must differ to count twice; by default, all
    :raises LimitError: at a limit, with a `lower_bound`
    """
    call = _prepare(clauses, nof_vars, threads, time_limit)
    _run(call, progress, call.startCounting, None if project is None else _jvm.to_java(project))
    models = int(str(call.count), 16)
    if not call.complete:
        raise LimitError(f"the count ended at its {call.reason}", models)
    return models


def optimize(
    hard: Iterable[Iterable[int]],
    soft: Iterable[Iterable[int]] | None = None,
    weights: Iterable[int] | None = None,
    *,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool | None = None,
) -> Best:
    """Finds a model of the hard clauses in which the false soft clauses weigh the least.

    :param hard: or PySAT's `WCNF`, which has all three
    :param weights: one of 0 or more for each soft clause; by default, each is 1
    """
    variables = getattr(hard, "nv", 0)
    if soft is None:
        wcnf: Any = hard
        if not hasattr(wcnf, "soft") or getattr(wcnf, "atms", None):
            raise TypeError("optimize needs hard and soft clauses, or a WCNF of clauses alone")
        hard, soft, weights = wcnf.hard, wcnf.soft, wcnf.wght
    flat, size = _jvm.flatten(soft)
    prices = [1] * size if weights is None else list(weights)
    if len(prices) != size or any(price < 0 for price in prices):
        raise ValueError(f"each of the {size} soft clauses needs one weight, of 0 or more")
    call = _prepare(hard, variables, threads, time_limit)
    _run(call, progress, call.startOptimizing, flat, _jvm.longs_to_java(prices))
    model = _model(call)
    if model is None:
        return Best(False if call.complete else None, False, None, None, int(call.lowerBound))
    return Best(True, bool(call.complete), model, int(call.cost), int(call.lowerBound))


def _prepare(clauses: Iterable[Iterable[int]], variables: int, threads: int | None, time_limit: float | None) -> Any:
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be 1 or more, not {threads}")
    if time_limit is not None and not time_limit >= 0:
        raise ValueError(f"time_limit must be 0 or more seconds, not {time_limit}")
    flat, size = _jvm.flatten(clauses)
    declared = max(variables, getattr(clauses, "nv", 0))
    return _jvm.new("EngineCall", flat, size, declared, threads or 0, -1.0 if time_limit is None else float(time_limit))


def _run(call: Any, progress: bool | None, start: Any, *arguments: Any) -> None:
    """Starts a call and waits for it. Whatever is raised meanwhile, no search is left running."""
    line = ProgressLine(progress)
    try:
        _jvm.call(start, *arguments)
        while not _jvm.call(call.hasEnded, _POLL_MILLISECONDS):
            line.show(str(call.progress()))
    finally:
        call.cancel()
        while not call.hasEnded(_POLL_MILLISECONDS):
            pass
        line.wipe()


def _model(call: Any) -> list[int] | None:
    return None if call.model is None else _jvm.from_java(call.model)

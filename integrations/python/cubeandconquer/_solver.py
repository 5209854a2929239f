"""The incremental solver, under the names that PySAT gives its own."""

from __future__ import annotations

import threading
import time
from array import array
from collections.abc import Iterable, Iterator
from typing import Any

from . import _jvm
from ._errors import SolverError

_MAX_VARIABLE = 2**28 - 1
_MAX_BUDGET = 2**62


def _handle_signals() -> None:
    """Java calls this during a search. Entering it is enough for Python to run its signal handlers."""


class Solver:
    """A solver that keeps its clauses, and what it has learned, between calls. It runs on the caller's thread."""

    __module__ = "cubeandconquer"

    def __init__(
        self,
        name: str | Iterable[Iterable[int]] = "ccc",
        bootstrap_with: Iterable[Iterable[int]] | None = None,
        use_timer: bool = False,
        *,
        incr: bool = False,
        warm_start: bool = False,
        with_proof: bool = False,
    ) -> None:
        """Makes a solver with the clauses of `bootstrap_with`, which may also stand first.

        `name`, `incr` and `warm_start` choose among PySAT's solvers and modes, and have no effect.
        """
        if with_proof:
            raise NotImplementedError("with_proof is not supported: use solve(clauses, verify=True), or 'ccc --proof'")
        self._java: Any = _jvm.new("Incremental", _jvm.runnable(_handle_signals))
        self._busy = threading.Lock()
        # Single clauses wait here, each followed by 0, and cross together.
        self._waiting = array("i")
        self._clauses = 0
        self._status: bool | None = None
        self._conflict_budget = self._propagation_budget = 0
        self._use_timer = use_timer
        self._time = self._total_time = 0.0
        for formula in (name, bootstrap_with):
            if formula is not None and not isinstance(formula, str):
                self.append_formula(formula)

    def __enter__(self) -> Solver:
        return self

    def __exit__(self, *exception: object) -> None:
        self.delete()

    def delete(self) -> None:
        """Frees the solver, which cannot be used afterwards."""
        self._java = None
        self._waiting = array("i")

    def add_clause(self, clause: Iterable[int], no_return: bool = True) -> bool | None:
        """Adds a clause. With `no_return=False`, returns whether unit propagation finds no conflict."""
        if self._java is None:
            self._alive()
        literals: list[Any] = [*clause]
        for literal in literals:
            try:
                if literal and -_MAX_VARIABLE <= literal <= _MAX_VARIABLE:
                    continue
            except TypeError:
                # PySAT also takes an at-most constraint here, as [literals, k].
                if len(literals) > 1 and isinstance(literals[0], (list, tuple)):
                    return self.add_atmost(*literals, no_return=no_return)  # type: ignore[misc]
                raise TypeError(f"a literal is an integer, unlike {literal!r}") from None
            raise ValueError(f"{literal} is no literal: use v or -v, for a variable v from 1 to {_MAX_VARIABLE}")
        literals.append(0)
        self._waiting.fromlist(literals)
        self._clauses += 1
        return None if no_return else self.propagate()[0]

    def append_formula(self, formula: Iterable[Iterable[int]], no_return: bool = True) -> bool | None:
        """Adds all the clauses or, if one is bad, none. It takes PySAT's `CNF` and `CNFPlus` too."""
        flat, count = _jvm.flatten(getattr(formula, "clauses", formula))
        self._call("add", flat, count)
        self._clauses += count
        for constraint in getattr(formula, "atmosts", ()):
            self.add_atmost(*constraint)
        return None if no_return else self.propagate()[0]

    def add_atmost(
        self, lits: Iterable[int], k: int, weights: Iterable[int] = (), no_return: bool = True
    ) -> bool | None:
        """Requires that at most `k` of the literals are true. It takes none of the caller's variables."""
        if any(weight != 1 for weight in weights):
            raise NotImplementedError("add_atmost does not support weights")
        literals = _jvm.to_java(lits)
        self._call("addAtMost", literals, max(-1, min(k, len(literals))))
        self._clauses += 1
        return None if no_return else self.propagate()[0]

    def supports_atmost(self) -> bool:
        """Returns True."""
        return True

    def set_phases(self, literals: Iterable[int] = ()) -> None:
        """Asks for models in which these literals are true. The earlier ones count for more."""
        self._call("prefer", _jvm.to_java(literals))

    def solve(self, assumptions: Iterable[int] = ()) -> bool:
        """Returns whether the clauses have a model in which the assumptions are true."""
        return bool(self._search("solve", _jvm.to_java(assumptions)))

    def solve_limited(self, assumptions: Iterable[int] = (), expect_interrupt: bool = False) -> bool | None:
        """Does `solve`, but returns None at the end of a budget or after `interrupt`, expected or not."""
        return self._search("solveLimited", _jvm.to_java(assumptions), self._conflict_budget, self._propagation_budget)

    def conf_budget(self, budget: int = -1) -> None:
        """Limits the conflicts of each later `solve_limited`. With 0 or -1 there is no limit."""
        self._conflict_budget = min(int(budget), _MAX_BUDGET)

    def prop_budget(self, budget: int = -1) -> None:
        """Limits the propagations of each later `solve_limited`. With 0 or -1 there is no limit."""
        self._propagation_budget = min(int(budget), _MAX_BUDGET)

    def interrupt(self) -> None:
        """Stops `solve_limited`, now and until `clear_interrupt`. Any thread may call it, also after `delete`."""
        java = self._java
        if java is not None:
            _jvm.call(java.setInterrupted, True)

    def clear_interrupt(self) -> None:
        """Undoes `interrupt`."""
        _jvm.call(self._alive().setInterrupted, False)

    def get_status(self) -> bool | None:
        """Returns what the last search returned."""
        return self._status

    def get_model(self) -> list[int] | None:
        """Returns the true literal of each variable in order, if the last search found a model."""
        return _jvm.from_java(self._call("literals")) if self._status else None

    def get_core(self) -> list[int] | None:
        """Returns assumptions that have no model together, if the last search found none and needed any for that."""
        return (_jvm.from_java(self._call("literals")) or None) if self._status is False else None

    def propagate(self, assumptions: Iterable[int] = (), phase_saving: int = 0) -> tuple[bool, list[int]]:
        """Returns whether unit propagation of the assumptions finds no conflict, and the literals that they set.

        Those that the clauses set alone are left out. Phases are always saved.
        """
        literals = _jvm.from_java(self._call("propagate", _jvm.to_java(assumptions)))
        return (False, literals[:-1]) if literals[-1:] == [0] else (True, literals)

    def enum_models(self, assumptions: Iterable[int] = ()) -> Iterator[list[int]]:
        """Yields the models under the assumptions, and adds a clause against each, which stays."""
        assumed = list(assumptions)
        while self.solve(assumed) and (model := self.get_model()):
            self.add_clause([-literal for literal in model])
            yield model

    def nof_vars(self) -> int:
        """Returns the largest variable that the solver has been given."""
        return int(self._call("variables"))

    def nof_clauses(self) -> int:
        """Returns the number of clauses and at-most constraints that the solver has been given."""
        return self._clauses

    def accum_stats(self) -> dict[str, int]:
        """Returns the counts of all searches so far."""
        names = ("restarts", "conflicts", "decisions", "propagations")
        return {name: int(self._call("statistic", name)) for name in names}

    def time(self) -> float:
        """Returns the seconds of the last search, with `use_timer=True`."""
        return self._time

    def time_accum(self) -> float:
        """Returns the seconds of all searches, with `use_timer=True`."""
        return self._total_time

    def _search(self, method: str, *arguments: Any) -> bool | None:
        self._status = None
        start = time.perf_counter()
        answer = self._call(method, *arguments)
        if self._use_timer:
            self._time = time.perf_counter() - start
            self._total_time += self._time
        self._status = None if answer == 0 else bool(answer > 0)
        return self._status

    def _call(self, method: str, *arguments: Any) -> Any:
        java = self._alive()
        if self._busy.locked():
            raise SolverError("the solver is busy: during a search, only interrupt may be called")
        with self._busy:
            try:
                if self._waiting:
                    # Cleared afterwards: a Ctrl-C in between may add the clauses twice, but loses none.
                    waiting = self._waiting[:]
                    _jvm.call(java.addChecked, _jvm.to_java(waiting))
                    del self._waiting[: len(waiting)]
                return _jvm.call(getattr(java, method), *arguments)
            except MemoryError:
                # It may have stopped in the middle of a change.
                self.delete()
                raise

    def _alive(self) -> Any:
        if self._java is None:
            raise SolverError("the solver has been deleted")
        return self._java

"""CCC, a SAT solver built on Concurrent Cube-and-Conquer.

`Solver` is incremental, and has the methods of PySAT's solvers. `solve`, `count` and `optimize` give one hard question
to all cores. Java starts inside this process when the first of them is used.
"""

from ._engine import Answer, Best, count, optimize, solve
from ._errors import LimitError, SolverError
from ._solver import Solver

__all__ = ["Answer", "Best", "LimitError", "Solver", "SolverError", "count", "optimize", "solve"]

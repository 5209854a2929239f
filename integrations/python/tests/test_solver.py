import random
import threading
from types import SimpleNamespace

import pytest
from formulas import endless, models, pigeons, progressions_ending_at, satisfies, seeds, uniform

from cubeandconquer import Solver, SolverError


@pytest.mark.parametrize("seed", seeds(25))
def test_a_series_of_calls_agrees_with_brute_force(seed):
    rng = random.Random(seed)
    first = [[8, -8], *uniform(8, 5, rng)]
    left = models(8, first)
    with Solver(bootstrap_with=first) as solver:
        for _ in range(12):
            if rng.random() < 0.2:
                [literals], k = uniform(8, 1, rng, size=6), rng.randint(2, 5)
                solver.add_atmost(literals, k)
                left = [model for model in left if len(set(model) & set(literals)) <= k]
            else:
                clauses = uniform(8, 2, rng, size=rng.randint(2, 4))
                solver.add_clause(clauses[0])
                solver.append_formula(clauses[1:])
                left = [model for model in left if satisfies(model, clauses)]
            [assumed] = uniform(8, 1, rng, size=rng.randint(0, 3))
            fitting = [model for model in left if set(assumed) <= set(model)]
            assert solver.solve(assumptions=assumed) is bool(fitting)
            if fitting:
                assert solver.get_model() in fitting
                assert solver.get_core() is None
            else:
                core = set(solver.get_core() or [])
                assert core <= set(assumed)
                assert not any(core <= set(model) for model in left)
                assert solver.get_model() is None
            consistent, implied = solver.propagate(assumed)
            assert consistent or not fitting
            assert all(set(implied) <= set(model) for model in fitting)
        assert sorted(solver.enum_models()) == sorted(left)
        assert solver.solve() is False


def test_raising_n_finds_a_van_der_waerden_number():
    with Solver() as solver:
        n = 0
        while solver.solve():
            n += 1
            solver.append_formula(progressions_ending_at(n, 3))
            solver.append_formula([-v for v in clause] for clause in progressions_ending_at(n, 6))
    assert n == 32


def test_results_are_those_of_pysat():
    """The expected values are what its Glucose 3 and MiniCard return."""
    solver = Solver(name="g3", bootstrap_with=[[1], [-1, 2], [-3, 4], [-3, -5], [1, 9]])
    assert (solver.get_status(), solver.get_model(), solver.get_core()) == (None, None, None)
    assert solver.nof_vars() == 9
    assert solver.propagate([1]) == (True, [])
    assert solver.propagate([3, 1, 4]) == (True, [3, 4, -5])
    assert solver.propagate([3, 5]) == (False, [3, 4, -5])
    assert solver.propagate([-2]) == (False, [])
    assert solver.solve([14]) is True
    assert [abs(literal) for literal in solver.get_model()] == list(range(1, 15))
    assert solver.nof_vars() == 14
    assert solver.solve([3, 8, 5]) is False
    assert sorted(solver.get_core()) == [3, 5]
    assert solver.add_clause([3]) is None
    assert solver.add_clause([8], no_return=False) is True
    assert solver.add_clause([-1], no_return=False) is False
    assert (solver.solve([4]), solver.get_core()) == (False, None)

    solver = Solver([[1, 2]])
    assert sorted(solver.enum_models([1])) == [[1, -2], [1, 2]]
    assert (solver.get_status(), solver.solve(), solver.get_model()) == (False, True, [-1, 2])
    assert solver.add_atmost([1, 2], -1, no_return=False) is False

    solver = Solver()
    assert (solver.solve(), solver.get_model(), list(solver.enum_models())) == (True, [], [])


def test_it_takes_any_iterables_and_formulas_with_at_most_constraints():
    solver = Solver(bootstrap_with=SimpleNamespace(clauses=[range(1, 5)], atmosts=[[[1, 2, 3], 1]]))
    solver.add_clause({-4})
    solver.add_clause([[2, 3], 0])
    assert solver.nof_clauses() == 4
    assert list(solver.enum_models(iter([-4]))) == [[1, -2, -3, -4]]


def test_phases_choose_the_model():
    solver = Solver([[1, 2, 3]])
    for wanted in ([-1, 2, -3], [1, -2, 3]):
        solver.set_phases(wanted)
        assert (solver.solve(), solver.get_model()) == (True, wanted)


def test_budgets_hold_for_each_limited_call():
    solver = Solver(pigeons(7), use_timer=True)
    solver.conf_budget(100)
    for spent in (100, 200):
        assert solver.solve_limited() is None
        assert solver.accum_stats()["conflicts"] == spent
    solver.conf_budget(-1)
    solver.prop_budget(1000)
    before = solver.accum_stats()["propagations"]
    assert solver.solve_limited() is None
    assert 1000 <= solver.accum_stats()["propagations"] - before < 1200
    assert solver.solve() is False
    assert 0 < solver.time() < solver.time_accum()


def test_another_thread_can_interrupt_and_do_nothing_else():
    solver = Solver(endless())
    refusals = []

    def stop():
        while not solver._busy.locked():
            pass
        try:
            solver.solve()
        except SolverError as refusal:
            refusals.append(str(refusal))
        solver.interrupt()

    threading.Thread(target=stop, daemon=True).start()
    assert solver.solve_limited(expect_interrupt=True) is None
    assert "busy" in refusals[0]
    assert solver.solve_limited([1, -1]) is None
    solver.clear_interrupt()
    assert solver.solve_limited([1, -1]) is False


@pytest.mark.parametrize(
    ("clause", "error"),
    [
        ([-1, 0], ValueError),
        ([-1, 2**28], ValueError),
        ([-1, -(2**70)], ValueError),
        ([-1, "2"], TypeError),
        ([-1, 2.0], TypeError),
        (1, TypeError),
    ],
)
def test_a_bad_clause_is_refused_and_changes_nothing(clause, error):
    solver = Solver([[1]])
    for call in (solver.add_clause, solver.solve, lambda bad: solver.append_formula([[-1], bad])):
        with pytest.raises(error):
            call(clause)
    assert (solver.solve(), solver.get_model(), solver.nof_clauses()) == (True, [1], 1)


def test_what_it_cannot_do_is_refused():
    with pytest.raises(NotImplementedError, match="with_proof"):
        Solver(with_proof=True)
    with Solver() as solver, pytest.raises(NotImplementedError, match="weights"):
        solver.add_atmost([1, 2], 2, weights=[1, 2])
    solver.interrupt()
    with pytest.raises(SolverError, match="deleted"):
        solver.solve()

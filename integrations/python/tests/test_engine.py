import random
from types import SimpleNamespace

import pytest
from formulas import endless, models, pigeons, satisfies, seeds, uniform

from cubeandconquer import Answer, Best, LimitError, count, optimize, solve
from cubeandconquer._progress import ProgressLine


@pytest.mark.parametrize("seed", seeds(8))
def test_answers_and_counts_agree_with_brute_force(seed):
    rng = random.Random(seed)
    clauses = uniform(9, rng.randint(10, 60), rng)
    every = models(10, clauses)
    answer = solve(clauses, threads=1 + seed % 2)
    assert bool(answer) is answer.satisfiable is bool(every)
    assert satisfies(answer.model, clauses) if every else answer.model is None
    assert count(clauses, nof_vars=10) == len(every)
    assert count(clauses, project=[1, 2, 3]) == len({tuple(model[:3]) for model in every})


@pytest.mark.parametrize("seed", seeds(8))
def test_optima_agree_with_brute_force(seed):
    rng = random.Random(seed)
    hard, soft = uniform(7, rng.randint(5, 45), rng), [[9], [-9], [], *uniform(9, 20, rng, size=1 + seed % 2)]
    weights = [rng.choice((0, 1, 7, 2**40)) for _ in soft]

    def cost(model):
        return sum(weight for clause, weight in zip(soft, weights) if not satisfies(model, [clause]))

    every = models(9, hard)
    best = optimize(hard, soft, weights, threads=1 + seed % 2)
    assert best.satisfiable is best.optimal is bool(every)
    assert best.cost == min(map(cost, every), default=None)
    if every:
        assert best.model in every
        assert cost(best.model) == best.cost == best.lower_bound


def test_optimize_takes_a_wcnf_and_refuses_bad_weights():
    wcnf = SimpleNamespace(hard=[[-1, -2]], soft=[[1], [2]], wght=[2, 3], nv=2)
    assert optimize(wcnf) == Best(True, True, [-1, 2], 2, 2)
    assert optimize([[1]], []) == Best(True, True, [1], 0, 0)
    for weights, error in (
        ([1], ValueError),
        ([1, -1], ValueError),
        ([2**62] * 2, OverflowError),
        ([1, 0.5], TypeError),
    ):
        with pytest.raises(error):
            optimize([], [[1], [2]], weights)


def test_a_best_model_at_a_limit_is_not_called_optimal():
    best = optimize([], endless(), time_limit=0.5)
    assert not best.optimal
    assert best.satisfiable is not False


def test_a_verified_refutation_says_so():
    assert solve(pigeons(5)) == Answer(False)
    answer = solve(pigeons(5), verify=True)
    assert answer.satisfiable is False
    assert answer.verification


def test_a_count_may_have_any_size():
    assert count([[1, 2]], nof_vars=20_000) == 3 * 2**19_998


def test_the_variables_that_a_formula_declares_count():
    class Formula(SimpleNamespace):
        def __iter__(self):
            return iter([[1]])

    assert count(Formula(nv=3)) == 4
    assert len(solve(Formula(nv=3)).model) == 3


def test_a_limit_is_never_taken_for_an_answer(capsys):
    answer = solve(endless(), time_limit=0.1)
    assert answer == Answer(None, reason="time limit")
    with pytest.raises(LimitError, match="time limit"):
        bool(answer)
    with pytest.raises(LimitError, match="time limit") as stop:
        count(endless(), time_limit=0.1)
    assert stop.value.lower_bound == 0
    assert capsys.readouterr().err == ""


def test_progress_is_shown_and_wiped(capsys, monkeypatch):
    show = ProgressLine.show

    def show_and_interrupt(line, words):
        show(line, words)
        raise KeyboardInterrupt

    monkeypatch.setattr(ProgressLine, "show", show_and_interrupt)
    with pytest.raises(KeyboardInterrupt):
        solve(endless(), progress=True)
    shown = capsys.readouterr()
    assert (shown.out, shown.err[:6], shown.err[-2:]) == ("", "\rccc: ", " \r")


@pytest.mark.parametrize("options", [{"threads": 0}, {"threads": 10**6}, {"time_limit": -1}])
def test_bad_options_are_refused(options):
    with pytest.raises(ValueError, match=r"threads|time_limit"):
        solve([[1]], **options)

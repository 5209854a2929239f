import random
from types import SimpleNamespace

import pytest
from formulas import endless, models, pigeons, satisfies, uniform

from cubeandconquer import Answer, LimitError, count, solve


@pytest.mark.parametrize("seed", range(8))
def test_answers_and_counts_agree_with_brute_force(seed):
    rng = random.Random(seed)
    clauses = uniform(9, rng.randint(10, 60), rng)
    every = models(10, clauses)
    answer = solve(clauses, threads=1 + seed % 2)
    assert bool(answer) is answer.satisfiable is bool(every)
    assert satisfies(answer.model, clauses) if every else answer.model is None
    assert count(clauses, nof_vars=10) == len(every)
    assert count(clauses, project=[1, 2, 3]) == len({tuple(model[:3]) for model in every})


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
    answer = solve(endless(), time_limit=0.3, progress=True)
    assert answer == Answer(None, reason="time limit")
    with pytest.raises(LimitError, match="time limit"):
        bool(answer)
    shown = capsys.readouterr()
    assert (shown.out, shown.err[:6], shown.err[-2:]) == ("", "\rccc: ", " \r")
    with pytest.raises(LimitError, match="time limit") as stop:
        count(endless(), time_limit=0.1)
    assert stop.value.lower_bound == 0
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("options", [{"threads": 0}, {"threads": 10**6}, {"time_limit": -1}])
def test_bad_options_are_refused(options):
    with pytest.raises(ValueError, match=r"threads|time_limit"):
        solve([[1]], **options)

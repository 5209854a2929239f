"""Formulas with known answers, and brute force."""

import itertools
import os
import random


def seeds(count):
    """The seeds of a random test. They count up from 0, or from CCC_SEED: a number, or "fresh" for a new one."""
    given = os.environ.get("CCC_SEED", "0")
    first = random.randrange(2**31) if given == "fresh" else int(given)
    return range(first, first + count)


def pigeons(holes):
    """One pigeon more than there are holes: no model, and hard for CDCL."""
    flock = range(holes + 1)
    somewhere = [[p * holes + h + 1 for h in range(holes)] for p in flock]
    pairs = itertools.combinations(flock, 2)
    return somewhere + [[-(p * holes + h + 1), -(q * holes + h + 1)] for p, q in pairs for h in range(holes)]


def uniform(variables, clauses, rng, size=3):
    return [[v * rng.choice((1, -1)) for v in rng.sample(range(1, variables + 1), size)] for _ in range(clauses)]


def endless():
    """A random formula that no search ends on."""
    return uniform(900, 4200, random.Random(1))


def progressions_ending_at(n, length):
    return [[n - i * step for i in range(length)] for step in range(1, (n - 1) // (length - 1) + 1)]


def satisfies(model, clauses):
    true = set(model)
    return all(true.intersection(clause) for clause in clauses)


def models(variables, clauses):
    every = itertools.product(*((-v, v) for v in range(1, variables + 1)))
    return [list(model) for model in every if satisfies(model, clauses)]

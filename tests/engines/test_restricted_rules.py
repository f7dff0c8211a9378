import random

from asalbp.solving.solve import solve_question
from tests.plant_exhaustive import optimum, told
from tests.strategies import random_plant_question


def test_rules_respect_every_restriction_and_mostly_find_a_line():
    possible = found = 0
    for seed in range(300):
        question = random_plant_question(random.Random(seed))
        result, best = solve_question(question, engine="rules"), optimum(question)
        if best is None:
            assert not result.has_line, seed
            continue
        possible += 1
        found += result.has_line
        assert result.status != "infeasible" and result.lower_bound <= told(best[0]), seed
        assert not result.has_line or result.objective >= told(best[0]), seed
    assert found > 0.9 * possible > 100

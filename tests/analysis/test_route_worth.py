import random

import pytest

from asalbp.analysis.route_worth import route_worth
from asalbp.domain.evaluation import evaluate
from asalbp.domain.question import Question
from asalbp.files.samples import SAMPLES
from tests.exhaustive import fewest_stations, shortest_cycle_time
from tests.strategies import random_cycle_time, random_sgraph


@pytest.mark.parametrize("engine", ["search", "rules"])
@pytest.mark.parametrize("seed", range(20))
def test_every_case_brackets_the_exhaustive_optimum(seed, engine):
    rng = random.Random(seed)
    graph = random_sgraph(rng, most_common=4, most_subassemblies=2)
    if seed % 2:
        asked, optimum = {"cycle_time": random_cycle_time(rng, graph)}, fewest_stations
    else:
        asked, optimum = {"stations": rng.randint(1, 4)}, shortest_cycle_time
    worth = route_worth(Question.ask(graph, **asked), engine=engine, time_limit=120)

    assert list(worth.forced) == [(name, route) for name, routes in graph.subassemblies for route in routes]
    cases = [({}, worth.joint), (graph.lightest_routes(), worth.lightest)]
    for fixed, result in cases + [(dict([route]), result) for route, result in worth.forced.items()]:
        best = optimum(graph, *asked.values(), fixed)
        if best is None:
            assert result.status == "infeasible"
            continue
        assert result.lower_bound <= best <= result.objective
        assert engine == "rules" or result.status == "optimal"
        assert fixed.items() <= result.routes.items()
        assert not evaluate(Question.ask(graph, **asked), result.line).violations
        assert worth.joint.objective <= result.objective


def test_a_stop_leaves_the_joint_line_and_claims_nothing_of_the_other_routes():
    reports = []
    worth = route_worth(
        Question.ask(SAMPLES[0].graph, 30), engine="rules", on_progress=reports.append, should_stop=lambda: True
    )
    assert reports == [worth]
    assert worth.lightest is None
    assert list(worth.forced) == [("Head", "Screwed")]

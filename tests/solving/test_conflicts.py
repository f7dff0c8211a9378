import random
from dataclasses import replace
from decimal import Decimal

import pytest

import asalbp
from asalbp.domain.node import Node
from asalbp.domain.question import LARGEST_NUMBER
from asalbp.domain.restrictions import restrictions, without
from asalbp.engines.encoding import Encoding
from asalbp.solving import conflicts
from asalbp.solving.solve import solve_question
from tests.domain.test_contradictions import GREASE, PRESS, SEAL, hub
from tests.plant_exhaustive import optimum
from tests.strategies import random_plant_question


def assert_conflicts_are_minimal(engine, seeds):
    named = 0
    for seed in seeds:
        question = random_plant_question(random.Random(seed))
        if optimum(question):
            continue
        result = solve_question(question, engine=engine, time_limit=120)
        assert result.status == "infeasible", seed
        kept = without(question, set(restrictions(question)) - set(result.conflict))
        if not result.conflict:  # a task is too long; a fixed route that makes it so is named in words
            kept = replace(kept, fixed_routes=question.fixed_routes)
        assert optimum(kept) is None, seed
        assert all(optimum(without(kept, [lifted])) for lifted in result.conflict), seed
        assert_the_remedy_is_true(question, result.reason, seed)
        named += bool(result.conflict)
    return named


def assert_the_remedy_is_true(question, reason, seed):
    loosest = question.with_stations(30) if question.cycle_time else question.at_cycle_time(Decimal(LARGEST_NUMBER))
    if "would not help" in reason:
        assert optimum(loosest) is None, seed
    if "would do" in reason:
        assert f"; {optimum(loosest)[0]} stations would do" in reason, seed


@pytest.mark.parametrize(("engine", "seeds"), [("search", 400), ("mm", 40)])
def test_each_conflict_is_one_and_is_minimal(engine, seeds):
    assert assert_conflicts_are_minimal(engine, range(seeds)) > seeds / 10


@pytest.mark.parametrize("engine", ["auto", "mm"])
@pytest.mark.parametrize(
    ("pairs", "asked", "reason"),
    [
        (
            {"together": [(GREASE, SEAL)], "apart": [(PRESS, SEAL)]},
            {"cycle_time": 20},
            "these cannot both hold: Grease bearing must share a station with Fit seal, but Press hub lies between "
            "them and must be apart from Fit seal; a longer cycle time would not help",
        ),
        (
            {"together": [(GREASE, SEAL)]},
            {"cycle_time": 12},
            "this cannot hold: Grease bearing must share a station with Fit seal; the shortest cycle time that works "
            "is 15",
        ),
        (
            {"apart": [(GREASE, PRESS), (PRESS, SEAL), (GREASE, SEAL)]},
            {"stations": 1},
            "; 3 stations would do",
        ),
    ],
)
def test_the_reason_names_the_conflict_and_what_would_help(engine, pairs, asked, reason):
    assert asalbp.solve(hub(**pairs), engine=engine, **asked).reason.endswith(reason)


def test_a_plain_contradiction_among_many_restrictions_takes_few_solves(monkeypatch):
    graph, solves = hub(together=[(GREASE, SEAL)], apart=[(PRESS, SEAL)]), []
    others = tuple(Node(f"t{number}", Decimal(1)) for number in range(300))
    graph = replace(graph, nodes=graph.nodes + others, apart=(*graph.apart, *((SEAL, node.key) for node in others)))
    monkeypatch.setattr(conflicts, "Encoding", lambda question: solves.append(question) or Encoding(question))
    assert len(asalbp.solve(graph, cycle_time=20, time_limit=120).conflict) == 2
    assert len(solves) < 10

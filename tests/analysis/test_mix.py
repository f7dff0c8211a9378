import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from asalbp.analysis.copies import copies_needed
from asalbp.analysis.mix import share_range
from asalbp.analysis.overload_costs import overload_costs
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.views.mix import overload_cost_rows, shift_sentence, worst_case_sentence

MODELS = ("Basic", "Top", "Eco")


def mixed(*times, **fields):
    nodes = (
        Node(str(task), Decimal(0), model_times=dict(zip(MODELS, each, strict=False)), **fields)
        for task, each in enumerate(times, 1)
    )
    return SGraph(tuple(nodes), unit="s")


def one_task_a_station(question, copies=()):
    return Result.of(question, Line({}, tuple((task,) for task in question.graph.tasks), copies), "hand")


def test_the_worst_case_and_the_shift_in_words():
    question = Question.ask(mixed((60, 40), (50, 71)), 60, demand={"Basic": 3, "Top": 1})
    result = one_task_a_station(question)
    assert worst_case_sentence(question, result) == "Top takes 71 s at station 2, 18% over the cycle time."
    assert shift_sentence(question, result).startswith(
        "Top can rise from 25% to 47.6% of the mix before the mean of station 2"
    )
    roomy = question.at_cycle_time(Decimal(71))
    assert worst_case_sentence(roomy, one_task_a_station(roomy)).startswith("Every product model fits")
    assert shift_sentence(roomy, one_task_a_station(roomy)) == "The line holds for any mix."


@pytest.mark.parametrize("seed", range(30))
def test_the_line_fits_exactly_the_shares_in_the_range(seed):
    rng = random.Random(seed)
    graph = mixed(*([rng.randint(0, 20) for _ in MODELS] for _ in range(3)), max_copies=2)
    question = Question.ask(graph, rng.randint(9, 16), demand={"Basic": 1, "Top": 2, "Eco": 3})
    copies = tuple(rng.randint(1, 2) for _ in graph.nodes)
    shift = share_range(question, one_task_a_station(question, copies), "Basic")
    for units in range(21):
        other = replace(question, demand={"Basic": 5 * units, "Top": 2 * (20 - units), "Eco": 3 * (20 - units)})
        is_in_range = shift is not None and shift.least <= Fraction(units, 20) <= shift.most
        assert is_in_range == (not one_task_a_station(other, copies).violations)


def test_each_limit_on_the_overload_has_its_cost():
    question = Question.ask(mixed((20, 40), (20, 35)), 60, max_overload="0.25")
    rows = {limit: rest for limit, *rest in overload_cost_rows(overload_costs(question), "s")}
    assert list(rows) == ["None", "50%", "30%", "25%", "20%", "10%", "0%"]
    assert (rows["25%"], rows["20%"]) == (["1 station", "Nothing"], ["2 stations", "1 station more"])


def test_copies_are_offered_only_for_tasks_that_no_route_avoids():
    nodes = [Node("a", 25), Node("b", 10), Node("c", 11, "S", "A"), Node("d", 3, "S", "B")]
    question = Question.ask(SGraph(nodes), 10)
    assert copies_needed(question) == {"a": 3}
    assert copies_needed(replace(question, fixed_routes={"S": "A"})) == {"a": 3, "c": 2}
    assert copies_needed(question.at_cycle_time(Decimal(3))) == {}

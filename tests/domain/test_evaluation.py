from decimal import Decimal

import pytest

from asalbp.domain.evaluation import evaluate
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.solving.results import checked_result
from tests.graphs import sgraph

GRAPH = sgraph("1=0.1 2@A.S1=0.2 3@A.S2=0.2 4=0.3", "1>2@S1 2@S1>4")


def faults(route, *stations, cycle_time="0.3", most=None):
    line = Line({"A": route}, tuple(tuple(station) for station in stations))
    question = Question.ask(GRAPH, None if most else Decimal(cycle_time), most)
    return [violation.message for violation in evaluate(question, line).violations]


def test_sums_are_exact():
    assert faults("S1", "12", "4") == []
    assert len(faults("S1", "12", "4", cycle_time="0.299999")) == 2


def test_order_does_not_carry_through_a_task_that_is_not_performed():
    assert faults("S2", "4", "31") == []


@pytest.mark.parametrize(
    ("route", "stations", "fault"),
    [
        ("S9", ["12", "4"], "one route for each"),
        ("S1", ["13", "4"], "tasks of its routes"),
        ("S1", ["12"], "tasks of its routes"),
        ("S1", ["12", "4", "4"], "once each"),
        ("S1", ["21", "4"], "task 2 comes before its predecessor task 1"),
        ("S1", ["4", "12"], "task 4 comes before its predecessor task 2"),
        ("S1", ["1", "24"], "station 2 holds 0.5"),
        ("S1", ["12", "", "4"], "empty station"),
    ],
)
def test_each_kind_of_fault_is_found(route, stations, fault):
    [found] = faults(route, *stations)
    assert fault in found


def test_too_many_stations_are_a_fault():
    assert faults("S1", "1", "2", "4", most=2) == ["the line has 3 stations, more than 2"]


@pytest.mark.parametrize(
    ("stations", "bound", "fixed", "fault"),
    [
        (("124",), 1, {}, "over the cycle time"),
        (("12", "4"), 3, {}, "bound of 3"),
        (("12", "4"), 2, {"A": "S2"}, "fixed"),
    ],
)
def test_a_wrong_answer_never_becomes_a_result(stations, bound, fixed, fault):
    question = Question.ask(GRAPH, cycle_time=0.3, routes=fixed)
    with pytest.raises(RuntimeError, match=fault):
        checked_result(question, Line({"A": "S1"}, tuple(map(tuple, stations))), bound, "search", 0)

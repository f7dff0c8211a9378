from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.analysis.comparison import best_known, is_outdated, route_changes, task_moves, verdict
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.solving.results import checked_result
from tests import made_up
from tests.lamp import BONDED, LAMP, SCREWED
from tests.made_up import fastest, fewest, no_line


def answer(line, bound, **asked):
    question = Question.ask(LAMP, **asked)
    return question, checked_result(question, Line(line.routes, line.assignment), bound, "rules", 0)


def test_routes_that_differ_and_tasks_that_move():
    assert route_changes(BONDED, SCREWED) == [("Head", "Bonded", "Screwed")]
    assert set(task_moves(BONDED, SCREWED)) == {
        ("5", 3, None),
        ("6", None, 2),
        ("7", None, 3),
        ("8", 4, 3),
        ("10", 5, 4),
        ("11", 5, 4),
    }
    assert route_changes(BONDED, BONDED) == task_moves(BONDED, BONDED) == []


def test_a_scenario_is_outdated_by_times_and_units_but_not_by_names():
    scenario = made_up.scenario("old", LAMP, fewest(4, 55))

    def first_task(**changes):
        return replace(LAMP, nodes=(replace(LAMP.nodes[0], **changes), *LAMP.nodes[1:]))

    assert is_outdated(scenario, first_task(time=Decimal(25)))
    assert is_outdated(scenario, replace(LAMP, unit="min"))
    assert not is_outdated(scenario, first_task(name="Renamed"))


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (fewest(6, 81), fewest(6, 81), "agree"),
        (no_line(3), no_line(3), "agree"),
        (fewest(6, 81), fewest(7, 81), "disagree"),
        (fewest(6, 81, bound=5), fewest(8, 81, bound=7), "disagree"),
        (fewest(6, 81), no_line(81), "disagree"),
        (fewest(6, 81), fewest(6, 81, bound=5), "open"),
        (fastest(6, 80), fastest(6, 83, bound=79), "open"),
    ],
)
def test_verdict(first, second, expected):
    assert verdict(first, second) == verdict(second, first) == expected


def test_a_better_line_from_another_run_is_taken():
    question, five = answer(BONDED, 4, cycle_time=55)
    best = best_known(question, five, [no_line(3), answer(SCREWED, Decimal(50), stations=4)[1]])
    assert (best.problem, best.cycle_time, best.stations, best.status) == ("ASALBP-1", 55, 4, "optimal")

    question, slow = answer(SCREWED, Decimal(40), stations=5)
    best = best_known(question, slow, [five])
    assert (best.problem, best.cycle_time, best.status) == ("ASALBP-2", 46, "feasible")


@pytest.mark.parametrize("asked", [{"cycle_time": 53}, {"cycle_time": 55, "routes": {"Head": "Bonded"}}])
def test_a_line_that_does_not_answer_the_question_is_not_taken(asked):
    question, five = answer(BONDED, 4, **asked)
    assert best_known(question, five, [answer(SCREWED, Decimal(50), stations=4)[1]]) is five

import random
from dataclasses import replace

import pytest

from asalbp.analysis.today import today, with_routes_kept
from asalbp.domain.moves import moves, with_current_stations
from asalbp.domain.question import Question
from asalbp.errors import InputError
from asalbp.solving.solve import solve_question
from tests.graphs import sgraph
from tests.strategies import random_plant_graph, random_plant_question

ROUTED = sgraph("1=4 2@A.X=3 3@A.Y=2 4=5", "1>2@X 1>3@Y 2@X>4 3@Y>4")
REORDERED = sgraph("1@A.X=4 2@A.X=3 1@A.Y=4 2@A.Y=4", "1@X>2@X 2@Y>1@Y")


def today_of(graph, at, routes=None, **asked):
    graph = with_current_stations(graph, {str(task): station for task, station in at.items()})
    return today(Question.ask(graph, **(asked or {"cycle_time": 9})), routes)


def with_node(graph, task, **changes):
    return replace(graph, nodes=tuple(replace(node, **changes) if node.task == task else node for node in graph.nodes))


def test_the_route_is_the_one_whose_tasks_have_a_station():
    found = today_of(ROUTED, {1: 1, 2: 1, 4: 2})
    assert (found.line.routes, found.line.stations, found.notes) == ({"A": "X"}, (("1", "2"), ("4",)), ())


def test_routes_with_the_same_tasks_are_a_guess_that_follows_the_order():
    found = today_of(REORDERED, {2: 1, 1: 2})
    assert (found.line.routes, found.guessed_routes) == ({"A": "Y"}, ("A",))
    assert "guess" in found.notes[0]


def test_a_given_route_is_no_guess_even_if_it_breaks_the_order():
    found = today_of(REORDERED, {2: 1, 1: 2}, {"A": "X"})
    assert ([each.kind for each in found.result.violations], found.notes) == (["precedence"], ())


def test_tasks_that_are_left_out_are_told():
    notes = today_of(ROUTED, {1: 1, 2: 1, 3: 1}, {"A": "X"}).notes
    assert [note.split(": ")[1] for note in notes] == ["task 4.", "task 3."]


def test_gaps_in_the_numbers_are_closed_and_told():
    found = today_of(ROUTED, {1: 10, 2: 10, 4: 30})
    assert (found.result.stations, "(10 and 30) have gaps" in found.notes[0]) == (2, True)


def test_a_gap_stays_where_allowed_stations_count_it():
    found = today_of(with_node(ROUTED, "4", allowed_stations=(3,)), {1: 1, 2: 1, 4: 3})
    assert (found.line.stations, found.result.violations) == ((("1", "2"), (), ("4",)), ())
    assert "station 2" in found.notes[0]


@pytest.mark.parametrize("asked", [{"cycle_time": 5}, {"stations": 4}])
def test_copies_are_a_guess(asked):
    found = today_of(with_node(ROUTED, "1", max_copies=3), {1: 1, 2: 1, 4: 2}, **asked)
    assert (found.line.copies, "guess: Station 1 twice" in found.notes[0]) == ((2, 1), True)


def test_there_must_be_a_station():
    with pytest.raises(InputError, match="current_station"):
        today_of(ROUTED, {})


def test_only_tasks_that_are_not_done_count_as_moves():
    for seed in range(150):
        rng = random.Random(seed)
        question = random_plant_question(rng, random_plant_graph(rng, ["today", "allowed", "copies", "models"]))
        if question.graph.current_stations:
            line = today(question).line
            assert all(move.new is None for move in moves(question.graph, line))


@pytest.mark.parametrize(
    ("asked", "route", "order"),
    [
        ({"cycle_time": 8}, "Y", ("2", "1")),
        ({"cycle_time": 7}, "X", ("1", "2")),
        ({"stations": 1}, "X", ("1", "2")),
        ({"cycle_time": 8, "routes": {"A": "X"}}, "X", ("1", "2")),
    ],
)
def test_todays_route_is_kept_unless_another_does_better(asked, route, order):
    question = Question.ask(with_current_stations(REORDERED, {"1": 1, "2": 1}), **asked, prefer="fewest-moves")
    on_the_other = solve_question(replace(question, fixed_routes={"A": "X"}))
    kept = with_routes_kept(question, on_the_other, {"A": "Y"})
    assert (kept.routes, kept.assignment, kept.status) == ({"A": route}, (order,), "optimal")


def test_a_route_of_other_tasks_is_not_put_back():
    question = Question.ask(with_current_stations(ROUTED, {"1": 1, "2": 1, "4": 1}), 11, prefer="fewest-moves")
    assert with_routes_kept(question, solve_question(question), {"A": "X"}).routes == {"A": "Y"}

import random
from dataclasses import replace

import pytest

from asalbp.domain.evaluation import evaluate
from asalbp.domain.line import Line
from asalbp.domain.moves import with_current_stations
from asalbp.domain.question import Question
from asalbp.errors import InputError
from asalbp.project import HandLine, Project, questions
from asalbp.project.hand_line import fitted, rest_question, with_hand_line, with_route, with_today, without_station
from asalbp.project.placement import completed
from tests.graphs import sgraph
from tests.strategies import random_line, random_plant_question, random_sgraph

ROUTED = sgraph("1=4 2@A.X=3 3@A.Y=2 5@A.Y=2 4=5", "1>2@X 1>3@Y 3@Y>5@Y 2@X>4 5@Y>4")


def hand(text, pinned="", **routes):
    return HandLine(Line(routes, tuple(tuple(word.strip("-")) for word in text.split())), frozenset(pinned))


def with_node(graph, task, **changes):
    return replace(graph, nodes=tuple(replace(node, **changes) if node.task == task else node for node in graph.nodes))


def test_a_new_route_goes_where_the_old_one_was_and_spills_into_the_next_station():
    assert with_route(Question.ask(ROUTED, 7), hand("12 4", "1", A="X"), "A", "Y") == hand("13 54", "1", A="Y")
    assert with_route(Question.ask(ROUTED, 7), hand("1 2 4", "2", A="X"), "A", "Y") == hand("1 35 4", A="Y")


def test_routes_with_the_same_tasks_are_put_in_their_new_order():
    graph = sgraph("1@A.X=4 2@A.X=3 1@A.Y=4 2@A.Y=4", "1@X>2@X 2@Y>1@Y")
    assert with_route(Question.ask(graph, 8), hand("12", A="X"), "A", "Y") == hand("21", A="Y")


def test_a_closed_station_shares_out_its_tasks_and_other_pins_stay():
    question = Question.ask(sgraph("1=5 2=2 3=3 4=4", "1>2 3>4"), 7)
    assert without_station(question, hand("1 32 4", "24"), 2) == hand("12 34", "4")


def test_a_task_that_fits_nowhere_goes_where_it_overloads_least():
    question = Question.ask(sgraph("1=5 2=4 3=6"), 7)
    assert without_station(question, hand("1 2 3"), 2) == hand("12 3")


@pytest.mark.parametrize(
    "restricted",
    [
        lambda graph: with_node(graph, "3", allowed_stations=(2,)),
        lambda graph: with_node(with_node(graph, "3", station_type="wet"), "1", station_type="dry"),
        lambda graph: replace(graph, apart=((graph.nodes[0].key, graph.nodes[2].key),)),
        lambda graph: replace(graph, together=((graph.nodes[1].key, graph.nodes[2].key),)),
    ],
)
def test_a_new_task_heeds_restrictions(restricted):
    graph = sgraph("1=1 2=1 3=1")
    assert fitted(Question.ask(graph, 9), hand("1 2")) == hand("13 2")
    assert fitted(Question.ask(restricted(graph), 9), hand("1 2")) == hand("1 23")


def test_lost_tasks_and_routes_leave_the_line_and_a_new_subassembly_joins_it():
    assert fitted(Question.ask(ROUTED, 9), hand("19 4", "94", B="Z")) == hand("12 4", "4", A="X")


@pytest.mark.parametrize("number", [0, 2, 1])
def test_a_station_that_cannot_be_closed_is_refused(number):
    with pytest.raises(InputError, match="station"):
        without_station(Question.ask(sgraph("1=1"), 9), hand("1"), number)


def test_any_line_is_completed_and_no_other_task_moves():
    for seed in range(300):
        rng = random.Random(seed)
        question = random_plant_question(rng)
        line = random_line(rng, question.graph)
        part = replace(line, stations=tuple(tuple(t for t in tasks if rng.randint(0, 1)) for tasks in line.stations))
        whole = completed(question, part)
        assert not {"tasks", "routes"} & {each.kind for each in evaluate(question, whole).violations}
        assert tuple(tuple(t for t in tasks if t in part.station_of) for tasks in whole.stations) == part.stations


def test_completing_a_line_that_is_in_order_keeps_it_in_order():
    for seed in range(300):
        rng = random.Random(seed)
        graph = random_sgraph(rng)
        routes = random_line(rng, graph).routes
        order = [key.task for key in graph.order if key in {node.key for node in graph.performed(routes).values()}]
        stations = (
            tuple(t for t in order[start : start + 3] if rng.randint(0, 1)) for start in range(0, len(order), 3)
        )
        question = Question.ask(graph, rng.randint(1, 30))
        whole = completed(question, Line(routes, tuple(stations)))
        assert "precedence" not in {each.kind for each in evaluate(question, whole).violations}


def test_the_rest_keeps_pins_and_their_routes_and_stays_close_to_today():
    asked = rest_question(Question.ask(ROUTED, 9), hand("1 2 4", "24", A="X"))
    assert (asked.pins, asked.fixed_routes, asked.prefer) == ({"2": 2, "4": 3}, {"A": "X"}, None)
    asked = rest_question(Question.ask(with_current_stations(ROUTED, {"1": 1}), 9), hand("1 2 4", "4", A="X"))
    assert (asked.fixed_routes, asked.prefer) == ({}, "fewest-moves")


def test_another_line_keeps_only_the_pins_that_it_keeps():
    project = Project(ROUTED, hand_line=hand("1 2 4", "14", A="X"))
    assert with_hand_line(project, hand("12 4", A="X").line).hand_line == hand("12 4", "1", A="X")


def test_a_new_today_keeps_the_names_of_the_stations_that_go_on():
    graph = with_current_stations(ROUTED, {"1": 1, "2": 2, "4": 3})
    project = Project(replace(graph, station_names={1: "OP10", 2: "OP20", 3: "OP30"}))
    made = with_today(project, hand("135 4", A="Y").line)
    assert (made.graph.station_names, made.current_routes) == ({1: "OP10", 2: "OP30"}, {"A": "Y"})
    assert questions.cycle_time(made) == questions.cycle_time(project)

"""What a plant adds to the judge of a line, to moves, and to the question."""

import random
from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.domain.evaluation import evaluate
from asalbp.domain.line import Line
from asalbp.domain.moves import moves
from asalbp.domain.question import Question
from asalbp.domain.restrictions import restrictions, without
from asalbp.engines.encoding import Encoding
from asalbp.errors import InputError
from asalbp.solving.results import result_without_engine
from tests.domain.test_contradictions import GREASE, SEAL, hub
from tests.plant import plant_graph
from tests.plant_exhaustive import fewest_moves
from tests.strategies import random_plant_graph, random_plant_question

PLANT = Question.ask(plant_graph(), 60)
VALID = "13|24|5"


def line_of(text, copies=()):
    return Line({}, tuple(map(tuple, text.split("|"))), copies)


@pytest.mark.parametrize(
    ("question", "line", "violations"),
    [
        (PLANT, line_of(VALID), []),
        (PLANT, line_of("13||24|5"), []),
        (PLANT, line_of("13|24|5|"), [("empty_station", (), 4)]),
        (PLANT, line_of("123|4|5"), [("allowed_stations", ("2",), 1)]),
        (PLANT, line_of("1|234|5"), [("apart_from", ("3", "4"), 2)]),
        (PLANT, line_of(VALID, (2, 1, 2)), [("max_copies", ("1", "3"), 1)]),
        (PLANT, line_of("13|245", (1, 2)), []),
        (PLANT, line_of("13|245"), [("cycle_time", ("2", "4", "5"), 2)]),
        (replace(PLANT, pins={"5": 2}), line_of(VALID), [("pin", ("5",), 3)]),
        (replace(PLANT, station_limits={"Space": 3}), line_of(VALID), [("station_limit", ("2", "4"), 2)]),
        (Question.ask(PLANT.graph, 45), line_of(VALID), []),
        (
            Question.ask(PLANT.graph, 45, max_overload="0.1"),
            line_of(VALID, (1, 1, 2)),
            [("max_overload", ("2", "4"), 2)],
        ),
        (Question.ask(PLANT.graph, 45, max_overload=0, demand={"Basic": 1}), line_of(VALID), []),
        (PLANT.with_stations(3), line_of(VALID, (1, 1, 2)), [("stations", (), None)]),
        (Question.ask(hub(together=[(GREASE, SEAL)]), 20), line_of("12|3"), [("same_station_as", ("1", "3"), 1)]),
        (
            Question.ask(hub({"1": {"station_type": "wet"}, "3": {"station_type": "dry"}}), 20),
            line_of("123"),
            [("station_type", ("1", "3"), 1)],
        ),
    ],
)
def test_each_violation_has_its_kind_tasks_and_station(question, line, violations):
    assert [(each.kind, each.tasks, each.station) for each in evaluate(question, line).violations] == violations


def random_line(rng, graph):
    routes = {name: rng.choice(routes) for name, routes in graph.subassemblies}
    performed = {node.key for node in graph.performed(routes).values()}
    stations = [[]]
    for key in filter(performed.__contains__, graph.order):
        if stations[-1] and rng.random() < 0.6:
            stations.append([])
        rng.choice([stations[-1]] * 9 + stations).append(key.task)
    copies = tuple(rng.choice([1, 1, 1, graph.most_copies]) for _ in stations)
    return Line(routes, tuple(map(tuple, stations)), copies)


def test_the_engines_own_check_agrees_with_the_judge():
    verdicts = []
    for seed in range(1500):
        rng = random.Random(seed)
        question = random_plant_question(rng)
        line = random_line(rng, question.graph)
        if result_without_engine(question, "rules") or not all(line.stations):
            continue
        encoding = Encoding(question)
        if set(line.routes.items()) <= set(encoding.routes) and encoding.problem.most_copies >= max(line.copies):
            verdicts.append(not evaluate(question, line).violations)
            assert encoding.problem.is_line(encoding.plan(line)) == verdicts[-1], seed
    assert 200 < sum(verdicts) < len(verdicts) - 200


def test_moves_are_counted_under_the_best_match():
    assert [move.task for move in moves(PLANT.graph, line_of("123|4|5"))] == ["3"]
    assert moves(PLANT.graph, line_of("12||3|4|5")) == []
    for seed in range(300):
        rng = random.Random(seed)
        graph = random_plant_graph(rng, ["today"], 8)
        line = random_line(rng, graph)
        assert len(moves(graph, line)) == fewest_moves(graph, line.stations), seed


def test_lifting_one_restriction_leaves_all_the_others():
    for seed in range(100):
        question = random_plant_question(random.Random(seed))
        every = restrictions(question)
        for lifted in every:
            assert set(restrictions(without(question, [lifted]))) == set(every) - {lifted}, seed


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ({"demand": {}}, "demand"),
        ({"demand": {"Basic": 0, "Top": 0}}, "demand"),
        ({"demand": {"Basic": -1}}, "the demand for Basic.* negative"),
        ({"demand": {"Eco": 1}}, "no product model 'Eco'; the graph has Basic, Top"),
        ({"demand": [1, 2]}, "must be a mapping"),
        ({"station_limits": {"Weight": 1}}, "no measure 'Weight'; the graph has Space"),
        ({"station_limits": {"Space": "much"}}, "not a number"),
        ({"max_overload": -0.1}, "negative"),
        ({"prefer": "short"}, "even-loads"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(asked, message):
    with pytest.raises(InputError, match=message):
        Question.ask(PLANT.graph, Decimal(60), **asked)

"""The evening, the preferences and the gains by moves, as a caller meets them."""

import random
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

import asalbp
from asalbp.domain.moves import moves, with_current_stations
from asalbp.domain.question import PREFERENCES, Question
from asalbp.domain.sgraph import Node, SGraph
from asalbp.engines import preferences
from asalbp.errors import InputError
from asalbp.paths import app_root
from asalbp.solving.moves import gain_by_moves
from asalbp.solving.solve import solve_question
from tests.plant_exhaustive import optimum, told

TRAPS = Path(__file__).parents[1] / "data" / "plant-traps"


def tasks(*times, chain=False, **fields):
    nodes = tuple(Node(f"t{number}", Decimal(time), **fields) for number, time in enumerate(times))
    return SGraph(nodes, tuple((a.key, b.key) for a, b in pairwise(nodes)) if chain else (), ())


def squares(result):
    return sum(load**2 for load in result.loads)


@pytest.fixture(scope="module")
def washer():
    """The biggest sample, with a line for a short cycle time as today's."""
    graph = asalbp.read(app_root() / "sample_graphs" / "washing-machine.csv")
    return with_current_stations(graph, asalbp.solve(graph, cycle_time=55).line.station_of)


@pytest.mark.parametrize("engine", ["search", "rules", "mm"])
def test_every_engine_s_line_is_evened(engine):
    assert asalbp.solve(tasks(3, 3, 3, 3, chain=True), cycle_time=9, engine=engine).loads == (6, 6)


@pytest.mark.parametrize("sample", ["desk-lamp", "worm-gearbox"])
def test_the_evening_is_close_to_the_proven_least(sample):
    graph = asalbp.read(app_root() / "sample_graphs" / f"{sample}.csv")
    for k in range(20):
        cycle_time = graph.shortest_cycle_time() * (1 + Decimal(k) / 8)
        least = asalbp.solve(graph, cycle_time=cycle_time, prefer="even-loads").preference.lower_bound
        assert least <= squares(asalbp.solve(graph, cycle_time=cycle_time)) <= least * Decimal("1.01")


def test_the_evening_repeats(washer):
    assert len({asalbp.solve(washer, cycle_time=88).assignment for _ in range(3)}) == 1


def test_the_evening_does_not_spend_spare_stations():
    assert asalbp.solve(tasks(9, 1, 1, 1, chain=True), stations=4).loads == (9, 3)
    assert asalbp.solve(tasks(9, 1, 1, 1, chain=True), stations=4, prefer="even-loads").loads == (9, 1, 1, 1)


def test_no_station_is_doubled_where_two_single_ones_do():
    assert asalbp.solve(tasks(6, 6, max_copies=2), cycle_time=10).copies == (1, 1)
    assert asalbp.solve(tasks(6, 6, 6, max_copies=2), cycle_time=10).copies == (2,)


def test_a_spare_station_saves_a_copy():
    doubling = tasks(6, 6, 6, max_copies=2, station_type="bench").nodes
    graph = SGraph((*doubling, Node("press", Decimal(10), station_type="press")), (), ())
    assert asalbp.solve(graph, stations=4).copies == (1, 1, 1, 1)


def test_the_lines_of_a_staircase_are_evened():
    (step,) = asalbp.tradeoff(tasks(9, 3, 3, 3, 3, chain=True), min_stations=3, max_stations=3)
    assert step.loads == (9, 6, 6)


@pytest.mark.parametrize("engine", ["search", "rules", "mm"])
@pytest.mark.parametrize(
    ("trap", "asked"),
    [
        ("even-is-not-heavier", {"cycle_time": 11, "prefer": "even-loads"}),
        ("even-is-not-heavier", {"stations": 3, "prefer": "even-loads"}),
        ("close-a-middle-station", {"cycle_time": 9, "prefer": "fewest-moves"}),
        ("close-a-middle-station", {"stations": 5, "prefer": "fewest-moves"}),
    ],
)
def test_traps(trap, asked, engine):
    question = Question.ask(asalbp.read(TRAPS / f"{trap}.csv"), **asked)
    result, (objective, value) = solve_question(question, engine=engine), optimum(question)
    assert (result.objective, result.preference) == (objective, (question.prefer, value, value))


def test_squares_that_pass_64_bits_keep_an_honest_bound():
    rng = random.Random(0)
    for _ in range(4):
        graph = tasks(*(Decimal(rng.randint(10**11, 10**12)) / 10**6 for _ in range(6)))
        question = Question.ask(graph, 2 * 10**6, prefer="even-loads")
        _, value, bound = solve_question(question).preference
        assert value * Decimal("0.999999") < bound <= told(optimum(question)[1]) == value


def test_today_s_line_is_kept_when_it_is_optimal(washer):
    result = asalbp.solve(washer, cycle_time=55, prefer="fewest-moves")
    assert (result.preference, result.line.station_of) == (("fewest-moves", 0, 0), washer.current_stations)


@pytest.mark.parametrize("prefer", PREFERENCES)
@pytest.mark.parametrize("ending", [{"time_limit": 0}, {"should_stop": lambda: True}])
def test_no_time_still_gives_a_line_and_a_bound(washer, prefer, ending):
    result = asalbp.solve(washer, cycle_time=70, prefer=prefer, **ending)
    assert result.has_line
    assert result.preference.lower_bound < result.preference.value


def test_progress_only_gets_better_and_stop_keeps_the_best(washer):
    seen = []

    def has_improved_twice():
        return len({each.preference.value for each in seen if each.preference.lower_bound}) > 2

    result = asalbp.solve(
        washer, cycle_time=70, prefer="fewest-moves", on_progress=seen.append, should_stop=has_improved_twice
    )
    values = [(each.objective, each.preference.value) for each in seen]
    assert values == sorted(values, reverse=True)
    assert (result.objective, result.preference.value) <= values[-1] < values[0]


def test_gains_that_are_stopped_early_claim_no_more_than_is_known(washer):
    seen = []
    question = Question.ask(washer, stations=max(washer.current_stations.values()) - 1)
    gains = gain_by_moves(question, on_progress=seen.append, should_stop=lambda: bool(seen))
    assert gains and seen
    assert [gain.most_moves for gain in gains] == list(range(gains[0].most_moves, gains[-1].most_moves + 1))
    for most, result, bound in gains:
        assert len(moves(washer, result.line)) <= most
        assert result.lower_bound <= bound <= result.objective


def test_gains_need_today_s_line_and_are_none_without_a_line():
    with pytest.raises(InputError, match="no task has a current_station"):
        gain_by_moves(Question.ask(tasks(1), 5))
    assert gain_by_moves(Question.ask(tasks(9, current_station=1), 5)) == []


def test_an_answer_that_cannot_wait_does_not_compile(monkeypatch):
    monkeypatch.setattr(preferences, "is_cached", lambda package: False)
    question = Question.ask(tasks(3, 3, 3, 3, chain=True), 9, prefer="even-loads")
    with preferences.without_compiling():
        result = solve_question(question, engine="rules")
    assert (result.loads, result.preference) == ((9, 3), ("even-loads", 90, 0))
    assert solve_question(replace(question, prefer=None), engine="rules").loads == (6, 6)

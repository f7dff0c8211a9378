"""The board's judge.js against `evaluate`, on the same lines."""

import json
import os
import random
import shutil
import subprocess
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import get_args

import pytest

from asalbp.domain.evaluation import ViolationKind, evaluate
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import HandLine
from asalbp.ui.rebalance.board.facts import arrangement_of, facts_of
from asalbp.views.wording import percent, rounded
from tests.graphs import sgraph
from tests.strategies import random_line, random_plant_question

# No move of a task bears on these but by emptying a station, and the board leaves them to Python.
OF_THE_LINE = {"routes", "tasks", "fixed_route", "stations", "empty_station", "pin"}


def cases():
    for seed in range(600):
        rng = random.Random(seed)
        question = random_plant_question(rng)
        if (line := random_line(rng, question.graph)).station_of:
            yield question, line, rng.choice(list(line.station_of)), rng.randint(0, 3)
    # Floats would take the first for an overload, and miss the second.
    yield Question.ask(sgraph("a=0.1 b=0.2"), "0.3"), Line({}, (("a", "b"),)), "a", 0
    huge = sgraph("a=999999999999.999999 b=0.000002")
    yield Question.ask(huge, Decimal(10**12)), Line({}, (("a", "b"),)), "a", 0


@pytest.fixture(scope="module")
def answered():
    if not (node := shutil.which("node")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Node is needed")
    asked = list(cases())
    sent = [
        {
            "facts": facts_of(question, line.routes),
            "line": arrangement_of(question.graph, HandLine(line)),
            "held": held,
            "step": step,
        }
        for question, line, held, step in asked
    ]
    script = Path(__file__).with_name("judge_cases.js")
    run = subprocess.run([node, script], input=json.dumps(sent), capture_output=True, text=True, check=True)
    return list(zip(asked, json.loads(run.stdout), strict=True))


def of_python(question, line, task=None):
    found = (each for each in evaluate(question, line).violations if each.kind not in OF_THE_LINE)
    return sorted((each.kind, each.tasks, each.station) for each in found if task in (None, *each.tasks))


def of_board(faults):
    return sorted((fault["kind"], tuple(fault["tasks"]), fault["station"] + 1) for fault in faults)


def moved(line, move):
    return replace(line, stations=tuple(tuple(station["tasks"]) for station in move["line"]["stations"]))


def test_both_find_the_same_faults_of_every_kind(answered):
    for (question, line, *_), answer in answered:
        assert of_board(answer["faults"]) == of_python(question, line)
    seen = {fault["kind"] for _, answer in answered for fault in answer["faults"]}
    assert seen == set(get_args(ViolationKind)) - OF_THE_LINE


def test_a_station_objects_to_a_held_task_just_as_evaluate_would_after_the_move(answered):
    for (question, line, held, _), answer in answered:
        for number, move in enumerate(answer["moves"], 1):
            assert moved(line, move).station_of == line.station_of | {held: number}
            assert of_board(move["faults"]) == of_python(question, moved(line, move), held)
            assert not any("undefined" in reason for reason in move["reasons"])


def test_a_task_lands_in_order_in_another_station_if_any_place_there_is(answered):
    def backward_arcs(question, line, task):
        return sum(kind == "precedence" for kind, _, _ in of_python(question, line, task))

    for (question, line, held, _), answer in answered:
        for place, move in enumerate(answer["moves"]):
            if (others := line.stations[place]) and held not in others:
                landed = moved(line, move)
                before, after = landed.stations[:place], landed.stations[place + 1 :]
                orders = [(*others[:step], held, *others[step:]) for step in range(len(others) + 1)]
                lines = [replace(line, stations=(*before, order, *after)) for order in orders]
                if any(not backward_arcs(question, each, held) for each in lines):
                    assert not backward_arcs(question, landed, held)


def test_both_give_the_same_loads_and_figures(answered):
    for (question, line, *_), answer in answered:
        stations, result = evaluate(question, line).stations, Result.of(question, line, "hand")
        found = [figure for work in answer["works"] for figure in (work["load"], work["cycleTime"])]
        assert found == pytest.approx([float(figure) for each in stations for figure in (each.load, each.cycle_time)])
        assert answer["figures"]["Stations"] == str(result.stations)
        # Not the result's efficiency, which comes from loads that are rounded to six places.
        capacity = result.stations * Fraction(question.cycle_time or max(each.cycle_time for each in stations))
        efficiency = float(sum(each.load for each in stations) / capacity) if capacity else 1.0
        assert answer["figures"]["Line efficiency"] == percent(efficiency)
        assert answer["figures"]["Smoothness index"] == rounded(result.smoothness_index)

import random
from dataclasses import replace
from decimal import Decimal
from itertools import permutations

import pytest

from asalbp.analysis.units import converted, converted_time, relabelled
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.files.formats.project_file import dumps, loads
from asalbp.project import FaultyRow, Project, Scenario, Settings
from tests.whole_project import random_whole_project


def tight_project():
    """Three tasks of 10 s fill a cycle of 30 s. Rounded to the nearest, 3 × 0.166667 min would not fit 0.5 min."""
    graph = SGraph(tuple(Node(task, 10) for task in "abc"), unit="s")
    line = Line({}, (("a", "b", "c"),))
    scenarios = []
    for question in (Question.ask(graph, 30, prefer="even-loads"), Question.ask(graph, stations=1)):
        result = Result.of(question, line, "search")
        proven = result.preference and result.preference._replace(lower_bound=result.preference.value)
        scenarios.append(Scenario("s", question, replace(result, lower_bound=result.objective, preference=proven)))
    rows = (FaultyRow({"time": "12"}, "the task has no id"),)
    return Project(graph, settings=Settings(cycle_time=Decimal(30)), scenarios=tuple(scenarios), faulty_rows=rows)


def test_every_time_is_converted_and_a_full_station_still_fits():
    project = converted(tight_project(), "min")
    assert (project.graph.nodes[0].time, project.settings.cycle_time) == (Decimal("0.166666"), Decimal("0.5"))
    assert [(each.graph.unit, each.result.cycle_time, each.result.status) for each in project.scenarios] == [
        ("min", Decimal("0.5"), "optimal"),
        ("min", Decimal("0.499998"), "optimal"),
    ]
    assert project.scenarios[0].result.preference[1:] == (Decimal("0.249999"),) * 2
    assert project.faulty_rows[0].cells == {"time": "12 s"}


def test_a_new_label_keeps_the_numbers():
    project = relabelled(tight_project(), "min")
    assert {(graph.unit, graph.nodes[0].time) for graph in (project.graph, project.scenarios[0].graph)} == {("min", 10)}


@pytest.mark.parametrize(("old", "new"), list(permutations(["s", "min", "h", "TMU"], 2)))
def test_a_timed_figure_comes_back_from_any_unit(old, new):
    for time in (Decimal(tenths) / 10 for tenths in range(0, 2_000, 7)):
        assert converted_time(converted_time(time, old, new), new, old) == time


def test_a_converted_project_can_be_saved_and_opened():
    for seed in range(10):
        project = converted(random_whole_project(random.Random(seed)), ["min", "h", "TMU"][seed % 3])
        assert loads(dumps(project)) == project

"""The canvas refuses on the spot just what Python would refuse."""

import random
from itertools import product
from pathlib import Path

import pytest

from asalbp.domain.sgraph import Node
from asalbp.domain.times import to_time
from asalbp.errors import InputError
from asalbp.project import Project, RouteKey
from asalbp.project.edits import arcs, tasks
from asalbp.project.edits.parts import free_ids, housed, new_name
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.editor.canvas.refs import ref_of
from asalbp.views.graph.scene import scene_of
from tests.node import answer_of_node
from tests.strategies import random_sgraph

NUMBERS = ["0", "7", "2.5", "2,5", ".5", "3.", "1000000000000", "1000000000001", "-1", "", "soon", "1.2.3"]
NAMES = ["", "Belt", "belt", "Chain"]


def refusal(edit, *arguments):
    try:
        edit(*arguments)
    except InputError as error:
        return str(error)
    return ""


def ends(project):
    return list(product([*project.graph.node, *project.graph.routes], repeat=2))


def new_tasks(project):
    homes = [RouteKey(name, route) for name, routes in project.graph.subassemblies for route in routes]
    return list(product(["", "new", *project.graph.tasks], [None, *homes]))


@pytest.fixture(scope="module")
def projects():
    return [laid_out(Project(random_sgraph(random.Random(seed), 4, 2, 2))) for seed in range(25)]


@pytest.fixture(scope="module")
def answers(projects):
    graphs = [
        {
            "scene": scene_of(project),
            "arcs": [list(map(ref_of, pair)) for pair in ends(project)],
            "ids": [(task, home and ref_of(home)) for task, home in new_tasks(project)],
        }
        for project in projects
    ]
    cases = {"graphs": graphs, "numbers": NUMBERS, "names": NAMES}
    return answer_of_node(Path(__file__).with_name("answer_rules.js"), cases)


def test_arcs(projects, answers):
    """Two cycles can be equally short, so only the words before the colon are compared."""
    reasons = set()
    for project, answer in zip(projects, answers["graphs"], strict=True):
        expected = [refusal(arcs.connect, project, *pair).partition(":")[0] for pair in ends(project)]
        assert [reason.partition(":")[0] for reason in answer["arcs"]] == expected
        reasons.update(expected)
    assert len(reasons) >= 6


def test_ids(projects, answers):
    for project, answer in zip(projects, answers["graphs"], strict=True):
        added = [housed(Node(task, 1), home) for task, home in new_tasks(project)]
        assert answer["ids"] == [refusal(tasks.add_task, project, node, (0, 0)) for node in added]
        assert answer["nextId"] == next(free_ids(project.graph))


def test_numbers_and_names(answers):
    assert list(map(bool, answers["numbers"])) == [bool(refusal(to_time, text.replace(",", "."))) for text in NUMBERS]
    assert answers["names"] == [refusal(new_name, name, "route", ["Belt"]) for name in NAMES]

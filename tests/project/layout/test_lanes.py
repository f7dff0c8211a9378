"""Arrows as they are drawn: round the tasks, with few crossings."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings

from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.files.samples import SAMPLES
from asalbp.project import Project
from asalbp.project.layout import geometry, lanes
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph.shapes import drawing_of
from benchmarks.picture import arrows_over_tasks, crossings
from tests.project.edits.products import key, product
from tests.strategies import seeded_randoms, sgraphs

# Those of Graphviz's dot with clusters, as `python -m benchmarks.picture` counts them.
DOT_CROSSINGS = {"desk-lamp.csv": 0, "worm-gearbox.csv": 8, "city-e-bike.csv": 43, "washing-machine.csv": 388}


def dense_project(tasks):
    rng = random.Random(tasks)
    arcs = [(rng.randrange(max(task - 25, 0), task), task) for task in range(1, tasks) for _ in range(2)]
    nodes = [Node(str(task), 1) for task in range(tasks)]
    return laid_out(Project(SGraph(nodes, [(NodeKey(str(a)), NodeKey(str(b))) for a, b in arcs])))


def test_the_counts_see_a_crossing_and_an_arrow_over_a_task():
    crossed = replace(
        product("a d", "b c"), positions={key("a"): (0, 0), key("b"): (0, 99), key("c"): (300, 0), key("d"): (300, 99)}
    )
    drawing = drawing_of(crossed)
    assert crossings([arrow.curve for arrow in drawing.arrows]) == 1
    covered = drawing.cards[0]._replace(rect=geometry.task_rect((150, 50)))
    assert arrows_over_tasks(drawing._replace(cards=[covered])) == 2


@pytest.mark.parametrize("sample", [s for s in SAMPLES if s.file_name in DOT_CROSSINGS], ids=lambda s: s.title)
def test_a_sample_has_no_arrow_over_a_task_and_no_more_crossings_than_dot(sample):
    drawing = drawing_of(sample.project)
    assert arrows_over_tasks(drawing) == 0
    assert crossings([arrow.curve for arrow in drawing.arrows]) <= DOT_CROSSINGS[sample.file_name]


@settings(max_examples=40)
@given(sgraphs(most_common=12, most_subassemblies=3, most_route_tasks=3), seeded_randoms())
def test_no_arrow_meets_a_task_in_a_tidy_picture_or_in_one_that_was_nudged(graph, rng):
    project = laid_out(Project(graph))
    assert arrows_over_tasks(drawing_of(project)) == 0
    nudged = {spot: (x + rng.randint(-6, 6), y + rng.randint(-4, 4)) for spot, (x, y) in project.positions.items()}
    assert arrows_over_tasks(drawing_of(replace(project, positions=nudged))) == 0


def test_a_move_in_a_large_picture_reroutes_the_arrows_that_it_disturbs_and_few_others():
    project = dense_project(90)
    before = drawing_of(project)
    assert len(before.arrows) > lanes.MOST_ARROWS_TO_REDO
    assert arrows_over_tasks(before) == 0
    x, y = project.positions[key("40")]
    after = drawing_of(replace(project, positions={**project.positions, key("40"): (x, y + 20)}))
    assert arrows_over_tasks(after) == 0
    assert 0 < sum(old != new for old, new in zip(before.arrows, after.arrows, strict=True)) < 15

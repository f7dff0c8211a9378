from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from asalbp.files.samples import SAMPLES
from asalbp.project import Project, RouteKey
from asalbp.project.layout import geometry
from asalbp.project.layout.placing import with_collapsed
from asalbp.project.layout.tidy import laid_out
from tests.project.edits.products import key, overlaps, product, two_routes
from tests.strategies import seeded_randoms, sgraphs


def check_tidy(graph):
    project = laid_out(Project(graph))
    assert overlaps(project) == []
    assert all(project.positions[before][0] < project.positions[after][0] for before, after in graph.arcs)
    routes = geometry.boxes(graph, project.positions).routes
    for name, names in graph.subassemblies:
        rects = [routes[RouteKey(name, route)] for route in names]
        assert rects == sorted(rects, key=lambda rect: rect.top)
        assert len({(rect.left, rect.right) for rect in rects}) == 1


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_the_samples_run_left_to_right_with_stacked_routes_and_no_overlap(sample):
    check_tidy(sample.graph)


@settings(max_examples=30)
@given(sgraphs(most_common=12, most_subassemblies=5, most_route_tasks=4))
def test_random_graphs_run_left_to_right_with_stacked_routes_and_no_overlap(graph):
    check_tidy(graph)


def test_the_overlap_check_sees_a_task_under_a_box():
    project = two_routes()
    covered = replace(project, positions={**project.positions, key("1"): project.positions[key("2@S1")]})
    assert overlaps(covered) == [(key("1"), "A")]


def test_a_chain_of_5000_tasks_is_straight():
    positions = product(" ".join(map(str, range(5000)))).positions
    assert len({y for _, y in positions.values()}) == 1


def test_tasks_without_arcs_fill_a_grid():
    positions = product(*map(str, range(100))).positions
    assert len({x for x, _ in positions.values()}) == len({y for _, y in positions.values()}) == 10


def test_arcs_that_need_not_cross_do_not():
    y = {
        str(spot): y
        for spot, (_, y) in product("a", "b", "c", "x", "y", "z", "a z", "a x", "b y", "c x", "c y").positions.items()
    }
    joins = ["az", "ax", "by", "cx", "cy"]
    assert not [(one, other) for one in joins for other in joins if y[one[0]] < y[other[0]] and y[one[1]] > y[other[1]]]


def test_positions_set_by_hand_stay():
    project = replace(product("1 2"), positions={key("1"): (500, 7), key("2"): (0, 0)})
    assert laid_out(project) is project


@settings(max_examples=30)
@given(sgraphs(most_common=8, most_subassemblies=3, most_route_tasks=3), seeded_randoms(), st.booleans())
def test_boxes_collapse_and_open_again_with_no_overlap(graph, rng, is_moved_by_hand):
    start = laid_out(Project(graph))
    project = with_collapsed(start, frozenset(name for name in graph.routes if rng.random() < 0.7))
    rects = geometry.outer_rects(graph, project.positions, project.collapsed).values()
    assert not any(one.overlaps(other) for one, other in combinations(rects, 2))
    if is_moved_by_hand:
        project = replace(project, positions={spot: (x + 5, y) for spot, (x, y) in project.positions.items()})
    opened = with_collapsed(project, frozenset())
    assert overlaps(opened) == []
    assert is_moved_by_hand or opened == start


def test_a_tidy_picture_closes_up_around_a_collapsed_box():
    project = two_routes()
    assert with_collapsed(project, frozenset("A")).positions[key("5")][0] < project.positions[key("5")][0]

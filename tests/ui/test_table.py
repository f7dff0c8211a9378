from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings

from asalbp.domain.sgraph import Node, SGraph
from asalbp.project import Project
from asalbp.project.edits import tasks
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.editor.table.apply import apply_rows
from asalbp.ui.editor.table.rows import Entry, entries_of
from asalbp.ui.editor.table.sheet import Sheet
from tests.project.edits.products import arcs, key, nodes, overlaps, product, two_routes
from tests.strategies import sgraphs


def edit(project, edited=None, added=(), deleted=()):
    sheet = Sheet()
    sheet.start_from(project.graph)
    return sheet.take(project, {"edited_rows": edited or {}, "added_rows": added, "deleted_rows": deleted}), sheet


def faults(sheet):
    return {number: entry.fault for number, entry in sheet.faults.items()}


def retyped(graph):
    return apply_rows(Project(), [(Entry(), entry.row) for entry in entries_of(graph)]).project.graph


@settings(max_examples=40)
@given(sgraphs())
def test_typing_a_graphs_rows_into_an_empty_table_gives_the_graph(graph):
    assert retyped(graph).fingerprint == graph.fingerprint


def test_awkward_ids_can_be_named_as_predecessors():
    chain = [Node(task, 1) for task in ["7", "7.0", "x;y", "p@q", "=1+1", "a, b", "none", "'q", "組立", "end"]]
    graph = SGraph(chain, [(node.key, chain[-1].key) for node in chain[:-1]])
    assert retyped(graph) == graph


@pytest.mark.parametrize(("route", "cell"), [("Belt", "3@Belt, 2"), ("Belt, wide", "3@Belt, wide; 2")])
def test_a_comma_ends_a_route_unless_it_is_in_the_routes_name(route, cell):
    versions = [Node("3", 1, "Drive", name) for name in (route, "Chain")]
    graph = SGraph([Node("4", 1), Node("2", 1), *versions])
    edited, sheet = edit(laid_out(Project(graph=graph)), {0: {"predecessors": cell}})
    assert faults(sheet) == {}
    assert set(edited.graph.digraph.pred[graph.nodes[0].key]) == {graph.nodes[1].key, versions[0].key}


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        ({"time": "soon"}, "the time 'soon' is not a number"),
        ({"time": "-2"}, "the time -2 is negative"),
        ({"time": "1,234"}, "the time '1,234' may be 1234 or 1.234"),
        ({"task": None}, "the task has no id"),
        ({"task": "1"}, "there is already a task 1"),
        ({"route": "S1"}, "give both a subassembly and a route"),
        ({"predecessors": "1; 9"}, "there is no task 9"),
        ({"predecessors": "1; 3"}, "would close a cycle: 2 → 3 → 2"),
        ({"predecessors": "1; 2"}, "would close a cycle: 2 → 2"),
    ],
)
def test_a_faulty_row_is_marked_and_kept_while_good_edits_count(cells, fault):
    edited, sheet = edit(product("1 2 3"), {1: cells, 2: {"time": "0,5"}})
    assert list(faults(sheet)) == [1]
    assert fault in faults(sheet)[1]
    assert {column: getattr(sheet.entries[1].row, column) or None for column in cells} == cells
    assert arcs(edited) == {"1>2", "2>3"}
    assert [node.time for node in edited.graph.nodes] == [1, 1, Decimal("0.5")]


def test_a_row_that_waited_for_its_predecessor_is_joined_when_that_is_typed():
    waiting = {1: {"task": "2", "time": "1", "predecessors": "3"}}
    project, sheet = edit(product("1"), waiting)
    project = sheet.take(project, {"edited_rows": waiting | {2: {"task": "3", "time": "1"}}})
    assert (arcs(project), faults(sheet)) == ({"3>2"}, {})


def test_a_renamed_or_deleted_task_is_followed_in_the_other_rows():
    edited, sheet = edit(product("1 2 3 4"), {0: {"task": "frame"}}, deleted=[2])
    assert (arcs(edited), faults(sheet)) == ({"frame>2"}, {})
    assert [row.predecessors for row in sheet.base[:3]] == ["", "frame", ""]


def test_a_plain_id_means_the_task_in_a_new_route_too():
    row = {"task": "2", "time": "1", "predecessors": "1", "subassembly": "A", "route": "S3"}
    assert arcs(edit(two_routes(), added=[row])[0]) - arcs(two_routes()) == {"1>2@S3", "2@S3>5"}


def test_a_plain_id_means_every_route_once_its_row_leaves_the_subassembly():
    edited, _ = edit(product("1@S1 2@S1", "1@S2"), {1: {"subassembly": None, "route": None}})
    assert arcs(edited) == {"1@S1>2", "1@S2>2"}


def test_rows_name_the_route_once_another_route_takes_the_same_id():
    _, sheet = edit(product("1@S1 3", "2@S2"), {2: {"task": "1"}})
    assert sheet.base[1].predecessors == "1@S1"


def test_deleting_an_added_row_leaves_the_later_ones_as_they_were():
    rows = [{"task": "a", "time": "1"}, {"task": "b", "time": "1"}, {"task": "c", "time": "1", "predecessors": "b"}]
    project, sheet = edit(Project(), added=rows)
    assert arcs(sheet.take(project, {"added_rows": rows[1:]})) == {"b>c"}


def test_faulty_cells_outlive_an_edit_on_the_canvas():
    project, sheet = edit(product("1 2"), {0: {"time": "soon"}, 2: {"task": "3"}})
    sheet.start_from(tasks.change_task(project, key("1"), name="Frame").graph)
    assert [(row.task, row.time, row.name) for row in sheet.base[:3]] == [
        ("1", "soon", "Frame"),
        ("2", "1", ""),
        ("3", "", ""),
    ]
    assert list(faults(sheet)) == [0, 2]


def test_new_rows_are_fitted_into_a_picture_arranged_by_hand():
    before = two_routes()
    before = replace(before, positions={**before.positions, key("1"): (-300, -300)})
    rows = [
        {"task": "6", "time": "1", "predecessors": "1"},
        {"task": "7", "time": "1", "subassembly": "A", "route": "S3"},
    ]
    edited, _ = edit(before, added=rows)
    assert nodes(edited)[-2:] == ["6", "7@S3"]
    assert before.positions.items() <= edited.positions.items()
    assert overlaps(edited) == []


def test_times_with_units_are_converted_to_the_first_unit_seen():
    edited, _ = edit(Project(), added=[{"task": "a", "time": "12 s"}, {"task": "b", "time": "0.5 min"}])
    assert ([node.time for node in edited.graph.nodes], edited.graph.unit) == ([12, 30], "s")

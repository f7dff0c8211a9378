from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings

from asalbp.domain.sgraph import Node, SGraph
from asalbp.errors import InputError
from asalbp.files.formats import project_file
from asalbp.project import FaultyRow, Project, Settings
from asalbp.project.edits import columns, tasks
from asalbp.project.edits.arcs import connect
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.editor.table.inbox import has_headings
from tests.project.edits.products import arcs, key, nodes, overlaps, product, two_routes
from tests.strategies import sgraphs
from tests.ui.table import Table


def retyped(graph):
    return Table(Project()).edit(added=Table(Project(graph)).rows()).project.graph


def reloaded(table):
    return Table(project_file.loads(project_file.dumps(table.project)))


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
    table = Table(laid_out(Project(graph=graph))).edit({0: {"predecessors": cell}})
    assert table.faults == {}
    assert set(table.project.graph.digraph.pred[graph.nodes[0].key]) == {graph.nodes[1].key, versions[0].key}


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        ({"time": "soon"}, "the time 'soon' is not a number"),
        ({"time": "-2"}, "the time -2 is negative"),
        ({"time": "1,234"}, "the time '1,234' may be 1234 or 1.234"),
        ({"time": ""}, "the task has no time"),
        ({"task": ""}, "the task has no id"),
        ({"task": "1"}, "there is already a task 1"),
        ({"route": "S1"}, "give both a subassembly and a route"),
        ({"predecessors": "1;9"}, "there is no task 9"),
        ({"predecessors": "1;3"}, "would close a cycle: 2 → 3 → 2"),
        ({"predecessors": "1;2"}, "would close a cycle: 2 → 2"),
        ({"allowed_stations": "0"}, "an allowed station must lie between 1 and 1,000, not 0"),
        ({"same_station_as": "9"}, "there is no task 9"),
        ({"apart_from": "2"}, "task 2 cannot name itself"),
        ({"max_copies": "0"}, "the number of copies must lie between 1 and 8"),
        ({"current_station": "near"}, "is not a whole number"),
    ],
)
def test_a_faulty_cell_is_marked_and_outlives_a_reload_while_good_edits_count(cells, fault):
    edited = Table(product("1 2 3")).edit({1: cells | {"name": "Fit"}, 2: {"time": "0,5"}})
    for table in (edited, reloaded(edited)):
        assert list(table.faults) == [1]
        assert fault in table.faults[1]
        assert [row.fault for row in table.project.faulty_rows] == [table.faults[1]]
        assert {column: table.column(column)[1] for column in cells} == cells
        assert arcs(table.project) == {"1>2", "2>3"}
        assert [(node.time, node.name) for node in table.project.graph.nodes][1:] == [(1, "Fit"), (Decimal("0.5"), "")]


def test_a_row_that_is_no_task_yet_keeps_its_cells_and_its_place_until_it_is_one():
    table = reloaded(Table(product("1 2")).edit(added=[{"task": "9", "predecessors": "1"}], before=1))
    assert table.project.faulty_rows == (
        FaultyRow({"task": "9", "predecessors": "1"}, "the task has no time", None, 1),
    )
    table.edit({1: {"time": "4"}})
    assert (nodes(table.project), arcs(table.project)) == (["1", "9", "2"], {"1>2", "1>9"})
    assert table.project.faulty_rows == ()


def test_a_row_that_waited_for_its_predecessor_is_joined_when_that_is_typed():
    table = Table(product("1")).edit(added=[{"task": "2", "time": "1", "predecessors": "3"}])
    table.edit(added=[{"task": "3", "time": "1"}])
    assert (arcs(table.project), table.faults) == ({"3>2"}, {})


def test_drawing_the_missing_task_mends_the_row_and_undo_takes_both_back():
    table = Table(product("1 2")).edit({1: {"predecessors": "66; 1"}})
    faulty = table.project
    table.elsewhere(tasks.add_task(faulty, Node("66", 1), (0, 300)))
    assert (arcs(table.project), table.project.faulty_rows) == ({"1>2", "66>2"}, ())
    assert table.send("undo").project == faulty
    assert arcs(table.send("redo").project) == {"1>2", "66>2"}


def test_faulty_cells_outlive_edits_on_the_canvas_and_undo_none_of_them():
    table = Table(product("1 2", "3")).edit({0: {"time": "soon"}, 1: {"predecessors": "1;66"}}, [{"task": "4"}])
    table.elsewhere(connect(tasks.change_task(table.project, key("1"), name="Frame"), key("3"), key("2")))
    assert (table.column("time"), table.column("name")[0]) == (["soon", "1", "1", ""], "Frame")
    assert (table.column("predecessors")[1], arcs(table.project)) == ("1;3;66", {"1>2", "3>2"})
    assert list(table.faults) == [0, 1, 3]
    table.elsewhere(tasks.change_task(table.project, key("1"), time=Decimal(5)))
    assert (table.column("time")[0], list(table.faults)) == ("5", [1, 3])


def test_a_renamed_or_deleted_task_is_followed_in_the_other_rows():
    table = Table(product("1 2 3 4")).edit({0: {"task": "frame"}}, deleted=[2])
    assert (arcs(table.project), table.faults) == ({"frame>2"}, {})
    assert table.column("predecessors") == ["", "frame", ""]


def test_two_tasks_can_swap_ids_one_cell_at_a_time():
    table = Table(product("1 2 3")).edit({0: {"task": "2"}}).edit({1: {"task": "1"}})
    assert (nodes(table.project), arcs(table.project), table.faults) == (["2", "1", "3"], {"2>1", "1>3"}, {})


def test_ids_pasted_one_row_too_low_lose_no_task():
    table = Table(product("1 2 3 4")).edit({0: {"task": "2"}, 1: {"task": "3"}, 2: {"task": "4"}})
    assert (arcs(table.project), list(table.faults)) == ({"1>2", "2>3", "3>4"}, [0, 1, 2])


def test_a_fixed_route_follows_its_new_name():
    project = replace(two_routes(), settings=Settings(fixed_routes={"A": "S1"}))
    assert Table(project).edit({1: {"route": "Quick"}}).project.settings.fixed_routes == {"A": "Quick"}


def test_a_route_renamed_row_by_row_keeps_its_arcs():
    table = Table(two_routes()).edit({3: {"route": "X"}}).edit({4: {"route": "X"}})
    assert (arcs(table.project), table.faults) == ({arc.replace("S2", "X") for arc in arcs(two_routes())}, {})


def test_a_plain_id_means_the_task_in_a_new_route_too():
    row = {"task": "2", "time": "1", "predecessors": "1", "subassembly": "A", "route": "S3"}
    assert arcs(Table(two_routes()).edit(added=[row]).project) - arcs(two_routes()) == {"1>2@S3", "2@S3>5"}


def test_a_plain_id_means_every_route_once_its_row_leaves_the_subassembly():
    table = Table(product("1@S1 2@S1", "1@S2")).edit({1: {"subassembly": "", "route": ""}})
    assert arcs(table.project) == {"1@S1>2", "1@S2>2"}


def test_rows_name_the_route_once_another_route_takes_the_same_id():
    assert Table(product("1@S1 3", "2@S2")).edit({2: {"task": "1"}}).column("predecessors")[1] == "1@S1"


def test_a_pair_shows_in_both_rows_and_either_can_end_it():
    table = Table(product("1 2 3")).edit({0: {"apart_from": "3, 2"}})
    assert table.column("apart_from") == ["2;3", "1", "1"]
    assert table.edit({2: {"apart_from": ""}}).project.graph.apart == ((key("1"), key("2")),)


def test_todays_station_is_typed_once_for_all_routes_by_number_or_by_name():
    table = Table(product("1 2@S1", "1 2@S2")).edit({0: {"current_station": "1"}, 1: {"current_station": "2"}})
    assert table.column("current_station") == ["1", "2", "2"]
    table.elsewhere(replace(table.project, graph=replace(table.project.graph, station_names={1: "OP10"})))
    assert table.edit({2: {"current_station": "op10"}}).project.graph.current_stations == {"1": 1, "2": 1}
    assert table.edit({1: {"current_station": ""}}).column("current_station") == ["OP10", "", ""]


def test_each_model_and_measure_has_its_cell_and_an_empty_one_is_zero():
    table = Table(product("1")).edit(added=[{"time": "7"}])
    table.elsewhere(columns.add_measure(columns.add_models(table.project, "Basic", "Top"), "Space"))
    table.edit({0: {"time:Top": "3", "measure:Space": "1,5"}, 1: {"task": "2", "time:Basic": ""}})
    assert [(dict(node.model_times), dict(node.measures)) for node in table.project.graph.nodes] == [
        ({"Basic": 1, "Top": 3}, {"Space": Decimal("1.5")}),
        ({"Basic": 0, "Top": 7}, {}),
    ]


def test_emptying_a_row_deletes_its_task():
    assert nodes(Table(product("1 2")).edit({1: {"task": "", "time": "", "predecessors": ""}}).project) == ["1"]


def test_a_late_cell_finds_its_row_after_a_rename_an_undo_or_a_restart():
    table = Table(product("1 2"))
    late = {"id": table.ids[1], "was": ["2", ""], "cells": {"time": "9"}}
    for each in (Table(product("1 2")), table.edit({1: {"task": "x"}}).send("undo"), table):
        assert each.send("edit", rows=[late]).column("time") == ["1", "9"]


def test_a_cell_whose_row_has_gone_is_kept_in_a_new_row():
    table = Table(product("1 2"))
    late = {"id": table.ids[1], "was": ["2", ""], "cells": {"time": "9"}}
    assert table.edit(deleted=[1]).send("edit", rows=[late]).project.faulty_rows[0].cells == {"time": "9"}


def test_rows_past_the_limit_are_refused_whole():
    table = Table(product("1"))
    with pytest.raises(InputError, match="the limit is 5,000"):
        table.edit(added=[{"task": f"t{number}", "time": "1"} for number in range(5_000)])
    with pytest.raises(InputError, match="20,001 rows; the limit is 20,000"):
        table.edit(added=[{"name": "No task"}] * 20_000)
    assert table.column("task") == ["1"]


def test_half_of_a_character_does_not_stop_the_project_from_being_saved():
    assert reloaded(Table(product("1")).edit({0: {"name": "Fit \ud83d"}})).column("name") == ["Fit ?"]


def test_new_rows_are_fitted_into_a_picture_arranged_by_hand():
    before = two_routes()
    before = replace(before, positions={**before.positions, key("1"): (-300, -300)})
    rows = [
        {"task": "6", "time": "1", "predecessors": "1"},
        {"task": "7", "time": "1", "subassembly": "A", "route": "S3"},
    ]
    edited = Table(before).edit(added=rows).project
    assert nodes(edited)[-2:] == ["6", "7@S3"]
    assert before.positions.items() <= edited.positions.items()
    assert overlaps(edited) == []


def test_times_with_units_are_converted_to_the_first_unit_seen():
    edited = Table(Project()).edit(added=[{"task": "a", "time": "12 s"}, {"task": "b", "time": "0.5 min"}]).project
    assert ([node.time for node in edited.graph.nodes], edited.graph.unit) == ([12, 30], "s")


@pytest.mark.parametrize(
    ("pasted", "expected"),
    [
        ("Op\tDescription\tTime\tPreceded by\n10\tFit\t5\t", True),
        ("task,time,predecessors\r\n1,5,", True),
        ("Tarea\tTiempo\nA\t5", True),
        ("Op A\t5\t\nOp B\t6\tOp A", False),
        ("Subassembly 1\tRoute 1\tFit\nSubassembly 1\tRoute 2\tFit", False),
        ("30\n31", False),
    ],
)
def test_a_paste_with_headings_is_for_the_importer(pasted, expected):
    assert has_headings(pasted) == expected

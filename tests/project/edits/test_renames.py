from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.domain.line import Line
from asalbp.errors import InputError
from asalbp.project import FaultyRow, HandLine, RouteKey, Settings
from asalbp.project.edits import boxes, columns, tasks
from asalbp.project.edits.parts import Selection
from asalbp.project.edits.renames import follow
from asalbp.project.history import History
from tests.project.edits.products import key, product

S1, S2 = RouteKey("A", "S1"), RouteKey("A", "S2")


@pytest.fixture
def project():
    plain = product("1 2@S1 5", "1 2@S2 4@S2 5")
    return replace(
        columns.add_measure(columns.add_models(plain, "Basic", "Top"), "Space"),
        settings=Settings(fixed_routes={"A": "S2"}, station_limits={"Space": 4}, demand={"Basic": 5, "Top": 1}),
        current_routes={"A": "S2"},
        collapsed=frozenset({"A"}),
        hand_line=HandLine(Line({"A": "S2"}, (("1", "2"), ("4", "5"))), frozenset({"1", "2"})),
        faulty_rows=(
            FaultyRow({"route": "S2", "predecessors": "1; 2@S2; 66", "measure:Space": "x"}, "?", key("4@S2")),
        ),
    )


def test_a_renamed_route_stays_fixed_and_in_every_line(project):
    edited = boxes.rename(boxes.rename(project, S2, "Glued"), "A", "Head")
    assert edited.settings.fixed_routes == edited.current_routes == edited.hand_line.line.routes == {"Head": "Glued"}
    assert edited.collapsed == {"Head"}
    [row] = edited.faulty_rows
    assert (row.node, row.cells["route"], row.cells["predecessors"]) == (key("4@Glued"), "Glued", "1; 2@Glued; 66")


def test_an_empty_route_is_followed_too(project):
    fixed = replace(boxes.add_route(project, "A", "S3"), settings=Settings(fixed_routes={"A": "S3"}))
    assert boxes.rename(fixed, RouteKey("A", "S3"), "Bought").settings.fixed_routes == {"A": "Bought"}


def test_a_route_that_is_renamed_row_by_row_is_followed_with_its_last_row(project):
    for old in (key("2@S2"), key("4@S2")):
        assert project.settings.fixed_routes == {"A": "S2"}
        node = {
            each: replace(node, route="Glued") if each == old else node for each, node in project.graph.node.items()
        }
        graph = replace(project.graph, nodes=tuple(node.values()), arcs=(), subassemblies=())
        project = follow(project, replace(project, graph=graph), {each: new.key for each, new in node.items()})
    assert project.settings.fixed_routes == {"A": "Glued"}


def test_a_renamed_task_keeps_its_station_and_its_pin(project):
    edited = tasks.change_task(project, key("1"), task="10")
    assert edited.hand_line == HandLine(Line({"A": "S2"}, (("10", "2"), ("4", "5"))), frozenset({"10", "2"}))
    assert edited.faulty_rows[0].cells["predecessors"] == "10; 2@S2; 66"


def test_a_task_renamed_in_one_route_is_renamed_only_in_a_line_that_uses_that_route(project):
    assert tasks.change_task(project, key("2@S1"), task="20").hand_line == project.hand_line
    assert tasks.change_task(project, key("2@S2"), task="20").hand_line.pinned == {"1", "20"}


def test_limits_and_demand_follow_their_measure_and_product_model(project):
    edited = columns.rename_model(columns.rename_measure(project, "Space", "Shelf"), "Top", "Plus")
    assert (edited.settings.station_limits, edited.settings.demand) == ({"Shelf": 4}, {"Basic": 5, "Plus": 1})
    assert "measure:Shelf" in edited.faulty_rows[0].cells


def test_a_new_part_inherits_nothing_from_a_deleted_one_of_the_same_name(project):
    edited = boxes.add_route(tasks.delete(project, Selection((S2,))), "A", "S2")
    edited = columns.add_measure(columns.remove_measure(edited, "Space"), "Space")
    assert edited.settings == Settings(demand=project.settings.demand)
    assert (edited.current_routes, edited.faulty_rows, edited.hand_line) == ({}, (), project.hand_line)


@pytest.mark.parametrize(
    "edit",
    [
        lambda project: boxes.rename(project, S2, "Glued"),
        lambda project: tasks.delete(project, Selection(("A",))),
        lambda project: columns.remove_model(project, "Top"),
        lambda project: columns.rename_measure(project, "Space", "Shelf"),
    ],
)
def test_undo_brings_back_the_settings_that_an_edit_changed(project, edit):
    done = History(project).record(edit(project))
    assert done.present.settings != project.settings
    assert done.undo().present == project
    assert done.undo().redo().present == done.present


def test_a_route_that_was_fixed_after_its_rename_stays_fixed_when_that_is_undone(project):
    history = History(project).record(boxes.rename(project, S1, "Glued"))
    settings = replace(project.settings, fixed_routes={"A": "Glued"}, cycle_time=Decimal(9))
    history = replace(history, present=replace(history.present, settings=settings))
    assert history.undo().present.settings == replace(settings, fixed_routes={"A": "S1"})


def test_product_models_start_from_the_times_that_are_there_and_the_last_becomes_the_plain_time(project):
    edited = tasks.change_task(project, key("1"), model_times={"Basic": 2, "Top": 7})
    assert columns.add_models(edited, "Eco").graph.node[key("1")].model_times == {"Basic": 2, "Top": 7, "Eco": 2}
    single = columns.remove_model(edited, "Basic").graph
    assert (single.models, single.node[key("1")].time, single.node[key("1")].model_times) == ((), 7, {})
    with pytest.raises(InputError, match="already a product model named Top"):
        columns.rename_model(edited, "Basic", " Top")

from dataclasses import replace

import pytest

from asalbp.domain.line import Line
from asalbp.domain.restrictions import Restriction, graph_restrictions
from asalbp.domain.sgraph import Node
from asalbp.errors import InputError
from asalbp.project import HandLine, RouteKey, Settings
from asalbp.project.edits import boxes, clipboard, columns, restrictions, tasks
from asalbp.project.edits.parts import Selection
from asalbp.project.history import History
from tests.project.edits.products import key, product, two_routes


def keys(text):
    return [key(word) for word in text.split()]


def pairs(found):
    return {" ".join(sorted(map(str, pair))) for pair in found}


@pytest.fixture
def restricted():
    project = restrictions.keep_together(two_routes(), keys("3@S2 4@S2"))
    project = restrictions.keep_apart(project, keys("1 4@S2"))
    return restrictions.restrict(project, keys("4@S2"), allowed_stations=(2, 3), station_type="wet")


def test_tasks_stay_together_whichever_of_them_are_performed():
    assert pairs(restrictions.keep_together(two_routes(), keys("2@S1 1 5")).graph.together) == {"1 2@S1", "1 5"}
    in_routes = restrictions.keep_together(two_routes(), keys("2@S1 3@S2 4@S2"))
    assert pairs(in_routes.graph.together) == {"3@S2 4@S2"}


def test_no_two_of_the_tasks_kept_apart_may_meet():
    assert pairs(restrictions.keep_apart(two_routes(), keys("1 2@S1 5")).graph.apart) == {"1 2@S1", "1 5", "2@S1 5"}


@pytest.mark.parametrize("edit", [restrictions.keep_together, restrictions.keep_apart])
@pytest.mark.parametrize(("chosen", "reason"), [("1", "two tasks or more"), ("2@S1 3@S2", "never meet")])
def test_a_pair_that_would_mean_nothing_is_refused(edit, chosen, reason):
    with pytest.raises(InputError, match=reason):
        edit(two_routes(), keys(chosen))


def test_restrictions_follow_a_rename_a_copied_route_and_a_paste(restricted):
    assert pairs(tasks.change_task(restricted, key("4@S2"), task="9").graph.apart) == {"1 9@S2"}
    copied = boxes.add_route(restricted, "A", "S3", copy_of="S2").graph
    assert (pairs(copied.together), pairs(copied.apart)) == ({"3@S2 4@S2", "3@S3 4@S3"}, {"1 4@S2", "1 4@S3"})
    piece = clipboard.copy(restricted, Selection(tuple(keys("3@S2 4@S2"))))
    pasted = clipboard.paste(restricted, piece, (0, 900)).graph
    assert (pairs(pasted.together), pairs(pasted.apart)) == ({"3@S2 4@S2", "6 7"}, {"1 4@S2"})
    assert pasted.node[key("7")] == Node("7", 1, allowed_stations=(2, 3), station_type="wet")


def test_restrictions_go_with_their_task_and_can_be_removed_alone(restricted):
    assert tasks.delete(restricted, Selection((key("3@S2"),))).graph.together == ()
    assert tasks.move_into(restricted, keys("3@S2"), RouteKey("A", "S1"), 0, -99).graph.together == ()
    cut = tasks.delete(restricted, Selection(apart=(tuple(keys("4@S2 1")),)))
    assert cut.graph == replace(restricted.graph, apart=())
    assert restrictions.unrestrict(restricted, keys("4@S2")) == two_routes()


def test_each_restriction_of_the_graph_is_lifted_alone(restricted):
    found = graph_restrictions(restricted.graph)
    assert len(found) == 4
    for lifted in found:
        assert graph_restrictions(restrictions.lift(restricted, lifted).graph) == [r for r in found if r != lifted]


def test_restrictions_of_the_question_are_lifted_and_come_back_with_undo():
    project = replace(
        columns.add_measure(two_routes(), "Space"),
        settings=Settings(fixed_routes={"A": "S1"}, station_limits={"Space": 4}, max_overload=0),
        hand_line=HandLine(Line({"A": "S1"}, (("1", "2", "5"),)), frozenset({"1", "5"})),
    )
    history = History(project)
    for lifted in [("station_limit", (), "Space"), ("fixed_route", (), "A"), ("max_overload",), ("pin", ("1",))]:
        history = history.record(restrictions.lift(history.present, Restriction(*lifted)))
    assert (history.present.settings, history.present.hand_line.pinned) == (Settings(), {"5"})
    assert history.undo().undo().undo().undo().present == project


def test_copies_and_todays_station_belong_to_the_task_in_every_route():
    project = restrictions.set_max_copies(product("1 2@S1", "1 2@S2"), "2", 2)
    assert [node.max_copies for node in project.graph.nodes] == [1, 2, 2]
    for station in (3, 4, None):
        project = tasks.change_task(project, key("2@S2"), current_station=station)
        assert [node.current_station for node in project.graph.nodes] == [None, station, station]


def test_a_task_that_takes_the_id_of_another_routes_task_takes_its_station_of_today():
    project = tasks.change_task(
        tasks.change_task(two_routes(), key("2@S1"), current_station=1), key("3@S2"), current_station=2
    )
    assert tasks.change_task(project, key("3@S2"), task="2").graph.current_stations == {"2": 1}


def test_times_are_not_pasted_where_they_would_mean_something_else():
    mixed = columns.add_models(product("1"), "Basic", "Top")
    piece = clipboard.copy(mixed, Selection((key("1"),)))
    with pytest.raises(InputError, match="for the product models Basic, Top, and this product has Basic, Plus"):
        clipboard.paste(columns.rename_model(mixed, "Top", "Plus"), piece, (0, 0))
    in_seconds, in_minutes = (
        replace(each, graph=replace(each.graph, unit=unit)) for each, unit in ((piece, "s"), (mixed, "min"))
    )
    with pytest.raises(InputError, match="copied times are in s"):
        clipboard.paste(in_minutes, in_seconds, (0, 0))

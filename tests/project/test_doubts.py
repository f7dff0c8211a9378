from dataclasses import replace

import pytest

from asalbp.files.samples import SAMPLES
from asalbp.project import FaultyRow, RouteKey
from asalbp.project.doubts import dismiss, dismissed_doubts, open_doubts, reopen
from asalbp.project.edits import restrictions, tasks
from asalbp.project.edits.arcs import connect
from asalbp.project.edits.boxes import add_route, rename
from tests.project.edits.products import arcs, key, product, two_routes

FIRST_ROUTE = "3 4@S1 5@S1 6"


def messages(project):
    return [doubt.message for doubt in open_doubts(project)]


def mended(project):
    [doubt] = open_doubts(project)
    return doubt.mends[0].apply(project)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_the_samples_raise_no_doubt(sample):
    assert messages(sample.project) == []


@pytest.mark.parametrize(
    ("chains", "loss"),
    [
        (["3 4@S2", "5@S2 4@S2", "5@S2 6"], "task 6 be done before task 3"),
        (["3 4@S2", "3 5@S2 4@S2", "5@S2 6"], "task 6 be done before task 4"),
        (["3 4@S2 6", "5@S2 4@S2", "5@S2 6"], "task 5 be done before task 3"),
        (["3 5@S2 4@S2"], "task 6 be done before task 3"),
        (["5@S2 4@S2 6"], "task 6 be done before task 3"),
        (["5@S2 4@S2"], "task 6 be done before task 3"),
    ],
)
def test_an_order_lost_through_a_sibling_is_pointed_out_and_mended(chains, loss):
    project = product(FIRST_ROUTE, *chains)
    assert messages(project) == [f"Route “S2” of A lets {loss}, unlike “S1”."]
    assert messages(mended(project)) == []
    assert {"3>5@S2", "5@S2>4@S2", "4@S2>6"} <= arcs(mended(project))


def test_mending_a_reordered_route_moves_its_outer_arcs_even_where_another_branch_keeps_the_order():
    project = product(FIRST_ROUTE, "3 7 6", "3 4@S2", "5@S2 4@S2", "5@S2 6")
    assert arcs(mended(project)) == arcs(product(FIRST_ROUTE, "3 7 6", "3 5@S2 4@S2 6"))


def test_one_feeder_left_out_of_a_route_is_pointed_out_unless_the_order_holds_another_way():
    chains = ("1 2@S1 5", "1 3@S2 5", "7 2@S1")
    assert arcs(mended(product(*chains))) == arcs(product(*chains, "7 3@S2"))
    assert messages(product(*chains, "7 8 5")) == []


def test_a_route_at_the_start_or_end_of_the_product_is_joined_like_its_siblings():
    assert messages(two_routes()) == messages(product("1", "2@S1", "3@S2")) == []
    assert arcs(mended(product("1 2@S1", "3@S2"))) == {"1>2@S1", "1>3@S2"}
    assert arcs(mended(product("2@S1 5", "3@S2"))) == {"2@S1>5", "3@S2>5"}


def test_an_empty_route_is_pointed_out_until_an_arc_keeps_the_order():
    with_empty = add_route(two_routes(), "A", "S3")
    assert messages(with_empty) == ["Route “S3” of A is empty, and lets task 5 be done before task 1, unlike “S1”."]
    assert mended(with_empty) == connect(with_empty, key("1"), key("5"))
    assert messages(mended(with_empty)) == []


def test_faulty_rows_and_what_a_file_lost_are_doubts():
    project = product("5 6")
    rows = (
        FaultyRow({"predecessors": "66"}, "there is no task 66", key("6")),
        FaultyRow({"task": "7", "time": "soon"}, "the time 'soon' is not a number"),
        FaultyRow({"name": "Glue"}, "a task needs an id"),
    )
    project = replace(project, faulty_rows=rows, graph=replace(project.graph, omissions=("setup times were not read",)))
    assert messages(project) == [
        "The table's row for task 6 is not fully used: there is no task 66.",
        "The table's row for task 7 is left out: the time 'soon' is not a number.",
        "A row of the table is left out: a task needs an id.",
        "Setup times were not read.",
    ]
    assert open_doubts(project)[0].parts == (key("6"),)


def test_restrictions_that_cannot_all_hold_are_a_doubt_and_lifting_any_mends_it():
    project = restrictions.keep_together(product("1 2 3"), [key("1"), key("3")])
    project = restrictions.keep_apart(project, [key("1"), key("2")])
    [doubt] = open_doubts(project)
    assert "cannot all hold" in doubt.message
    assert set(doubt.parts) == {key("1"), key("2"), key("3")}
    assert [messages(mend.apply(project)) for mend in doubt.mends] == [[], []]


def test_a_dismissed_doubt_stays_so_through_renames_until_its_cause_changes():
    project = add_route(two_routes(), "A", "S3")
    project = dismiss(project, open_doubts(project)[0].key)
    project = tasks.change_task(rename(project, RouteKey("A", "S3"), "Bought"), key("5"), task="50", name="Pack")
    assert (messages(project), len(dismissed_doubts(project))) == ([], 1)
    assert len(messages(reopen(project))) == 1
    fed = tasks.add_task(project, replace(project.graph.nodes[0], task="9"), (0, 900))
    assert len(messages(connect(fed, key("9"), key("2@S1")))) == 2

import pytest

from asalbp.files.samples import SAMPLES
from asalbp.project.doubts import open_doubts
from asalbp.project.edits.arcs import connect
from asalbp.project.edits.boxes import add_route
from tests.project.edits.products import arcs, key, product, two_routes

FIRST_ROUTE = "3 4@S1 5@S1 6"


def messages(project):
    return [doubt.message for doubt in open_doubts(project)]


def mended(project):
    [doubt] = open_doubts(project)
    return doubt.mend(project)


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

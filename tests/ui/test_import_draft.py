"""The answers given in the preview, without the page."""

import pytest

from asalbp.files.sheets.sources import Source
from asalbp.ui.importer.draft import Draft
from tests.files.reading import DATA

BASIC, TOP, STATION, ZONE, SHELF = 2, 3, 5, 8, 9


def draft_of(name):
    return Draft([Source(name, (DATA / name).read_bytes())])


@pytest.mark.parametrize(
    ("name", "opens"),
    [
        ("successors.csv", True),
        ("spanish-excel.csv", True),
        ("tasks-and-arcs-sheets.xlsx", True),
        ("plants/wrong-name.csv", False),
        ("plants/second-model-unsaid.csv", False),
    ],
)
def test_a_file_opens_unseen_only_if_every_column_is_used(name, opens):
    assert draft_of(name).is_clean == opens


def test_a_column_goes_from_role_to_role():
    draft = draft_of("kettle-plant.csv")

    def graph():
        return draft.reading.project.graph

    draft.answer("time_column", "Basic (s)")
    draft.assign(TOP, "model")
    assert graph().models == ("Basic", "Top")
    draft.answer("cells", {"D5": "0"})
    draft.assign(BASIC, "measure")
    draft.assign(SHELF, "measure")
    assert (graph().models, graph().nodes[0].time, graph().measures) == ((), 18, ("Basic (s)", "Shelf (m)"))
    draft.answer("time_column", BASIC + 1)
    assert (graph().nodes[0].time, graph().measures) == (14, ("Shelf (m)",))
    draft.assign(STATION, "station_type")
    draft.assign(STATION, "current_station")
    assert (graph().nodes[0].station_type, graph().station_names[1]) == ("", "OP10")
    draft.assign(ZONE, "station_type")
    draft.answer("name_column", ZONE + 1)
    assert (graph().nodes[0].station_type, graph().nodes[0].name) == ("", "Bench")
    draft.undo()
    assert graph().nodes[0].station_type == "Bench"


def test_a_column_under_an_exact_heading_can_be_left_out():
    draft = Draft([Source("a.csv", b"task,time,measure:A,measure:B,max_copies\na,1,2,3,2\n")])
    draft.assign(2, None)
    draft.assign(4, None)
    graph = draft.reading.project.graph
    assert (graph.measures, graph.most_copies, draft.reading.unused_columns) == (("B",), 1, [2, 4])

import io
from dataclasses import replace

import openpyxl
import pytest

from asalbp import solve
from asalbp.domain.question import Question
from asalbp.project import Project
from asalbp.views.reports.workbook import workbook
from tests.awkward import EDGES, NAMED, NAMES


def opened(question, result, project=None):
    return openpyxl.load_workbook(io.BytesIO(workbook(question, result, project)))


@pytest.fixture(scope="module")
def result():
    return solve(NAMED, cycle_time="0.4", engine="rules")


@pytest.fixture(scope="module")
def book(result):
    return opened(Question.ask(NAMED, "0.4"), result, Project(NAMED, title="=title"))


def test_the_summary_gives_the_figures_as_numbers(book):
    assert book.sheetnames == ["Summary", "Stations", "Tasks", "Routes"]
    summary = dict(book["Summary"].values)
    assert "3 stations, proven best" in summary
    assert (summary["Stations"], summary["Cycle time (min)"], summary["Total work (min)"]) == (3, 0.4, 1.1)
    assert summary["Line efficiency"] == pytest.approx(11 / 12)


def test_stations_and_routes_are_those_of_the_line(book, result):
    header, *stations = book["Stations"].values
    assert header[:4] == ("Station", "Load (min)", "Idle (min)", "Cycle time (min)")
    assert [row[1] for row in stations] == [float(load) for load in result.loads]
    assert list(book["Routes"].values)[1:] == [
        ("<i>sub</i>", "=A1", "Yes", 1, 0.2),
        ("<i>sub</i>", "</style>", "No", 1, 9),
    ]


def test_text_stays_text(book):
    assert {row[2] for row in list(book["Tasks"].values)[1:]} == {*NAMES, None}
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert not any(cell.hyperlink for cell in cells)


def test_the_chart_is_native_and_reads_the_stations_sheet(book):
    (chart,) = book["Summary"]._charts
    assert [series.val.numRef.f for series in chart.series] == ["Stations!$B$2:$B$4", "Stations!$C$2:$C$4"]


def test_fixed_routes_and_a_missing_proof_are_stated(result):
    question = Question.ask(NAMED, "0.4", routes={"<i>sub</i>": "=A1"})
    summary = opened(question, replace(result, lower_bound=2))["Summary"]
    assert summary["A2"].value == "3 stations; at least 2 are needed"
    assert summary["A3"].value.endswith("With fixed route <i>sub</i>: =A1.")


@pytest.mark.parametrize("graph", EDGES.values(), ids=EDGES)
def test_a_graph_at_the_edge_gives_a_row_for_each_task(graph):
    result = solve(graph, stations=5, engine="rules")
    tasks = list(opened(Question.ask(graph, stations=5), result)["Tasks"].values)[1:]
    assert [row[1] for row in tasks] == [task for station in result.assignment for task in station]

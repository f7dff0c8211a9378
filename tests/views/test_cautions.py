import io
from dataclasses import replace
from decimal import Decimal

import openpyxl
import pytest
from markupsafe import escape

from asalbp.domain.moves import with_current_stations
from asalbp.domain.result import Result
from asalbp.project import FaultyRow, Project, Settings, Takt
from asalbp.views.cautions import cautions, missed_demand
from asalbp.views.reports.report import report
from asalbp.views.reports.workbook import workbook
from tests.lamp import AT_55, BONDED, LAMP, SCREWED


def lamp(demand):
    return Project(LAMP, settings=Settings(takt=Takt(demand, Decimal(480), Decimal(30), Decimal(100))))


def opened(question, result, project=None):
    return openpyxl.load_workbook(io.BytesIO(workbook(question, result, project)))


@pytest.mark.parametrize(("demand", "start"), [(490, ""), (491, "Misses the demand by 1 of 491 units a shift")])
def test_a_line_misses_the_demand_from_the_first_unit_short(demand, start):
    assert missed_demand(lamp(demand), SCREWED).partition(":")[0] == start


def test_the_reports_give_the_takt_the_demand_and_every_caution():
    project = replace(lamp(540), faulty_rows=(FaultyRow({"task": "12"}, "there is no task 66"),))
    result = replace(SCREWED, warnings=("the column Zone was not used",))
    said = cautions(project, result)
    assert [any(words in text for text in said) for words in ("66", "Zone", "by 50 of 540")] == [True] * 3
    page, summary = report(AT_55, result, project), dict(opened(AT_55, result, project)["Summary"].values)
    assert all(escape(text) in page and text in " ".join(filter(None, summary)) for text in said)
    assert 'class="status optimal doubtful"' in page
    assert (summary["Takt time (s)"], summary["Demand a shift"], summary["Output a shift"]) == (50, 540, 490)


def test_an_overloaded_line_makes_what_its_slowest_station_does():
    first, second, *rest = SCREWED.assignment
    crowded = Result.of(AT_55, replace(SCREWED.line, stations=(first + second, *rest), copies=()), "hand")
    slowest = max(crowded.loads)
    summary = dict(opened(AT_55, crowded, lamp(490))["Summary"].values)
    assert summary["Output a shift"] == 27_000 // slowest < 490
    assert summary["Output an hour"] == pytest.approx(3600 / float(slowest))
    assert f"it runs at {slowest} s" in missed_demand(lamp(490), crowded)


def test_the_reports_list_the_moves_from_todays_line():
    question = replace(AT_55, graph=with_current_stations(LAMP, BONDED.line.station_of))
    moved = [row[0] for row in opened(question, SCREWED)["Moves"].values]
    assert "5" in moved
    assert "1" not in moved
    assert "Not done any more" in report(question, SCREWED)

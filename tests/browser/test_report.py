import re

from playwright.sync_api import expect

from asalbp import solve
from asalbp.domain.question import Question
from asalbp.project import Project
from asalbp.views.reports.report import report
from tests.awkward import NAMED, NAMES


def test_the_report_shows_names_as_typed_needs_nothing_else_and_prints_a_page_a_station(page, tmp_path):
    path = tmp_path / "report.html"
    result = solve(NAMED, cycle_time="0.4", engine="rules")
    project = Project(NAMED, title="</title><u>Lamp</u>")
    path.write_text(report(Question.ask(NAMED, "0.4"), result, project), encoding="utf-8")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())

    expect(page.locator("h1")).to_have_text("</title><u>Lamp</u>")
    sheets = "\n".join(page.locator(".work table").all_inner_texts())
    assert [name for name in (*NAMES, "<i>sub</i>: =A1") if name not in sheets] == []
    assert page.locator("script, u").count() == 0
    assert requests == [path.as_uri()]
    pages = len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4", prefer_css_page_size=True)))
    assert pages == 2 + result.stations

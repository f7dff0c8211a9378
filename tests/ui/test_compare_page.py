from dataclasses import replace
from decimal import Decimal

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project, Scenario, Settings, questions
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.shared import navigation
from asalbp.views.reports.comparison import comparison_report
from tests import made_up
from tests.lamp import BONDED, LAMP, SCREWED
from tests.plant import plant_graph
from tests.ui.test_balance_pages import finished_jobs, labelled, project_of, run, text_of, visit  # noqa: F401

COSTS = "What the restrictions cost"
PLANT = Project(plant_graph(), settings=Settings(cycle_time=Decimal(60), station_limits={"Space": Decimal(2)}))


def test_the_costs_have_a_tab_only_where_there_are_restrictions():
    assert COSTS not in [tab.label for tab in visit(navigation.COMPARE, Project(LAMP)).tabs]
    app = visit(navigation.COMPARE, PLANT, comparison=COSTS)
    assert "Lifting the limit on Space would save 2 stations: 3 instead of 5." in text_of(app)
    assert list(app.dataframe[0].value["Keeping it costs"])[:3] == ["2 stations more", "Nothing", "Nothing"]


def test_both_problems_keep_the_restrictions_and_say_so():
    assert text_of(visit(navigation.COMPARE, PLANT)).count("Space at most 2 at a station") == 2


def reopened(project, label):
    app = visit(navigation.COMPARE, project, comparison="Scenarios")
    app.session_state["comparison"] = "Scenarios"
    return run(labelled(app.button, label).click())


def test_a_scenario_reopens_with_its_question_and_its_own_line():
    asked = Question.ask(LAMP, 55, routes={"Head": "Bonded"})
    saved = Scenario("Bonded", asked, Result.of(asked, BONDED.line, "search"))
    app = reopened(Project(LAMP, settings=Settings("ASALBP-2", stations=2), scenarios=(saved,)), "Open")
    assert questions.question(project_of(app)) == asked
    assert "5 stations, proven best" in text_of(app)
    run(labelled(app.button, "Save").click())
    assert project_of(app).scenarios[-1].result.line == BONDED.line


def test_an_older_scenario_takes_its_graph_back_only_when_asked():
    changed = replace(LAMP, nodes=(replace(LAMP.nodes[0], time=Decimal(1)), *LAMP.nodes[1:]))
    project = laid_out(Project(changed, scenarios=(made_up.scenario("Screwed", LAMP, SCREWED),)))
    assert project_of(reopened(project, "Ask its question of the present graph")).graph == changed
    app = reopened(project, "Go back to its graph")
    assert project_of(app).graph == LAMP
    assert app.session_state["workspace"].history.undo().present.graph == changed


def test_the_report_of_a_comparison_has_both_lines_and_names_stay_text():
    sides = made_up.scenario("<b>old", LAMP, BONDED), made_up.scenario("new", LAMP, SCREWED)
    html = comparison_report(Project(LAMP), *sides, "One fewer.")
    assert html.count('<div class="row">') == BONDED.stations + SCREWED.stations
    assert all(text in html for text in ("One fewer.", "&lt;b&gt;old", "Routes that differ", "Not performed"))
    assert "<b>old" not in html and "<script" not in html

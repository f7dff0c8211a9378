"""Balance and Compare without a browser, with real workers."""

from dataclasses import replace
from decimal import Decimal

import pytest
from streamlit.testing.v1 import AppTest

from asalbp.domain.sgraph import SGraph, Subassembly
from asalbp.engines.warmup import compile_search
from asalbp.files.samples import SAMPLES
from asalbp.paths import app_root
from asalbp.project import Project, Settings
from asalbp.project.history import History
from asalbp.ui.shared import jobs, navigation
from asalbp.ui.shared.session import Workspace
from tests import made_up
from tests.awkward import EDGES, NAMED, common
from tests.lamp import BONDED, LAMP, SCREWED

WORTH = "What the alternatives are worth"
GRAPHS = EDGES | {
    "awkward names": NAMED,
    "one route": SGraph(common(1, 2), (), (Subassembly("S", ("Only",)),)),
    "no task need be done": SGraph(EDGES["an empty route"].nodes[1:], (), EDGES["an empty route"].subassemblies),
}


@pytest.fixture(autouse=True)
def finished_jobs(monkeypatch):
    """Each run waits for its answers: there is no browser here to poll for them."""
    compile_search()
    submit = jobs.submit

    def submit_and_wait(*arguments, **named):
        job = submit(*arguments, **named)
        assert job.wait(90)
        assert job.state == "done", job.message
        return job

    monkeypatch.setattr(jobs, "submit", submit_and_wait)


def visit(page, project, **state):
    app = AppTest.from_file(app_root() / "app.py", default_timeout=120)
    for key, value in {"workspace": Workspace(History(project)), **state}.items():
        app.session_state[key] = value
    return run(app.run().switch_page(page))


def run(step):
    app = step.run()
    assert not app.exception
    return app


def text_of(app):
    elements = (*app.header, *app.subheader, *app.markdown, *app.caption, *app.warning, *app.info)
    return "\n".join(element.value for element in elements).replace("\\", "")


def labelled(widgets, start):
    return next(widget for widget in widgets if widget.label.startswith(start))


def project_of(app):
    return app.session_state["workspace"].history.present


@pytest.mark.parametrize("settings", [Settings(), Settings("ASALBP-2", stations=40)], ids=["ASALBP-1", "ASALBP-2"])
@pytest.mark.parametrize("name", GRAPHS)
def test_every_view_survives_the_edges(name, settings):
    app = visit(navigation.BALANCE, Project(GRAPHS[name], settings=settings))
    expected = {"no tasks": "no tasks yet", "no task need be done": "no station is needed"}
    assert expected.get(name, "proven best") in text_of(app)
    run(app.switch_page(navigation.COMPARE))
    app.session_state["comparison"] = WORTH
    run(app)


def test_the_slider_starts_at_the_shortest_cycle_time_and_the_field_follows_it():
    app = visit(navigation.BALANCE, Project(LAMP))
    assert app.slider[0].min == app.slider[0].value == 26
    run(app.slider[0].set_value(68.0))
    assert labelled(app.number_input, "Exact cycle time").value == 68
    assert "3 stations, proven best" in text_of(app)


def test_too_short_a_cycle_time_is_explained_with_a_way_out():
    app = visit(navigation.BALANCE, Project(LAMP, settings=Settings(cycle_time=Decimal(25))))
    assert "Task 8 (Thread cable) takes 26 s" in text_of(app)
    run(labelled(app.button, "Use 26 s").click())
    assert "proven best" in text_of(app)


def test_a_fixed_route_is_kept_and_another_of_its_subassembly_replaces_it():
    app = visit(navigation.BALANCE, SAMPLES[0].project)
    run(app.multiselect[0].select(("Head", "Bonded")))
    assert "5 stations, proven best" in text_of(app)
    run(app.multiselect[0].select(("Head", "Screwed")))
    assert app.multiselect[0].value == [("Head", "Screwed")]
    assert "4 stations, proven best" in text_of(app)


def test_the_takt_helper_sets_the_cycle_time():
    app = visit(navigation.BALANCE, SAMPLES[0].project)
    run(labelled(app.number_input, "Availability").set_value(90.0))
    run(labelled(app.number_input, "Demand").set_value(350))
    run(labelled(app.button, "Use as cycle time").click())
    assert project_of(app).settings.cycle_time == Decimal("69.42")
    run(labelled(app.number_input, "Breaks").set_value(480.0))
    assert "the breaks must be shorter than the shift" in text_of(app)


def test_mm_is_one_click_away_and_each_engine_checks_the_other():
    app = visit(navigation.BALANCE, SAMPLES[0].project)
    run(labelled(app.button, "Check with MM").click())
    assert "MM and the search engine agree: 4 stations" in text_of(app)
    run(labelled(app.toggle, "Use MM").set_value(True))
    assert "Engine: mm" in text_of(app)
    assert "agree" not in text_of(app)
    run(labelled(app.button, "Check with the search").click())
    assert "MM and the search engine agree: 4 stations" in text_of(app)


def test_saving_a_scenario_never_overwrites_one():
    app = visit(navigation.BALANCE, SAMPLES[0].project)
    for _ in range(2):
        run(labelled(app.button, "Save").click())
    assert [scenario.name for scenario in project_of(app).scenarios] == ["4 stations at 55 s", "4 stations at 55 s (2)"]


def test_scenarios_are_compared_marked_when_old_and_deleted():
    changed = replace(LAMP, nodes=(replace(LAMP.nodes[0], time=Decimal(1)), *LAMP.nodes[1:]))
    scenarios = (made_up.scenario("Bonded", LAMP, BONDED), made_up.scenario("Screwed", LAMP, SCREWED))
    assert "older state" not in text_of(
        visit(navigation.COMPARE, Project(LAMP, scenarios=scenarios), comparison="Scenarios")
    )
    app = visit(navigation.COMPARE, Project(changed, scenarios=scenarios), comparison="Scenarios")
    assert "The same cycle time of 55 s takes 4 stations instead of 5." in text_of(app)
    assert "older state of the graph" in text_of(app)
    app.session_state["comparison"] = "Scenarios"
    run(labelled(app.button, "Delete Bonded").click())
    assert project_of(app).scenarios == scenarios[1:]


def test_the_worth_of_the_lamps_alternatives():
    app = visit(navigation.COMPARE, SAMPLES[0].project, comparison=WORTH)
    assert "together saves 1 station: 4 instead of 5." in text_of(app)
    assert list(app.dataframe[0].value["Insisting on it costs"]) == ["1 station more", "Nothing"]


def test_start_goes_on_to_balance_though_the_run_that_opened_a_product_was_cut_short():
    app = visit(navigation.START, Project())
    app.session_state["workspace"] = Workspace(History().record(SAMPLES[0].project, whole=True))
    del app.session_state["navigation_declared"]  # or AppTest would run the pages without app.py
    assert "4 stations, proven best" in text_of(run(app))
    assert "Or try a sample" in text_of(run(app.switch_page(navigation.START)))

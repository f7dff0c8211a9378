"""Balance with restrictions, product models and copies, without a browser."""

from dataclasses import replace
from decimal import Decimal

from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.files.samples import SAMPLES
from asalbp.project import FaultyRow, Project, Settings
from asalbp.ui.shared import navigation, solves
from tests.lamp import AT_55
from tests.ui.test_balance_pages import finished_jobs, labelled, project_of, run, text_of, visit  # noqa: F401

PUMP, CHAIR = SAMPLES[4:]
LINKED = SGraph((Node("a", 6), Node("b", 6), Node("c", 3)), together=((NodeKey("a"), NodeKey("b")),))


def test_a_doubt_takes_the_green_sign_away():
    project = SAMPLES[0].project
    assert ":green[" in visit(navigation.BALANCE, project).header[0].value
    app = visit(navigation.BALANCE, replace(project, faulty_rows=(FaultyRow({"task": "12"}, "there is no task 66"),)))
    assert ":green[" not in app.header[0].value
    assert "there is no task 66" in text_of(app)


def test_a_conflict_is_named_and_lifted():
    app = visit(navigation.BALANCE, Project(LINKED, settings=Settings(cycle_time=Decimal(9))))
    assert "No line exists" in text_of(app)
    assert labelled(app.button, "Use 12")
    run(labelled(app.button, "Lift").click())
    assert project_of(app).graph.together == ()
    assert "2 stations, proven best" in text_of(app)


def test_a_cycle_time_that_the_user_did_not_choose_has_a_line():
    app = visit(navigation.BALANCE, Project(LINKED))
    assert labelled(app.number_input, "Exact cycle time").value == 12
    assert "2 stations, proven best" in text_of(app)


def test_a_line_not_found_is_not_called_impossible(monkeypatch):
    monkeypatch.setattr(
        solves, "latest", lambda job, key: Result.without_line(AT_55, "search") if key == "line" else []
    )
    app = visit(navigation.BALANCE, SAMPLES[0].project)
    assert "No line was found in time" in text_of(app)
    assert "No line exists" not in text_of(app)
    run(labelled(app.button, "Search for 30 s").click())
    assert project_of(app).settings.time_limit == 30


def test_a_limit_at_a_station_is_stated_set_and_cleared():
    app = visit(navigation.BALANCE, PUMP.project)
    assert "Shelf at most 4 at a station" in text_of(app)
    run(labelled(app.number_input, "Most Shelf").set_value(3.5))
    assert "Shelf at most 3.5 at a station" in text_of(app)
    run(labelled(app.number_input, "Most Shelf").set_value(None))
    assert project_of(app).settings.station_limits == {}


def test_the_takt_time_follows_the_sum_of_the_mix():
    app = visit(navigation.BALANCE, CHAIR.project)
    run(labelled(app.number_input, "Top").set_value(160))
    assert "Misses the demand by 90 of 540 units a shift" in text_of(app)
    run(labelled(app.button, "Use as cycle time").click())
    assert project_of(app).settings.cycle_time == 50
    assert "Misses" not in text_of(app)


def test_the_task_that_holds_up_the_fastest_line_can_have_its_station_built_twice():
    graph = SGraph((Node("a", 10, name="Glue"), Node("b", 4)))
    app = visit(navigation.BALANCE, Project(graph, settings=Settings("ASALBP-2", stations=3)))
    assert "held up by Glue" in text_of(app)
    run(labelled(app.button, "Build its station twice").click())
    assert "Cycle time 5, proven best" in text_of(app)

"""Rebalance without a browser, with the real pool of solvers."""

from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.domain.line import Line
from asalbp.domain.moves import with_current_stations
from asalbp.files.formats import project_file
from asalbp.files.samples import SAMPLES
from asalbp.project import HandLine, Project, Settings, questions
from asalbp.project.hand_line import rest_question
from asalbp.ui.rebalance.board.gestures import BoardInbox
from asalbp.ui.rebalance.entry import GAIN_VIEW, HAND_VIEW, TODAY_VIEW, VIEW
from asalbp.ui.shared.navigation import REBALANCE
from tests.graphs import sgraph
from tests.ui.test_balance_pages import GRAPHS, finished_jobs, labelled, project_of, run, text_of, visit  # noqa: F401

GRAPH = with_current_stations(sgraph("1=4 2=3 3=3 4=5", "1>2 3>4"), {"1": 1, "2": 2, "3": 3, "4": 3})
PROJECT = Project(GRAPH, settings=Settings(cycle_time=Decimal(8)))


def by_hand(text, pinned=""):
    return replace(PROJECT, hand_line=HandLine(Line({}, tuple(map(tuple, text.split()))), frozenset(pinned)))


def balancing_the_rest(project):
    inbox = BoardInbox()
    inbox.rest = rest_question(questions.question(project), project.hand_line)
    return visit(REBALANCE, project, board_inbox=inbox)


@pytest.mark.parametrize("name", [*(name for name in GRAPHS if GRAPHS[name].nodes), "Office chair"])
def test_every_view_draws_an_awkward_product(name):
    project = Project(GRAPHS[name]) if name in GRAPHS else next(s.project for s in SAMPLES if s.project.title == name)
    stations = {task: 1 + place // 3 for place, task in enumerate(project.graph.tasks)}
    problem = "ASALBP-1" if len(name) % 2 else "ASALBP-2"
    graph, settings = with_current_stations(project.graph, stations), replace(project.settings, problem=problem)
    app = visit(REBALANCE, replace(project, graph=graph, settings=settings, hand_line=HandLine(Line({}, ()))))
    assert "moved" in app.subheader[0].value
    for view, words in ((TODAY_VIEW, "today"), (GAIN_VIEW, "move")):
        app.session_state[VIEW] = view
        assert words in run(app).subheader[0].value


def test_today_beside_the_best_and_the_best_becomes_today():
    app = visit(REBALANCE, PROJECT)
    assert "3 stations at 62% today; 2 would do, by moving 1 task" in text_of(app)
    assert len(app.dataframe[0].value) == 1
    run(labelled(app.button, "Make this today's line").click())
    assert "2 stations at 94% today; no line has fewer" in text_of(app)


def test_a_number_of_moves_opens_its_line():
    project = replace(PROJECT, settings=Settings("ASALBP-2"))
    app = visit(REBALANCE, project, **{VIEW: GAIN_VIEW})
    assert "At most 1 move: 6, proven best" in text_of(app)
    assert app.dataframe[0].value.values.tolist() == [["3", "Station 3", "Station 2"]]
    run(labelled(app.number_input, "Most tasks").set_value(0))
    assert "No moves: 8, proven best" in text_of(app)


@pytest.mark.parametrize(
    ("line", "pinned", "status"),
    [
        ("12 34", "", "2 stations, proven best"),
        ("1 2 34", "1234", "3 stations; at least 2 are needed"),
        ("21 34", "", "2 stations, with 1 broken rule"),
    ],
)
def test_a_line_by_hand_is_proven_only_by_the_bound_of_the_question_without_pins(line, pinned, status):
    assert status in text_of(visit(REBALANCE, by_hand(line, pinned)))


def test_a_line_that_breaks_a_rule_is_saved_as_a_scenario_with_its_pins():
    app = visit(REBALANCE, by_hand("21 34", "3"))
    run(next(button for button in app.button if button.label == "Save").click())
    (scenario,) = project_file.loads(project_file.dumps(project_of(app))).scenarios
    assert (scenario.result.status, scenario.question.pins) == ("invalid", {"3": 2})


def test_an_edit_of_the_graph_is_told():
    assert "Placed for you: task 4 at station 2. Taken out: task 9." in text_of(visit(REBALANCE, by_hand("12 39")))


def test_pins_that_cannot_hold_are_named_and_the_line_stays():
    project = by_hand("2 1 34", "12")
    app = balancing_the_rest(project)
    assert "task 2 is pinned to station 1" in app.warning[0].value
    assert project_of(app).hand_line == project.hand_line


def test_with_no_line_at_all_the_page_offers_the_best():
    app = visit(REBALANCE, replace(PROJECT, graph=with_current_stations(GRAPH, {})), **{VIEW: HAND_VIEW})
    run(labelled(app.button, "From the best line").click())
    assert "2 stations, proven best" in text_of(app)

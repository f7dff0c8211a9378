"""The Models page without a browser."""

from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.analysis.programs.builds import survey
from asalbp.domain.question import Question
from asalbp.files.samples import SAMPLES
from asalbp.project import Project, Settings
from asalbp.ui.shared import navigation
from asalbp.views.programs.equations import equations
from tests.engines.milp.cases import hard_graph
from tests.plant import plant_graph
from tests.ui.test_balance_pages import (
    GRAPHS,
    finished_jobs,  # noqa: F401
    labelled,
    run,
    text_of,
    visit,
)


@pytest.mark.parametrize("settings", [Settings(), Settings("ASALBP-2", stations=40)], ids=["ASALBP-1", "ASALBP-2"])
@pytest.mark.parametrize("name", [name for name, graph in GRAPHS.items() if graph.nodes])
def test_the_page_and_the_race_survive_the_edges(name, settings):
    app = visit(navigation.MODELS, Project(GRAPHS[name], settings=settings))
    app = run(labelled(app.button, "Run the engines").click())
    assert "4 engines proved the same optimum" in text_of(app)


@pytest.mark.parametrize(
    ("project", "message"),
    [
        (Project(), "no tasks yet"),
        (Project(GRAPHS["one task"], settings=Settings(cycle_time=Decimal(1))), "no line exists: task 1 takes 5"),
        (Project(hard_graph(5000)), "too big to build: it has at least 5,000 nodes"),
    ],
    ids=["no tasks", "no line", "5,000 tasks"],
)
def test_the_page_says_why_there_is_no_model(project, message):
    text = text_of(visit(navigation.MODELS, project))
    assert message in text.replace(":color[]", "")


@pytest.mark.parametrize("engine", ["mm", "mm-printed"])
@pytest.mark.parametrize(("problem", "asked"), [("ASALBP-1", {"cycle_time": 55}), ("ASALBP-2", {"stations": 4})])
def test_every_row_that_is_built_has_its_equation(engine, problem, asked):
    built = survey(Question.ask(SAMPLES[0].graph, **asked)).sizes[engine].rows
    assert built and set(built) <= {equation.number for equation in equations(engine, problem)}


def test_what_narrows_the_question_is_stated_and_a_plants_rows_are_listed():
    lamp = replace(SAMPLES[0].project, settings=Settings(fixed_routes={"Head": "Bonded"}))
    assert "With fixed route Head: Bonded." in text_of(visit(navigation.MODELS, lamp))
    text = text_of(visit(navigation.MODELS, Project(plant_graph())))
    assert "Two tasks that are kept apart never share a station." in text
    assert "use engine mm or search" in text

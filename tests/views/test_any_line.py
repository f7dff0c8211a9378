"""Every view of a line, on graphs with all that a plant adds, and with lines that break rules."""

import io
import random
from dataclasses import replace

import openpyxl
import pytest
from markupsafe import escape

from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.restrictions import restrictions
from asalbp.domain.result import Result
from asalbp.views.charts.gantt import gantt
from asalbp.views.reports.report import report
from asalbp.views.reports.workbook import workbook
from asalbp.views.wording import narrowing_text, sentence
from tests.strategies import random_plant_question


def any_line(seed):
    rng = random.Random(seed)
    question = random_plant_question(rng)
    routes = {name: rng.choice(list(options)) for name, options in question.graph.routes.items()}
    stations = [[] for _ in range(rng.randint(1, 4))]
    for task in question.graph.performed(routes):
        rng.choice(stations).append(task)
    copies = tuple(rng.randint(1, question.graph.most_copies) for _ in stations)
    return question, Result.of(question, Line(routes, tuple(map(tuple, stations)), copies), "hand")


@pytest.mark.parametrize("seed", range(40))
def test_the_views_hide_neither_a_broken_rule_nor_what_was_asked(seed):
    question, result = any_line(seed)
    page = report(question, result)
    book = openpyxl.load_workbook(io.BytesIO(workbook(question, result)))
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row if cell is not None)
    for text in (narrowing_text(question), *(sentence(each.message) for each in result.violations)):
        assert escape(text) in page
        assert text in cells
    is_narrowed = restrictions(question) or question.graph.models or question.graph.most_copies > 1
    assert bool(narrowing_text(question)) == bool(is_narrowed)


@pytest.mark.parametrize("seed", range(40))
def test_the_area_of_the_bars_is_the_work_and_all_of_it_is_in_view(seed):
    question, result = any_line(seed)
    for model in (None, *question.graph.models[:1]):
        figure = gantt(question, result, model=model)
        traces = [each for each in figure.data if each.type == "bar" and each.name not in ("Idle", "Breaks a rule")]
        bars = [bar for each in traces for bar in zip(each.base, each.x, each.width, strict=True)]
        work = sum(result.model_loads[model]) if model else result.total_work
        assert sum(length * round(rows) for _, length, rows in bars) == pytest.approx(float(work), abs=1e-4)
        assert all(start + length < figure.layout.xaxis.range[1] for start, length, _ in bars)
    assert gantt(question, result, upright=True).layout.xaxis.range == (0.5, result.stations + 0.5)


@pytest.mark.parametrize("reason", ["the restrictions cannot all hold", ""])
def test_a_result_without_a_line_can_be_shown(reason):
    for seed in range(6):
        question, _ = any_line(seed)
        result = Result.without_line(question, "search", reason)
        assert ("No line exists" if reason else "No line was found in time") in report(question, result)
        assert workbook(question, result)
        assert not any(trace.x for trace in gantt(question, result, upright=True).data)


def test_every_field_of_a_question_that_narrows_it_is_worded():
    question = next(
        each for each, _ in map(any_line, range(999)) if each.demand and each.graph.measures and each.graph.routes
    )
    graph = question.graph
    plain = Question.ask(graph, 100)
    name, routes = graph.subassemblies[0]
    changes = {
        "fixed_routes": {name: routes[0]},
        "station_limits": {"Space": 3},
        "demand": {"Top": 2, "Eco": 1},
        "max_overload": "0.1",
        "pins": {graph.tasks[0]: 1},
    }
    assert set(Question.__dataclass_fields__) - set(changes) == {"graph", "problem", "cycle_time", "stations", "prefer"}
    for field, value in changes.items():
        assert narrowing_text(replace(plain, **{field: value})) != narrowing_text(plain)

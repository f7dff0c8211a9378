"""Graphs and results as an analyst's objects: DataFrames, networkx graphs, Plotly figures and HTML."""

from collections.abc import Sequence
from decimal import Decimal
from html import escape

import networkx as nx
import pandas as pd
import plotly.graph_objects as go

from asalbp.domain.node import NodeKey
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.errors import InputError
from asalbp.files.formats.instance_csv import instance_table
from asalbp.views.charts.gantt import gantt
from asalbp.views.charts.staircase import staircase_chart
from asalbp.views.charts.style import chart_text
from asalbp.views.palette import COMMON_COLOUR, ink_on, route_colours
from asalbp.views.reports.report import longest_time
from asalbp.views.stations import StationView, station_views
from asalbp.views.tables import task_table
from asalbp.views.wording import brief_time, narrowing_text, sentence, status_sentence, task_label

_CHART_WIDTH = 900
_TITLE_HEIGHT = 60
_MOST_SHOWN_STATIONS = 40


def graph_frame(graph: SGraph) -> pd.DataFrame:
    header, rows = instance_table(graph)
    table = pd.DataFrame(rows, columns=header)
    for name in header:
        if name == "time" or name.startswith(("time:", "measure:")):
            table[name] = [float("nan" if cell == "" else cell) for cell in table[name]]
    return table


def graph_network(graph: SGraph) -> nx.DiGraph:
    def label(key: NodeKey) -> str:
        return f"{key.task}@{key.route}" if key.route else key.task

    network = nx.DiGraph(unit=graph.unit)
    for node in graph.nodes:
        data = {"task": node.task, "name": node.name, "subassembly": node.subassembly, "route": node.route}
        times = {f"time:{model}": float(time) for model, time in node.model_times.items()}
        network.add_node(label(node.key), **data, **(times or {"time": float(node.time)}))
    if len(network) < len(graph.nodes):
        raise InputError("a task's id is also the name task@route of another task; rename one of them")
    network.add_edges_from((label(before), label(after)) for before, after in graph.arcs)
    return network


def result_frame(result: Result) -> pd.DataFrame:
    """Headed as the instance CSV is: `station`, `task`, `time:Top`."""
    table = task_table(_question_of(result), result)
    return table.rename(columns=lambda heading: heading[0].lower() + heading[1:].replace(": ", ":", 1))


def chart(answer: Result | Sequence[Result], model: str | None) -> go.Figure:
    if not isinstance(answer, Result):
        steps = list(answer)
        if not steps or not all(isinstance(step, Result) for step in steps):
            raise TypeError("expected a result, or the list of them that tradeoff returns")
        question = _question_of(steps[0])
        return _titled(
            staircase_chart(question, steps), "The shortest cycle time for each number of stations", question
        )
    question = _question_of(answer)
    status = status_sentence(answer, question.graph.unit)
    if not answer.has_line:
        raise InputError(f"there is no line to draw. {status}")
    if model is not None and model not in question.graph.models:
        raise InputError(
            f"there is no product model '{model}'; the graph has {', '.join(question.graph.models) or 'none'}"
        )
    return _titled(gantt(question, answer, width=_CHART_WIDTH, model=model), status, question)


def result_html(result: Result) -> str:
    """With no script and no style sheet, so that it also shows in a saved or untrusted notebook."""
    question = _question_of(result)
    notes = [
        narrowing_text(question),
        *map(sentence, (*result.warnings, *(each.message for each in result.violations))),
    ]
    stations = station_views(question, result) if result.has_line else []
    longest = longest_time(result) or Decimal(1)
    rows = [_station_html(question.graph, station, longest) for station in stations[:_MOST_SHOWN_STATIONS]]
    if more := len(stations) - len(rows):
        rows.append(f"<div>and {more:,} more; see <code>to_dataframe()</code></div>")
    head = [f"<b>{escape(status_sentence(result, question.graph.unit))}</b>", *map(escape, filter(None, notes))]
    return f'<div style="max-width:{_CHART_WIDTH}px"><p>{"<br>".join(head)}</p>{"".join(rows)}</div>'


def _station_html(graph: SGraph, station: StationView, longest: Decimal) -> str:
    colours, bars = route_colours(graph), []
    for step in station.steps:
        node, label = step.node, escape(task_label(step.node))
        colour = colours.get((node.subassembly, node.route), COMMON_COLOUR)
        bars.append(
            f'<div title="{label}" style="width:{100 * step.time / station.copies / longest:.2f}%;background:{colour};'
            f'color:{ink_on(colour)};box-shadow:inset -1px 0 #fff;overflow:hidden;text-align:center">{label}</div>'
        )
    copies = f" ×{station.copies}" if station.copies > 1 else ""
    return (
        '<div style="display:flex;gap:8px;margin:2px 0;font-size:12px;line-height:26px;white-space:nowrap">'
        f'<b style="width:44px;text-align:right">{station.number}{copies}</b>'
        f'<div style="display:flex;flex:1;min-width:0;background:#8882">{"".join(bars)}</div>'
        f'<span style="width:64px">{escape(brief_time(station.load, graph.unit))}</span></div>'
    )


def _titled(figure: go.Figure, title: str, question: Question) -> go.Figure:
    """No page stands around it here, to say what it answers."""
    heading = {"text": chart_text(title), "subtitle": {"text": chart_text(narrowing_text(question))}, "font_size": 15}
    return figure.update_layout(
        title=heading | {"x": 0.01, "y": 1, "yanchor": "top", "pad": {"t": 18}},
        template="plotly_white",
        height=figure.layout.height + _TITLE_HEIGHT,
        margin_t=figure.layout.margin.t + _TITLE_HEIGHT,
    )


def _question_of(result: Result) -> Question:
    if result.question is None:
        raise InputError("only a result that solve, tradeoff or evaluate has returned knows its graph")
    return result.question

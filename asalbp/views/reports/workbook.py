"""A line as an Excel workbook: numbers are numbers, text is never a formula, and the chart is Excel's own."""

import io
import math
import textwrap
from dataclasses import replace
from typing import Any

import pandas as pd
import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.views.charts.style import shortened
from asalbp.views.palette import ACCENT_COLOUR, LIMIT_COLOUR
from asalbp.views.reports.summary import Summary, summary
from asalbp.views.tables import (
    SHARE_COLUMNS,
    is_time_column,
    mix_table,
    route_table,
    station_table,
    task_table,
    violation_table,
)
from asalbp.views.today import move_table
from asalbp.views.wording import with_unit

_LONGEST_CELL = 32_767
_WIDEST_COLUMN, _MOST_LINES, _LINE_POINTS, _NOTE_WIDTH = 54, 20, 15, 140
_A4 = 9
_RULE, _MUTED, _CAUTION = "#dce1e8", "#5b6675", "#9a5b00"
_CELL = {"valign": "top", "bottom": 1, "bottom_color": _RULE}
_HEADER = {"bold": True, "font_color": "#ffffff", "bg_color": "#1c2430"}
# The quote prefix keeps "=1+1" a text even after someone edits its cell.
_TEXT = {"quote_prefix": True, "align": "left"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {**_TEXT, "bold": True, "font_size": 18},
    "status": {**_TEXT, "bold": True, "font_size": 13, "font_color": ACCENT_COLOUR},
    "doubtful status": {**_TEXT, "bold": True, "font_size": 13, "font_color": _CAUTION},
    "caution": {**_TEXT, "font_color": _CAUTION},
    "note": {**_TEXT, "font_color": _MUTED},
    "text header": {**_HEADER, **_TEXT, "indent": 1},
    "number header": {**_HEADER, "align": "right", "indent": 2},  # clear of the filter's button
    "label": {**_CELL, **_TEXT},
    "text": {**_CELL, **_TEXT, "indent": 1, "text_wrap": True},
    "number": {**_CELL, "align": "right", "indent": 2},
    "share": {**_CELL, "align": "right", "indent": 2, "num_format": "0.0%"},
    "inexact": {**_CELL, "align": "right", "indent": 2, "num_format": "#,##0.00"},
}


def workbook(question: Question, result: Result, project: Project | None = None) -> bytes:
    """The `project` lends its title, its takt and its doubts."""
    graph, content = question.graph, io.BytesIO()
    project = replace(project or Project(), graph=graph)
    said, stations = summary(question, result, project), station_table(question, result)
    stations.insert(list(stations).index("Idle") + 1, "Cycle time", float(result.cycle_time))
    charted = ["Load", "Idle", "Cycle time"]
    if result.copies and result.loads:  # the chart sets every station against one cycle time
        charted[:2] = ["Load a cycle", "Idle a cycle"]
        stations = stations.assign(**{name: stations[name[:4]] / stations["Copies"] for name in charted[:2]})
    tables = {"Stations": stations, "Tasks": task_table(question, result), "Routes": route_table(question, result)}
    where_used = {
        "Broken rules": violation_table(result),
        "Moves": move_table(graph, result.line) if said.has_moves else pd.DataFrame(),
        "Mix": mix_table(question, result) if len(graph.models) > 1 else pd.DataFrame(),
        "Restrictions": pd.DataFrame({"Restriction": said.restrictions}),
    }
    tables |= {name: table for name, table in where_used.items() if len(table)}
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        first = _sheet(book, "Summary")
        chart_row = _write_summary(first, styles, project, said, result)
        for name, table in tables.items():
            _write_table(_sheet(book, name), styles, table, graph.unit)
        if len(stations):
            chart = _load_chart(book, len(stations), [list(stations).index(name) for name in charted])
            first.insert_chart(chart_row, 0, chart, {"description": "Station loads"})
    return content.getvalue()


def _sheet(book: xlsxwriter.Workbook, name: str) -> Worksheet:
    sheet = book.add_worksheet(name)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 1 if name == "Summary" else 0)
    sheet.set_footer("&L&A&R&P / &N")
    return sheet


def _write_summary(sheet: Worksheet, styles: dict[str, Any], project: Project, said: Summary, result: Result) -> int:
    """Returns the first free row."""
    unit = project.graph.unit
    sheet.set_column(0, 0, 30)
    sheet.set_column(1, 1, 18)
    lines = [
        (project.title, "title"),
        (said.status, "doubtful status" if said.cautions or said.violations else "status"),
    ]
    notes = [(f"{said.origin} {said.question}".strip(), "note"), *((text, "caution") for text in said.cautions)]
    notes += [(text, "note") for text in said.findings]
    lines += [
        (part, style) for text, style in notes for part in textwrap.wrap(text, _NOTE_WIDTH, max_lines=_MOST_LINES)
    ]
    for row, (text, style) in enumerate(lines):
        _write_text(sheet, row, 0, text, styles[style])
    rows = [(with_unit(label, unit if kind == "time" else ""), value, kind) for label, value, kind in said.figures]
    bound_unit = "stations" if result.problem == "ASALBP-1" else unit
    rows.append((with_unit("Proven lower bound", bound_unit), result.lower_bound, "count"))
    for row, (label, value, kind) in enumerate(rows, len(lines) + 1):
        _write_text(sheet, row, 0, label, styles["label"])
        sheet.write_number(row, 1, float(value), styles.get(kind, styles["number"]))
    return row + 2


def _write_table(sheet: Worksheet, styles: dict[str, Any], table: pd.DataFrame, unit: str) -> None:
    lines = [1] * len(table)
    for column, name in enumerate(table.columns):
        values = [("Yes" if value else "No") if isinstance(value, bool) else value for value in table[name].tolist()]
        is_text = all(isinstance(value, str) for value in values)
        header = with_unit(name, unit) if is_time_column(name) else name
        lengths = [len(value if is_text else f"{value:.6f}".rstrip("0")) for value in values]
        width = min(max([len(header) + 2, *lengths]) + 4, _WIDEST_COLUMN)
        sheet.set_column(column, column, width)
        _write_text(sheet, 0, column, header, styles["text header" if is_text else "number header"])
        for row, value in enumerate(values):
            if is_text:
                _write_text(sheet, row + 1, column, value, styles["text"])
                lines[row] = max(lines[row], math.ceil(lengths[row] / (width - 4)))
            elif pd.isna(value):
                sheet.write_blank(row + 1, column, None, styles["number"])
            else:
                sheet.write_number(row + 1, column, value, styles["share" if name in SHARE_COLUMNS else "number"])
    for row, count in enumerate(lines, 1):
        sheet.set_row(row, min(count, _MOST_LINES) * _LINE_POINTS + 2)
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    sheet.autofilter(0, 0, len(table), len(table.columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": f"A1:BZ{len(table) + 1}"})  # ids such as 007 are meant as text


def _write_text(sheet: Worksheet, row: int, column: int, text: str, style: Any) -> None:
    text = shortened(text, _LONGEST_CELL)
    if not text:
        sheet.write_blank(row, column, None, style)
    elif text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _load_chart(book: xlsxwriter.Workbook, stations: int, columns: list[int]) -> Any:
    """Drawn from the sheet Stations, so it follows any change made there. `columns` are load, idle and cycle time."""
    load, idle, cycle_time = columns

    def series(column: int) -> dict[str, Any]:
        return {
            "name": ["Stations", 0, column],
            "categories": ["Stations", 1, 0, stations, 0],
            "values": ["Stations", 1, column, stations, column],
        }

    labels = {"value": True, "position": "inside_end", "font": {"color": "#ffffff"}} if stations <= 20 else {}
    chart = book.add_chart({"type": "column", "subtype": "stacked"})
    chart.add_series(series(load) | {"fill": {"color": ACCENT_COLOUR}, "gap": 35, "data_labels": labels or None})
    chart.add_series(series(idle) | {"fill": {"color": _RULE}})
    limit = book.add_chart({"type": "line"})
    limit.add_series(series(cycle_time) | {"line": {"color": LIMIT_COLOUR, "width": 1.5, "dash_type": "dash"}})
    chart.combine(limit)
    plain = {"bold": False, "color": _MUTED}
    chart.set_title({"name": "Station loads", "name_font": {"size": 13}})
    chart.set_x_axis({"name": ["Stations", 0, 0], "name_font": plain, "line": {"color": _RULE}})
    gridlines = {"visible": True, "line": {"color": _RULE}}
    chart.set_y_axis(
        {
            "name": ["Stations", 0, load],
            "name_font": plain,
            "min": 0,
            "major_gridlines": gridlines,
            "line": {"none": True},
        }
    )
    chart.set_legend({"position": "bottom"})
    chart.set_chartarea({"border": {"color": _RULE}})
    chart.set_size({"width": 900, "height": 380})
    return chart

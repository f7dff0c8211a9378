"""A desk fan's tasks, and ways to write a table and read it back."""

import csv
import io
from decimal import Decimal
from pathlib import Path

import openpyxl

from asalbp.files.options import Options
from asalbp.files.pipeline import interpret
from asalbp.files.sheets.sources import Source

DATA = Path(__file__).parents[1] / "data" / "files"

# id, name, seconds, predecessors
FAN = [
    (1, "Seat base on jig", 24, []),
    (2, "Fit motor", 45, [1]),
    (3, "Route cable", 18, [1]),
    (4, "Fit switch", 30, [3]),
    (5, "Fit neck", 33, [2]),
    (6, "Fit rear guard", 27, [5]),
    (7, "Scan label", 0, [1]),
    (9, "Fit front guard", 21, [10]),
    (10, "Fit blade", 36, [4, 6]),
    (11, "Run test", 75, [7, 9]),
    (12, "Pack", 42, [11]),
]
IDS = [task for task, *_ in FAN]
NAME = {task: name for task, name, *_ in FAN}
ARCS = [(before, task) for task, _, _, predecessors in FAN for before in predecessors]


def fan(columns="itp", id=str, time=str, joiner=", ", none=""):
    """Rows with the id, name, time, predecessors or successors for each letter of `columns`, or a function's value."""

    def cell(column, task, name, seconds, predecessors):
        if callable(column):
            return column(task)
        linked = predecessors if column == "p" else [after for before, after in ARCS if before == task]
        links = (id(linked[0]) if len(linked) == 1 else joiner.join(str(id(other)) for other in linked)) or none
        return {"i": id(task), "n": name, "t": time(seconds), "_": ""}.get(column, links)

    return [[cell(column, *task) for column in columns] for task in FAN]


def fan_shape(id=str, per=1):
    times = {str(id(task)): Decimal(seconds) / per for task, _, seconds, _ in FAN}
    return times, {(str(id(before)), str(id(after))) for before, after in ARCS}


def shape(reading):
    assert reading.project, [str(finding) for finding in reading.findings.obstacles]
    graph = reading.project.graph
    return {str(node.key): node.time for node in graph.nodes}, {(str(a), str(b)) for a, b in graph.arcs}


def text(rows, separator=",", **style):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, **style).writerows(rows)
    return out.getvalue()


def xlsx(rows=None, merge=(), hidden=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, content in ({"Sheet1": rows} if rows is not None else sheets).items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append([None if cell == "" else cell for cell in row])
        if name in hidden:
            sheet.sheet_state = "hidden"
    for cells in merge:
        book.worksheets[0].merge_cells(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def load(*contents, name="table", **options):
    """Read rows, text or bytes; a second content is the file of arcs."""
    encoded = [text(content) if isinstance(content, list) else content for content in contents]
    encoded = [content.encode() if isinstance(content, str) else content for content in encoded]
    return interpret([Source(n, data) for n, data in zip((name, "arcs"), encoded, strict=False)], Options(**options))


def said(reading, kind):
    return [str(finding) for finding in dict.fromkeys(reading.findings.items) if finding.kind == kind]


def answers(reading):
    """The options that the only question offers."""
    assert reading.project is None
    (question,) = reading.findings.obstacles
    assert question.kind == "question", question
    return [{choice.option: choice.value} for choice in question.choices]

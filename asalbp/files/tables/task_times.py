"""Each task's time: from one column, from its parts, or one for each product model, and times a quantity."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from asalbp.files.cells.escapes import is_literal, text_of
from asalbp.files.cells.time_cells import split_quantity, unit_in_heading, unit_named
from asalbp.files.cells.words import is_blank
from asalbp.files.columns.roles import Columns, column_names
from asalbp.files.findings import Findings
from asalbp.files.options import Options
from asalbp.files.tables.headings import exact_role
from asalbp.files.tables.table import Row, Table
from asalbp.files.tables.time_column import NumberCell, checked, read_amounts, read_times


class TaskTimes(NamedTuple):
    times: list[Decimal]
    model_times: list[dict[str, Decimal]]
    unit: str


def read_task_times(
    table: Table, columns: Columns, rows: Sequence[Row], tasks: Sequence[str], options: Options, findings: Findings
) -> TaskTimes:
    names = column_names(table, columns.times, of_times=True)
    headings = [table.headings[column] for column in columns.times]
    units = _heading_units(headings, names) if columns.time is None else [""]
    cells = [
        _time_cell(table, columns, row, task, column, name, unit if len(set(units) - {""}) > 1 else "")
        for row, task in zip(rows, tasks, strict=True)
        for column, name, unit in zip(columns.times, names, units, strict=True)
    ]
    heading = headings[0] if columns.time is not None else f"({max(units)})"
    times, unit = read_times(cells, heading, options, findings, point_is_decimal=table.point_is_decimal)
    width = len(names)
    if columns.quantity is not None:
        quantities = _quantities(table, columns.quantity, rows, tasks, options, findings)
        times = [checked(cells[k], time * quantities[k // width], findings) for k, time in enumerate(times)]
    by_row = [times[start : start + width] for start in range(0, len(times), width)]
    if columns.model:
        return TaskTimes([Decimal(0)] * len(rows), [dict(zip(names, row, strict=True)) for row in by_row], unit)
    if width > 1:
        times = [checked(cells[k * width], sum(row, Decimal(0)), findings) for k, row in enumerate(by_row)]
    return TaskTimes(times, [{}] * len(rows), unit)


def _heading_units(headings: list[str], names: list[str]) -> list[str]:
    """'Time (S)' beside 'Time (M)' names a size, as nothing else tells the two apart."""
    units = ["" if exact_role(text) else unit_in_heading(text) for text in headings]
    return [""] * len(units) if len(set(units)) > 1 and names == headings else units


def _time_cell(table: Table, columns: Columns, row: Row, task: str, column: int, name: str, unit: str) -> NumberCell:
    # A time merged over the rows of one task holds for each. Merged over several tasks, it may be their sum.
    same_task = columns.task is not None and not row.at(columns.task)
    text = table.spanned(row, column) if same_task else row.at(column)
    if own := table.spanned(row, columns.unit):
        unit = text_of(own) if table.is_instance and is_literal(own) else unit_named(own) or text_of(own)
    if columns.time is not None:
        return NumberCell(text, table.place(row, column), task, unit=unit)
    return NumberCell("0" if is_blank(text) else text, table.place(row, column), task, f"{name} time", unit)


def _quantities(
    table: Table, column: int, rows: Sequence[Row], tasks: Sequence[str], options: Options, findings: Findings
) -> list[Decimal]:
    cells, divisors = [], []
    for row, task in zip(rows, tasks, strict=True):
        text, divisor = split_quantity(table.spanned(row, column))
        cells.append(NumberCell(text, table.place(row, column), task, "quantity"))
        divisors.append(divisor)
    amounts = read_amounts(cells, options, findings, point_is_decimal=table.point_is_decimal)
    return [amount / divisor for amount, divisor in zip(amounts, divisors, strict=True)]

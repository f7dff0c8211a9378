"""Columns of cells to exact amounts, or to times in one unit. One cell's decimal sign or unit tells about the rest."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from asalbp.domain.times import format_time, to_time
from asalbp.errors import InputError
from asalbp.files.cells.time_cells import SECONDS, Time, readings, unit_in_heading, unit_named
from asalbp.files.findings import Choice, Findings, correction, quoted
from asalbp.files.options import Options
from asalbp.files.sheets.grid import Clock, Date, Place


class NumberCell(NamedTuple):
    text: str
    place: Place
    task: str
    noun: str = "time"
    unit: str = ""  # from a column of units


def read_times(
    cells: Sequence[NumberCell], heading: str, options: Options, findings: Findings, *, point_is_decimal: bool = False
) -> tuple[list[Decimal], str]:
    """The times, with zero for each faulty one, and their unit."""
    clock = options.clock or ("h:mm" if re.search(r"\bhh?:mm(?!:)", heading, re.IGNORECASE) else "m:ss")
    times = _choose_all(cells, [readings(cell.text, clock) for cell in cells], options, findings, point_is_decimal)
    times = _mend_clock_cells(cells, times, options, findings)
    stated = unit_in_heading(heading) if options.unit is None else unit_named(options.unit) or options.unit.strip()
    bare = stated or _unit_of_bare_numbers(cells, times, findings)
    times = [Time(time.amount, time.unit or bare) for time in times]
    unit = _common_unit(times, stated, findings)
    return [checked(cell, _converted(time, unit), findings) for cell, time in zip(cells, times, strict=True)], unit


def read_amounts(
    cells: Sequence[NumberCell], options: Options, findings: Findings, *, point_is_decimal: bool = False
) -> list[Decimal]:
    """Plain numbers, with zero for each faulty one."""
    possible = [{point: found for point, found in readings(cell.text).items() if not found.unit} for cell in cells]
    numbers = _choose_all(cells, possible, options, findings, point_is_decimal)
    return [checked(cell, number.amount, findings) for cell, number in zip(cells, numbers, strict=True)]


def _choose_all(
    cells: Sequence[NumberCell],
    possible: list[dict[str, Time]],
    options: Options,
    findings: Findings,
    point_is_decimal: bool,
) -> list[Time]:
    shown = {point for found in possible if len(found) == 1 for point in found}
    point = options.decimal or (min(shown) if len(shown) == 1 else None)
    times = []
    for cell, found in zip(cells, possible, strict=True):
        assumed = "." if point_is_decimal and not shown and "," not in cell.text else None
        time = _choose(cell, found, point or assumed, findings)
        times.append(Time(time.amount, time.unit or cell.unit))
    return times


def _choose(cell: NumberCell, found: dict[str, Time], point: str | None, findings: Findings) -> Time:
    if len(set(found.values())) == 1:
        return next(iter(found.values()))
    subject = f"the {cell.noun} of task {cell.task}"
    if found and point:
        return found[point]
    if found:
        values = {sign: format_time(time.amount) for sign, time in found.items()}
        findings.ask(
            f"{subject}, {quoted(cell.text)}, could be {values['.']} or {values[',']}",
            cell.place,
            [
                Choice(f"It is {values['.']}", "decimal", "."),
                Choice(f"It is {values[',']}", "decimal", ","),
            ],
        )
    elif isinstance(cell.text, Date):
        _, month, day = map(int, cell.text.split("-"))
        typed = list(dict.fromkeys([f"{day}.{month}", f"{month}.{day}"]))
        message = f"{subject} has become the date {cell.text}; it may have been {' or '.join(typed)}"
        findings.ask(message, cell.place, [correction(cell.place, text, text) for text in typed])
    elif cell.text:
        findings.fault(f"{subject}, {quoted(cell.text)}, is not a number", cell.place)
    else:
        skip = Choice("Skip this row", "skip_rows", (cell.place.row,))
        findings.fault(f"{subject} is missing", cell.place, [skip])
    return Time(Decimal(0))


def _mend_clock_cells(
    cells: Sequence[NumberCell], times: list[Time], options: Options, findings: Findings
) -> list[Time]:
    """A spreadsheet takes a typed 1:15 for an hour and a quarter. It shows in times that are all whole minutes."""
    stored = [(cell, time) for cell, time in zip(cells, times, strict=True) if isinstance(cell.text, Clock)]
    suspects = [cell for cell, time in stored if time.amount and not time.amount % 60]
    if not suspects or options.clock == "h:mm":
        return times
    meant_seconds = Choice("They are minutes and seconds", "clock", "m:ss")
    if any(time.amount % 60 for _, time in stored):
        longest = max(time.amount for _, time in stored if time.amount % 60)
        for cell, time in stored:
            if not time.amount % 60 and time.amount >= max(Decimal(3600), 20 * longest):
                findings.warn(f"task {cell.task} takes {cell.text}, far longer than the others", cell.place)
        return times
    if options.clock is None:
        message = f"{suspects[0].text} and the other time cells are whole minutes, and were read so; m:ss may be meant"
        findings.warn(message, suspects[0].place, [meant_seconds])
        return times
    return [
        Time(time.amount / 60, time.unit) if isinstance(cell.text, Clock) else time
        for cell, time in zip(cells, times, strict=True)
    ]


def _unit_of_bare_numbers(cells: Sequence[NumberCell], times: list[Time], findings: Findings) -> str:
    units = list(dict.fromkeys(time.unit for time in times if time.unit))
    bare = [cell for cell, time in zip(cells, times, strict=True) if time.amount and not time.unit]
    if units and bare:
        choices = [Choice(f"They are in {unit}", "unit", unit) for unit in dict.fromkeys([*units, "s", "min"])]
        problem = f"{quoted(bare[0].text)} has no unit, while other times have one"
        if len(units) > 1 or len(bare) * 2 >= len(times) or any(":" in cell.text for cell in cells):
            findings.ask(f"{problem}: what unit are the plain numbers in?", bare[0].place, choices)
        else:
            findings.warn(f"{problem}; it was read as {units[0]}", bare[0].place, choices[1:])
    return units[0] if units else ""


def _common_unit(times: list[Time], stated: str, findings: Findings) -> str:
    """The stated unit if every time is exact in it, or else the smallest one used."""
    units = {time.unit for time in times}
    if len(units) < 2:
        return next(iter(units), stated)
    if not units <= SECONDS.keys():
        findings.fault(f"the times are in units that cannot be converted: {', '.join(map(quoted, sorted(units)))}")
        return ""
    for unit in (stated, min(units, key=SECONDS.__getitem__)):
        if unit in SECONDS and all(len(format_time(_converted(time, unit)).partition(".")[2]) <= 6 for time in times):
            return unit
    return "s"


def _converted(time: Time, unit: str) -> Decimal:
    if time.unit == unit or time.unit not in SECONDS or unit not in SECONDS:
        return time.amount
    return time.amount * SECONDS[time.unit] / SECONDS[unit]


def checked(cell: NumberCell, amount: Decimal, findings: Findings) -> Decimal:
    try:
        return to_time(
            amount.normalize() if abs(amount) > 10**20 else format_time(amount), f"task {cell.task}: the {cell.noun}"
        )
    except InputError as error:
        findings.fault(str(error), cell.place)
        return Decimal(0)

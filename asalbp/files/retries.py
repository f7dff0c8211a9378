"""Reading a table again with one more option: to count rows that have no ids, and to find a refusal's way out."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from asalbp.files.columns.evidence import Evidence
from asalbp.files.columns.offers import offers
from asalbp.files.columns.roles import Columns, column_choice
from asalbp.files.findings import Choice, Finding, row_list
from asalbp.files.options import NONE, PLANT_ROLES, ROLE_NAMES, Options, option_of
from asalbp.files.reading import Reading
from asalbp.files.tables.table import Table

Attempt = Callable[[Options], Reading]

_RETRIED_CELLS = 60_000  # in all attempts together, so that a refusal stays quick
_MOST_RETRIES = 30
_MOST_SKIPPED = 5
_SEPARATORS = ",;|:~^#!=¦§"
_OPTIONAL_ROLES = ("predecessors", "successors", "route", "quantity", *PLANT_ROLES)


def with_counted_rows(reading: Reading, options: Options, attempt: Attempt) -> Reading:
    """Names are no ids where two tasks share one, or where the links are numbers. Then the rows are counted."""
    table, columns = reading.table, reading.columns
    if not table or not columns or not columns.times or options.count_from is not None or columns.route is not None:
        return reading
    if columns.task is not None:
        may_have_links = len(reading.sheets) > 1 or reading.unused_columns or table.below
        is_settled = reading.project and (reading.project.graph.arcs or not may_have_links)
        if is_settled or table.is_instance or Evidence(table).coded(columns.task) > 0.5:
            return reading
        name = options.name_column if options.names("name") else columns.task + 1
        options = replace(options, task_column=NONE, name_column=name)
    cells = {row.at(column) for row in table.rows for column in columns.links[:1]}
    numbers = set(re.findall(r"\b\d+\b", " ".join(cells)))
    # Among predecessors 0 means none, unless an empty cell does.
    from_zero = not columns.links or ("0" in numbers and "" in cells)
    starts = [*[0] * from_zero, 1, table.rows[0].number] if numbers or not columns.links else [1]
    best = reading
    for start in dict.fromkeys(starts):
        counted = attempt(replace(options, count_from=start))
        arcs = counted.project.graph.arcs if counted.project else ()
        if start == 0 and not any(key.task == "0" for arc in arcs for key in arc):
            continue
        if counted.project and (arcs or not reading.project or columns.task is None):
            _tell_of_counting(
                counted, start, [other for other in (0, 1, starts[-1]) if arcs and len(starts) > 1 and other != start]
            )
            return counted
        if _faults(counted) < _faults(best):
            best = counted
    return best


def _faults(reading: Reading) -> int:
    return sum(finding.kind == "fault" for finding in reading.findings.obstacles)


def _tell_of_counting(reading: Reading, start: int, other_starts: list[int]) -> None:
    choices = [Choice(f"Count from {other}", "count_from", other) for other in dict.fromkeys(other_starts)]
    links = ", and the links were read as those numbers" if choices else ""
    reading.findings.warn(f"the tasks have no ids, so they were numbered from {start}{links}", None, choices)


def add_ways_out(reading: Reading, options: Options, attempt: Attempt) -> None:
    """Give the first fault each single option with which the file would be read."""
    faults = [finding for finding in reading.findings.obstacles if finding.kind == "fault"]
    if not faults or reading.table is None:
        return
    size = sum(len(cells) for sheet in reading.sheets for cells in sheet.rows.values())
    untried = (choice for choice in _remedies(reading, reading.table, faults) if choice not in faults[0].choices)
    working = [
        choice
        for choice in islice(untried, min(_MOST_RETRIES, _RETRIED_CELLS // max(size, 1)))
        if attempt(options.answered(choice.option, choice.value)).project
    ]
    items = reading.findings.items
    items[items.index(faults[0])] = replace(faults[0], choices=(*faults[0].choices, *working[:4]))


def _remedies(reading: Reading, table: Table, faults: list[Finding]) -> Iterator[Choice]:
    """A few bad cells are the fault of their rows. Many are the fault of the column, the header or the sheet."""
    places = [fault.place for fault in faults if fault.place and fault.place.sheet == table.sheet.label]
    rows = sorted({place.row for place in places})
    if len(places) == len(faults) and len(rows) <= min(_MOST_SKIPPED, len(table.rows) / 3):
        yield Choice("Skip this row" if len(rows) == 1 else f"Skip {row_list(rows)}", "skip_rows", tuple(rows))
    columns, in_column = reading.columns or Columns(), Counter(place.column for place in places)
    for role in _OPTIONAL_ROLES:
        for column in columns.of(role)[:1]:
            said = sum(bool(row.at(column)) for row in table.rows)
            is_second = column in columns.links and bool(columns.predecessors and columns.successors)
            if is_second or (in_column[column] > 1 and in_column[column] * 2 >= said):
                yield Choice(f"Leave out {table.label(column)}", option_of(role), NONE)
    if columns.current_station is None and any(in_column[column] for column in columns.of("allowed_stations")):
        # Today's stations give names such as OP20 their places along the line.
        found = offers(table, columns, reading.unused_columns)
        yield from (choice for choice in found if choice.option == "current_station_column")
    if reading.arc_table and len(places) < len(faults) and (columns.links or len(faults) > 1):
        yield Choice(f"Leave out {reading.arc_table.sheet.name}", "arcs_sheet", NONE)
    if table.sheet.separator == "," and len(table.headings) == 2 and not table.header_row:
        yield Choice("The commas are decimal signs", "separator", "tab")
    if len(places) == len(faults) and len(rows) < max(2, len(table.rows) / 3):
        return
    if table.sheet.separator:
        lines = ["".join(cells)[:500] for cells in islice(table.sheet.rows.values(), 20)]
        signs = [sign for sign in _SEPARATORS if sum(sign in line for line in lines) > 0.8 * len(lines)]
        yield from (Choice(f"Split the lines at {sign}", "separator", sign) for sign in signs)
    others = [sheet for sheet in reading.sheets if sheet.name != table.sheet.name]
    yield from (Choice(f"Read {sheet.name} instead", "sheet", sheet.name) for sheet in others[:8])
    spare = [column for column in range(min(len(table.headings), 30)) if column not in columns.used]
    for role in ("time", "task"):
        if any(in_column[column] for column in columns.of(role) + (columns.links if role == "task" else [])):
            yield from (column_choice(table, role, c, f"{table.label(c)}: {ROLE_NAMES[role]}") for c in spare[:8])
    if in_column[columns.task] == len(faults):
        yield Choice("Every row is a task", "task_column", NONE)
    for row in (0, *islice(table.sheet.rows, 8)):
        if row != table.header_row:
            yield Choice(f"The header is row {row}" if row else "There is no header", "header_row", row)

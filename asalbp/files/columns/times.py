"""Finding the time among a table's columns of numbers, with its unit and its quantity.

A column gives way to one that the numbers show to be made from it, where the headings agree. If more than one is
left, the user is asked.
"""

import re
from collections.abc import Iterator
from statistics import median

from asalbp.domain.sgraph import MAX_MODELS
from asalbp.files.cells.time_cells import SECONDS, rough_quantity, unit_in_heading, unit_named
from asalbp.files.columns.arithmetic import Arithmetic
from asalbp.files.columns.meanings import (
    TimeKind,
    is_factor,
    is_line_time,
    is_time_for_each,
    suggested_roles,
    time_kind,
)
from asalbp.files.columns.roles import column_choice, columns_choice, models_choice
from asalbp.files.columns.search import ColumnSearch
from asalbp.files.findings import Choice
from asalbp.files.options import NONE
from asalbp.files.tables.headings import TIMING, Heading
from asalbp.files.tables.table import Table

_STUDIED = (TimeKind.READING, TimeKind.MEAN, TimeKind.OBSERVED)
_WHOLE = (TimeKind.TOTAL, TimeKind.STANDARD, TimeKind.MEAN, TimeKind.WORKER)
_UNIT_APART = re.compile(r"\s[(\[](s|min)[)\]]")  # 'Operator (s)', but not 'Operator(s)'
_MOST_REPEATS = 50  # a larger quantity is an order's


def find_times(search: ColumnSearch) -> None:
    finder, columns = _TimeFinder(search), search.columns
    if columns.times:
        columns.possible_times = columns.times
    else:
        finder.find_time()
    if columns.times and not search.options.names("quantity") and not search.table.is_instance:
        finder.find_quantity()
    if columns.times and columns.unit is None:
        _find_unit(search)


def time_choices(table: Table, candidates: list[int]) -> list[Choice]:
    """The ways to take several columns together: as product models, or as the parts of one time."""
    kinds = {column: time_kind(table.headings[column]) for column in candidates}
    plain = [column for column, kind in kinds.items() if kind not in (TimeKind.TOTAL, TimeKind.MEAN, TimeKind.MACHINE)]
    if len(plain) < 2:
        return []
    if TimeKind.PART in kinds.values():
        return [columns_choice(table, "time_part", plain, f"Add up {' + '.join(map(table.label, plain))}")]
    return [models_choice(table, plain)] if len(plain) <= MAX_MODELS else []


class _TimeFinder:
    def __init__(self, search: ColumnSearch) -> None:
        self.search, self.table, self.evidence = search, search.table, search.evidence
        self.numbers = Arithmetic(self.evidence, sorted([*search.unused(), *search.columns.times]))
        self.quantities = self._quantities()

    def kind(self, column: int) -> TimeKind:
        return time_kind(self.table.headings[column])

    def is_headed(self, column: int) -> bool:
        """Whether its heading alone says that it holds times."""
        is_whose = self.kind(column) in (TimeKind.WORKER, TimeKind.MACHINE)
        return self.table.kinds[column] in TIMING or (
            is_whose and bool(_UNIT_APART.search(self.table.headings[column]))
        )

    def find_time(self) -> None:
        search, columns = self.search, self.search.columns
        alike: dict[tuple[str, ...], int] = {}
        for column in self._candidates():
            alike.setdefault(tuple(row.at(column) for row in self.table.rows), column)
        columns.possible_times = candidates = list(alike.values())
        if not candidates:
            if numeric := [column for column in search.unused() if self.evidence.timed(column) >= 0.6]:
                self._ask(f"no column is headed as the time; the numbers are in {search.titles(numeric)}", numeric)
            else:
                search.findings.fault("no column holds task times")
            return
        reasons = {column: list(self._gives_way_to(column, candidates)) for column in candidates}
        beaten = {other for found in reasons.values() for others, _ in found for other in others}
        if len(left := [column for column in candidates if column not in beaten]) != 1:
            self._ask(f"columns {search.titles(candidates)} could each be the time", candidates)
            return
        columns.time = time = left[0]
        if reasons[time]:
            columns.time_is_explained = True
            others = [
                column_choice(self.table, "time", c, f"Use {self.table.label(c)}") for c in candidates if c != time
            ]
            message = f"column {self.table.title(time)} was read as the time: {reasons[time][0][1]}"
            search.findings.warn(message, None, others[-3:])
        elif self.kind(time) == TimeKind.MACHINE:
            search.findings.warn(f"column {self.table.title(time)} was read as the time, though it is a machine's")

    def _ask(self, problem: str, candidates: list[int]) -> None:
        choices = [column_choice(self.table, "time", column) for column in candidates]
        self.search.findings.ask(problem, None, [*choices, *time_choices(self.table, candidates)])

    def _candidates(self) -> list[int]:
        evidence, kinds, unused = self.evidence, self.table.kinds, self.search.unused()
        headed = [c for c in unused if self.is_headed(c) and evidence.timed(c) > 0] or self.search.unused(*TIMING)[:1]
        of_line = [c for c in headed if self._is_line_time(c)]
        headed = [column for column in headed if column not in of_line] or headed
        others = [
            column
            for column in unused
            if column not in headed and (kinds[column] == Heading.UNKNOWN or self.kind(column) == TimeKind.MODEL)
            if evidence.timed(column) >= (0.3 if evidence.is_numeric(column) else 0.6)
            if not evidence.counts_the_rest(column)
        ]
        others = [column for column in others if not evidence.counts_rows(column)] or ([] if headed else others)
        sure = [c for c in headed if kinds[c] != Heading.SHORT_TIME and c not in of_line]
        if sure and all(self.kind(column) == TimeKind.MACHINE for column in sure):
            others += [c for c in self.numbers.columns if self.kind(c) == TimeKind.WORKER and c not in headed + others]
        elif sure:
            others = [column for column in others if any(self._may_replace(column, time) for time in sure)]
        return sorted(headed + others)

    def _is_line_time(self, column: int) -> bool:
        """The cycle time of the line, written once or copied down."""
        is_one = len(set(self.evidence.cells(column)) - {""}) == 1 and len(self.evidence.rows) > 1
        return is_one and is_line_time(self.table.headings[column])

    def _may_replace(self, column: int, time: int) -> bool:
        """Whether a column under no time heading may be made from one that has such a heading."""
        numbers = self.numbers
        if column not in numbers.columns or time not in numbers.columns or numbers.is_running_total(column):
            return False
        if time in numbers.parts(column) or self._quantity_between(column, time) is not None:
            return True
        if self.kind(time) == TimeKind.PART:
            return numbers.covers(column, time) or self.kind(column) in (TimeKind.PART, TimeKind.WORKER)
        is_later_stage = self.kind(column) in _WHOLE or (
            self.kind(time) in _STUDIED and self.kind(column) not in _STUDIED
        )
        return is_later_stage and numbers.moves_with(column, time)

    def _gives_way_to(self, time: int, candidates: list[int]) -> Iterator[tuple[list[int], str]]:
        """The columns that give way to this one, and why."""
        numbers, kind, titles = self.numbers, self.kind(time), self.search.titles
        if time not in numbers.columns or kind == TimeKind.MACHINE:
            return
        others = [column for column in candidates if column != time and column in numbers.columns]

        def of_kind(*kinds: TimeKind) -> list[int]:
            return [column for column in others if self.kind(column) in kinds]

        for other in others:
            if (quantity := self._quantity_between(time, other)) is not None:
                yield [other], f"it is {self.table.title(other)} times {self.table.title(quantity)}"
            if self._is_finer_copy(time, other):
                yield [other], f"{self.table.title(other)} is the same in another unit"
        if kind == TimeKind.STANDARD:
            is_study = any(map(is_factor, self.table.headings))
            bases = [c for c in others if self.kind(c) in _STUDIED or (is_study and self._is_plain(c))]
            if bases := [column for column in bases if numbers.moves_with(time, column)]:
                yield bases, f"it is {self.table.title(bases[-1])} times a factor"
        readings = of_kind(TimeKind.READING)
        is_mean = kind in (TimeKind.MEAN, TimeKind.OBSERVED) or self._is_plain(time)
        if is_mean and numbers.lies_among(time, readings):
            sums = [column for column in of_kind(TimeKind.TOTAL) if numbers.is_sum(column, readings)]
            yield sums + readings, f"it lies among the readings {titles(readings)}"
        # A sum over product models is no task's time, and a machine may run while the worker does something else.
        parts = list(numbers.parts(time))
        part_kinds = set(map(self.kind, parts))
        if TimeKind.MACHINE not in part_kinds and part_kinds & {TimeKind.PART, TimeKind.WORKER, TimeKind.OBSERVED}:
            yield parts, f"it is the sum of {titles(parts)}"
        parts = [column for column in of_kind(TimeKind.PART) if numbers.covers(time, column)]
        if parts and kind == TimeKind.TOTAL and not of_kind(TimeKind.MACHINE):
            yield parts, f"it takes in {titles(parts)}"
        is_known = self.is_headed(time) or (kind in _WHOLE and self.table.kinds[time] == Heading.UNKNOWN)
        if is_known and TimeKind.MACHINE not in part_kinds and (machines := of_kind(TimeKind.MACHINE)):
            yield machines, f"{titles(machines)} is not the worker's time"

    def _is_plain(self, column: int) -> bool:
        return self.table.kinds[column] == Heading.TIME and self.kind(column) in (TimeKind.UNSAID, TimeKind.TOTAL)

    def _is_finer_copy(self, time: int, other: int) -> bool:
        fine, coarse = (SECONDS.get(unit_in_heading(self.table.headings[column]), 0) for column in (time, other))
        ratio = float(fine / coarse) if fine and coarse else 1
        return ratio < 1 and self.numbers.equals(other, (value * ratio for value in self.numbers.values(time)))

    def _quantities(self) -> dict[int, list[float]]:
        """The columns that say how often a task is done, unless that is always once."""
        found = {}
        for column in self.search.unused(Heading.OTHER) + self.search.columns.of("quantity"):
            if suggested_roles(self.table.headings[column])[:1] == ["quantity"]:
                counts = [count for cell in self.evidence.cells(column) if (count := rough_quantity(cell)) is not None]
                if len(counts) == len(self.evidence.rows) and set(counts) != {1} and median(counts) <= _MOST_REPEATS:
                    found[column] = counts
        return found

    def _may_count(self, column: int) -> bool:
        """Under a heading such as 'Screws': small whole numbers, of which 1 is one."""
        cells = set(self.evidence.cells(column)) - {""}
        is_open = self.table.kinds[column] == Heading.UNKNOWN or self.table.headings[column].casefold() == "parts"
        are_small = all(cell.isdecimal() and len(cell) < 3 for cell in cells) and "1" in cells and len(cells) > 1
        return is_open and are_small and not self.evidence.counts_rows(column)

    def _quantity_between(self, total: int, each: int) -> int | None:
        return next((c for c, counts in self.quantities.items() if self.numbers.is_product(total, each, counts)), None)

    def find_quantity(self) -> None:
        search, table, time = self.search, self.table, self.search.columns.times[0]
        for_each = is_time_for_each(table.headings[time])
        counts = list(self.quantities) or [column for column in search.unused() if for_each and self._may_count(column)]
        if not counts or self.kind(time) == TimeKind.TOTAL:
            return
        pairs = (pair for other in self.numbers.columns for pair in ((time, other), (other, time)))
        if any(self._quantity_between(*pair) is not None for pair in pairs):
            return  # the sheet has done the multiplying
        first, varies = counts[0], not self.evidence.is_constant(counts[0])
        leave = Choice("Do not multiply", "quantity_column", NONE)
        if for_each and varies and len(self.quantities) == 1:
            search.columns.quantity = first
            search.findings.warn(f"column {table.title(time)} was multiplied by {table.title(first)}", None, [leave])
        elif for_each or (varies and not search.options.names("time")):
            choices = [column_choice(table, "quantity", c, f"Multiply by {table.label(c)}") for c in counts]
            problem = f"is the time in column {table.title(time)} to be multiplied by {table.title(first)}?"
            search.findings.ask(problem, None, [*choices, leave])


def _find_unit(search: ColumnSearch) -> None:
    beside = [column for column in search.unused(Heading.UNKNOWN) if column == search.columns.times[-1] + 1]
    for column in search.unused(Heading.UNIT) + beside:
        # S, M and H under a heading of their own are sizes or grades.
        cells = [cell for cell in search.evidence.cells(column) if cell]
        is_grade = column in beside and any(len(cell) == 1 and cell.isupper() for cell in cells)
        if sum(bool(unit_named(cell)) for cell in cells) * 2 > len(cells) and not is_grade:
            search.columns.unit = column
            _warn_of_two_units(search, column, cells)
            return


def _warn_of_two_units(search: ColumnSearch, column: int, cells: list[str]) -> None:
    table, time = search.table, search.columns.times[0]
    stated = unit_in_heading(table.headings[time])
    if stated and (other := next((unit for unit in map(unit_named, cells) if unit and unit != stated), None)):
        search.findings.warn(
            f"column {table.title(time)} is headed as {stated}, but its units were taken from {table.title(column)}, "
            f"which says {other}"
        )

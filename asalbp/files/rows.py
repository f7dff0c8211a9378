"""Telling the tasks from the totals, notes and signatures around them. No row goes without a word."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from asalbp.files.escapes import is_literal
from asalbp.files.findings import Choice, Findings, quoted
from asalbp.files.grid import Date
from asalbp.files.ids import is_code, loose
from asalbp.files.options import Options
from asalbp.files.roles import Columns
from asalbp.files.table import Row, Table
from asalbp.files.time_cells import looks_like_time, rough_time
from asalbp.files.words import is_remark, is_summary, is_total, means_none
from asalbp.times import format_time


@dataclass
class Sorted:
    tasks: list[Row] = field(default_factory=list)
    continued: dict[int, list[Row]] = field(default_factory=dict)  # a task's index: rows with more of its links
    routes: list[Row] = field(default_factory=list)  # rows that only name a route
    skipped: list[int] = field(default_factory=list)


def sort_rows(table: Table, columns: Columns, options: Options, findings: Findings) -> Sorted:
    return _Sorter(table, columns, options, findings).run()


class _Sorter:
    def __init__(self, table: Table, columns: Columns, options: Options, findings: Findings) -> None:
        self.table, self.columns, self.findings = table, columns, findings
        self.skip, self.keep = set(options.skip_rows), set(options.keep_rows)
        self.sorted = Sorted(skipped=[row.number for row in table.above])
        self.sum = self.subtotal = Decimal(0)
        self.after_total = False
        ids = [self.id(row) for row in table.rows if self.id(row) and self.timed(row) and not is_summary(self.id(row))]
        self.coded = sum(map(is_code, ids)) * 3 >= len(ids) * 2
        lists = "\n".join(row.at(column) for row in table.rows for column in columns.links)
        self.named = {loose(word) for word in {part.strip(" []") for part in re.split(r"[;,\n@]", lists)}}
        sure = [
            index
            for index, row in enumerate(table.rows)
            if self.id(row)
            and self.timed(row)
            and not is_summary(self.id(row))
            and (self.fits(row) or self.linked(row))
        ]
        self.body = range(sure[0], sure[-1] + 1) if sure else range(0)

    def id(self, row: Row) -> str:
        return self.table.spanned(row, self.columns.task)

    def timed(self, row: Row) -> bool:
        return looks_like_time(row.at(self.columns.time))

    def fits(self, row: Row) -> bool:
        return self.coded and is_code(self.id(row))

    def has_links(self, row: Row) -> bool:
        return any(not means_none(row.at(column)) for column in self.columns.links)

    def linked(self, row: Row) -> bool:
        return self.has_links(row) or loose(self.id(row)) in self.named

    def run(self) -> Sorted:
        for row in self.table.above:
            if self.fits(row) and self.timed(row) and row.number not in self.skip:
                self.findings.warn("this looks like a task, but is above the header", self.table.place(row))
        for index, row in enumerate(self.table.rows):
            if row.number in self.skip or self.repeats_header(row):
                self.sorted.skipped.append(row.number)
            elif self.columns.arcs and not any(map(row.at, (self.columns.task, self.columns.time, self.columns.name))):
                continue
            elif not self.id(row) or (not row.at(self.columns.task) and self.continues(row)):
                self.sort_without_id(row, index)
            elif row.number in self.keep or is_literal(self.id(row)) or self.is_task(row, index):
                self.take(row)
            else:
                self.sorted.skipped.append(row.number)
        return self.sorted

    def take(self, row: Row) -> None:
        self.sorted.tasks.append(row)
        time = rough_time(row.at(self.columns.time)) or 0
        self.sum, self.subtotal = self.sum + time, self.subtotal + time

    def repeats_header(self, row: Row) -> bool:
        top = self.table.sheet.rows.get(self.table.header_row, [])
        return all(
            column is not None and column < len(top) and row.at(column) and row.at(column) == top[column]
            for column in (self.columns.task, self.columns.time)
        )

    def continues(self, row: Row) -> bool:
        own = (self.columns.time, self.columns.name, self.columns.route)
        return bool(self.sorted.tasks) and not any(map(row.at, own))

    def sort_without_id(self, row: Row, index: int) -> None:
        columns, place = self.columns, self.table.place(row)
        labels = [cell for cell in row.cells[:50] if cell]
        if row.at(columns.route) and not row.at(columns.time) and not self.has_links(row):
            self.sorted.routes.append(row)
        elif (
            self.continues(row)
            and self.has_links(row)
            and (self.id(row) or (len(labels) == 1 and index <= self.body.stop))
        ):
            self.sorted.continued.setdefault(len(self.sorted.tasks) - 1, []).append(row)
            if not self.id(row):
                self.findings.warn("this row has no task, and was read as more links of the task above", place)
        elif label := next(filter(is_summary, labels), ""):
            self.sorted.skipped.append(row.number)
            self.check_total(row, label)
        elif not self.timed(row) and not (self.has_links(row) and index in self.body):
            self.sorted.skipped.append(row.number)
        elif not self.has_links(row) and self.adds_up(row):
            self.sorted.skipped.append(row.number)
            self.check_total(row, "total")
        elif index in self.body or self.has_links(row) or (row.at(columns.name) and not self.after_total):
            self.findings.fault("the task has no id", self.table.place(row, columns.task), [_skip(row)])
        else:
            self.sorted.skipped.append(row.number)
            self.findings.warn(
                f"this row has the time {quoted(row.at(columns.time))} but no task, and was skipped", place
            )

    def is_task(self, row: Row, index: int) -> bool:
        label, inside = self.id(row), index in self.body
        if is_summary(label) and (
            not self.linked(row) or (self.coded and loose(label) not in self.named and not self.table.is_instance)
        ):
            if is_total(label) or not inside:
                self.check_total(row, label)
                return False
        if (self.has_links(row) and self.timed(row)) or loose(label) in self.named:
            return True
        return self.is_timed_task(row, index) if self.timed(row) else self.is_untimed_task(row, index)

    def is_timed_task(self, row: Row, index: int) -> bool:
        """A row with an id and a time, but with no link to or from it."""
        label, name, place = self.id(row), row.at(self.columns.name), self.table.place(row)
        outside = index not in self.body and not self.fits(row)
        adds_up = self.adds_up(row) and len(self.sorted.tasks) > 2
        if self.table.is_instance:
            if outside and adds_up and self.coded:
                self.findings.warn(f"{quoted(label)} was read as a task, but may be the total", place, [_skip(row)])
            return True
        if (is_total(label) or is_total(name)) and (self.adds_up(row) or (self.coded and not self.fits(row))):
            self.check_total(row, "total")
            return False
        if not outside:
            return True
        if is_remark(label) or (self.coded and adds_up):
            return self.skip_with_warning(row)
        rows = self.table.rows
        gap = any(rows[k].number > rows[k - 1].number + 1 for k in range(max(self.body.stop, 1), index + 1)[:50])
        before = index < self.body.start and not self.table.header_row
        if self.after_total or (self.coded and (gap or before)) or (adds_up and index + 3 >= len(rows)):
            self.findings.ask(f"is {quoted(label)} a task?", place, [_keep(row), _skip(row)])
        return True

    def is_untimed_task(self, row: Row, index: int) -> bool:
        """True makes the missing time a fault."""
        label, inside = self.id(row), index in self.body
        alone = sum(map(bool, row.cells)) == 1
        if inside and self.has_links(row):
            return True
        if is_remark(label) or (isinstance(label, Date) and not inside):
            return False
        if self.fits(row):
            named = self.columns.name is not None and all(task.at(self.columns.name) for task in self.sorted.tasks[:50])
            is_leftover = alone and named and not inside and bool(self.sorted.tasks) and not self.table.is_instance
            return self.skip_with_warning(row) if is_leftover else True
        if inside:
            return self.table.is_instance or not self.coded or self.skip_with_warning(row)
        previous = self.table.rows[index - 1]
        apart = self.after_total or (
            previous.number in (row.number - 1,) and previous.number in self.sorted.skipped[-1:]
        )
        apart = apart or row.number > previous.number + 1 or (index < self.body.start and not self.table.header_row)
        if apart or (self.coded and not self.has_links(row)):
            return self.skip_with_warning(row)
        return True

    def skip_with_warning(self, row: Row) -> bool:
        message = f"{quoted(self.id(row))} does not look like a task, and was skipped"
        self.findings.warn(message, self.table.place(row), [_keep(row)] if self.timed(row) else [])
        return False

    def adds_up(self, row: Row) -> bool:
        time = rough_time(row.at(self.columns.time))
        sums = (self.sum, self.subtotal)
        return bool(time) and len(self.sorted.tasks) > 1 and any(abs(time - total) <= total / 200 for total in sums)  # type: ignore[operator]

    def check_total(self, row: Row, label: str) -> None:
        if self.timed(row) and not (is_total(label) and self.adds_up(row)):
            problem = f", though the times above add up to {format_time(self.sum)}" if is_total(label) else ""
            message = f"{quoted(label)} with {quoted(row.at(self.columns.time))} was skipped as no task{problem}"
            self.findings.warn(message, self.table.place(row), [_keep(row)] if self.id(row) else [])
        if is_total(label):
            self.subtotal, self.after_total = Decimal(0), True


def _skip(row: Row) -> Choice:
    return Choice("Skip this row", "skip_rows", (row.number,))


def _keep(row: Row) -> Choice:
    return Choice("It is a task", "keep_rows", (row.number,))

"""Telling the tasks from the totals, notes and signatures around them. No row goes without a word."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from asalbp.domain.times import format_time
from asalbp.files.cells.escapes import is_literal
from asalbp.files.cells.ids import is_code, loose
from asalbp.files.cells.time_cells import looks_like_time, rough_time
from asalbp.files.cells.words import is_remark, is_summary, is_total, means_none
from asalbp.files.columns.roles import Columns
from asalbp.files.findings import Choice, Findings, quoted, row_list
from asalbp.files.options import Options
from asalbp.files.sheets.grid import Date
from asalbp.files.tables.table import Row, Table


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
        self.label = columns.name if columns.task is None else columns.task
        self.skip, self.keep = set(options.skip_rows), set(options.keep_rows)
        self.sorted = Sorted(skipped=[row.number for row in table.above])
        self.sum = self.subtotal = Decimal(0)
        self.after_total = False
        self.first_index: dict[tuple[str, ...], int] = {}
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
        """What the row is called. With neither ids nor names, a row that has a time goes by its number."""
        if self.label is not None:
            return self.table.spanned(row, self.label)
        return str(row.number) if self.timed(row) and not any(map(is_summary, row.cells[:50])) else ""

    def timed(self, row: Row) -> bool:
        return any(looks_like_time(row.at(column)) for column in self.columns.times)

    def time(self, row: Row) -> str:
        """The first of its time cells that is filled."""
        return next(filter(None, map(row.at, self.columns.times)), "")

    def work(self, row: Row) -> Decimal:
        return sum((rough_time(row.at(column)) or Decimal(0) for column in self.columns.times), Decimal(0))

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
        spare = self.spare_rows()
        for index, row in enumerate(self.table.rows):
            if row.number in self.skip or index in spare or self.repeats_header(row):
                self.sorted.skipped.append(row.number)
            elif self.columns.arcs and not any(
                map(row.at, (self.columns.task, *self.columns.times, self.columns.name))
            ):
                continue
            elif not self.id(row) or (self.label is not None and not row.at(self.label) and self.continues(row)):
                self.sort_without_id(row, index)
            elif row.number in self.keep or is_literal(self.id(row)) or self.is_task(row, index):
                self.take(row)
            else:
                self.sorted.skipped.append(row.number)
        self.ask_about_a_count()
        return self.sorted

    def ask_about_a_count(self) -> None:
        """A bare list of times often starts with their number."""
        tasks = self.sorted.tasks
        is_bare = not self.table.header_row and len(self.table.headings) == 1 and len(tasks) > 2
        if is_bare and self.time(tasks[0]) == str(len(tasks) - 1) and tasks[0].number not in self.keep:
            problem = f"is {self.time(tasks[0])} a task's time, or the number of tasks?"
            self.findings.ask(problem, self.table.place(tasks[0]), [_keep(tasks[0]), _skip(tasks[0])])

    def spare_rows(self) -> set[int]:
        """The last rows of a form, which nobody filled in: a number, but no name, no time and no link."""
        rows, name = self.table.rows, self.columns.name

        def has_work(row: Row) -> bool:
            return bool(self.id(row) and self.work(row)) and not is_summary(self.id(row))

        end = next((index + 1 for index in reversed(range(len(rows))) if has_work(rows[index])), 0)
        if self.table.is_instance or not end:
            return set()
        all_named = name is not None and all(row.at(name) for row in rows[: min(end, 50)] if has_work(row))
        spare = [
            index
            for index, row in enumerate(rows[end:], end)
            if is_code(self.id(row)) and (self.fits(row) or not self.id(row).isalpha())
            if not (self.linked(row) or row.number in self.keep or row.number in self.skip)
            if (name in (None, self.label) or not row.at(name))
            and (not self.time(row) or (all_named and self.timed(row)))
        ]
        if not spare or (len(spare) == 1 and not all_named):
            return set()
        numbers = [rows[index].number for index in spare]
        self.findings.warn(f"the numbered {row_list(numbers)} at the end held no task, and had to be skipped")
        return set(spare)

    def take(self, row: Row) -> None:
        columns, tasks = self.columns, self.sorted.tasks
        key = (
            self.id(row),
            *(self.table.spanned(row, column) for column in (*columns.times, columns.name, columns.route)),
        )
        first = self.first_index.setdefault(key, len(tasks))
        # Two tasks may share a name and a time, so among names only the very next row can be more of the same.
        may_repeat = columns.task is not None and not self.table.is_instance and (self.coded or first == len(tasks) - 1)
        if first < len(tasks) and may_repeat and self.adds_a_link(row, tasks[first]):
            self.sorted.continued.setdefault(first, []).append(row)
            self.findings.warn("rows that repeat a task and its time were read as more of its links")
            return
        tasks.append(row)
        time = self.work(row)
        self.sum, self.subtotal = self.sum + time, self.subtotal + time

    def adds_a_link(self, row: Row, first: Row) -> bool:
        differs = any(row.at(column) != first.at(column) for column in self.columns.links)
        return differs and self.has_links(row) and self.has_links(first)

    def repeats_header(self, row: Row) -> bool:
        top = self.table.sheet.rows.get(self.table.header_row, [])
        return all(
            column is None or (column < len(top) and row.at(column) and row.at(column) == top[column])
            for column in (self.label, self.columns.times[0])
        )

    def continues(self, row: Row) -> bool:
        own = (*self.columns.times, self.columns.name, self.columns.route)
        return bool(self.sorted.tasks) and not any(map(row.at, own))

    def sort_without_id(self, row: Row, index: int) -> None:
        columns, place = self.columns, self.table.place(row)
        labels = [cell for cell in row.cells[:50] if cell]
        has_links, inside = self.has_links(row), index in self.body
        goes_on = bool(self.id(row)) or (len(labels) == 1 and index <= self.body.stop)
        if row.at(columns.route) and not self.time(row) and not has_links and not self.is_footer(labels):
            self.sorted.routes.append(row)
        elif has_links and goes_on and self.continues(row):
            self.sorted.continued.setdefault(len(self.sorted.tasks) - 1, []).append(row)
            if not self.id(row):
                self.findings.warn("this row has no task, and was read as more links of the task above", place)
        elif label := next(
            filter(is_summary, labels), "total" if not (has_links and inside) and self.adds_up(row) else ""
        ):
            self.sorted.skipped.append(row.number)
            self.check_total(row, label)
        elif not self.timed(row) and not (has_links and inside):
            self.sorted.skipped.append(row.number)
        elif columns.task is None and not self.after_total:
            self.take(row)
        elif inside or has_links or (not self.after_total and (self.table.is_instance or row.at(columns.name))):
            self.findings.fault("the task has no id", self.table.place(row, columns.task), [_skip(row)])
        else:
            self.sorted.skipped.append(row.number)
            time = quoted(self.time(row))
            self.findings.warn(f"this row has the time {time} but no task, and was skipped", place)

    def is_footer(self, labels: list[str]) -> bool:
        return not self.table.is_instance and (
            self.after_total or any(map(is_remark, labels)) or any(map(is_summary, labels))
        )

    def is_task(self, row: Row, index: int) -> bool:
        label = self.id(row)
        if loose(label) in self.named:
            return True
        if is_summary(label) and (is_total(label) or index not in self.body):
            # Beside a total may stand a count or a unit. Only among names can it be a linked task.
            may_be_a_task = self.has_links(row) and (self.table.is_instance or not self.coded)
            if not may_be_a_task:
                self.check_total(row, label)
                return False
        if not self.timed(row):
            return self.is_untimed_task(row, index)
        return self.has_links(row) or self.is_lone_task(row, index)

    def is_lone_task(self, row: Row, index: int) -> bool:
        """A row with an id and a time, but with no link to or from it."""
        label, place = self.id(row), self.table.place(row)
        misfit = self.coded and not self.fits(row)
        outside = index not in self.body and not self.fits(row)
        ends_with_sum = self.adds_up(row) and len(self.sorted.tasks) > 2 and index + 1 >= self.body.stop
        ends_with_sum = ends_with_sum and (misfit or not any(map(self.timed, self.table.rows[index + 1 : index + 2])))
        if not self.table.is_instance:
            if (is_total(label) or is_total(row.at(self.columns.name))) and (misfit or self.adds_up(row)):
                self.check_total(row, "total")
                return False
            if outside and (
                label.endswith(":") or (misfit and (is_remark(label) or ends_with_sum or self.after_total))
            ):
                return self.skip_with_warning(row)
            if outside and (self.after_total or ends_with_sum or (misfit and self.stands_apart(index))):
                self.findings.ask(f"is {quoted(label)} a task?", place, [_keep(row), _skip(row)])
                return True
        if ends_with_sum and (misfit or not self.table.is_instance):
            self.findings.warn(f"{quoted(label)} was read as a task, but may be the total", place, [_skip(row)])
        return True

    def is_untimed_task(self, row: Row, index: int) -> bool:
        """True makes the missing time a fault."""
        label, inside, instance = self.id(row), index in self.body, self.table.is_instance
        if inside and self.has_links(row):
            return True
        if is_remark(label) or (isinstance(label, Date) and not inside):
            return False
        if self.fits(row):
            return True
        alone = sum(map(bool, row.cells)) == 1
        is_section = alone and index < self.body.stop and bool(self.columns.links)
        if alone and (is_total(label) or is_section) and not instance:
            return self.skip_with_warning(row)
        if inside:
            return instance or not self.coded or self.skip_with_warning(row)
        is_note = self.coded and not self.has_links(row) and (" " in label or not instance)
        return not (is_note or self.after_total or self.stands_apart(index)) or self.skip_with_warning(row)

    def stands_apart(self, index: int) -> bool:
        """Above a table with no header, or below the table after a blank row."""
        if index < self.body.start:
            return not self.table.header_row
        rows, last = self.table.rows, self.body.stop - 1
        return last >= 0 and rows[index].number - rows[last].number > index - last

    def skip_with_warning(self, row: Row) -> bool:
        message = f"{quoted(self.id(row))} does not look like a task, and was skipped"
        self.findings.warn(message, self.table.place(row), [_keep(row)] if self.timed(row) else [])
        return False

    def adds_up(self, row: Row) -> bool:
        """Whether its time is the sum of those above, give or take rounding."""
        time = self.work(row)
        if not time or len(self.sorted.tasks) < 2:
            return False
        return any(abs(time - total) <= total / 200 for total in (self.sum, self.subtotal))

    def check_total(self, row: Row, label: str) -> None:
        if self.timed(row) and not (is_total(label) and self.adds_up(row)):
            problem = f", though the times above add up to {format_time(self.sum)}" if is_total(label) else ""
            message = f"{quoted(label)} with {quoted(self.time(row))} was skipped as no task{problem}"
            self.findings.warn(message, self.table.place(row), [_keep(row)] if self.id(row) else [])
        if is_total(label):
            self.subtotal, self.after_total = Decimal(0), True


def _skip(row: Row) -> Choice:
    return Choice("Skip this row", "skip_rows", (row.number,))


def _keep(row: Row) -> Choice:
    return Choice("It is a task", "keep_rows", (row.number,))

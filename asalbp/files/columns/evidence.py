"""What the cells of a table show about its columns, whatever the headings say."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import chain, pairwise
from typing import NamedTuple

from asalbp.files.cells.ids import Ids, is_code, natural_order
from asalbp.files.cells.lists import parse_list
from asalbp.files.cells.time_cells import looks_like_time, rough_time
from asalbp.files.cells.words import is_blank, is_summary, means_common, means_none
from asalbp.files.tables.headings import TIMING
from asalbp.files.tables.table import MAX_TABLE_ROWS, Row, Table

_SAMPLE_ROWS = 300
_SAMPLE_CHARACTERS = 5_000
_CLEAR_MAJORITY = 0.75


class Pointing(NamedTuple):
    """How one column's cells name the tasks of another."""

    share: float  # of the cells that say anything, those that name only other rows
    pairs: list[tuple[str, str]]  # a row's task, and a task that it names


class Evidence:
    """Where a method takes the column of the tasks, None stands for a count of the rows."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.ids = cache(self._ids)
        self.pointing = cache(self._pointing)
        self.cells = cache(self._cells)
        self.timed = cache(self._timed)

    @cached_property
    def rows(self) -> list[Row]:
        """A sample of the rows that may be tasks."""
        top = self.table.rows[:_SAMPLE_ROWS]
        timed = [row for row in top if any(map(looks_like_time, row.cells[:200]))]
        starts_with_time = any(kind in TIMING for kind in self.table.kinds[:1])  # then it may be all that a row has
        full = [row for row in timed if starts_with_time or sum(map(bool, row.cells)) > 1]
        rows = [row for row in full if not is_summary(next(filter(None, row.cells)))] or full or top
        return self._without_spare_rows(rows)

    def _without_spare_rows(self, rows: list[Row]) -> list[Row]:
        """A form ends in rows that hold only its numbering and its defaults: no word, and no time."""
        timing = [column for column, kind in enumerate(self.table.kinds) if kind in TIMING]

        def has_work(row: Row) -> bool:
            if timing:
                return any(rough_time(row.at(column)) for column in timing)
            return any(not is_code(cell) for cell in row.cells[:200] if cell)

        end = next((index + 1 for index in reversed(range(len(rows))) if has_work(rows[index])), 0)
        return rows[:end] if end > 1 and (timing or all(map(has_work, rows[:end]))) else rows

    def _cells(self, column: int | None) -> list[str]:
        if column is None:
            return [str(count) for count, _ in enumerate(self.rows, 1)]
        return [self.table.spanned(row, column) for row in self.rows]

    def _ids(self, column: int | None) -> Ids:
        rows = self.table.rows[:MAX_TABLE_ROWS]
        return Ids(str(count) if column is None else row.at(column) for count, row in enumerate(rows, 1))

    def filled(self, column: int) -> float:
        return _share(map(bool, self.cells(column)))

    def _timed(self, column: int) -> float:
        return _share(map(looks_like_time, self.cells(column)))

    def coded(self, column: int) -> float:
        return _share(is_code(cell) for cell in self.cells(column) if cell)

    def distinct(self, column: int) -> float:
        return len(set(self.cells(column)) - {""}) / max(len(self.rows), 1)

    def is_numeric(self, column: int) -> bool:
        """Whether what it holds is numbers, however many of its cells are empty."""
        return self.timed(column) > 0.8 * _share(not is_blank(cell) for cell in self.cells(column)) > 0

    def is_whole(self, column: int) -> bool:
        return all(cell.isdecimal() for cell in self.cells(column) if looks_like_time(cell))

    def is_constant(self, column: int) -> bool:
        return len(set(self.cells(column))) == 1 and len(self.rows) > 1

    def rises(self, column: int, share: float = 0.8) -> bool:
        cells = [natural_order(cell) for cell in self.cells(column) if cell]
        return len(cells) < 2 or _share(first < second for first, second in pairwise(cells)) >= share

    def counts_rows(self, column: int) -> bool:
        cells = [cell for cell in self.cells(column) if cell]
        return any(cells == [str(start + count) for count in range(len(cells))] for start in (0, 1))

    def counts_the_rest(self, column: int) -> bool:
        """As in '10 36 2 4 6', where the 2 says how many predecessors follow."""
        rests = [sum(map(bool, row.cells[column + 1 :])) for row in self.rows]
        return max(rests, default=0) > 1 and self.cells(column) == list(map(str, rests))

    def _pointing(self, column: int, task_column: int | None) -> Pointing:
        ids, budget = self.ids(task_column), _SAMPLE_CHARACTERS
        hits, pairs = [], []
        for cell, own in zip(self.cells(column), self.cells(task_column), strict=True):
            if budget > 0 and (task := ids.task(own)) and not means_none(cell):
                budget -= len(cell)
                meaning = parse_list(cell if len(cell) < 1000 else cell[:1000], ids)
                named = [reference.task for reference in meaning.references]
                hits.append(bool(named) and task not in named and (not meaning.unknown or len(cell) >= 1000))
                pairs += [(task, other) for other in named]
        return Pointing(_share(hits), pairs)

    def may_link(self, column: int, task_column: int | None) -> bool:
        """Some task must come first and some last, so a column of links says "none" somewhere."""
        if column == task_column or self.pointing(column, task_column).share < 0.5:
            return False
        later = (row.at(column) for row in self.table.rows[_SAMPLE_ROWS:MAX_TABLE_ROWS] if row.at(task_column))
        return any(means_none(cell) or (len(cell) > 2 and cell.isalpha()) for cell in chain(self.cells(column), later))

    def continues(self, column: int, task_column: int | None) -> bool:
        """Whether it holds the rest of the lists that start in the column to its left."""
        pairs = zip(self.cells(column - 1), self.cells(column), strict=True)
        if any(means_none(left) and not means_none(cell) for left, cell in pairs):
            return False
        ids = self.ids(task_column)
        said = [cell for row in self.table.rows[:MAX_TABLE_ROWS] if (cell := row.at(column)) and not means_none(cell)]
        return _share(ids.find(cell) is not None for cell in said) >= 0.5

    def may_be_routes(self, outer: int, inner: int) -> bool:
        """Two columns that are empty in the same rows, where one value of the first has several of the second."""
        pairs = list(zip(self.cells(outer), self.cells(inner), strict=True))
        if any(means_common(a) != means_common(b) for a, b in pairs) or not any(means_common(a) for a, _ in pairs):
            return False
        named = {(a, b) for a, b in pairs if not means_common(a)}
        return len(named) > len({a for a, _ in named})


def runs_forward(pairs: Sequence[tuple[str, str]], ids: Ids) -> bool | None:
    """Whether the first of each pair usually comes earlier, by row and by number. None if that is not clear."""
    shares = [_share(ids.position[first] < ids.position[second] for first, second in pairs)]
    if all(task.isdecimal() and len(task) < 20 for pair in pairs for task in pair):
        shares.append(_share(int(first) < int(second) for first, second in pairs))
    verdicts = {share > 0.5 for share in shares if max(share, 1 - share) >= _CLEAR_MAJORITY}
    return verdicts.pop() if pairs and len(verdicts) == 1 else None


def _share(truths: Iterable[bool]) -> float:
    found = list(truths)
    return sum(found) / len(found) if found else 0.0

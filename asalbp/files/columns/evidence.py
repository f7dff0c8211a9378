"""What the cells of a table show about its columns, whatever the headings say."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import chain
from typing import NamedTuple

from asalbp.files.cells.ids import Ids, is_code
from asalbp.files.cells.lists import parse_list
from asalbp.files.cells.time_cells import looks_like_time
from asalbp.files.cells.words import is_summary, means_common, means_none
from asalbp.files.tables.table import MAX_TABLE_ROWS, Row, Table

_SAMPLE_ROWS = 300
_SAMPLE_CHARACTERS = 5_000
_CLEAR_MAJORITY = 0.75


class Pointing(NamedTuple):
    """How one column's cells name the tasks of another."""

    share: float  # of the cells that say anything, those that name only other rows
    pairs: list[tuple[str, str]]  # a row's task, and a task that it names


class Evidence:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.ids = cache(self._ids)
        self.pointing = cache(self._pointing)
        self.cells = cache(self._cells)

    @cached_property
    def rows(self) -> list[Row]:
        """A sample of the rows that may be tasks."""
        top = self.table.rows[:_SAMPLE_ROWS]
        full = [row for row in top if sum(map(bool, row.cells)) > 1 and any(map(looks_like_time, row.cells[:200]))]
        return [row for row in full if not is_summary(next(filter(None, row.cells)))] or full or top

    def _cells(self, column: int) -> list[str]:
        return [self.table.spanned(row, column) for row in self.rows]

    def _ids(self, column: int) -> Ids:
        return Ids(row.at(column) for row in self.table.rows[:MAX_TABLE_ROWS])

    def filled(self, column: int) -> float:
        return _share(map(bool, self.cells(column)))

    def timed(self, column: int) -> float:
        return _share(map(looks_like_time, self.cells(column)))

    def coded(self, column: int) -> float:
        return _share(is_code(cell) for cell in self.cells(column) if cell)

    def distinct(self, column: int) -> float:
        return len(set(self.cells(column)) - {""}) / max(len(self.rows), 1)

    def counts_rows(self, column: int) -> bool:
        cells = [cell for cell in self.cells(column) if cell]
        return any(cells == [str(start + count) for count in range(len(cells))] for start in (0, 1))

    def counts_the_rest(self, column: int) -> bool:
        """As in '10 36 2 4 6', where the 2 says how many predecessors follow."""
        rests = [sum(map(bool, row.cells[column + 1 :])) for row in self.rows]
        return max(rests, default=0) > 1 and self.cells(column) == list(map(str, rests))

    def _pointing(self, column: int, task_column: int) -> Pointing:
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

    def may_link(self, column: int, task_column: int) -> bool:
        """Some task must come first and some last, so a column of links says "none" somewhere."""
        if column == task_column or self.pointing(column, task_column).share < 0.5:
            return False
        later = (row.at(column) for row in self.table.rows[_SAMPLE_ROWS:MAX_TABLE_ROWS] if row.at(task_column))
        return any(means_none(cell) or (len(cell) > 2 and cell.isalpha()) for cell in chain(self.cells(column), later))

    def continues(self, column: int, task_column: int) -> bool:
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

"""How a table's columns of numbers follow from one another: as a sum, a mean, a product or a multiple."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate, chain, combinations

from asalbp.files.cells.time_cells import rough_time
from asalbp.files.columns.evidence import Evidence

_SAMPLE_ROWS = 60
_MOST_COLUMNS = 30
_RATINGS_SPREAD = 2  # the highest factor of a time study over its lowest


class Arithmetic:
    """Each test allows for rounding, and for one odd row in ten."""

    def __init__(self, evidence: Evidence, columns: Iterable[int]) -> None:
        self.columns = [column for column in columns if evidence.is_numeric(column)][:_MOST_COLUMNS]
        self._evidence = evidence
        self.values = cache(self._values)
        self.parts = cache(self._parts)
        self._rounding = cache(self._last_place)

    def _values(self, column: int) -> list[float]:
        return [float(rough_time(cell) or 0) for cell in self._evidence.cells(column)[:_SAMPLE_ROWS]]

    def _last_place(self, column: int) -> float:
        places = (len(f"{value:.6f}".rstrip("0").partition(".")[2]) for value in self.values(column))
        return 10.0 ** -max(places, default=0)

    def equals(self, column: int, expected: Iterable[float]) -> bool:
        slack = self._rounding(column) * (0.51 if self._rounding(column) == 1 else 1.01)
        return _mostly(abs(a - b) <= slack + abs(a) / 500 for a, b in zip(self.values(column), expected, strict=True))

    def is_sum(self, column: int, parts: Sequence[int]) -> bool:
        return self.equals(column, map(sum, zip(*map(self.values, parts), strict=True)))

    def _parts(self, column: int) -> tuple[int, ...]:
        """The columns that add up to this one; none if there are none."""
        smaller = [c for c in self.columns if c != column and any(self.values(c)) and self.covers(column, c)]
        smaller = [other for other in smaller if self.values(other) != self.values(column)]
        totals = {other: sum(self.values(other)) for other in (column, *smaller)}
        for parts in _groups(smaller):
            is_near = abs(sum(map(totals.__getitem__, parts)) - totals[column]) <= totals[column] / 10
            if is_near and self.is_sum(column, parts):
                return parts
        return ()

    def covers(self, column: int, other: int) -> bool:
        return _mostly(a >= b for a, b in zip(self.values(column), self.values(other), strict=True))

    def lies_among(self, column: int, readings: Sequence[int]) -> bool:
        rows = ([value for value in row if value] or [0] for row in zip(*map(self.values, readings), strict=True))
        slack = self._rounding(column)
        pairs = zip(self.values(column), rows, strict=True)
        return len(readings) > 1 and _mostly(min(row) - slack < value < max(row) + slack for value, row in pairs)

    def is_product(self, column: int, other: int, factors: Sequence[float]) -> bool:
        expected = (value * factor for value, factor in zip(self.values(other), factors, strict=False))
        return self.values(column) != self.values(other) and self.equals(column, expected)

    def moves_with(self, column: int, other: int) -> bool:
        """Whether one is the other times a factor that varies no more than ratings and allowances do."""
        pairs = [pair for pair in zip(self.values(column), self.values(other), strict=True) if any(pair)]
        if len(pairs) < 2 or not all(map(all, pairs)) or len({a for a, _ in pairs}) == 1:
            return False
        ratios = [a / b for a, b in pairs]
        return max(ratios) <= _RATINGS_SPREAD * min(ratios)

    def is_running_total(self, column: int) -> bool:
        return any(self.equals(column, accumulate(self.values(other))) for other in self.columns if other != column)


def _groups(columns: list[int]) -> Iterator[tuple[int, ...]]:
    """Runs of neighbours, the longest first, and then any two or three."""
    sizes = range(len(columns), 1, -1)
    runs = (tuple(columns[start : start + size]) for size in sizes for start in range(len(columns) - size + 1))
    return chain(runs, combinations(columns, 2), combinations(columns[:12], 3))


def _mostly(truths: Iterable[bool]) -> bool:
    found = list(truths)
    return len(found) > 1 and sum(found) >= 0.9 * len(found)

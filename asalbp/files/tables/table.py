"""Finding the table in a sheet: its header, if it has one, and the rows that belong to it."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from asalbp.domain.sgraph import MAX_NODES
from asalbp.files.cells.ids import is_code
from asalbp.files.cells.time_cells import looks_like_time, unit_named
from asalbp.files.cells.words import fold
from asalbp.files.sheets.grid import Place, Sheet, letter, one_line
from asalbp.files.tables.headings import (
    LINKING,
    NAMING,
    TIMING,
    Heading,
    exact_role,
    heading,
    role_count,
    with_unit_bracketed,
)
from asalbp.files.tables.matrix import matrix_columns

INSTANCE_HEADER = ("task", "time", "predecessors", "subassembly", "route", "name")
MAX_TABLE_ROWS = MAX_NODES + 5_000  # with room for totals, notes and empty routes
_UNIT_FILLER = re.compile(r"[(\[].*[)\]]|[-–—/%]+|units?|text", re.IGNORECASE)
_MOST_TURNED_ROWS = 1_000
_TOP_ROWS = 200
_LEFT_COLUMNS = 200


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: list[str]
    shift: int = 0  # where blocks of columns stand side by side, this block's distance from the first

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header_row: int  # 0 for none
    headings: list[str]
    rows: list[Row]
    above: list[Row]  # titles
    below: list[Row]  # another table

    @cached_property
    def kinds(self) -> list[Heading]:
        return list(map(heading, self.headings))

    @cached_property
    def is_instance(self) -> bool:
        """Whether it has the header that we write, so that nothing about it need be guessed."""
        names = {"time" if exact_role(text) == "model" else text.casefold() for text in self.headings}
        return set(INSTANCE_HEADER[:5]) <= names

    @property
    def point_is_decimal(self) -> bool:
        """Whether 1.234 can be read without asking."""
        return self.is_instance or self.sheet.separator == ","

    def place(self, row: Row, column: int | None = None) -> Place:
        return Place(self.sheet.label, row.number, None if column is None else column + row.shift)

    def spanned(self, row: Row, column: int | None) -> str:
        """The cell, or the merged cell that covers it."""
        if column is not None and (top := self.sheet.merged.get((row.number, column + row.shift))):
            return self.sheet.cell(top, column + row.shift)
        return row.at(column)

    def label(self, column: int) -> str:
        return self.headings[column][:40] or f"Column {letter(column)}"

    def title(self, column: int) -> str:
        return f"'{self.headings[column][:40]}' ({letter(column)})" if self.headings[column] else letter(column)


def find_table(sheet: Sheet, header_row: int | None = None) -> Table:
    rows = [Row(number, cells) for number, cells in sheet.rows.items()]
    if header_row is None:
        top = rows[:_TOP_ROWS]
        header_row = _named_header(top) or _matrix_header(rows) or _header_with_numbers(top) or _header_by_shape(top)
    above = [row for row in rows if row.number < header_row]
    body = [row for row in rows if row.number > header_row]
    headings = with_unit_bracketed([one_line(cell) for cell in sheet.rows.get(header_row, ())])
    headings += [""] * (max((len(row.cells) for row in body), default=0) - len(headings))
    table = Table(sheet, header_row, headings, body, above, [])
    return _stack_blocks(_end_at_next_table(_join_header_rows(table))) if header_row else _end_at_next_table(table)


def turned_upright(sheet: Sheet) -> Sheet | None:
    """The sheet turned, if its headings run down a column and its tasks along the rows, as textbooks print them.

    The rows of a matrix may stand above or below that of the times. Titles are left out.
    """
    rows = [Row(number, cells) for number, cells in islice(sheet.rows.items(), _MOST_TURNED_ROWS + 1)]
    headed = [cells for row in rows if (cells := [cell for cell in row.cells if cell]) and not is_code(cells[0])]
    if len(rows) > _MOST_TURNED_ROWS or len(headed) > 20 or _named_header(rows[:_TOP_ROWS]):
        return None
    long = {row.number: cells for row in rows if len(cells := [cell for cell in row.cells if cell]) > 2}
    timing = [n for n, cells in long.items() if heading(cells[0]) in TIMING and all(map(looks_like_time, cells[1:-1]))]
    if len(rows) == 1 and len(rows[0].cells) > 3 and all(map(looks_like_time, rows[0].cells)):
        return sheet.turned()
    if not timing or (role_count(cells[0] for cells in long.values()) < 2 and _matrix_header(rows) in (0, *timing)):
        return None
    return replace(sheet, rows={row.number: row.cells for row in rows if row.number >= min(long)}).turned()


def _has_time(row: Row) -> bool:
    return any(map(looks_like_time, row.cells[:_LEFT_COLUMNS]))


def _named_header(rows: list[Row]) -> int:
    """The row whose cells name the most parts of a task table. A title may name some too, but has no times below."""
    scores = {}
    for index, row in enumerate(rows):
        cells, below = row.cells[:_LEFT_COLUMNS], rows[index + 1 : index + 5]
        has_time = _has_time(row)
        roles = role_count(cell for cell in cells if not (has_time and cell.endswith(":")))
        if roles < 2 or (roles == 2 and _is_short_block(row, below)):
            continue
        timing = [column for column, cell in enumerate(cells) if heading(cell) in TIMING]
        times_below = any(looks_like_time(other.at(column)) for other in below for column in timing)
        if times_below or not has_time:
            scores[row.number] = (roles + times_below, not has_time)
    return max(scores, key=scores.__getitem__, default=0)


def _is_short_block(row: Row, below: list[Row]) -> bool:
    """One row of key figures, with another header after a gap."""
    return len(below) > 2 and below[1].number > row.number + 2 and _is_wordy(below[1]) and _has_time(below[2])


def _is_wordy(row: Row) -> bool:
    return sum(map(bool, row.cells)) > 1 and not _has_time(row)


def _matrix_header(rows: list[Row]) -> int:
    for index, row in enumerate(rows[:20]):
        if matrix_columns(row.cells, [below.cells for below in rows[index + 1 : index + len(row.cells) + 3]]):
            return row.number
    return 0


def _header_with_numbers(rows: list[Row]) -> int:
    """Stopwatch readings and product models may be headed by numbers: 'Element, 1, 2, 3, Mean'."""
    index = next((index for index, row in enumerate(rows) if _has_time(row) and sum(map(bool, row.cells)) > 2), None)
    if index is None or len(below := rows[index + 1 : index + 5]) < 2:
        return 0
    cells = rows[index].cells[:_LEFT_COLUMNS]
    words = {column: cell for column, cell in enumerate(cells) if cell and not any(map(str.isdigit, cell))}
    numbers = [cell for cell in cells if looks_like_time(cell)]
    heads_numbers = any(all(looks_like_time(row.at(column)) for row in below) for column in words)
    counts = len(numbers) > 1 and numbers == [str(count) for count, _ in enumerate(numbers, 1)]
    names_tasks = any(heading(cell) in NAMING and not cell.endswith(":") for cell in words.values())
    is_as_wide = all(any(row.at(column) for row in below) for column, cell in enumerate(cells) if cell)
    return rows[index].number if names_tasks and is_as_wide and (heads_numbers or counts) else 0


def _header_by_shape(rows: list[Row]) -> int:
    """In any language: words over every column that the rows below fill, with no such row above."""
    timed = [row for row in rows if _has_time(row)]
    timed = [row for row in timed if sum(map(bool, row.cells)) > 1] or timed
    counts = Counter(column for row in timed for column, cell in enumerate(row.cells[:_LEFT_COLUMNS]) if cell)
    usual = sorted(column for column, count in counts.items() if count * 2 > len(timed))
    header = 0
    for row in rows:
        needed = usual[1:] if len(usual) > 2 else usual  # an index column often has no heading
        if not _has_time(row):
            texts = [row.at(column) for column in usual]
            heads_time = (
                texts.count("") < 2 < len(texts) and texts[-1] and any(heading(text) == Heading.TIME for text in texts)
            )
            if usual and (all(map(row.at, needed)) or heads_time) and not _is_units_row(row):
                header = row.number
        elif header or (all(map(row.at, usual)) and not any(cell.endswith(":") for cell in row.cells)):
            break
    return header


def _is_units_row(row: Row) -> bool:
    return all(not cell or unit_named(cell) or _UNIT_FILLER.fullmatch(cell) for cell in row.cells)


def _join_header_rows(table: Table) -> Table:
    """A header may take two rows: groups above the names, or units and parts below them."""
    headings, rows, above = table.headings, table.rows, table.above
    if rows and _numbers_the_columns(table, rows[0]):
        cells = [rows[0].at(column) or text for column, text in enumerate(headings)]
        if not matrix_columns(cells, [row.cells for row in rows[1 : len(cells) + 3]]):
            return replace(table, rows=rows[1:])
        sheet = replace(table.sheet, rows={**table.sheet.rows, rows[0].number: cells})
        return replace(table, sheet=sheet, header_row=rows[0].number, headings=cells, rows=rows[1:])
    if rows and not _has_time(rows[0]) and _is_subheader(table, rows[0]):
        parts = [one_line(rows[0].at(column)) for column in range(len(headings))]
        headings = _joined(headings, [part if any(map(str.isalnum, part)) else "" for part in parts])
        rows = rows[1:]
    elif above and above[-1].number == table.header_row - 1 and not table.is_instance and not _has_time(above[-1]):
        groups = [one_line(above[-1].at(column)) for column in range(len(headings))]
        if sum(map(bool, groups)) > 1:
            vague = [heading(text) == Heading.UNKNOWN or bool(unit_named(text)) for text in headings]
            headings = [
                joined if is_vague and (not text or heading(joined) in TIMING) else text
                for text, joined, is_vague in zip(headings, _joined(groups, headings), vague, strict=True)
            ]
    return replace(table, headings=headings, rows=rows)


def _numbers_the_columns(table: Table, row: Row) -> bool:
    """Under a heading "Predecessors" that spans several columns: 1, 2, 3, or the tasks of a matrix."""
    filled = [column for column, cell in enumerate(row.cells) if cell]
    return len(filled) > 1 and table.kinds[filled[0]] in LINKING and not any(table.headings[c] for c in filled[1:])


def _is_subheader(table: Table, row: Row) -> bool:
    naming = [column for column, kind in enumerate(table.kinds) if kind in NAMING]
    timing = [column for column, kind in enumerate(table.kinds) if kind in TIMING]
    words = [heading(cell) for cell in row.cells if cell]
    if _is_units_row(row) and (not table.is_instance or any(map(row.at, timing))):
        return True
    if table.is_instance or row.number > table.header_row + 1:
        return False
    if len(words) > 1 and Heading.UNKNOWN not in words and any(kind in TIMING + LINKING for kind in words):
        return True
    return bool(naming) and not any(map(row.at, naming)) and any(map(row.at, timing))


def _joined(groups: list[str], parts: list[str]) -> list[str]:
    joined, group = [], ""
    for text, part in zip(groups, parts, strict=True):
        group = text or (group if part else "")
        joined.append(f"{group} {part}".strip())
    return joined


def _end_at_next_table(table: Table) -> Table:
    rows = table.rows
    for index, row in enumerate(rows[1:MAX_TABLE_ROWS], 1):
        after_gap = row.number > rows[index - 1].number + 1 or sum(map(bool, rows[index - 1].cells)) == 1
        if (after_gap or not (table.is_instance or _has_time(row))) and _starts_a_table(table, index, after_gap):
            return replace(table, rows=rows[:index], below=rows[index:])
    return table


def _starts_a_table(table: Table, index: int, after_gap: bool) -> bool:
    row = table.rows[index]
    kinds = [heading(cell) if cell[:1].isalpha() else Heading.UNKNOWN for cell in row.cells[:_LEFT_COLUMNS]]
    if not _has_time(row):
        if {Heading.FROM, Heading.TO} <= set(kinds) or {Heading.PREDECESSORS, Heading.SUCCESSORS} <= set(kinds):
            return not any(kind in TIMING for kind in kinds)
        same_layout = all(new == old for new, old in zip(kinds, table.kinds, strict=False) if old != Heading.UNKNOWN)
        known = [kind for kind in kinds if kind != Heading.UNKNOWN]
        is_header = len(known) > 1 and any(kind in TIMING + LINKING for kind in known)
        if after_gap and is_header and not same_layout:
            return True
    if after_gap and not table.is_instance and _holds_pairs_of_tasks(table.rows, index):
        return True
    if not after_gap or sum(map(bool, row.cells)) < 4:
        return False
    below = [other.cells for other in table.rows[index + 1 : index + len(row.cells) + 3]]
    return bool(matrix_columns(row.cells, below))


def _holds_pairs_of_tasks(rows: list[Row], index: int) -> bool:
    """From here on, perhaps under a header, each row is just two of the ids above."""
    pairs = [[cell for cell in row.cells if cell] for row in rows[index : index + 5]]
    if len(pairs) < 3 or any(len(cells) != 2 for cells in pairs):
        return False
    ids = {next(filter(None, row.cells)) for row in rows[: min(index, _TOP_ROWS)]}
    return all(ids.issuperset(cells) for cells in pairs[1:]) and (
        ids.issuperset(pairs[0]) or not _has_time(rows[index])
    )


def _stack_blocks(table: Table) -> Table:
    """Papers print a long table as blocks side by side, each under the same headings."""
    keys = list(map(fold, table.headings))
    first = next((column for column, key in enumerate(keys) if key), 0)
    starts = [column for column, key in enumerate(keys) if key == keys[first]]
    if len(starts) < 2:
        return table
    block = keys[first : starts[1]]
    while block and not block[-1]:
        block.pop()
    if role_count(block) < 2 or any(keys[start : start + len(block)] != block for start in starts):
        return table
    parts = (
        Row(row.number, [""] * first + row.cells[start : start + len(block)], start - first)
        for start in starts
        for row in table.rows
    )
    return replace(table, headings=table.headings[: first + len(block)], rows=[row for row in parts if any(row.cells)])

"""What a plant adds to each task's row: its stations, type, measures and copies."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from asalbp.errors import InputError
from asalbp.files.cells.escapes import text_of
from asalbp.files.cells.ids import loose, natural_order, task_id
from asalbp.files.cells.stations import parse_copies, parse_current_station, parse_stations, whole_number
from asalbp.files.cells.time_cells import looks_like_time
from asalbp.files.cells.words import is_blank, means_any
from asalbp.files.columns.roles import Columns, column_names
from asalbp.files.findings import Findings, listed, quoted
from asalbp.files.options import Options
from asalbp.files.sheets.grid import ERROR_CELL, Date
from asalbp.files.tables.headings import exact_role
from asalbp.files.tables.table import Row, Table
from asalbp.files.tables.time_column import NumberCell, read_amounts


class PlantCells(NamedTuple):
    fields: list[dict[str, Any]]  # of each row's Node
    measures: tuple[str, ...]
    station_names: dict[int, str]


def read_plant_cells(
    table: Table, columns: Columns, rows: Sequence[Row], tasks: Sequence[str], options: Options, findings: Findings
) -> PlantCells:
    reader = _ColumnReader(table, rows, tasks, findings)
    values: dict[str, Sequence[Any]] = {}
    names: dict[int, str] = {}
    if columns.current_station is not None:
        values["current_station"], names = reader.current_stations(columns.current_station, columns.station_name)
    if columns.allowed_stations is not None:
        # Our own column counts positions, even where today's stations are named 10, 20 and 30.
        is_exact = exact_role(table.headings[columns.allowed_stations])
        usable = {k: name for k, name in names.items() if not is_exact or any(map(str.isalpha, loose(name)))}
        values["allowed_stations"] = reader.parsed(columns.allowed_stations, lambda c: parse_stations(c, usable), ())
    if columns.station_type is not None:
        values["station_type"] = reader.station_types(columns.station_type)
    if columns.max_copies is not None:
        values["max_copies"] = reader.parsed(columns.max_copies, parse_copies, 1)
    amounts = {}
    for name, column in zip(column_names(table, columns.measure), columns.measure, strict=True):
        texts = ["0" if is_blank(row.at(column)) else row.at(column) for row in rows]
        cells = [
            NumberCell(text, table.place(row, column), task, f"measure {name}")
            for text, row, task in zip(texts, rows, tasks, strict=True)
        ]
        amounts[name] = read_amounts(cells, options, findings, point_is_decimal=table.point_is_decimal)
    if amounts:
        values["measures"] = [dict(zip(amounts, row, strict=True)) for row in zip(*amounts.values(), strict=True)]
    fields = [{field: column[index] for field, column in values.items()} for index in range(len(rows))]
    return PlantCells(fields, tuple(amounts), names)


class _ColumnReader:
    def __init__(self, table: Table, rows: Sequence[Row], tasks: Sequence[str], findings: Findings) -> None:
        self.table, self.rows, self.tasks, self.findings = table, rows, tasks, findings

    def cells(self, column: int | None) -> list[str]:
        return [self.table.spanned(row, column) for row in self.rows]

    def fault(self, index: int, column: int, cause: str) -> None:
        self.findings.fault(f"task {self.tasks[index]}: {cause}", self.table.place(self.rows[index], column))

    def parsed(self, column: int, parse: Callable[[str], Any], none: Any, cells: Sequence[str] = ()) -> list[Any]:
        values, remembered = [], cache(parse)
        for index, cell in enumerate(cells or self.cells(column)):
            try:
                if ERROR_CELL.fullmatch(cell):
                    raise InputError(f"the cell holds the spreadsheet error {cell}")
                values.append(remembered(cell))
            except InputError as error:
                self.fault(index, column, str(error))
                values.append(none)
        return values

    def station_types(self, column: int) -> list[str]:
        if exact_role(self.table.headings[column]):
            types = self.parsed(column, lambda cell: text_of(cell) if cell.strip("-–—") else "", "")
            self._warn_of_near_spellings(types, column)
            return types
        spellings = _first_spellings(cell for cell in self.cells(column) if not means_any(cell))
        return self.parsed(column, lambda cell: spellings.get(loose(cell), ""), "")

    def _warn_of_near_spellings(self, types: Sequence[str], column: int) -> None:
        first: dict[str, str] = {}
        for row, name in zip(self.rows, types, strict=True):
            if name and (other := first.setdefault(loose(name), name)) != name:
                message = f"the station types {quoted(other)} and {quoted(name)} differ, so they never share a station"
                self.findings.warn(message, self.table.place(row, column))
                return

    def current_stations(self, column: int, name_column: int | None) -> tuple[list[int | None], dict[int, str]]:
        cells, names = self.cells(column), {}
        is_exact = bool(exact_role(self.table.headings[column]))
        if not is_exact:
            cells = self._filled_down(cells, column)
        if not (is_exact and any(map(looks_like_time, cells))):
            names = self._numbered_names(cells, column)
        stations = self.parsed(column, lambda cell: parse_current_station(cell, names), None, cells)
        today: dict[str, int] = {}
        for index, (station, name) in enumerate(zip(stations, map(text_of, self.cells(name_column)), strict=True)):
            if station and (first := today.setdefault(self.tasks[index], station)) != station:
                self.fault(index, column, f"it is at station {names.get(first, first)} today in another of its routes")
            elif name and name_column is not None and not cells[index]:
                self.fault(index, column, f"the station {quoted(name)} has no number")
            elif name and name_column is not None and station and names.setdefault(station, name) != name:
                self.fault(index, name_column, f"station {station} is named {quoted(names[station])} in another row")
        return stations, names

    def _filled_down(self, cells: list[str], column: int) -> list[str]:
        """A station that is written once, on the first of its tasks, holds for those below."""
        said = [cell for cell in cells if not is_blank(cell)]
        if all(cells) or not cells[0] or not 1 < len(said) == len(set(said)) <= len(cells) * 2 / 3:
            return cells
        self.findings.warn(f"the empty cells of column {self.table.title(column)} were read as the station above them")
        filled: list[str] = []
        for cell in cells:
            filled.append(cell or filled[-1])
        return filled

    def _numbered_names(self, cells: list[str], column: int) -> dict[int, str]:
        """The stations' names by their positions along the line; none where the cells are positions themselves."""
        said = (cell for cell in cells if not is_blank(cell) and not isinstance(cell, Date))
        names = [name for name in _first_spellings(said).values() if not re.fullmatch(r"0+|-[\d.]+", name)]
        stems = {re.sub(r"\d+[a-z]?$|(^|(?<=\W))[a-z]$", "", name.casefold()).strip(" -_.") for name in names}
        if len(stems) > 1:
            first_few = listed([*map(quoted, names[:3]), "so on"] if len(names) > 3 else map(quoted, names))
            message = f"the stations of column {self.table.title(column)} were put in the order of the rows"
            self.findings.warn(f"{message}: {first_few}")
            return dict(enumerate(names, 1))
        names.sort(key=natural_order)
        numbers = [whole_number(re.sub(r"^\D+", "", name)) or 0 for name in names]
        # 1, 2, 4 leaves station 3 empty, while 10, 20, 40 are three stations in a row.
        if all(0 < later - earlier < 5 for earlier, later in pairwise([0, *numbers])):
            return {number: name for number, name in zip(numbers, names, strict=True) if not name.isdecimal()}
        return dict(enumerate(names, 1))


def _first_spellings(cells: Iterable[str]) -> Mapping[str, str]:
    spellings: dict[str, str] = {}
    for cell in dict.fromkeys(cells):
        spellings.setdefault(loose(cell), task_id(cell))
    return spellings

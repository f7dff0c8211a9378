"""Which column holds what, and how an option names a column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from asalbp.domain.sgraph import check_size
from asalbp.errors import InputError
from asalbp.files.cells.time_cells import without_unit
from asalbp.files.cells.words import fold
from asalbp.files.findings import Choice, Findings, listed
from asalbp.files.options import LIST_ROLES, NONE, ROLES, TIME_ROLES, ColumnName, Options, option_of
from asalbp.files.sheets.grid import column_of, letter, one_line
from asalbp.files.tables.headings import TIME_WORD, exact_name, exact_role
from asalbp.files.tables.table import Table

ALL_ROLES = (*ROLES, *LIST_ROLES, "unit", "station_name", "arcs")


@dataclass
class Columns:
    """Each field but the last three is a role, and holds its column or columns."""

    task: int | None = None
    time: int | None = None
    name: int | None = None
    subassembly: int | None = None
    route: int | None = None
    unit: int | None = None
    quantity: int | None = None
    allowed_stations: int | None = None
    same_station_as: int | None = None
    apart_from: int | None = None
    station_type: int | None = None
    current_station: int | None = None
    station_name: int | None = None
    max_copies: int | None = None
    predecessors: list[int] = field(default_factory=list)
    successors: list[int] = field(default_factory=list)
    measure: list[int] = field(default_factory=list)
    model: list[int] = field(default_factory=list)
    time_part: list[int] = field(default_factory=list)
    arcs: list[int] = field(default_factory=list)  # a matrix, or a table of arcs beside the tasks
    possible_times: list[int] = field(default_factory=list)
    time_is_explained: bool = False  # the other possible times are what it is made from
    count_from: int | None = None  # the first task's id, where no column holds ids

    def of(self, role: str) -> list[int]:
        value = getattr(self, role)
        return value if isinstance(value, list) else [] if value is None else [value]

    def add(self, role: str, column: int) -> None:
        if isinstance(value := getattr(self, role), list):
            value.append(column)
        else:
            setattr(self, role, column)

    @property
    def links(self) -> list[int]:
        return self.predecessors + self.successors

    @property
    def times(self) -> list[int]:
        return self.model or self.time_part or self.of("time")

    @property
    def used(self) -> set[int]:
        return {column for role in ALL_ROLES for column in self.of(role)}


def stated_columns(table: Table, options: Options, findings: Findings) -> Columns:
    """Those that the options name, and those under the exact headings of the instance CSV."""
    columns = Columns()
    for role in (*ROLES, *LIST_ROLES):
        for column in (column_named(table, name) for name in options.columns(role)):
            if column is None and role == "time":
                raise InputError("a table needs a time column")
            if column in columns.used and (role != "name" or column != columns.task):
                raise InputError(f"column {table.title(column)} was chosen for two purposes")
            if column is not None:
                columns.add(role, column)
    if sum(bool(columns.of(role)) for role in TIME_ROLES) > 1:
        raise InputError("give the time as one column, as product models or as parts, but in one way only")
    _take_exact_headings(table, options, findings, columns)
    check_size(measures=len(columns.measure), models=len(columns.model))
    return columns


def _take_exact_headings(table: Table, options: Options, findings: Findings, columns: Columns) -> None:
    taken, has_times = columns.used, bool(columns.times)
    seen: dict[tuple[str, str], int] = {}
    for column, text in enumerate(table.headings):
        role = exact_role(text)
        is_overruled = NONE in options.columns(role) if role == "measure" else options.names(role)
        if not role or column in taken or is_overruled or (role == "model" and has_times):
            continue
        if (first := seen.setdefault((role, exact_name(text)), column)) != column:
            raise InputError(f"columns {table.title(first)} and {table.title(column)} have one heading")
        if role == "measure" and not exact_name(text).strip():
            raise InputError(f"column {table.title(column)} needs the measure's name, as in measure:Space")
        columns.add(role, column)
    if columns.current_station is None:
        columns.station_name = None
    names = [text.casefold() for text in table.headings]
    if columns.model and not has_times and "time" in names and (plain := names.index("time")) not in taken:
        problem = f"column {table.title(plain)} stands beside {table.title(columns.model[0])}"
        choices = [column_choice(table, "time", plain), models_choice(table, columns.model)]
        findings.fault(f"{problem}: a task has one time, or a time for each product model", None, choices)
    for role in ("task", "time", "subassembly", "route", "name", "unit") if table.is_instance else ():
        is_free = names.count(role) == 1 and names.index(role) not in columns.used
        if is_free and not options.names(role) and not (role == "time" and columns.times):
            columns.add(role, names.index(role))


def column_named(table: Table, name: ColumnName) -> int | None:
    if isinstance(name, str):
        if name.casefold() == NONE:
            return None
        for key in (one_line, fold):
            found = [column for column, text in enumerate(table.headings) if text and key(text) == key(name)]
            if len(found) > 1:
                raise InputError(f"columns {listed(map(table.title, found))} have one heading: give a letter")
            if found:
                return found[0]
    text = str(name).strip()
    column = int(text[:9]) - 1 if text.isdecimal() else column_of(text) if text.isalpha() and text.isascii() else -1
    if not 0 <= column < len(table.headings):
        titles = [table.title(column) for column in range(min(len(table.headings), 30))]
        raise InputError(f"there is no column '{name}'; the columns are {listed(titles or ['none'])}")
    return column


def column_names(table: Table, columns: Sequence[int], *, of_times: bool = False) -> list[str]:
    """The measures or product models that these columns hold: 'Time Basic (s)' holds Basic."""
    headings = [table.headings[column] for column in columns]
    whole = [exact_name(text) or text or f"Column {letter(c)}" for c, text in zip(columns, headings, strict=True)]
    short = [
        name if exact_name(text) else re.sub(r"^\((.*)\)$", r"\1", _without_time_words(text)) or name
        for text, name in zip(headings, whole, strict=True)
    ]
    for names in (short, whole) if of_times else (whole,):
        if len(set(names)) == len(names):
            return names
    return [f"{name} ({letter(column)})" for column, name in zip(columns, whole, strict=True)]


def _without_time_words(text: str) -> str:
    words = re.split(r"[ _:]+", without_unit(text))
    return " ".join(word for word in words if not TIME_WORD.fullmatch(fold(word))).strip(" -–/,")


def column_choice(table: Table, role: str, column: int, label: str = "") -> Choice:
    return Choice(label or table.label(column), option_of(role), _name(table, column))


def columns_choice(table: Table, role: str, columns: Sequence[int], label: str) -> Choice:
    return Choice(label, option_of(role), [_name(table, column) for column in columns])


def models_choice(table: Table, columns: Sequence[int], label: str = "These are product models") -> Choice:
    return columns_choice(table, "model", columns, label)


def _name(table: Table, column: int) -> ColumnName:
    """Its heading if that names it alone, or else its letter or its number, whichever is no other's heading."""
    text = table.headings[column]
    if text and text.casefold() != NONE and not text.startswith("-") and table.headings.count(text) == 1:
        return text
    return column + 1 if fold(letter(column)) in map(fold, table.headings) else letter(column)

"""Which column holds what, and how an option names a column."""

from dataclasses import dataclass, field

from asalbp.errors import InputError
from asalbp.files.cells.words import fold
from asalbp.files.findings import Choice, listed
from asalbp.files.options import NONE, ROLES, ColumnName, Options
from asalbp.files.sheets.grid import column_of, one_line
from asalbp.files.tables.table import Table


@dataclass
class Columns:
    task: int | None = None
    time: int | None = None
    name: int | None = None
    subassembly: int | None = None
    route: int | None = None
    unit: int | None = None
    predecessors: list[int] = field(default_factory=list)
    successors: list[int] = field(default_factory=list)
    arcs: list[int] = field(default_factory=list)  # a matrix, or a table of arcs beside the tasks
    possible_times: list[int] = field(default_factory=list)

    def of(self, role: str) -> list[int]:
        value = getattr(self, role)
        return value if isinstance(value, list) else [] if value is None else [value]

    @property
    def links(self) -> list[int]:
        return self.predecessors + self.successors

    @property
    def used(self) -> set[int]:
        return {column for role in (*ROLES, "unit", "arcs") for column in self.of(role)}


def given_columns(table: Table, options: Options) -> Columns:
    columns = Columns()
    for role in ROLES:
        name = options.column(role)
        if name is None or (column := _column_named(table, name)) is None:
            if name is not None and role in ("task", "time"):
                raise InputError(f"a table needs a {role} column")
            continue
        if column in columns.used and role != "name":
            raise InputError(f"column {table.title(column)} was chosen for two purposes")
        setattr(columns, role, [column] if role in ("predecessors", "successors") else column)
    return columns


def _column_named(table: Table, name: ColumnName) -> int | None:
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


def column_choice(table: Table, role: str, column: int, label: str = "") -> Choice:
    text = table.headings[column]
    by_heading = text and text.casefold() != NONE and table.headings.count(text) == 1
    return Choice(
        label or text or f"Column {table.title(column)}", f"{role}_column", text if by_heading else column + 1
    )

"""A file on its way in: what was uploaded, the answers so far, and what they give."""

from dataclasses import dataclass, field
from typing import Any

from asalbp.errors import InputError
from asalbp.files.columns.roles import column_named
from asalbp.files.options import LIST_ROLES, NONE, PLANT_ROLES, ROLES, TIME_ROLES, ColumnName, Options, option_of
from asalbp.files.pipeline import interpret
from asalbp.files.reading import Reading
from asalbp.files.sheets.sources import Source
from asalbp.files.tables.table import Table

EXTRA_ROLES = (*PLANT_ROLES, *LIST_ROLES, "quantity")
# What was said about one table does not hold for another.
_ABOUT_THE_FILE = ("encoding", "separator", "sheet")


@dataclass
class Draft:
    sources: list[Source]
    history: list[Options] = field(default_factory=lambda: [Options()])
    revision: int = 0  # part of each widget's key, so that the widgets follow the reading
    reviewed: bool = False
    opened: bool = False
    _reading: Reading | None = None

    @property
    def options(self) -> Options:
        return self.history[-1]

    @property
    def name(self) -> str:
        return " and ".join(source.name for source in self.sources)

    @property
    def reading(self) -> Reading:
        if self._reading is None:
            self._reading = interpret(self.sources, self.options)
        return self._reading

    @property
    def is_clean(self) -> bool:
        """Whether it can open unseen. A code page changes only letters, and a cover sheet nothing, so both can wait."""
        warnings = self.reading.findings.warnings
        seen = [w for w in warnings if w.kind == "warning" or w.choices or self.reading.unused_columns]
        return self.reading.project is not None and all(w.choices and w.choices[0].option == "encoding" for w in seen)

    def answer(self, option: str, value: Any) -> None:
        options = self.options
        if option in ("sheet", "separator"):
            options = Options(**{name: getattr(options, name) for name in _ABOUT_THE_FILE})
        elif option.endswith(("_column", "_columns")) and value is not None and (table := self.reading.table):
            options = _freed(options, table, value if isinstance(value, list) else [value])
        self._go_on(options.answered(option, value))

    def assign(self, column: int, role: str | None) -> None:
        """Give a column a role beside the task, the time and the links, or take its role away."""
        columns, options = self.reading.columns, self.options
        assert columns is not None
        for old in EXTRA_ROLES:
            if column in columns.of(old):
                options = _with_columns(options, old, [other for other in columns.of(old) if other != column])
        if role:
            beside = columns.times if role in TIME_ROLES else columns.of(role) if role in LIST_ROLES else []
            options = _with_columns(options, role, sorted({*beside, column}))
        self._go_on(options)

    def _go_on(self, options: Options) -> None:
        self.history.append(options)
        self.review()

    def undo(self) -> None:
        self.history = self.history[:-1] or self.history
        self.review()

    def add_arcs(self, source: Source) -> None:
        self.sources = [self.sources[0], source]
        self.review()

    def review(self) -> None:
        self._reading, self.reviewed, self.opened = None, True, False
        self.revision += 1

    def close(self) -> None:
        self._reading, self.opened = None, True


def _freed(options: Options, table: Table, names: list[ColumnName]) -> Options:
    """A column has one role, so it leaves the one that it was given before."""
    taken = {column_named(table, name) for name in names} - {None}
    for role in (*ROLES, *LIST_ROLES):
        kept = [name for name in options.columns(role) if not _is_among(table, name, taken)]
        if kept != options.columns(role):
            options = options.answered(option_of(role), kept or None)
    return options


def _is_among(table: Table, name: ColumnName, columns: set[int | None]) -> bool:
    try:
        return column_named(table, name) in columns
    except InputError:  # it was named under another header
        return True


def _with_columns(options: Options, role: str, columns: list[int]) -> Options:
    numbers = [column + 1 for column in columns]
    if role in TIME_ROLES and len(numbers) < 2:
        return options.answered("time_column", numbers[0] if numbers else None)
    if role in LIST_ROLES:
        return options.answered(option_of(role), [NONE, *numbers])  # these, and none by their heading
    return options.answered(option_of(role), numbers[0] if numbers else NONE)

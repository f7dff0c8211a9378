"""Task ids, and the several ways in which a list may spell one."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from asalbp.files.cells.escapes import escaped, is_literal, text_of
from asalbp.files.cells.words import is_summary
from asalbp.files.sheets.grid import ERROR_CELL, one_line

_WHOLE_NUMBER = re.compile(r"(\d+)(?:\.0+|,00?)?")
_EXPONENT_FORM = re.compile(r"[0-9](\.[0-9]{1,15})?[eE]\+[01]?[0-9]")
_CODE = re.compile(r"\S*\d\S*|\S{1,2}|\w{1,8} \d+")


class Reference(NamedTuple):
    """A task as a list names it: every node of it, or with a route that node alone."""

    task: str
    route: str = ""


def task_id(cell: str) -> str:
    """The id that a cell of the task column gives: `7`, `7.0` and ` 7` are one."""
    if cell.isascii() and cell.isalnum():
        return str(cell)  # plain text, however it was stored
    if _EXPONENT_FORM.fullmatch(cell):
        return f"{Decimal(cell).normalize():f}"
    whole = _WHOLE_NUMBER.fullmatch(cell)
    return unicodedata.normalize("NFKC", whole[1]) if whole else text_of(cell)


@lru_cache(maxsize=8192, typed=True)  # The Editor's table asks for every id after each edit.
def id_cell(task: str) -> str:
    """The id as it is, unless a reader would take it for something else."""
    mistakable = re.search(r'[;@]|^"', task) or task_id(task) != task or is_summary(task) or ERROR_CELL.fullmatch(task)
    return escaped(task, always=bool(mistakable))


def is_code(text: str) -> bool:
    """Whether the text looks like 12, B or OP-010 rather than like a name."""
    return len(text) < 40 and bool(_CODE.fullmatch(text))


def loose(text: str) -> str:
    """Equal for spellings that differ only in case, spaces, leading zeros or a closing full stop."""
    text = unicodedata.normalize("NFKC", task_id(text)).casefold()
    return (text.lstrip("0") or "0") if text.isdecimal() else text.removesuffix(".")


def natural_order(text: str) -> list[tuple[int, str]]:
    """A key under which OP9 comes before OP10, and 1.9 before 1.10."""
    parts = re.findall(r"\d+|[^\W\d_]+", text.casefold())
    return [(len(part.lstrip("0")), part.lstrip("0")) if part.isdecimal() else (0, part) for part in parts]


class Ids:
    """The tasks of a table, to be found by their cells' own spelling first, then loosely, then by an alias."""

    def __init__(
        self, cells: Iterable[str], aliases: Iterable[tuple[str, str]] = (), routes: Iterable[str] = ()
    ) -> None:
        self._routes = set(map(loose, routes))
        self._exact = {one_line(cell): task_id(cell) for cell in cells if cell}
        self.position = {task: place for place, task in enumerate(dict.fromkeys(self._exact.values()))}
        self._aliases = _grouped((loose(alias), task) for task, alias in aliases if not self._lists_ids(alias))
        spellings = _grouped((loose(cell), task) for cell, task in self._exact.items())
        self._loose = {
            key: found[0] for of in (self._aliases, spellings) for key, found in of.items() if len(found) == 1
        }
        self.hold_commas = any("," in word for word in chain(self._exact, self._loose))
        self.find = lru_cache(maxsize=20_000)(self._find)
        self.longest = max(map(len, [*self._exact, *self._loose]), default=0)

    def _lists_ids(self, name: str) -> bool:
        """A cell that says '4, 7' means those two tasks, even if a third has that for its name."""
        words = [word.strip() for word in re.split(r"[,/|+&]", name)]
        return len(words) > 1 and all(word in self._exact for word in words)

    def sharing(self, name: str) -> list[str]:
        """The tasks that have this name."""
        return self._aliases.get(loose(name), [])

    def exactly(self, word: str) -> str | None:
        return self._exact.get(word)

    def task(self, word: str) -> str | None:
        if (task := self._exact.get(word)) is not None:
            return task
        if "0" in self.position and _WHOLE_NUMBER.fullmatch(word) and "," in word:
            return None  # 7,0 is then a list
        if not is_literal(word) and (task := task_id(word)) in self.position:
            return task
        return self._loose.get(loose(word))

    def _find(self, word: str) -> Reference | None:
        if (task := self._exact.get(word)) is not None:
            return Reference(task)
        name, at, route = word.rpartition("@")
        if at and self._may_be_route(route.strip()) and (task := self.task(name.strip())) is not None:
            return Reference(task, text_of(route.strip()))
        task = self.task(word)
        return None if task is None else Reference(task)

    def _may_be_route(self, word: str) -> bool:
        """In '3@Belt, 2' the route ends at the comma, unless a route has that very name."""
        if self._routes:
            return loose(text_of(word)) in self._routes or bool(re.fullmatch(r"[\w-]+", word))
        return bool(word)


def _grouped(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    tasks: dict[str, dict[str, None]] = defaultdict(dict)
    for key, task in pairs:
        tasks[key][task] = None
    return {key: list(found) for key, found in tasks.items()}

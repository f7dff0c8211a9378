"""What the steps of reading have to say: warnings, faults, questions with their answers, and what was not used."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from asalbp.domain.node import station_runs
from asalbp.errors import InputError
from asalbp.files.sheets.grid import Place

_MOST_FAULTS = 20_000  # a matrix could have millions
_HINTS = {
    "account": "to change this, use",
    "warning": "to change this, use",
    "fault": "correct it, or use",
    "question": "answer with",
}


class Choice(NamedTuple):
    """One answer to a question: the option that gives it."""

    label: str
    option: str
    value: Any


@dataclass(frozen=True)
class Finding:
    kind: Literal["account", "warning", "fault", "question"]
    message: str
    place: Place | None = None
    choices: tuple[Choice, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message

    def with_hint(self, spell: Callable[[Choice], str]) -> str:
        """The message and the options that settle it, each as `spell` writes it."""
        if not self.choices:
            return str(self)
        return f"{self} ({_HINTS[self.kind]} {' or '.join(map(spell, self.choices))})"


@dataclass
class Findings:
    """Collects findings, so that a file's faults are all told at once."""

    items: list[Finding] = field(default_factory=list)
    _fault_count: int = 0

    def warn(self, message: str, place: Place | None = None, choices: Iterable[Choice] = ()) -> None:
        self.items.append(Finding("warning", message, place, tuple(choices)))

    def fault(self, message: str, place: Place | None = None, choices: Iterable[Choice] = ()) -> None:
        if self._fault_count < _MOST_FAULTS:
            self._fault_count += 1
            self.items.append(Finding("fault", message, place, tuple(choices)))

    def ask(self, message: str, place: Place | None, choices: Iterable[Choice]) -> None:
        self.items.append(Finding("question", message, place, tuple(choices)))

    @contextmanager
    def catching(self, place: Place | None = None) -> Iterator[None]:
        """An InputError ends the block, and its faults are kept."""
        try:
            yield
        except InputError as error:
            for fault in error.faults:
                self.fault(fault, place)

    @property
    def warnings(self) -> list[Finding]:
        """Among them the account of the sheets and columns."""
        return [finding for finding in dict.fromkeys(self.items) if finding.kind in ("warning", "account")]

    @property
    def obstacles(self) -> list[Finding]:
        """The faults and questions, in the order of the file."""
        found = [finding for finding in dict.fromkeys(self.items) if finding.kind in ("fault", "question")]
        return sorted(found, key=lambda finding: finding.place[:2] if finding.place else ("", 0))


def correction(place: Place, label: str, text: str) -> Choice:
    """The answer that reads a cell as if it held `text`."""
    return Choice(label, "cells", {place.address: text})


def quoted(text: str) -> str:
    text = " ".join(text[:200].split())
    return f"'{text}'" if len(text) <= 60 else f"'{text[:59]}…'"


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    *first, last = words
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def row_list(numbers: Sequence[int]) -> str:
    """'row 3', 'rows 3 and 5 to 20', or the first dozen and how many more."""
    spans = [(a, b) for first, last in station_runs(numbers) for a, b in _spans(first, last)]
    shown = [str(first) if first == last else f"{first} to {last}" for first, last in spans[:12]]
    if more := sum(last - first + 1 for first, last in spans[12:]):
        shown.append(f"{more:,} more")
    return ("row " if len(numbers) == 1 else "rows ") + listed(shown)


def _spans(first: int, last: int) -> list[tuple[int, int]]:
    return [(first, last)] if last - first > 2 else [(number, number) for number in range(first, last + 1)]

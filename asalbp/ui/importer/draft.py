"""A file on its way in: what was uploaded, the answers so far, and what they give."""

from dataclasses import dataclass, field
from typing import Any

from asalbp.files.options import Options
from asalbp.files.pipeline import interpret
from asalbp.files.reading import Reading
from asalbp.files.sheets.sources import Source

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
        """Whether it can open unseen. A code page changes only letters, so its warning can wait."""
        warnings = self.reading.findings.warnings
        seen = [w for w in warnings if w.kind == "warning" or w.choices or self.reading.unused_columns]
        return self.reading.project is not None and all(w.choices and w.choices[0].option == "encoding" for w in seen)

    def answer(self, option: str, value: Any) -> None:
        options = self.options
        if option in ("sheet", "separator"):
            options = Options(**{name: getattr(options, name) for name in _ABOUT_THE_FILE})
        elif option.endswith("_column"):
            for name, taken in vars(options).items():
                if name.endswith("_column") and self._same_column(taken, value):
                    options = options.answered(name, None)
        self.history.append(options.answered(option, value))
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

    def _same_column(self, first: object, second: object) -> bool:
        headings = self.reading.table.headings if self.reading.table else []
        numbers = [headings.index(name) + 1 if name in headings else name for name in (first, second)]  # type: ignore[arg-type]
        return isinstance(numbers[0], int) and numbers[0] == numbers[1]

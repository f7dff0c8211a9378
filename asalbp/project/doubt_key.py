"""The key under which a doubt is dismissed. It keeps its names apart, so that it can follow a rename."""

from typing import NamedTuple

import msgspec


class DoubtKey(NamedTuple):
    kind: str
    route: tuple[str, str] | None = None  # with its subassembly first
    tasks: tuple[str, ...] = ()
    detail: str = ""

    def __str__(self) -> str:
        return msgspec.json.encode(self._replace(tasks=tuple(sorted(set(self.tasks))))).decode()

    @classmethod
    def parse(cls, text: str) -> "DoubtKey | None":
        try:
            return msgspec.json.decode(text, type=cls)
        except msgspec.DecodeError:
            return None

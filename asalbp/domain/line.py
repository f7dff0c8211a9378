"""A line: the routes that it uses, and each station's tasks."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Line:
    """Tasks are in working order. `copies` tells how often each station is built; by default, once."""

    routes: Mapping[str, str]
    stations: tuple[tuple[str, ...], ...]
    copies: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "copies", tuple(self.copies) or (1,) * len(self.stations))

    @property
    def station_of(self) -> dict[str, int]:
        """The position of each task's station, from 1."""
        return {task: number for number, tasks in enumerate(self.stations, 1) for task in tasks}

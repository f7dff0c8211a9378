"""The extent of a line's chart, in stations and time and roughly in pixels, flat or upright."""

import math
from dataclasses import dataclass
from typing import Any

from asalbp.views.stations import StationView

BAR_GAP = 0.18  # of a row
READABLE_ROW = 16
_USUAL_HEIGHT, _TALLEST = 340, 1020
_THINNEST_ROW, _THICKEST_ROW = 17, 72
_TICK_PIXELS, _LEAST_BAR_AREA = 70, 150


@dataclass(frozen=True)
class Scale:
    """A station built k times is k rows thick, and its bars 1/k as long: all stations end at one cycle time.

    The time axis runs on past `time` for `figures` pixels, where each station's figures stand.
    """

    rows: int
    time: float
    upright: bool
    width: int
    figures: int
    most_height: int | None = None

    @property
    def height(self) -> int:
        row = min(max(_USUAL_HEIGHT / self.rows, _THINNEST_ROW), _THICKEST_ROW)
        return round(min(_USUAL_HEIGHT if self.upright else row * self.rows, self.most_height or _TALLEST))

    @property
    def row_pixels(self) -> float:
        return (self.width if self.upright else self.height) / self.rows

    @property
    def time_pixels(self) -> float:
        whole = self.height if self.upright else self.width
        return max(whole - self.figures, whole / 3, 1)

    @property
    def label_every(self) -> int:
        """Where rows are too close for a label each, only every so many has one."""
        return math.ceil((22 if self.upright else 11 if self.row_pixels >= 11 else 20) / self.row_pixels)

    def has_room_for(self, bars: int) -> bool:
        """Whether so many bars could be told apart."""
        return self.row_pixels >= 2 and bars * _LEAST_BAR_AREA <= max(self.width, 400) * self.height

    def pixels(self, time: float) -> float:
        return time / self.time * self.time_pixels

    def past_bars(self, pixels: float) -> float:
        """The place on the time axis that lies so far beyond the bars."""
        return self.time * (1 + pixels / self.time_pixels)

    def ticks(self) -> list[float]:
        """Round times along the bars, and none beside the figures."""
        least = self.time * (_TICK_PIXELS / 2 if self.upright else _TICK_PIXELS) / self.time_pixels
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
        return [float(f"{step * count:.12g}") for count in range(int(self.time / step) + 1)]

    def oriented(self, along_time: Any, along_stations: Any) -> tuple[Any, Any]:
        """The two as (x, y)."""
        return (along_stations, along_time) if self.upright else (along_time, along_stations)


def centres(stations: list[StationView]) -> dict[int, float]:
    """The middle of each station's rows, by its number. Without copies it is that number."""
    found, rows = {}, 0
    for station in stations:
        found[station.number] = rows + (station.copies + 1) / 2
        rows += station.copies
    return found

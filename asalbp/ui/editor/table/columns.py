"""The table's columns: how each shows a node, and how a cell of it is read. Their keys are the instance CSV's."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import Any

from asalbp.domain.sgraph import Node, SGraph
from asalbp.domain.times import format_time, to_time
from asalbp.errors import InputError
from asalbp.files.cells import stations
from asalbp.files.cells.time_cells import SECONDS, Time, readings
from asalbp.views.wording import with_unit

# The cells that together say which node a row is.
IDENTITY = ("task", "subassembly", "route")
# The columns that list other tasks, each with the field of SGraph that it shows.
LISTS = {"predecessors": "arcs", "same_station_as": "together", "apart_from": "apart"}
# The columns that appear only when they are used or asked for: title and hint.
OPTIONAL = {
    "allowed_stations": ("Allowed stations", "Where along the line it may be done: 3, 2..4 or 1;5..7"),
    "same_station_as": ("Together with", "The tasks that must share its station"),
    "apart_from": ("Apart from", "The tasks that must not share its station"),
    "station_type": ("Station type", "Tasks of two different types never share a station"),
    "max_copies": ("Max copies", "How many times its station may be built"),
    "current_station": ("Today's station", "Where it is done on today's line"),
}
_PREDECESSORS_HINT = "Such as 4;7. 7@Belt is task 7 in route Belt alone"


@dataclass(frozen=True)
class Column:
    """`read` gives the node with this cell's text, or raises InputError. Lists and IDENTITY are read elsewhere."""

    key: str
    title: str
    hint: str = ""
    show: Callable[[Node], str] = lambda _: ""
    read: Callable[[Node, str], Node] | None = None
    is_number: bool = False


def all_columns(graph: SGraph, unit: str) -> dict[str, Column]:
    """Every column that the graph could show, in order. Times are read in `unit`."""
    names = graph.station_names
    columns = [
        Column("task", "Task", show=lambda node: node.task),
        *_time_columns(graph.models, unit),
        Column("predecessors", "Predecessors", _PREDECESSORS_HINT),
        Column("subassembly", "Subassembly", show=lambda node: node.subassembly),
        Column("route", "Route", show=lambda node: node.route),
        _field("name", str, str),
        _field("allowed_stations", stations.stations_cell, stations.parse_stations),
        Column("same_station_as", *OPTIONAL["same_station_as"]),
        Column("apart_from", *OPTIONAL["apart_from"]),
        _field("station_type", str, str),
        _field("max_copies", stations.copies_cell, stations.parse_copies, is_number=True),
        _field(
            "current_station",
            lambda station: names.get(station) or str(station or ""),
            partial(stations.parse_current_station, names=names),
            is_number=True,
        ),
        *map(_measure_column, graph.measures),
    ]
    return {column.key: column for column in columns}


def time_keys(graph: SGraph) -> list[str]:
    return [f"time:{model}" for model in graph.models] or ["time"]


def first_unit(cells: Iterable[str]) -> str:
    """The unit of the first time that states one."""
    return next((time.unit for cell in cells for time in readings(cell).values() if time.unit), "")


def _field(key: str, show: Callable[[Any], str], parse: Callable[[str], Any], is_number: bool = False) -> Column:
    title, hint = OPTIONAL.get(key, (key.capitalize(), ""))
    return Column(
        key,
        title,
        hint,
        lambda node: show(getattr(node, key)),
        lambda node, text: replace(node, **{key: parse(text)}),
        is_number,
    )


def _time_columns(models: tuple[str, ...], unit: str) -> list[Column]:
    def of_model(model: str) -> Column:
        def read(node: Node, text: str) -> Node:
            return replace(node, model_times={**node.model_times, model: _read_time(text or "0", unit)})

        title, hint = with_unit(model if len(models) > 1 else "Time", unit), f"The time for product model {model}"
        return Column(f"time:{model}", title, hint, lambda node: format_time(node.model_times[model]), read, True)

    plain = _field("time", format_time, partial(_read_time, unit=unit), is_number=True)
    return list(map(of_model, models)) or [replace(plain, title=with_unit("Time", unit))]


def _measure_column(name: str) -> Column:
    def read(node: Node, text: str) -> Node:
        return replace(node, measures={**node.measures, name: stations.parse_amount(text, f"the measure {name}")})

    hint = "An amount that adds up at a station. Set its limit on Balance"
    return Column(f"measure:{name}", name, hint, lambda node: stations.amount_cell(node.measures.get(name)), read, True)


def _read_time(cell: str, unit: str) -> Decimal:
    meanings: Mapping[str, Time] = readings(cell)
    if "," not in cell:  # The table writes its own times with a decimal point.
        meanings = {sign: time for sign, time in meanings.items() if sign != ","}
    if not meanings:
        raise InputError(f"the time '{cell}' is not a number" if cell else "the task has no time")
    if len(set(meanings.values())) > 1:
        amounts = " or ".join(format_time(each.amount) for each in meanings.values())
        raise InputError(f"the time '{cell}' may be {amounts}")
    amount, own_unit = next(iter(meanings.values()))
    if own_unit and own_unit != unit:
        if unit not in SECONDS:
            raise InputError(f"the time '{cell}' is not in {unit}")
        amount = amount * SECONDS[own_unit] / SECONDS[unit]
    return to_time(Decimal(format_time(amount)))

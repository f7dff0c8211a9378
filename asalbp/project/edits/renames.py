"""Keeps all that names a part of the graph in step with it: a renamed part is followed, a deleted one forgotten."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.project import FaultyRow, HandLine, Project, RouteKey
from asalbp.project.doubt_key import DoubtKey

Name = TypeVar("Name")
Value = TypeVar("Value")

_LIST_COLUMNS = ("predecessors", "same_station_as", "apart_from")


def follow(before: Project, after: Project, successor: Mapping[NodeKey, NodeKey] | None = None) -> Project:
    """`after` has a new graph, and its other fields still use the names of `before`'s. Give them the new names.

    `successor` has the new key of each old node that remains. By default a node was renamed if its key is gone and
    a new one stands in its place, which is also how a renamed measure or product model is known.
    """
    new, settings = _Renames(before.graph, after.graph, successor), after.settings
    settings = replace(
        settings,
        fixed_routes=_chosen(settings.fixed_routes, new.routes),
        station_limits=_rekeyed(settings.station_limits, new.measures),
        demand=_rekeyed(settings.demand, new.models),
    )
    return replace(
        after,
        settings=settings,
        current_routes=_chosen(after.current_routes, new.routes),
        collapsed=frozenset(_renamed(after.collapsed, new.subassemblies)),
        hand_line=after.hand_line and new.hand_line(after.hand_line),
        faulty_rows=tuple(filter(None, map(new.faulty_row, after.faulty_rows))),
        dismissed_doubts=frozenset(filter(None, map(new.doubt_key, after.dismissed_doubts))),
    )


class _Renames:
    """Each mapping has only the names that changed, with None for one that is gone."""

    def __init__(self, old: SGraph, new: SGraph, successor: Mapping[NodeKey, NodeKey] | None) -> None:
        self.old, self.new = old, new
        self.measures, self.models = _by_place(old.measures, new.measures), _by_place(old.models, new.models)
        if successor is None:
            self.nodes = _by_place(old.node, new.node)
        else:
            self.nodes = {key: successor.get(key) for key in old.node if successor.get(key) != key}

    @cached_property
    def tasks(self) -> dict[str, str | None]:
        heirs = ((key.task, new and new.task) for key, new in self.nodes.items())
        return _sole_heirs(heirs, self.new.tasks)

    @cached_property
    def routes(self) -> dict[RouteKey, RouteKey | None]:
        """A route goes where its tasks went, because the table renames it row by row."""
        in_place = _by_place(_route_keys(self.old), _route_keys(self.new))
        heirs = ((_home(self.old, key), new and _home(self.new, new)) for key, new in self.nodes.items())
        by_tasks = _sole_heirs((route, heir) for route, heir in heirs if route in in_place)
        return {route: by_tasks.get(route, heir) for route, heir in in_place.items()}

    @cached_property
    def subassemblies(self) -> dict[str, str | None]:
        heirs = ((route.subassembly, new.subassembly if new else None) for route, new in self.routes.items())
        return _sole_heirs(heirs, self.new.routes)

    def hand_line(self, hand: HandLine) -> HandLine:
        """What was deleted stays in the line, so that Rebalance can tell what went.

        A task whose id changed in one route only is called as in the route that the line uses.
        """
        line, node = hand.line, self.old.node
        performed = (key for key in self.nodes if line.routes.get(node[key].subassembly, "") == key.route)
        tasks = _living(self.tasks) | {key.task: new.task for key in performed if (new := self.nodes[key])}
        stations = tuple(tuple(_renamed(station, tasks)) for station in line.stations)
        line = replace(line, routes=_chosen(line.routes, _living(self.routes)), stations=stations)
        return replace(hand, line=line, pinned=frozenset(_renamed(hand.pinned, tasks)))

    def faulty_row(self, row: FaultyRow) -> FaultyRow | None:
        key = row.node and self.nodes.get(row.node, row.node)
        if row.node and not key:
            return None
        cells = _rekeyed(row.cells, self._columns)
        cells |= {column: self._list_cell(cells[column]) for column in _LIST_COLUMNS if column in cells}
        typed = RouteKey(cells.get("subassembly", ""), cells.get("route", ""))
        if route := self.routes.get(typed):
            cells |= {"subassembly": route.subassembly, "route": route.route}
        if row.node and key and row.node in self.old.node and key in self.new.node:
            was, now = self.old.node[row.node], self.new.node[key]
            same = (column for column in ("task", "subassembly", "route") if cells.get(column) == getattr(was, column))
            cells |= {column: getattr(now, column) for column in same}
        return replace(row, cells=cells, node=key)

    def doubt_key(self, text: str) -> str | None:
        if not (key := DoubtKey.parse(text)):
            return text
        route = key.route and self.routes.get(RouteKey(*key.route), RouteKey(*key.route))
        tasks = tuple(_renamed(key.tasks, self.tasks))
        if (key.route and not route) or len(tasks) < len(key.tasks):
            return None
        return str(key._replace(route=(route.subassembly, route.route) if route else None, tasks=tasks))

    @cached_property
    def _columns(self) -> dict[str, str | None]:
        kinds = (("measure", self.measures), ("time", self.models))
        return {f"{kind}:{old}": new and f"{kind}:{new}" for kind, names in kinds for old, new in names.items()}

    def _list_cell(self, cell: str) -> str:
        """What the cell says of a deleted task stays as it was typed."""
        names = {str(old): str(new) for old, new in self.nodes.items() if old.route and new} | self.tasks
        words = ((word, word.strip()) for word in cell.split(";"))
        return ";".join(word.replace(name, names.get(name) or name) for word, name in words)


def _by_place(old: Iterable[Name], new: Iterable[Name]) -> dict[Name, Name | None]:
    """The names that are gone, each with the new one that stands in its place, if any."""
    was, now = dict.fromkeys(old), dict.fromkeys(new)
    heirs = now if len(was) == len(now) else [None] * len(was)
    return {name: None if heir in was else heir for name, heir in zip(was, heirs, strict=True) if name not in now}


def _sole_heirs(heirs: Iterable[tuple[Name, Name | None]], remaining: Iterable[Name] = ()) -> dict[Name, Name | None]:
    """For each name that is gone, the name that its parts now have, if they all have the same."""
    found: dict[Name, set[Name | None]] = {}
    kept = set(remaining)
    for name, heir in heirs:
        if name not in kept:
            found.setdefault(name, set()).update([heir] if heir else [])
    return {name: names.pop() if len(names) == 1 else None for name, names in found.items()}


def _renamed(names: Iterable[Name], changes: Mapping[Name, Name | None]) -> Iterator[Name]:
    return (new for name in names if (new := changes.get(name, name)) is not None)


def _rekeyed(values: Mapping[str, Value], changes: Mapping[str, str | None]) -> dict[str, Value]:
    return {new: value for name, value in values.items() if (new := changes.get(name, name)) is not None}


def _chosen(routes: Mapping[str, str], changes: Mapping[RouteKey, RouteKey | None]) -> dict[str, str]:
    return {key.subassembly: key.route for key in _renamed((RouteKey(*choice) for choice in routes.items()), changes)}


def _living(changes: Mapping[Name, Name | None]) -> dict[Name, Name]:
    return {name: new for name, new in changes.items() if new is not None}


def _route_keys(graph: SGraph) -> list[RouteKey]:
    return [RouteKey(name, route) for name, routes in graph.subassemblies for route in routes]


def _home(graph: SGraph, key: NodeKey) -> RouteKey | None:
    return RouteKey(graph.node[key].subassembly, key.route) if key.route else None

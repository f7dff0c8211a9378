"""Turns edited rows into an edited project. A faulty row is marked and kept, and the good ones still count."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import networkx as nx

from asalbp.domain.sgraph import Arc, Node, NodeKey, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.files.cells.ids import Ids, id_cell
from asalbp.files.cells.lists import parse_list
from asalbp.project import Project
from asalbp.project.edits.arcs import arc_fault
from asalbp.project.layout.placing import with_graph
from asalbp.ui.editor.table.rows import Entry, Row, read_node


class Applied(NamedTuple):
    """`rewrites` says that rows which were not edited now read otherwise, as a predecessor was renamed or deleted."""

    project: Project
    entries: list[Entry]
    rewrites: bool


def apply_rows(project: Project, edits: Sequence[tuple[Entry, Row]]) -> Applied:
    """`edits` has every row that remains: what it was, which is a blank Entry for a new row, and what it is now."""
    old = project.graph
    entries, unit = _read_nodes(edits, old.unit)
    bare = SGraph(tuple(entry.node for entry in entries if entry.node), (), _routes(old, entries), unit)
    pairs = [(was, entry) for (was, _), entry in zip(edits, entries, strict=True)]
    successor = {was.node.key: entry.node.key for was, entry in pairs if was.node and entry.node}
    order = _Order(old, bare, successor)
    for place, (was, entry) in enumerate(pairs):
        order.read(place, was, entry)
    graph = order.graph()
    for place, fault in order.faults.items():
        entries[place] = replace(entries[place], fault=entries[place].fault or fault)
    return Applied(with_graph(project, graph, successor), entries, order.rewrites)


def _read_nodes(edits: Sequence[tuple[Entry, Row]], unit: str) -> tuple[list[Entry], str]:
    """Rows that were not edited keep their ids, so a clash is always the edited row's fault."""
    entries = [was for was, _ in edits]
    edited = {place for place, (was, row) in enumerate(edits) if row != was.row or was.fault}
    taken: dict[str, list[Node]] = defaultdict(list)

    def claim(node: Node | None) -> bool:
        if node and all(node.excludes(other) for other in taken[node.task]):
            taken[node.task].append(node)
            return True
        return node is None

    for place in sorted(set(range(len(edits))) - edited):
        claim(entries[place].node)
    for place in sorted(edited, key=lambda place: (not edits[place][0].node, place)):
        row = edits[place][1]
        try:
            node, unit = read_node(row, unit)
            if not claim(node):
                raise InputError(
                    f"there is already a task {row.task}; only the routes of one subassembly can share an id"
                )
            entries[place] = Entry(row, node)
        except InputError as error:
            entries[place] = Entry(row, None, str(error))
    for place in sorted(edited):
        if entries[place].fault and claim(last_good := edits[place][0].node):
            entries[place] = replace(entries[place], node=last_good)
    return entries, unit


def _routes(old: SGraph, entries: list[Entry]) -> tuple[Subassembly, ...]:
    """The routes that the rows name, those of the old graph first so that they keep their order and colours."""
    named = dict.fromkeys(
        (entry.node.subassembly, entry.node.route)
        if entry.node
        else (entry.row.subassembly.strip(), entry.row.route.strip())
        for entry in entries
        if entry.node or not entry.fault
    )
    kept = [(name, route) for name, routes in old.subassemblies for route in routes if (name, route) in named]
    return tuple(Subassembly(name, (route,)) for name, route in [*kept, *named] if name)


def _is_untouched(was: Entry, entry: Entry) -> bool:
    """Whether the row still names the same predecessors. What an id means depends on the row's own route."""
    same_cells = all(
        getattr(was.row, name) == getattr(entry.row, name) for name in ("predecessors", "subassembly", "route")
    )
    return same_cells and was.node is not None and not was.fault


class _Order:
    """Collects the arcs: those of untouched cells follow their tasks, and edited cells are read."""

    def __init__(self, old: SGraph, bare: SGraph, successor: dict[NodeKey, NodeKey]) -> None:
        self.old, self.bare, self.successor = old, bare, successor
        self.new_tasks = {key.task for key in bare.node.keys() - successor.values()}
        self.kept: list[Arc] = []
        self.typed: list[tuple[int, Arc]] = []
        self.faults: dict[int, str] = {}
        # A node that takes an id in use changes what that id means in every row.
        taken = set(old.tasks)
        self.rewrites = any(new.task != key.task and new.task in taken for key, new in successor.items())

    def read(self, place: int, was: Entry, entry: Entry) -> None:
        if not (node := entry.node):
            return
        old_befores = list(self.old.digraph.pred[was.node.key]) if was.node else []
        befores = [self.successor[key] for key in old_befores if key in self.successor]
        allowed = [key for key in befores if not self.bare.node[key].excludes(node)]
        if entry.fault:
            self.kept += [(before, node.key) for before in allowed]
        elif (
            _is_untouched(was, entry) and allowed == befores and self.new_tasks.isdisjoint(key.task for key in befores)
        ):
            self.kept += [(before, node.key) for before in befores]
            renamed = [key.task for key in befores] != [key.task for key in old_befores]
            self.rewrites |= renamed or (befores != old_befores and "@" in entry.row.predecessors)
        else:
            arcs = [(before, node.key) for before in self._named(place, node, entry.row.predecessors)]
            self.kept += [arc for arc in arcs if arc[0] in befores]
            self.typed += [(place, arc) for arc in arcs if arc[0] not in befores]

    def graph(self) -> SGraph:
        digraph = nx.DiGraph([*self.kept, *(arc for _, arc in self.typed)])
        if not nx.is_directed_acyclic_graph(digraph):
            digraph.remove_edges_from(arc for _, arc in self.typed)
            for place, arc in self.typed:
                if fault := arc_fault(self.bare, digraph, *arc):
                    self.faults.setdefault(place, fault)
                else:
                    digraph.add_edge(*arc)
        return replace(self.bare, arcs=tuple(digraph.edges))

    def _named(self, place: int, node: Node, cell: str) -> list[NodeKey]:
        meaning = parse_list(cell, self._ids)
        if meaning.must_ask:
            self.faults[place] = f"{meaning.doubt}: put a semicolon between the tasks"
            return []
        if meaning.unknown:
            self.faults[place] = f"there is no task {meaning.unknown[0]}"
        found = []
        for task, route in meaning.references:
            versions = [other for other in self._versions[task] if route in ("", other.route)]
            found += (possible := [other.key for other in versions if not other.excludes(node)])
            if not versions:
                self.faults.setdefault(place, f"task {task} is not in a route {route}")
            elif not possible:
                self.faults.setdefault(place, f"task {task} is in another route of {node.subassembly}")
        return found

    @cached_property
    def _ids(self) -> Ids:
        routes = (route for _, routes in self.bare.subassemblies for route in routes)
        return Ids(map(id_cell, self.bare.tasks), routes=routes)

    @cached_property
    def _versions(self) -> dict[str, list[Node]]:
        versions = defaultdict(list)
        for node in self.bare.nodes:
            versions[node.task].append(node)
        return versions

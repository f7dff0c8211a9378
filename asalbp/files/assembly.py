"""Nodes and links to an S-graph, with every fault told at its row."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import networkx as nx

from asalbp.domain.sgraph import Arc, Node, NodeKey, SGraph, check_size, cycles, spell_cycle
from asalbp.errors import InputError
from asalbp.files.cells.ids import Reference, loose
from asalbp.files.cells.links import Link
from asalbp.files.findings import Findings, row_list
from asalbp.files.sheets.grid import Place

_RELATIONS = {"arcs": "precede", "together": "be kept together with", "apart": "be kept apart from"}


def assemble(
    rows: Sequence[tuple[Node, Place]], links: Mapping[str, Iterable[Link]], findings: Findings, **fields: Any
) -> SGraph | None:
    """The graph, or None if there are faults or questions, be they from here or from an earlier step.

    `links` holds the graph's arcs, and its pairs together and apart. `fields` are its other fields.
    """
    nodes = _distinct_nodes(rows, findings)
    check_size(len(nodes), len(rows))
    joined: dict[str, dict[Arc, Place]] = {field: {} for field in _RELATIONS}
    for field, found in links.items():
        for link in dict.fromkeys(found):
            for pair in _expand(link, field, nodes, findings):
                joined[field].setdefault(pair if field == "arcs" else (min(pair), max(pair)), link.place)
            check_size(arcs=len(joined["arcs"]), pairs=len(joined["together"]) + len(joined["apart"]))
    if not findings.obstacles:
        try:
            pairs: dict[str, Any] = {field: tuple(found) for field, found in joined.items()}
            return SGraph(tuple(node for node, _ in rows), **pairs, **fields)
        except InputError:
            if not _report_cycles(rows, joined["arcs"], findings):
                raise
    else:
        _report_cycles(rows, joined["arcs"], findings)
    return None


def _distinct_nodes(rows: Sequence[tuple[Node, Place]], findings: Findings) -> dict[str, dict[str, Node]]:
    nodes: dict[str, dict[str, Node]] = {}
    first_rows: dict[NodeKey, int] = {}
    for node, place in rows:
        siblings = nodes.setdefault(node.task, {})
        first = next(iter(siblings.values()), node)
        if first.subassembly != node.subassembly:
            here, there = (f"in subassembly {n.subassembly}" if n.subassembly else "common" for n in (node, first))
            findings.fault(f"task {node.task} is {here} here, but {there} in row {first_rows[first.key]}", place)
        elif node.route in siblings:
            where = f" in route {node.route}" if node.route else ""
            findings.fault(f"task {node.task} appears twice{where}: here and in row {first_rows[node.key]}", place)
        siblings.setdefault(node.route, node)
        first_rows.setdefault(node.key, place.row)
    return nodes


def _expand(link: Link, field: str, nodes: dict[str, dict[str, Node]], findings: Findings) -> list[Arc]:
    """Each pair of the two tasks' nodes that can be performed together."""
    before, after, place = link
    if field != "arcs" and before.task == after.task:
        findings.fault(f"task {after.task} cannot {_RELATIONS[field]} itself", place)
        return []
    earlier, later = (_nodes_of(end, nodes[end.task], place, findings) for end in (before, after))
    if not earlier or not later:
        return []
    if earlier[0].subassembly != later[0].subassembly:
        check_size(arcs=len(earlier) * len(later))
        return [(first.key, second.key) for first in earlier for second in later]
    shared = {node.route for node in earlier}
    arcs = [(NodeKey(before.task, node.route), node.key) for node in later if node.route in shared]
    if not arcs:
        findings.fault(
            f"task {before.task} of route {earlier[0].route} cannot {_RELATIONS[field]} task {after.task} of route "
            f"{later[0].route}: only one route of subassembly {later[0].subassembly} is performed",
            place,
        )
    return arcs


def _nodes_of(reference: Reference, routes: dict[str, Node], place: Place, findings: Findings) -> list[Node]:
    if not reference.route:
        return list(routes.values())
    if reference.route in routes:
        return [routes[reference.route]]
    alike = [node for route, node in routes.items() if loose(route) == loose(reference.route)]
    if len(alike) != 1:
        findings.fault(f"task {reference.task} is not in route {reference.route}", place)
        return []
    return alike


def _report_cycles(rows: Sequence[tuple[Node, Place]], arcs: dict[Arc, Place], findings: Findings) -> bool:
    digraph = nx.DiGraph()
    digraph.add_nodes_from(node.key for node, _ in rows)
    digraph.add_edges_from(arcs)
    found = list(cycles(digraph))
    for cycle in found:
        places = [arcs[arc] for arc in zip([cycle[-1], *cycle], cycle, strict=False)]
        where = row_list(sorted({place.row for place in places}))
        findings.fault(f"these tasks form a cycle: {spell_cycle(cycle)} ({where})", places[0])
    return bool(found)

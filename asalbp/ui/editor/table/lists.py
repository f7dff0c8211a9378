"""The columns that list tasks. Arcs and pairs follow their nodes, and only the cells that were edited are read."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache

import networkx as nx

from asalbp.domain.sgraph import Node, NodeKey, Pair, SGraph, spell_cycle
from asalbp.files.cells.ids import Ids, Reference, id_cell
from asalbp.files.cells.lists import parse_list
from asalbp.ui.editor.table.columns import LISTS
from asalbp.ui.editor.table.sheet import listed_pairs


class ListReader:
    """`successor` has the new key of each old node that remains.

    `unheld[node][column]` has the words that give no arc or pair, each with the reason.
    """

    def __init__(self, old: SGraph, nodes: Sequence[Node], successor: Mapping[NodeKey, NodeKey]) -> None:
        self.old, self.successor = old, successor
        self.node = {node.key: node for node in nodes}
        self.unheld: dict[NodeKey, dict[str, dict[str, str]]] = {}
        self._named: dict[str, dict[Pair, Reference]] = {column: {} for column in LISTS}
        self._replaced: dict[str, set[NodeKey]] = {column: set() for column in LISTS}
        self._moved = {key for key, new in successor.items() if _home(old.node[key]) != _home(self.node[new])}
        self._gained = {key.task for key in self.node.keys() - successor.values()}
        self._same_nodes = not self._moved and list(old.node) == list(successor) == list(self.node)

    def add_cell(self, column: str, node: Node, cell: str, *, replaces: bool) -> None:
        """Read a cell, which either replaces the node's list or adds to it."""
        if replaces:
            self._replaced[column].add(node.key)
        meaning = parse_list(cell, self._ids)
        if meaning.must_ask:
            self._refuse(column, node.key, cell, f"{meaning.doubt}: put a semicolon between the tasks")
            return
        for word in meaning.unknown:
            self._refuse(column, node.key, word if meaning.references else cell, f"there is no task {word}")
        for reference in meaning.references:
            self._name(column, node, reference)

    def pairs(self) -> dict[str, tuple[Pair, ...]]:
        """The graph's new arcs and pairs, by field."""
        found = {}
        for column, field in LISTS.items():
            old: tuple[Pair, ...] = getattr(self.old, field)
            if self._same_nodes and not (self._named[column] or self._replaced[column]):
                found[field] = old
                continue
            kept = self._follow(column)
            new = {pair: reference for pair, reference in self._named[column].items() if pair not in kept}
            if column == "predecessors" and new:
                new = self._without_cycles(kept, new)
            found[field] = (*kept, *new)
        return found

    def _follow(self, column: str) -> dict[Pair, None]:
        """The old pairs that still hold. A plain id goes on meaning every route's node of that task."""
        named, replaced, successor = self._named[column], self._replaced[column], self.successor
        is_mutual = column != "predecessors"
        listed = dict.fromkeys(listed_pairs(self.old, column))
        kept: dict[Pair, None] = {}
        for other, own in listed:
            if other not in successor or own not in successor:
                continue
            pair = new_other, new_own = successor[other], successor[own]
            if new_own in replaced or (is_mutual and new_other in replaced):
                if pair in named:
                    kept[pair] = None
                continue
            node = self.node[new_own]
            is_cut = node.excludes(self.node[new_other])
            if not is_cut and not (is_mutual and pair[::-1] in kept):
                kept[pair] = None
            if is_cut or own in self._moved or new_other.task in self._gained:
                was = self.old.node[own]
                versions = (each for each in self._old_versions[other.task] if not each.excludes(was))
                is_plain = all((each.key, own) in listed for each in versions)
                self._name(column, node, Reference(new_other.task, "" if is_plain else new_other.route))
        return kept

    def _name(self, column: str, node: Node, reference: Reference) -> None:
        task, route = reference
        versions = [other for other in self._versions[task] if route in ("", other.route)]
        possible = [other.key for other in versions if not other.excludes(node)]
        if not versions:
            self._refuse(column, node.key, _word(reference), f"task {task} is not in a route {route}")
        elif not possible:
            self._refuse(column, node.key, _word(reference), f"task {task} is in another route of {node.subassembly}")
        elif node.key in possible and column != "predecessors":
            self._refuse(column, node.key, _word(reference), f"task {task} cannot name itself")
        else:
            self._named[column] |= {(key, node.key): reference for key in possible}

    def _without_cycles(self, kept: Iterable[Pair], new: dict[Pair, Reference]) -> dict[Pair, Reference]:
        digraph = nx.DiGraph([*kept, *new])
        if nx.is_directed_acyclic_graph(digraph):
            return new
        knot = {key: number for number, keys in enumerate(nx.strongly_connected_components(digraph)) for key in keys}
        suspects = [arc for arc in new if knot[arc[0]] == knot[arc[1]]]
        digraph.remove_edges_from(suspects)
        for before, after in suspects:
            try:
                cycle = spell_cycle(nx.shortest_path(digraph, after, before))
            except nx.NetworkXNoPath:
                digraph.add_edge(before, after)
            else:
                self._refuse("predecessors", after, _word(new[before, after]), f"that would close a cycle: {cycle}")
        return {arc: reference for arc, reference in new.items() if digraph.has_edge(*arc)}

    def _refuse(self, column: str, key: NodeKey, word: str, fault: str) -> None:
        self.unheld.setdefault(key, {}).setdefault(column, {}).setdefault(word, fault)

    @cached_property
    def _ids(self) -> Ids:
        return _ids_of(tuple(self._versions), frozenset(key.route for key in self.node if key.route))

    @cached_property
    def _versions(self) -> Mapping[str, list[Node]]:
        return _by_task(self.node.values())

    @cached_property
    def _old_versions(self) -> Mapping[str, list[Node]]:
        return _by_task(self.old.nodes)


@lru_cache(maxsize=2)
def _ids_of(tasks: tuple[str, ...], routes: frozenset[str]) -> Ids:
    return Ids(map(id_cell, tasks), routes=routes)


def _by_task(nodes: Iterable[Node]) -> Mapping[str, list[Node]]:
    versions = defaultdict(list)
    for node in nodes:
        versions[node.task].append(node)
    return versions


def _home(node: Node) -> tuple[str, str]:
    return node.subassembly, node.route


def _word(reference: Reference) -> str:
    return "@".join(id_cell(name) for name in reference if name)

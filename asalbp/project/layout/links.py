"""The arrows of the picture. Arcs that hold for a whole subassembly are drawn as one arrow, to or from its box."""

from collections import defaultdict
from collections.abc import Collection

from asalbp.domain.sgraph import Arc, NodeKey, SGraph

End = NodeKey | str  # a task, or a subassembly's box by its name
Link = tuple[End, End]


def links(graph: SGraph, collapsed: Collection[str] = ()) -> list[Link]:
    """Where each of the graph's arcs is drawn from and to. An arc inside a collapsed box has that box at both ends.

    An arrow to a box says that its start comes before every task in it, whichever route is taken; and from a box
    likewise. So a box with an empty route has no arrow of its own: no order carries through that route.
    """
    if not graph.subassemblies:
        return list(graph.arcs)
    home = {key: node.subassembly for key, node in graph.node.items() if node.route}
    inner = [arc for arc in graph.arcs if arc[0] in home and home[arc[0]] == home.get(arc[1])]
    firsts, lasts = (_open_ends(graph, {arc[side] for arc in inner}) for side in (1, 0))
    drawn: list[Link] = list(graph.arcs)
    for side, ends in ((1, firsts), (0, lasts)):
        _bundle(graph.arcs, drawn, side, home, ends)
    hidden: dict[End, End] = {key: name for key, name in home.items() if name in collapsed}
    return [(hidden.get(start, start), hidden.get(end, end)) for start, end in drawn] if hidden else drawn


def _open_ends(graph: SGraph, joined: set[NodeKey]) -> dict[str, set[NodeKey]]:
    """For each box that can have arrows of its own, its nodes that are not among `joined`."""
    return {
        name: {node.key for nodes in routes.values() for node in nodes} - joined
        for name, routes in graph.routes.items()
        if len(routes) > 1 and all(routes.values())
    }


def _bundle(
    arcs: tuple[Arc, ...], drawn: list[Link], side: int, home: dict[NodeKey, str], ends: dict[str, set[NodeKey]]
) -> None:
    """Move one side of the links to a box, where they join the same other end to all of that box's `ends`."""
    groups: dict[tuple[End, str], list[int]] = defaultdict(list)
    for place, arc in enumerate(arcs):
        if (name := home.get(arc[side])) in ends and arc[side] in ends[name]:
            groups[drawn[place][1 - side], name].append(place)
    for (other, name), places in groups.items():
        if len({arcs[place][side] for place in places}) == len(ends[name]):
            for place in places:
                drawn[place] = (other, name) if side else (name, other)

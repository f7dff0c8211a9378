"""Doubts: what is valid but seldom meant, so that the graph that is solved may not be the one that was meant."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache, partial

from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.project import Project
from asalbp.project.edits.arcs import join_ends
from asalbp.project.edits.parts import Part
from asalbp.project.route_gaps import Gap, route_gaps


@dataclass(frozen=True)
class Doubt:
    """`key` stays the same for as long as the cause does. `message` is plain text, and `parts` are what to show."""

    key: str
    message: str
    parts: tuple[Part, ...] = ()
    mend_label: str = ""
    mend: Callable[[Project], Project] | None = field(default=None, compare=False)


def open_doubts(project: Project) -> list[Doubt]:
    return list(_graph_doubts(project.graph))


@lru_cache(maxsize=4)
def _graph_doubts(graph: SGraph) -> tuple[Doubt, ...]:
    return tuple(_gap_doubt(graph, gap) for gap in route_gaps(graph))


def _gap_doubt(graph: SGraph, gap: Gap) -> Doubt:
    name, route = gap.route.subassembly, gap.route.route
    before, after = (_called(graph, key) for key in gap.lost[0])
    cause = f"Route “{route}” of {name}" + ("" if graph.routes[name][route] else " is empty, and")
    return Doubt(
        _key("route", name, route, *sorted(f"{before.task}>{after.task}" for before, after in gap.lost)),
        f"{cause} lets {after} be done before {before}, unlike “{gap.sibling.route}”.",
        (gap.route,),
        "Keep the order",
        partial(join_ends, arcs=gap.arcs),
    )


def _called(graph: SGraph, key: NodeKey) -> str:
    return graph.node[key].name or f"task {key.task}"


def _key(*words: str) -> str:
    return json.dumps(words, ensure_ascii=False)

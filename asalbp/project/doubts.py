"""Doubts: what is valid but seldom meant, so that the graph that is solved may not be the one that was meant."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import NamedTuple

from asalbp.domain.conflict import Conflict
from asalbp.domain.contradictions import Contradiction, contradictions
from asalbp.domain.restrictions import graph_restriction_text
from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.errors import InputError
from asalbp.project import FaultyRow, Project
from asalbp.project.doubt_key import DoubtKey
from asalbp.project.edits.arcs import join_ends
from asalbp.project.edits.parts import Part
from asalbp.project.edits.restrictions import lift
from asalbp.project.route_gaps import Gap, route_gaps


class Mend(NamedTuple):
    label: str
    apply: Callable[[Project], Project]


@dataclass(frozen=True)
class Doubt:
    """`key` stays the same for as long as the cause does. `message` is plain text, and `parts` are what to show.

    Any one of the `mends` takes the cause away.
    """

    key: str
    message: str
    parts: tuple[Part, ...] = ()
    mends: tuple[Mend, ...] = field(default=(), compare=False)
    restrictions: Conflict = ()  # those that cannot all hold


def open_doubts(project: Project) -> list[Doubt]:
    return [doubt for doubt in _all_doubts(project) if doubt.key not in project.dismissed_doubts]


def dismissed_doubts(project: Project) -> list[Doubt]:
    """Those that the user has said are meant, and whose cause is still there."""
    return [doubt for doubt in _all_doubts(project) if doubt.key in project.dismissed_doubts]


def dismiss(project: Project, key: str) -> Project:
    return replace(project, dismissed_doubts=project.dismissed_doubts | {key})


def reopen(project: Project) -> Project:
    return replace(project, dismissed_doubts=frozenset())


def mend(project: Project, key: str, label: str) -> Project:
    for doubt in open_doubts(project):
        for way in doubt.mends:
            if (doubt.key, way.label) == (key, label):
                return way.apply(project)
    raise InputError("that no longer needs mending")


def _all_doubts(project: Project) -> list[Doubt]:
    doubts = [*map(_row_doubt, project.faulty_rows), *_graph_doubts(project.graph)]
    return list({doubt.key: doubt for doubt in doubts}.values())


@lru_cache(maxsize=4)
def _graph_doubts(graph: SGraph) -> tuple[Doubt, ...]:
    return (
        *(_contradiction_doubt(graph, found) for found in contradictions(graph)),
        *(_gap_doubt(graph, gap) for gap in route_gaps(graph)),
        *(Doubt(str(DoubtKey("omission", detail=text)), _sentence(text)) for text in graph.omissions),
    )


def _row_doubt(row: FaultyRow) -> Doubt:
    task = row.node.task if row.node else row.cells.get("task", "").strip()
    which = f"The table's row for task {task}" if task else "A row of the table"
    return Doubt(
        str(DoubtKey("row", tasks=(task,) if task else (), detail=row.fault)),
        _sentence(f"{which} is {'not fully used' if row.node else 'left out'}: {row.fault}"),
        (row.node,) if row.node else (),
    )


def _contradiction_doubt(graph: SGraph, found: Contradiction) -> Doubt:
    tasks = {task for restriction in found.restrictions for task in restriction.tasks}
    paired = {key for pair in (*graph.together, *graph.apart) for key in pair}
    kinds = sorted(f"{restriction.kind} {restriction.subject}" for restriction in found.restrictions)
    return Doubt(
        str(DoubtKey("contradiction", tasks=tuple(tasks), detail=";".join(kinds))),
        found.message,
        tuple(key for key, node in graph.node.items() if key.task in tasks and (key in paired or _is_placed(node))),
        tuple(
            Mend(f"Lift: {graph_restriction_text(graph, restriction)}", partial(lift, restriction=restriction))
            for restriction in found.restrictions
        ),
        found.restrictions,
    )


def _is_placed(node: Node) -> bool:
    return bool(node.allowed_stations or node.station_type)


def _gap_doubt(graph: SGraph, gap: Gap) -> Doubt:
    name, route = gap.route.subassembly, gap.route.route
    before, after = (_called(graph, key) for key in gap.lost[0])
    cause = f"Route “{route}” of {name}" + ("" if graph.routes[name][route] else " is empty, and")
    return Doubt(
        str(DoubtKey("route", (name, route), tuple(key.task for pair in gap.lost for key in pair))),
        f"{cause} lets {after} be done before {before}, unlike “{gap.sibling.route}”.",
        (gap.route,),
        (Mend("Keep the order", partial(join_ends, arcs=gap.arcs)),),
    )


def _called(graph: SGraph, key: NodeKey) -> str:
    return graph.node[key].name or f"task {key.task}"


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].removesuffix('.')}."

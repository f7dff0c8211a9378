"""The tidy layout: from left to right, routes stacked in their box, and no box over anything but its own tasks."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import accumulate

from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.project import Positions, Project, Spot
from asalbp.project.layout import geometry
from asalbp.project.layout.blocks import Block, Join, Port
from asalbp.project.layout.columns import columns
from asalbp.project.layout.geometry import COLUMN_GAP, LABEL_HEIGHT, PADDING, ROUTE_GAP, TASK_HEIGHT, TASK_WIDTH
from asalbp.project.layout.links import End, links
from asalbp.project.layout.rows import arrange

MOST_ARCS_TO_POLISH = 700  # A larger graph gets a rough layout, at once.
STEP = TASK_WIDTH + COLUMN_GAP


@dataclass(frozen=True)
class _Outline:
    """A graph that equals any other with the same layout, whatever their times and names."""

    graph: SGraph = field(compare=False)
    collapsed: frozenset[str]
    parts: tuple[object, ...]


def tidy(graph: SGraph, collapsed: frozenset[str] = frozenset()) -> Positions:
    """The tasks of a collapsed box stand around it, where they would be if it were open."""
    homes = tuple(node.subassembly for node in graph.nodes)
    return _tidy(_Outline(graph, collapsed, (tuple(graph.node), homes, graph.arcs, graph.subassemblies)))


def laid_out(project: Project) -> Project:
    """The project as it is if everything in it has a position, and otherwise tidied."""
    if all(map(project.positions.__contains__, geometry.all_spots(project.graph))):
        return project
    return replace(project, positions=tidy(project.graph, project.collapsed))


@lru_cache(maxsize=8)  # Edits ask whether the picture is still the tidy one.
def _tidy(outline: _Outline) -> Positions:
    graph, collapsed = outline.graph, outline.collapsed
    column, is_rough = columns(graph, collapsed), len(graph.arcs) > MOST_ARCS_TO_POLISH
    outer: dict[End, Block] = {key: Block(column[key], column[key], TASK_HEIGHT) for key in graph.node if not key.route}
    ports: dict[Spot | End, Port] = {key: Port(block, block.first) for key, block in outer.items()}
    shifts: dict[Spot, float] = {}
    for name in graph.routes:
        box, inside = _stack_routes(graph, name, column, is_rough)
        if name in collapsed:
            shifts |= {spot: (port.column - (box.first + box.last) / 2) * STEP for spot, port in inside.items()}
            inside = {spot: port._replace(column=box.first) for spot, port in inside.items()}
            box.last, box.height = box.first, TASK_HEIGHT + 2 * PADDING
        outer[name], ports[name] = box, Port(box, box.first)
        ports.update(inside.items())
    joins = [(ports[start], ports[end]) for start, end in dict.fromkeys(links(graph, collapsed))]
    arrange(list(outer.values()), [join for join in joins if join[0].block is not join[1].block], is_rough)
    x = _column_centres(list(outer.values()), joins)
    return {
        spot: (round(x[ports[spot].column] + shifts.get(spot, 0)), round(ports[spot].level))
        for spot in geometry.all_spots(graph)
    }


def _stack_routes(
    graph: SGraph, subassembly: str, column: dict[NodeKey, int], is_rough: bool
) -> tuple[Block, dict[Spot, Port]]:
    """One block for the subassembly's box, and the place of each of its spots in that block."""
    used = [column[node.key] for nodes in graph.routes[subassembly].values() for node in nodes] or [0]
    places: dict[Spot, tuple[int, float]] = {}
    top: float = PADDING + LABEL_HEIGHT
    for route, nodes in graph.routes[subassembly].items():
        blocks: dict[Spot, Block] = {}
        for spot in geometry.route_spots(graph, subassembly, route):
            place = column[spot] if isinstance(spot, NodeKey) else min(used)
            blocks[spot] = Block(place, place, TASK_HEIGHT)
        arcs = [(node.key, after) for node in nodes for after in graph.digraph[node.key] if after in blocks]
        joins = [(Port(blocks[a], column[a]), Port(blocks[b], column[b])) for a, b in arcs]
        arrange(list(blocks.values()), joins, is_rough)
        box = geometry.box_around(geometry.task_rect((0, block.y)) for block in blocks.values())
        places.update((spot, (block.first, block.y - box.top + top)) for spot, block in blocks.items())
        top += box.height + ROUTE_GAP
    whole = Block(min(used), max(used), top - ROUTE_GAP + PADDING, "box")
    return whole, {spot: Port(whole, place, y - whole.height / 2) for spot, (place, y) in places.items()}


def _column_centres(blocks: list[Block], joins: list[Join]) -> list[int]:
    """Columns stand further apart where a box begins or ends, and where arrows would be steep."""
    slack: dict[int, int] = defaultdict(int)
    for start, end in joins:
        slack[end.column - 1] = max(slack[end.column - 1], min(int(abs(start.level - end.level)) // 14, COLUMN_GAP))
    boxes = [block for block in blocks if block.kind == "box"]
    begins, ends = {box.first for box in boxes}, {box.last for box in boxes}
    steps = (
        STEP + slack[column] + 2 * PADDING * ((column in ends) + (column + 1 in begins))
        for column in range(max((block.last for block in blocks), default=0))
    )
    return list(accumulate(steps, initial=0))

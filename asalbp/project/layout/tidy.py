"""The tidy layout: from left to right, routes stacked in their box, and no box over anything but its own tasks."""

from collections import defaultdict
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate

from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.project import Positions, Project, Spot
from asalbp.project.layout import geometry
from asalbp.project.layout.columns import columns
from asalbp.project.layout.geometry import COLUMN_GAP, LABEL_HEIGHT, PADDING, ROUTE_GAP, TASK_HEIGHT, TASK_WIDTH
from asalbp.project.layout.rows import Block, Link, Port, arrange


@lru_cache(maxsize=8)  # The table asks after each edit whether the picture is still the tidy one.
def tidy(graph: SGraph) -> Positions:
    column = columns(graph)
    ports: dict[Spot, Port] = {
        key: Port(Block(column[key], column[key], TASK_HEIGHT), column[key])
        for key, node in graph.node.items()
        if not node.route
    }
    for name in graph.routes:
        ports |= _stack_routes(graph, name, column)
    blocks = list(dict.fromkeys(port.block for port in ports.values()))
    links = [(ports[before], ports[after]) for before, after in graph.arcs]
    arrange(blocks, [(start, end) for start, end in links if start.block is not end.block])
    x = _column_centres(blocks, links)
    return {spot: (x[port.column], round(port.level)) for spot, port in ports.items()}


def laid_out(project: Project) -> Project:
    """The project as it is if everything in it has a position, and otherwise tidied."""
    if all(spot in project.positions for spot in geometry.all_spots(project.graph)):
        return project
    return replace(project, positions=tidy(project.graph))


def _stack_routes(graph: SGraph, subassembly: str, column: dict[NodeKey, int]) -> dict[Spot, Port]:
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
        links = [(Port(blocks[a], column[a]), Port(blocks[b], column[b])) for a, b in arcs]
        arrange(list(blocks.values()), links)
        box = geometry.box_around(geometry.task_rect((0, block.y)) for block in blocks.values())
        places.update((spot, (block.first, block.y - box.top + top)) for spot, block in blocks.items())
        top += box.height + ROUTE_GAP
    whole = Block(min(used), max(used), top - ROUTE_GAP + PADDING)
    return {spot: Port(whole, place, y - whole.height / 2) for spot, (place, y) in places.items()}


def _column_centres(blocks: list[Block], links: list[Link]) -> list[int]:
    """Columns stand further apart where a box begins or ends, and where arcs would be steep."""
    slack: dict[int, int] = defaultdict(int)
    for start, end in links:
        slack[end.column - 1] = max(slack[end.column - 1], min(int(abs(start.level - end.level)) // 14, COLUMN_GAP))
    boxes = [block for block in blocks if block.height > TASK_HEIGHT]
    begins, ends = {box.first for box in boxes}, {box.last for box in boxes}
    steps = (
        TASK_WIDTH + COLUMN_GAP + slack[column] + 2 * PADDING * ((column in ends) + (column + 1 in begins))
        for column in range(max((block.last for block in blocks), default=0))
    )
    return list(accumulate(steps, initial=0))

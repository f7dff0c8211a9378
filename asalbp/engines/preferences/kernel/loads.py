"""Every load of the next station that could lead to a cheaper line, by a depth-first walk over nodes in reach."""

from asalbp.engines.jit import Array, Record, inlined, non_literal, spliced
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.children import close_load, offer
from asalbp.engines.preferences.kernel.costs import FITTING, TASKS, most_kept, spread
from asalbp.engines.preferences.kernel.data import LEFT, LOAD, NEVER, OPEN, Guide, Walk
from asalbp.engines.preferences.kernel.layer import (
    Layer,
)
from asalbp.engines.preferences.kernel.routes import Routes, count_left, is_certain, rule_out
from asalbp.engines.preferences.tables import APART, BEFORE, NONE, SIZE, TIME, Tables


@spliced
def walk_loads(
    tables: Tables, routes: Routes, guide: Guide, walk: Walk, layer: Layer, status: Record, station: Record, floor: int
) -> None:
    """`floor` is the parent's bound, which holds for all its children."""
    _start(tables, walk, station)
    depth, last_step = non_literal(0), status.steps + station.effort
    while True:
        status.steps += 1
        frame, node = walk.frames[depth], NONE
        bound = max(floor, _bound(tables, guide, walk, station, depth))
        if bound < status.cap:
            fill = min(frame.open_time, tables.capacity[station.copies, TIME] - walk.sums[depth, LOAD, TIME])
            rank = bound - station.base + guide.prices[TIME] * (walk.sums[depth, LEFT, TIME] - fill)
            if rank >= status.cutoff or status.steps > last_step:
                status.dropped = min(status.dropped, bound)
            else:
                for word in range(len(walk.due)):
                    if walk.sets[depth, OPEN, word]:
                        node = 64 * word + bits.lowest(walk.sets[depth, OPEN, word])
                        break
                if node == NONE and close_load(tables, routes, walk, station, depth):
                    offer(tables, routes, guide, walk, layer, status, station, depth)
        if node == NONE:
            if depth == 0:
                return
            depth -= 1
            node = walk.frames[depth].node
            if tables.nodes[node].home > station.matched:
                walk.tally[TASKS, tables.nodes[node].home] += 1
            if len(walk.seen) and _could_move_up(tables, guide, walk, station, depth, node):
                room = tables.capacity[station.copies, TIME] - tables.amounts[node, TIME]
                walk.frames[depth].least_time = max(walk.frames[depth].least_time, room + 1)
            closing = walk.blocks[node]
        elif _take(tables, routes, walk, station, depth, node):
            frame.node = node
            depth += 1
            closing = walk.sets[-2, OPEN]
        else:
            closing = walk.blocks[node]
        _close(tables, walk, station, depth, closing)


@inlined
def _start(tables: Tables, walk: Walk, station: Record) -> None:
    frame = walk.frames[0]
    frame.open_time = frame.open_size = frame.at_home = frame.least_time = 0
    frame.type, frame.max_copies = NONE, 1
    frame.kept_later, station.closed = most_kept(walk.tally, station.matched, station.later)
    for column in range(walk.sums.shape[2]):
        walk.sums[0, LOAD, column] = 0
    for word in range(len(walk.due)):
        walk.sets[0, LOAD, word] = 0
        rest = walk.sets[0, OPEN, word] = walk.sets[-1, OPEN, word]
        while rest:
            node = 64 * word + bits.lowest(rest)
            frame.open_time += tables.amounts[node, TIME]
            frame.open_size += tables.amounts[node, SIZE]
            frame.at_home += tables.nodes[node].home == station.home
            rest &= rest - 1


@inlined
def _close(tables: Tables, walk: Walk, station: Record, depth: int, nodes: Array) -> None:
    frame = walk.frames[depth]
    for word in range(len(nodes)):
        rest = walk.sets[depth, OPEN, word] & nodes[word]
        walk.sets[depth, OPEN, word] ^= rest
        while rest:
            node = 64 * word + bits.lowest(rest)
            frame.open_time -= tables.amounts[node, TIME]
            frame.open_size -= tables.amounts[node, SIZE]
            frame.at_home -= tables.nodes[node].home == station.home
            rest &= rest - 1


@inlined
def _bound(tables: Tables, guide: Guide, walk: Walk, station: Record, depth: int) -> int:
    """The least that a line can cost if it adds only open nodes to this load."""
    frame, time = walk.frames[depth], walk.sums[depth, LOAD, TIME]
    fill = min(frame.open_time, tables.capacity[station.copies, TIME] - time)
    if time + fill < frame.least_time or walk.sums[depth, LEFT, TIME] - fill > guide.room[station.later, TIME]:
        return NEVER
    for word in range(len(walk.due)):
        if walk.due[word] & walk.sets[depth, LEFT, word] & ~walk.sets[depth, OPEN, word]:
            return NEVER
    if len(walk.seen):
        if station.home == NEVER:
            return station.cost - frame.kept_later
        kept = min(frame.at_home, walk.tally[FITTING, station.home])
        return station.cost - kept - frame.kept_later if kept else NEVER
    size = walk.sums[depth, LOAD, SIZE]
    work = size + walk.sums[depth, LEFT, SIZE]
    share = work // (station.copies + station.later)
    even = station.copies * share + min(station.copies, work - share * (station.copies + station.later))
    size = max(size, min(even, size + frame.open_size))
    return station.cost + spread(size, station.copies) + spread(work - size, station.later)


@inlined
def _could_move_up(tables: Tables, guide: Guide, walk: Walk, station: Record, depth: int, node: int) -> bool:
    """Whether a node that is passed over could come here from any later station, if it fits, at no extra move."""
    left = walk.sets[depth, LEFT]
    for link in range(tables.link_start[4 * node + BEFORE], tables.link_start[4 * node + BEFORE + 1]):
        if bits.has(left, tables.links[link]):
            return False
    return guide.unrestricted[node] and tables.nodes[node].home <= station.matched and is_certain(tables, left, node)


@inlined
def _take(tables: Tables, routes: Routes, walk: Walk, station: Record, depth: int, node: int) -> bool:
    """Make the next frame. The nodes that are no longer left go in the open set of the last frame but one."""
    facts, frame = tables.nodes[node], walk.frames[depth + 1]
    for column in range(walk.sums.shape[2]):
        walk.sums[depth + 1, LOAD, column] = walk.sums[depth, LOAD, column] + tables.amounts[node, column]
        walk.sums[depth + 1, LEFT, column] = walk.sums[depth, LEFT, column] - tables.amounts[node, column]
        if walk.sums[depth + 1, LOAD, column] > tables.capacity[station.copies, column]:
            return False
    walk.frames[depth + 1] = walk.frames[depth]
    if facts.type != NONE:
        if frame.type != NONE and frame.type != facts.type:
            return False
        frame.type = facts.type
    for link in range(tables.link_start[4 * node + APART], tables.link_start[4 * node + APART + 1]):
        if bits.has(walk.sets[depth, LOAD], tables.links[link]):
            return False
    for kind in range(3):
        bits.copy(walk.sets[depth, kind], walk.sets[depth + 1, kind])
    left = walk.sets[depth + 1, LEFT]
    chose = not is_certain(tables, left, node)
    while not is_certain(tables, left, node):
        rival = tables.rivals[facts.route, 0]
        while rival == facts.route or not bits.has(left, len(tables.nodes) + rival):
            rival += 1
        rule_out(tables, routes, left, rival)
    for link in range(tables.link_start[4 * node + BEFORE], tables.link_start[4 * node + BEFORE + 1]):
        if bits.has(left, tables.links[link]):
            if is_certain(tables, left, tables.links[link]):
                return False
            rule_out(tables, routes, left, tables.nodes[tables.links[link]].route)
            chose = True
    bits.flip(left, node)
    bits.flip(walk.sets[depth + 1, LOAD], node)
    if chose:
        count_left(tables, routes, left, walk.sums[depth + 1, LEFT])
    for word in range(len(left)):
        walk.sets[-2, OPEN, word] = ~left[word]
    frame.max_copies = max(frame.max_copies, facts.max_copies)
    frame.at_home += facts.home == station.home  # closing the node takes one off again
    if facts.home > station.matched:
        frame.kept_later -= station.closed < walk.tally[TASKS, facts.home] <= walk.tally[FITTING, facts.home]
        walk.tally[TASKS, facts.home] -= 1
    return True

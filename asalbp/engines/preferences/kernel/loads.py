"""Every load of the next station that could lead to a cheaper line, by a depth-first walk over nodes in reach."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, inlined, kernel, spliced
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.costs import FITTING, TASKS, count_homes, least_squares, most_kept, spread
from asalbp.engines.preferences.kernel.layer import (
    BOUND,
    COST,
    FIELDS,
    MATCHED,
    PARENT,
    USED,
    Layer,
    drop_worse_half,
    find_slot,
)
from asalbp.engines.preferences.kernel.routes import Routes, count_left, is_certain, rule_out
from asalbp.engines.preferences.tables import APART, BEFORE, COUNT, NONE, SIZE, TIME, TOGETHER, Tables
from asalbp.engines.references import by_reference

NEVER = 2**62
# A frame's sets: what is left, the load, and the nodes in reach that are neither taken nor passed over.
LEFT, LOAD, OPEN = 0, 1, 2

FRAME = np.dtype(
    [
        (name, np.int64)
        for name in (
            "node",  # taken on the way to the next frame
            "open_time",
            "open_size",
            "at_home",  # nodes of the load, or open, whose current station this one continues
            "kept_later",  # the most tasks that later stations can keep
            "least_time",  # a lighter load could take a node that it passed over
            "type",
            "max_copies",
        )
    ]
)
STATION = np.dtype(
    [
        (name, np.int64)
        for name in (
            "stations",  # of the whole line
            "copy_price",
            "base",  # subtracted from bounds to make ranks, which have fewer digits
            "effort",  # steps for the loads of one station
            "position",
            "parent",
            "cost",  # before this station's load
            "copies",
            "later",  # stations after this one
            "home",  # the current station that it continues
            "matched",  # the last current station that it or an earlier one continues
            "closed",  # see `most_kept`
        )
    ]
)


class Guide(NamedTuple):
    by_time: Array  # the nodes, shortest first
    room: Array  # [stations, column]: what they hold together
    last_position: Array  # [node]
    tail: Array  # [node]: the stations that it needs with all that follows it
    unrestricted: Array  # [node]
    prices: Array  # [column]: what a unit that is left adds to a state's rank


class Walk(NamedTuple):
    frames: Array
    sets: Array  # [depth, LEFT | LOAD | OPEN]
    sums: Array  # [depth, LEFT | LOAD, column]
    needs: Array  # [node]: the set that a load must hold to hold it
    blocks: Array  # [node]: the set that a load cannot hold without it
    due: Array  # the set that no later station can do
    seen: Array  # [task]
    tally: Array  # of the parent, less the load
    child_tally: Array


class PassData(NamedTuple):
    tables: Tables
    routes: Routes
    guide: Guide
    walk: Walk
    layer: Layer
    status: Array  # one STATUS
    station: Array  # one STATION


@kernel
def expand(given: PassData, parents: Array, last_step: int) -> None:
    """Add the children of `parents` to the layer, from `station.parent` on, until the steps run out."""
    data = by_reference(given)
    tables, routes, guide, walk, layer = data.tables, data.routes, data.guide, data.walk, data.layer
    status, station = data.status[0], data.station[0]
    words, homes = len(walk.due), walk.tally.shape[1]
    while station.parent < len(parents) and status.steps < last_step:
        parent = parents[station.parent]
        used, matched = parent[words + USED], parent[words + MATCHED]
        bits.copy(parent, walk.sets[0, LEFT])
        count_left(tables, routes, walk.sets[0, LEFT], walk.sums[0, LEFT])
        if homes:
            count_homes(tables, guide.by_time, walk.sets[0, LEFT], walk.seen, walk.tally)
        for copies in range(1, min(len(tables.capacity) - 1, station.stations - used) + 1):
            station.copies, station.later = copies, station.stations - used - copies
            station.cost = parent[words + COST] + station.copy_price * (copies - 1)
            _find_reach(tables, guide, walk, station)
            status.steps += len(tables.nodes)
            for option in range(matched + 1, homes + 1):
                station.home, station.matched = (option, option) if option < homes else (NEVER, matched)
                _walk_loads(tables, routes, guide, walk, layer, status, station, parent[words + BOUND])
        station.parent += 1


@inlined
def _find_reach(tables: Tables, guide: Guide, walk: Walk, station: Record) -> None:
    """Leaves the nodes in reach in the last frame's open set."""
    left, reach = walk.sets[0, LEFT], walk.sets[-1, OPEN]
    for word in range(len(left)):
        reach[word] = walk.due[word] = 0
    for node in range(len(tables.nodes)):
        if not bits.has(left, node):
            continue
        is_due = guide.last_position[node] <= station.position or guide.tail[node] > station.later
        if is_due and is_certain(tables, left, node):
            bits.flip(walk.due, node)
        needs = walk.needs[node]
        for word in range(len(left)):
            needs[word] = walk.blocks[node, word] = 0
        bits.flip(needs, node)
        in_reach = tables.allowed[tables.nodes[node].positions, station.position]
        for link in range(tables.link_start[4 * node + BEFORE], tables.link_start[4 * node + BEFORE + 1]):
            before = tables.links[link]
            same_route = tables.nodes[before].route == tables.nodes[node].route
            if in_reach and bits.has(left, before) and (same_route or is_certain(tables, left, before)):
                in_reach = bits.has(reach, before)
                for word in range(len(left)):
                    needs[word] |= walk.needs[before, word]
        time = 0
        for word in range(len(left) if in_reach else 0):
            rest = needs[word]
            while rest:
                time += tables.amounts[64 * word + bits.lowest(rest), TIME]
                bits.flip(walk.blocks[64 * word + bits.lowest(rest)], node)
                rest &= rest - 1
        if in_reach and time <= tables.capacity[station.copies, TIME]:
            bits.flip(reach, node)


@spliced
def _walk_loads(
    tables: Tables, routes: Routes, guide: Guide, walk: Walk, layer: Layer, status: Record, station: Record, floor: int
) -> None:
    """`floor` is the parent's bound, which holds for all its children."""
    _start(tables, walk, station)
    depth, last_step = np.int64(0), status.steps + station.effort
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
                if node == NONE and _close_load(tables, routes, walk, station, depth):
                    _offer(tables, routes, guide, walk, layer, status, station, depth)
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


@inlined
def _close_load(tables: Tables, routes: Routes, walk: Walk, station: Record, depth: int) -> bool:
    """Whether the load is a station. A partner that it leaves out can then no longer be performed."""
    if station.copies > walk.frames[depth].max_copies or (depth == 0 and len(tables.allowed) == 1):
        return False
    left = walk.sets[depth + 1, LEFT]
    bits.copy(walk.sets[depth, LEFT], left)
    bits.copy(walk.sums[depth, LEFT], walk.sums[depth + 1, LEFT])
    for step in range(depth):
        first = 4 * walk.frames[step].node + TOGETHER
        for link in range(tables.link_start[first], tables.link_start[first + 1]):
            if bits.has(left, tables.links[link]):
                if is_certain(tables, left, tables.links[link]):
                    return False
                rule_out(tables, routes, left, tables.nodes[tables.links[link]].route)
                count_left(tables, routes, left, walk.sums[depth + 1, LEFT])
    return True


@inlined
def _offer(
    tables: Tables, routes: Routes, guide: Guide, walk: Walk, layer: Layer, status: Record, station: Record, depth: int
) -> None:
    """Record the state after the load, which `_close_load` left in the next frame."""
    left, totals, words = walk.sets[depth + 1, LEFT], walk.sums[depth + 1, LEFT], len(walk.due)
    rank = 0.0
    for column in range(len(totals)):
        if totals[column] > guide.room[station.later, column]:
            return
        rank += guide.prices[column] * totals[column]
    size = walk.sums[depth, LOAD, SIZE]
    cost = station.cost - walk.frames[depth].at_home if len(walk.seen) else station.cost + spread(size, station.copies)
    state = layer.states[-2]
    for word in range(words):
        state[word], state[words + FIELDS + word] = left[word], walk.sets[depth, LOAD, word]
    state[words + USED], state[words + MATCHED] = station.stations - station.later, station.matched
    state[words + COST], state[words + PARENT] = cost, station.parent
    if totals[COUNT] == 0 and cost < status.cap:
        status.cap, status.found = cost, 1
        bits.copy(state, layer.states[-1])
    slot = find_slot(layer, len(layer.states) - 2, words)
    row = layer.slots[slot] - 1
    if row != NONE and layer.states[row, words + COST] <= cost:
        return
    if len(walk.seen):
        count_homes(tables, guide.by_time, left, walk.seen, walk.child_tally)
        bound = cost - most_kept(walk.child_tally, station.matched, station.later)[0]
        status.steps += len(tables.nodes) >> 3
    else:
        bound = cost + least_squares(tables, guide.by_time, left, totals[SIZE], station.later)
    state[words + BOUND] = bound
    rank += bound - station.base
    if bound >= status.cap:
        return
    if row == NONE:
        if rank >= status.cutoff:
            status.dropped = min(status.dropped, bound)
            return
        row = status.size
        layer.slots[slot] = row + 1
        status.size += 1
    bits.copy(state, layer.states[row])
    layer.ranks[row] = rank
    if status.size == len(layer.ranks):
        drop_worse_half(layer, status, words)

"""From a finished load to the state after it."""

from asalbp.engines.jit import Record, inlined
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.costs import count_homes, least_squares, most_kept, spread
from asalbp.engines.preferences.kernel.data import LEFT, LOAD, Guide, Walk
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
from asalbp.engines.preferences.tables import COUNT, NONE, SIZE, TOGETHER, Tables


@inlined
def close_load(tables: Tables, routes: Routes, walk: Walk, station: Record, depth: int) -> bool:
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
def offer(
    tables: Tables, routes: Routes, guide: Guide, walk: Walk, layer: Layer, status: Record, station: Record, depth: int
) -> None:
    """Record the state after the load, which `close_load` left in the next frame."""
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

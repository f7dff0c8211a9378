"""Builds a layer from the one before: each state, with each choice of copies and of current station."""

from asalbp.engines.jit import Array, Record, by_reference, inlined, kernel
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.costs import count_homes, most_kept
from asalbp.engines.preferences.kernel.data import LEFT, NEVER, Guide, PassData, Walk
from asalbp.engines.preferences.kernel.layer import (
    BOUND,
    COST,
    MATCHED,
    USED,
)
from asalbp.engines.preferences.kernel.loads import walk_loads
from asalbp.engines.preferences.kernel.reach import find_reach
from asalbp.engines.preferences.kernel.routes import count_left
from asalbp.engines.preferences.tables import TIME, Tables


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
            find_reach(tables, guide, walk, station)
            status.steps += len(tables.nodes)
            station.home = matched
            while station.home != NEVER:
                home = station.home + 1
                is_match = home < homes and _is_worth_matching(tables, guide, walk, status, station, home)
                station.home, station.matched = (home, home) if is_match else (NEVER, matched)
                walk_loads(tables, routes, guide, walk, layer, status, station, parent[words + BOUND])
        station.parent += 1


@inlined
def _is_worth_matching(tables: Tables, guide: Guide, walk: Walk, status: Record, station: Record, home: int) -> bool:
    """Whether the station should try to continue this current station, or any later one."""
    status.steps += walk.tally.shape[1] >> 2
    bound = station.cost - most_kept(walk.tally, home - 1, station.later + 1)[0]
    time_left = walk.sums[0, LEFT, TIME] - tables.capacity[station.copies, TIME]
    if bound - station.base + guide.prices[TIME] * time_left >= status.cutoff:
        status.dropped = min(status.dropped, bound)
        return False
    return bound < status.cap

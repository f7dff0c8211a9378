"""One pass of the search: a layer of states for each station, of which the best `width` are kept.

The pass is a proof if it runs out of states without having dropped a state or a load. It works in turns of
so many steps, and all that it needs to go on is in its arrays.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, inlined, kernel
from asalbp.engines.problem import COMMON
from asalbp.engines.search import bits
from asalbp.engines.search import pool as states
from asalbp.engines.search.guide import BOTH, Guide
from asalbp.engines.search.loads import EXHAUSTED, FOUND, Walk, begin, next_load, node_at
from asalbp.engines.search.network import BACK, FRONT, Network
from asalbp.engines.search.pool import NODES_LEFT, VALUE_LEFT, WORK_LEFT, Pool
from asalbp.engines.search.state import NEVER
from asalbp.engines.search.target import Target
from asalbp.engines.search.totals import Scales, weigh

RUNNING, LINE_FOUND, NO_LINE = 0, 1, 2
_CHOSEN = -1
_STEPS_TO_SORT = 12
_TOO_MANY_TO_COUNT = 2**40

PASS = np.dtype(
    [
        (name, np.int64)
        for name in (
            "effort",  # steps for each state of a full layer
            "stations",  # filled so far
            "from_front",  # how many of them
            "side",  # of the station being filled
            "probing",  # the side whose loads are being counted, or _CHOSEN
            "front_loads",
            "loads",
            "layer_size",
            "unsorted",  # states still to be moved from the heap to the layer
            "expanded",  # states of the layer that are done
            "walking",  # whether the next one is under way
            "layer_deadline",  # in steps
            "hurry_at",  # from here on, only loads better than this state's best are looked for
            "give_up_at",
            "best_child",
            "heap_size",
            "heap_limit",
            "slots_used",
            "dropped_states",
            "dropped_loads",
            "goal",
        )
    ]
)


class Beam(NamedTuple):
    network: Network
    target: Target
    guide: Guide
    walk: Walk
    scales: Scales
    pool: Pool
    side_of_station: Array
    record: Array  # a single PASS


@kernel
def advance(beam: Beam, steps: int) -> int:
    """Go on for about so many steps."""
    at, cursor = beam.record[0], beam.walk.cursor[0]
    pause_at = cursor.steps + steps
    while cursor.steps < pause_at:
        if not at.walking:
            if at.expanded == at.layer_size and not _open_next_layer(beam, at):
                return NO_LINE
            if not _sort_layer(beam, at, pause_at):
                break
            _begin_state(beam, at)
        event = next_load(beam.network, beam.target, beam.guide, beam.walk, min(pause_at, at.hurry_at, at.give_up_at))
        if event == FOUND:
            at.loads += 1
            if at.probing == _CHOSEN and _admit(beam, at):
                return LINE_FOUND
        elif event == EXHAUSTED or cursor.steps >= at.give_up_at:
            _end_state(beam, at, event == EXHAUSTED)
        elif cursor.steps >= at.hurry_at:
            at.hurry_at = NEVER
            at.dropped_loads = cursor.hurried = True
            _raise_the_bar(beam, at)
    return RUNNING


@inlined
def _open_next_layer(beam: Beam, at: Record) -> bool:
    if not at.heap_size:
        return False
    if at.layer_size:
        beam.side_of_station[at.stations] = at.side
        at.stations += 1
        at.from_front += at.side == FRONT
    at.layer_size, at.unsorted, at.expanded = at.heap_size, at.heap_size, 0
    # Short of memory, a layer takes a part of what is free and leaves the rest to those after it.
    free, layers = len(beam.pool.parent) - at.slots_used, beam.target.stations - at.stations
    at.heap_size, at.heap_limit = 0, max(1, min(len(beam.pool.heap), 4 * (free - layers) // (layers + 3)))
    if free >= layers * len(beam.pool.heap):
        at.heap_limit = len(beam.pool.heap)
    at.layer_deadline = beam.walk.cursor[0].steps + at.effort * at.heap_limit + _STEPS_TO_SORT * at.unsorted
    at.side, at.probing = (FRONT, FRONT) if beam.guide.side == BOTH else (beam.guide.side, _CHOSEN)
    return True


@inlined
def _sort_layer(beam: Beam, at: Record, pause_at: int) -> bool:
    """False if the turn ended first: a wide layer takes longer to sort than a stop may wait."""
    cursor = beam.walk.cursor[0]
    while at.unsorted and cursor.steps < pause_at:
        states.move_worst_to_layer(beam.pool, at.unsorted)
        at.unsorted -= 1
        cursor.steps += _STEPS_TO_SORT
    return not at.unsorted


@inlined
def _begin_state(beam: Beam, at: Record) -> None:
    pool, target, cursor = beam.pool, beam.target, beam.walk.cursor[0]
    slot = pool.layer[at.expanded]
    spare = (target.stations - at.stations) * target.cycle_time - pool.totals[slot, WORK_LEFT]
    station = 1 + (at.from_front if at.side == FRONT else at.stations - at.from_front)
    begin(beam.network, target, beam.guide, beam.walk, pool.left[slot], at.side, station, spare)
    # Better states come first and may take more than their share; one walk to a full load is always paid for.
    share = 2 * (at.layer_deadline - cursor.steps) // (at.layer_size - at.expanded + 1)
    allowed = max(at.effort, share) + 16 * cursor.count
    if at.probing == _CHOSEN:
        at.hurry_at, at.give_up_at = cursor.steps + allowed, cursor.steps + 2 * allowed
    else:
        at.hurry_at, at.give_up_at = NEVER, cursor.steps + at.effort * (1 + at.heap_limit // 16)
    at.walking, at.loads, at.best_child = True, 0, NEVER
    _raise_the_bar(beam, at)


@inlined
def _end_state(beam: Beam, at: Record, exhausted: bool) -> None:
    at.walking = False
    if at.probing == _CHOSEN:
        at.expanded += 1
        at.dropped_loads |= not exhausted
        return
    loads = at.loads if exhausted else _TOO_MANY_TO_COUNT + beam.walk.cursor[0].count
    if at.probing == FRONT:
        at.front_loads, at.side, at.probing = loads, BACK, BACK
    else:
        at.side, at.probing = BACK if loads < at.front_loads else FRONT, _CHOSEN


@inlined
def _raise_the_bar(beam: Beam, at: Record) -> None:
    """Tell the walk what a load must be worth to be kept. Only a pass that is no proof any more does so."""
    bar = NEVER
    if at.dropped_states and at.heap_size == at.heap_limit:
        bar = beam.pool.heap_values[0]
    if beam.walk.cursor[0].hurried:
        bar = min(bar, at.best_child)
    value_left = beam.pool.totals[beam.pool.layer[at.expanded], VALUE_LEFT]
    beam.walk.cursor[0].least_value = value_left - bar + 1


@inlined
def _admit(beam: Beam, at: Record) -> bool:
    """Keep the state after the walk's load if it is new, within the bounds and among the best. True for a full line."""
    pool, scales, walk = beam.pool, beam.scales, beam.walk
    parent = pool.layer[at.expanded]
    walk.cursor[0].steps += 8
    weigh(beam.network, scales, walk, pool.left[parent], pool.totals[parent])
    if not scales.totals[NODES_LEFT]:
        at.goal = at.slots_used
        _store(beam, at.goal, parent)
        beam.side_of_station[at.stations] = at.side
        return True
    stations_left = beam.target.stations - at.stations - 1
    for column in range(NODES_LEFT, len(scales.totals)):
        if scales.totals[column] > stations_left * scales.capacity[column]:
            return False
    value, is_full = scales.totals[VALUE_LEFT], at.heap_size == at.heap_limit
    if is_full and at.dropped_states and value >= pool.heap_values[0]:
        return False
    walk.cursor[0].steps += 12
    if states.is_known(pool, walk.state.left):
        return False
    at.best_child = min(at.best_child, value)
    at.dropped_states |= is_full
    if not is_full:
        slot = at.slots_used
        states.push(pool, at.heap_size, slot, value)
        at.slots_used += 1
        at.heap_size += 1
    elif value < pool.heap_values[0]:
        slot = int(np.int64(pool.heap[0]))
        states.forget(pool, slot)
        states.replace_worst(pool, at.heap_size, slot, value)
    else:
        return False
    walk.cursor[0].steps += 24
    _store(beam, slot, parent)
    states.remember(pool, slot)
    _raise_the_bar(beam, at)
    return False


@inlined
def _store(beam: Beam, slot: int, parent: int) -> None:
    pool = beam.pool
    bits.copy(beam.walk.state.left, pool.left[slot])
    bits.copy(beam.scales.totals, pool.totals[slot])
    pool.parent[slot] = parent
    bits.clear(pool.routes_used[slot])
    for depth in range(beam.walk.cursor[0].depth):
        route = beam.network.route_of[node_at(beam.walk, depth)]
        if route != COMMON:
            bits.add(pool.routes_used[slot], route)

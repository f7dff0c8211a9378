"""One pass of the search: a layer of states for each station, of which the best `width` are kept.

The pass is a proof if it runs out of states without having dropped a state or a load. It works in turns of
so many steps, and all that it needs to go on is in its arrays.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, by_reference, inlined, kernel, spliced
from asalbp.engines.problem import COMMON
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel import table as states
from asalbp.engines.search.kernel.deadlines import Deadlines, can_meet
from asalbp.engines.search.kernel.loads import EXHAUSTED, FOUND, Walk, begin, next_load
from asalbp.engines.search.kernel.state import NEVER
from asalbp.engines.search.kernel.table import NODES_LEFT, VALUE_LEFT, WORK_LEFT, StateTable
from asalbp.engines.search.kernel.totals import Totals, weigh
from asalbp.engines.search.network import BACK, FRONT, Network
from asalbp.engines.search.ranking import BOTH, Ranking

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
            "design",  # which type and number of copies is being tried for the station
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
            "last_state",  # of the line that was found
        )
    ]
)


class PassData(NamedTuple):
    network: Network
    target: Target
    ranking: Ranking
    walk: Walk
    totals: Totals
    deadlines: Deadlines
    table: StateTable
    record: Array  # a single PASS


@kernel
def advance(given: PassData, steps: int) -> int:
    """Go on for about so many steps."""
    data = by_reference(given)
    at, cursor = data.record[0], data.walk.cursor[0]
    pause_at = cursor.steps + steps
    while cursor.steps < pause_at:
        if not at.walking:
            if at.expanded == at.layer_size and not _open_next_layer(data, at):
                return NO_LINE
            if not _sort_layer(data, at, pause_at):
                break
            _begin_state(data, at)
        event = next_load(data.network, data.target, data.ranking, data.walk, min(pause_at, at.hurry_at, at.give_up_at))
        if event == FOUND:
            at.loads += 1
            if at.probing == _CHOSEN and _admit(data, at):
                return LINE_FOUND
        elif event == EXHAUSTED or cursor.steps >= at.give_up_at:
            _end_state(data, at, event == EXHAUSTED)
        elif cursor.steps >= at.hurry_at:
            at.hurry_at = NEVER
            at.dropped_loads = cursor.hurried = True
            _set_least_value(data, at)
    return RUNNING


@inlined
def _open_next_layer(data: PassData, at: Record) -> bool:
    if not at.heap_size:
        return False
    if at.layer_size:
        at.stations += 1
    at.layer_size, at.unsorted, at.expanded = at.heap_size, at.heap_size, 0
    # Short of memory, a layer takes a part of what is free and leaves the rest to those after it.
    free, layers = len(data.table.parent) - at.slots_used, data.target.stations - at.stations
    at.heap_size, at.heap_limit = 0, max(1, min(len(data.table.heap), 4 * (free - layers) // (layers + 3)))
    if free >= layers * len(data.table.heap):
        at.heap_limit = len(data.table.heap)
    at.layer_deadline = data.walk.cursor[0].steps + at.effort * at.heap_limit + _STEPS_TO_SORT * at.unsorted
    at.side, at.probing = (FRONT, FRONT) if data.ranking.side == BOTH else (data.ranking.side, _CHOSEN)
    return True


@inlined
def _sort_layer(data: PassData, at: Record, pause_at: int) -> bool:
    """False if the turn ended first: a wide layer takes longer to sort than a stop may wait."""
    cursor = data.walk.cursor[0]
    while at.unsorted and cursor.steps < pause_at:
        states.move_worst_to_layer(data.table, at.unsorted)
        at.unsorted -= 1
        cursor.steps += _STEPS_TO_SORT
    return not at.unsorted


@spliced
def _begin_state(data: PassData, at: Record) -> None:
    table, target, cursor = data.table, data.target, data.walk.cursor[0]
    slot = table.layer[at.expanded]
    spare = (target.stations - table.used[slot].stations) * target.cycle_time - table.totals[slot, WORK_LEFT]
    _set_design(data, at, table.used[slot])
    begin(data.network, target, data.ranking, data.walk, table.left[slot], at.side, spare)
    # Better states come first and may take more than their share; one walk to a full load is always paid for.
    share = (
        2 * (at.layer_deadline - cursor.steps) // ((at.layer_size - at.expanded + 1) * _designs(data, at) - at.design)
    )
    allowed = max(at.effort, share) + 16 * cursor.count
    if at.probing == _CHOSEN:
        at.hurry_at, at.give_up_at = cursor.steps + allowed, cursor.steps + 2 * allowed
    else:
        at.hurry_at, at.give_up_at = NEVER, cursor.steps + at.effort * (1 + at.heap_limit // 16)
    at.walking, at.best_child = True, NEVER
    if not at.design:
        at.loads = 0
    _set_least_value(data, at)


@inlined
def _designs(data: PassData, at: Record) -> int:
    """How many pairs of a type and a number of copies the next station may have."""
    rules, stations = data.network.restrictions, data.table.used[data.table.layer[at.expanded]].stations
    if stations > at.stations:
        return 1
    return max(1, rules.types) * min(rules.most_copies, data.target.stations - stations)


@inlined
def _set_design(data: PassData, at: Record, used: Record) -> None:
    """A state whose last station has copies is ahead of its layer. It waits, by a station of no copies."""
    design, types = data.walk.station.design[0], max(1, data.network.restrictions.types)
    design.number = 1 + (used.from_front if at.side == FRONT else used.stations - used.from_front)
    design.position = design.number - 1 - (used.stations - used.positions)
    if at.side == BACK:
        design.position = data.target.stations - design.number
    design.copies = 0 if used.stations > at.stations else 1 + at.design // types
    design.capacity = design.copies * data.target.cycle_time
    design.station_type = design.must_have_type = at.design % types


@inlined
def _value_ahead(data: PassData, at: Record) -> int:
    """What the state after the walk's load is charged for the stations by which it is ahead of the next layer."""
    stations = data.table.used[data.table.layer[at.expanded]].stations + data.walk.station.design[0].copies
    return (stations - at.stations - 1) * data.ranking.station_value


@inlined
def _end_state(data: PassData, at: Record, exhausted: bool) -> None:
    at.walking = False
    at.dropped_loads |= at.probing == _CHOSEN and not exhausted
    if at.design + 1 < _designs(data, at) and (exhausted or at.probing == _CHOSEN):
        at.design += 1
        return
    at.design = 0
    if at.probing == _CHOSEN:
        at.expanded += 1
        return
    loads = at.loads if exhausted else _TOO_MANY_TO_COUNT + data.walk.cursor[0].count
    if at.probing == FRONT:
        at.front_loads, at.side, at.probing = loads, BACK, BACK
    else:
        at.side, at.probing = BACK if loads < at.front_loads else FRONT, _CHOSEN


@inlined
def _set_least_value(data: PassData, at: Record) -> None:
    """Set the value below which the walk may skip loads. There is none while the pass can still be a proof."""
    bar = NEVER
    if at.dropped_states and at.heap_size == at.heap_limit:
        bar = data.table.heap_values[0]
    if data.walk.cursor[0].hurried:
        bar = min(bar, at.best_child)
    value_left = data.table.totals[data.table.layer[at.expanded], VALUE_LEFT]
    data.walk.cursor[0].least_value = value_left + _value_ahead(data, at) - bar + 1


@spliced
def _admit(data: PassData, at: Record) -> bool:
    """Keep the state after the walk's load if it is new, within the bounds and among the best. True for a full line."""
    table, totals, walk = data.table, data.totals, data.walk
    parent = table.layer[at.expanded]
    walk.cursor[0].steps += 8
    weigh(data.network, totals, walk, table.left[parent], table.totals[parent])
    if not totals.after_load[NODES_LEFT]:
        at.last_state = at.slots_used
        _store(data, at, at.last_state, parent)
        return True
    stations, positions = _used_after_load(data, parent)
    stations_left = data.target.stations - stations
    for column in range(NODES_LEFT, len(totals.after_load)):
        if totals.after_load[column] > stations_left * totals.capacity[column]:
            return False
    value, is_full = totals.after_load[VALUE_LEFT] + _value_ahead(data, at), at.heap_size == at.heap_limit
    if is_full and at.dropped_states and value >= table.heap_values[0]:
        return False
    walk.cursor[0].steps += 12
    is_waiting, is_empty = not walk.station.design[0].copies, not walk.cursor[0].depth
    if not is_waiting and states.is_known(table, walk.state.left, stations, positions, is_empty):
        return False
    if data.network.restrictions.apply:  # without them it seldom cuts a state, and costs more than it saves
        walk.cursor[0].steps += data.network.real_nodes // 4
        design = walk.station.design[0]
        filled = design.number + design.copies - 1
        if not can_meet(data.network, data.target, data.deadlines, walk.state, at.side, filled, stations_left):
            return False
    at.best_child = min(at.best_child, value)
    at.dropped_states |= is_full
    if not is_full:
        slot = at.slots_used
        states.push(table, at.heap_size, slot, value)
        at.slots_used += 1
        at.heap_size += 1
    elif value < table.heap_values[0]:
        slot = int(np.int64(table.heap[0]))
        states.forget(table, slot)
        states.replace_worst(table, at.heap_size, slot, value)
    else:
        return False
    walk.cursor[0].steps += 24
    _store(data, at, slot, parent)
    states.remember(table, slot)
    _set_least_value(data, at)
    return False


@inlined
def _used_after_load(data: PassData, parent: int) -> tuple[int, int]:
    used, copies = data.table.used[parent], data.walk.station.design[0].copies
    return used.stations + copies, used.positions + (min(1, copies) if data.network.restrictions.positions else copies)


@inlined
def _store(data: PassData, at: Record, slot: int, parent: int) -> None:
    table, used = data.table, data.table.used[slot]
    used.stations, used.positions = _used_after_load(data, parent)
    used.from_front = table.used[parent].from_front + (at.side == FRONT) * data.walk.station.design[0].copies
    bits.copy(data.walk.state.left, table.left[slot])
    bits.copy(data.totals.after_load, table.totals[slot])
    table.parent[slot] = parent
    bits.clear(table.routes_used[slot])
    for node in data.walk.load[: data.walk.cursor[0].depth]:
        route = data.network.route_of[node]
        if route != COMMON:
            bits.add(table.routes_used[slot], route)

"""The loads worth trying for the next station, one at a time, by a depth-first walk over the candidates.

A node is free if taking it would rule out no route. A load is passed over if a free node fits beside it or
in the place of a node that it dominates, or if it wastes more time than the line has to spare. A hurried walk
will not reach the loads that dominate, so it does without that rule.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, inlined, spliced
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.candidates import NO_LOAD, Candidates, list_candidates, new_candidates
from asalbp.engines.search.kernel.dominance import (
    another_type_fits,
    can_be_improved,
    can_move_up,
    idle_before_a_swap,
    needs_only_time,
)
from asalbp.engines.search.kernel.state import (
    NEVER,
    NOTHING,
    WORK,
    State,
    choose_for,
    enter,
    new_state,
    obstacle,
    undo_choices,
)
from asalbp.engines.search.kernel.station import (
    Station,
    can_join,
    is_linked,
    join,
    leave,
    new_station,
    next_required,
    open_station,
    rule_out_partners,
)
from asalbp.engines.search.kernel.sums import Sums, can_fill, new_sums, tabulate
from asalbp.engines.search.network import Network, predecessors
from asalbp.engines.search.ranking import RATE_STEPS, VALUE_OF_A_STATION, Ranking

FOUND, EXHAUSTED, PAUSED = 0, 1, 2
_DEEPER, _DEAD_END = 3, 4

# One for each node in the load so far.
_FRAME = np.dtype(
    [
        ("place", np.int64),  # of the next candidate to try
        ("room", np.int64),
        ("most_idle", np.int64),
        ("spare", np.int64),  # time that the line can still lose, idle or on heavier routes
        ("value", np.int64),
        ("passed", np.int64),  # how many free nodes were left out
        ("ruled_out", np.int64),  # how many routes
        ("took_free", np.int64),
        ("required", np.int64),  # the first candidate that restrictions do not let it pass over
        ("reserved", np.int64),  # room that a node kept together with the load will need
    ]
)
_CURSOR = np.dtype([(name, np.int64) for name in ("side", "count", "depth", "steps", "least_value", "hurried")])


class Walk(NamedTuple):
    state: State
    candidates: Candidates
    sums: Sums
    station: Station
    frames: Array
    load: Array  # [depth]
    passed: Array
    cursor: Array  # a single record


def new_walk(network: Network, cycle_time: int) -> Walk:
    size = len(network.times)
    return Walk(
        new_state(network),
        new_candidates(network),
        new_sums(network, cycle_time * network.restrictions.most_copies),
        new_station(network),
        np.zeros(size + 1, _FRAME),
        np.empty(size, np.uint32),
        np.empty(size, np.uint32),
        np.zeros(1, _CURSOR),
    )


@spliced
def begin(network: Network, target: Target, ranking: Ranking, walk: Walk, left: Array, side: int, spare: int) -> None:
    """For a station whose design is set."""
    cursor, first, design = walk.cursor[0], walk.frames[0], walk.station.design[0]
    enter(network, walk.state, left)
    cursor.count = arcs = 0
    if design.copies:
        cursor.count, arcs = list_candidates(network, target, ranking, walk.state, walk.candidates, side, design)
    first.required, first.reserved = NEVER, 0
    if network.restrictions.apply and cursor.count != NO_LOAD:
        open_station(network, walk.station, left, walk.candidates.node[: cursor.count])
        first.required = next_required(network, walk.state, walk.station, walk.load[:0])[0]
        cursor.steps += len(network.times) // 8
        if first.required < 0:
            cursor.count = NO_LOAD
    # Not 0: a load that chooses a heavier route can be worth less than nothing, and a proof must still try it.
    cursor.side, cursor.least_value, cursor.hurried = side, -NEVER, False
    cursor.depth = -1 if cursor.count == NO_LOAD else 0
    if cursor.count != NO_LOAD:
        tabulate(network, walk.candidates, cursor.count, walk.sums)
    # Work is counted in steps, not seconds, so that the same run takes the same turns on every machine.
    cursor.steps += (
        arcs // 2
        + len(left) * 4
        + len(network.route_work) // 2
        + max(0, cursor.count) * (6 + walk.sums.table.shape[1] // 12)
    )
    first.place = first.value = first.passed = first.ruled_out = 0
    first.room, first.most_idle, first.spare = design.capacity, min(spare, design.capacity), spare


@spliced
def next_load(network: Network, target: Target, ranking: Ranking, walk: Walk, step_limit: int) -> int:
    """On FOUND, the walk's state is the one after the load. Loads worth under `least_value` may be missed."""
    cursor = walk.cursor[0]
    while cursor.depth >= 0:
        if cursor.steps >= step_limit:
            return PAUSED
        outcome = _extend(network, target, ranking, walk, cursor)
        if outcome == FOUND:
            return FOUND
        if outcome == _DEAD_END:
            _retreat(network, walk, cursor)
    return EXHAUSTED


@spliced
def _extend(network: Network, target: Target, ranking: Ranking, walk: Walk, cursor: Record) -> int:
    """Take the next candidate that leads anywhere, or close the load if there is none."""
    frame, candidates = walk.frames[cursor.depth], walk.candidates
    cursor.steps += 2
    if frame.place > cursor.count:
        return _DEAD_END
    most_idle = min(frame.most_idle, _idle_for_value(target, ranking, frame.room, cursor.least_value - frame.value))
    while can_fill(walk.sums, frame.place, frame.room, min(most_idle, frame.most_idle)):
        if frame.place == cursor.count or (cursor.hurried and frame.room < candidates.shortest[frame.place]):
            frame.place = cursor.count + 1
            if network.restrictions.apply:
                return FOUND if _close_restricted(network, walk, cursor, frame) else _DEAD_END
            return FOUND if _is_undominated(network, walk, cursor, frame) else _DEAD_END
        node = candidates.node[frame.place]
        cursor.steps += 1 + len(predecessors(network, cursor.side, node)) // 8
        in_the_way = obstacle(network, walk.state, cursor.side, node) if bits.has(walk.state.left, node) else WORK
        frame.took_free = in_the_way == NOTHING
        if (
            in_the_way != WORK
            and network.times[node] <= frame.room
            and _take(network, target, ranking, walk, cursor, node)
        ):
            cursor.depth += 1
            return _DEEPER
        _leave_out(network, walk, frame, node)
    return _DEAD_END


@inlined
def _take(network: Network, target: Target, ranking: Ranking, walk: Walk, cursor: Record, node: int) -> bool:
    frame, deeper = walk.frames[cursor.depth], walk.frames[cursor.depth + 1]
    room, value = frame.room - network.times[node], frame.value + ranking.value[node]
    worth_it = _idle_for_value(target, ranking, room, cursor.least_value - value)
    if not can_fill(walk.sums, frame.place + 1, room, min(frame.most_idle, worth_it)):
        return False
    most_idle = min(room, frame.most_idle)
    if network.restrictions.apply:
        cursor.steps += 2
        fits = frame.place == frame.required or room >= frame.reserved or is_linked(network, node)
        if not fits or not can_join(network, walk.station, node):
            return False
    elif not cursor.hurried:
        cursor.steps += 1 + frame.passed // 8
        most_idle = idle_before_a_swap(network, cursor.side, node, walk.passed[: frame.passed], most_idle)
    if most_idle < 0:
        return False
    deeper.ruled_out, deeper.spare = frame.ruled_out, frame.spare
    if not frame.took_free:
        deeper.ruled_out, added = choose_for(network, walk.state, cursor.side, node, frame.ruled_out)
        # Ruling out a route looks at its rivals, which are often ruled out with it.
        cursor.steps += 6 + (deeper.ruled_out - frame.ruled_out) ** 2 // 8
        if added > frame.spare:
            undo_choices(network, walk.state, deeper.ruled_out, frame.ruled_out)
            return False
        deeper.spare -= added
        value -= int(added / target.cycle_time * VALUE_OF_A_STATION)
    bits.remove(walk.state.left, node)
    deeper.place, deeper.room, deeper.value, deeper.passed = frame.place + 1, room, value, frame.passed
    deeper.most_idle = min(most_idle, deeper.spare)
    deeper.required, deeper.reserved = frame.required, frame.reserved
    walk.load[cursor.depth] = node
    if network.restrictions.apply:
        join(network, walk.station, node)
        if frame.required != NEVER or is_linked(network, node):
            load = walk.load[: cursor.depth + 1]
            deeper.required, deeper.reserved = next_required(network, walk.state, walk.station, load)
            if deeper.required < deeper.place or deeper.reserved > room:
                deeper.most_idle = -1
    return True


@inlined
def _leave_out(network: Network, walk: Walk, frame: Record, node: int) -> None:
    if walk.candidates.due[frame.place] or walk.candidates.skip[frame.place] > frame.required:
        frame.most_idle = -1
    elif frame.took_free:
        walk.passed[frame.passed] = node
        frame.passed += 1
        if not network.restrictions.apply or (
            can_move_up(network, node) and needs_only_time(network, walk.station, node)
        ):
            frame.most_idle = min(frame.most_idle, network.times[node] - 1)
    frame.place = walk.candidates.skip[frame.place]


@inlined
def _retreat(network: Network, walk: Walk, cursor: Record) -> None:
    cursor.depth -= 1
    if cursor.depth >= 0:
        frame, node = walk.frames[cursor.depth], walk.load[cursor.depth]
        bits.add(walk.state.left, node)
        if network.restrictions.apply:
            leave(network, walk.station, node)
        undo_choices(network, walk.state, walk.frames[cursor.depth + 1].ruled_out, frame.ruled_out)
        _leave_out(network, walk, frame, node)


@inlined
def _is_undominated(network: Network, walk: Walk, cursor: Record, last: Record) -> bool:
    """Each node was tested against those passed before it; here come those passed after it."""
    if not cursor.depth or last.room > last.most_idle:
        return False
    for depth in range(0 if cursor.hurried else cursor.depth):
        later = walk.passed[walk.frames[depth].passed : last.passed]
        cursor.steps += 1 + len(later) // 8
        if idle_before_a_swap(network, cursor.side, walk.load[depth], later, last.room) < last.room:
            return False
    return True


@inlined
def _close_restricted(network: Network, walk: Walk, cursor: Record, last: Record) -> bool:
    """Whether the load is valid and worth trying. The routes that it rules out here are undone with its last node."""
    state, station, design, load = walk.state, walk.station, walk.station.design[0], walk.load[: cursor.depth]
    if not design.copies:
        return True
    if last.required != NEVER or last.room > last.most_idle or not (cursor.depth or design.may_be_empty):
        return False
    if not rule_out_partners(network, state, load, last):
        return False
    if cursor.hurried and cursor.depth:
        return True
    cursor.steps += 2 + last.passed * (2 + cursor.depth) // 8
    if can_be_improved(network, state, station, cursor.side, load, walk.passed[: last.passed], last.room):
        return False
    return not (network.restrictions.types and another_type_fits(network, state, station, cursor.side, load, last.room))


@inlined
def _idle_for_value(target: Target, ranking: Ranking, room: int, value_lacking: int) -> int:
    """The most idle time with which the room could still bring the value that is lacking."""
    if value_lacking <= 0:
        return room
    step = np.uint64(min(room, target.cycle_time) * (RATE_STEPS / target.cycle_time))
    return room - int(min(value_lacking * ranking.time_per_value[step], 2.0 * room + 2))

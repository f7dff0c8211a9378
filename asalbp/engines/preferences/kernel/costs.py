"""Bounds on what the rest of a line costs."""

from asalbp.engines.jit import Array, inlined
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.routes import is_certain
from asalbp.engines.preferences.tables import SIZE, TIME, Tables

# The rows of a tally, which has a column for each current station.
TASKS, FITTING, WORK = 0, 1, 2


@inlined
def spread(work: int, stations: int) -> int:
    """The sum of squared loads when whole units of work are shared out evenly."""
    share = work // max(1, stations)
    return stations * share * share + (work - stations * share) * (2 * share + 1)


@inlined
def least_squares(tables: Tables, by_time: Array, left: Array, work: int, stations: int) -> int:
    """Without copies, a node that is longer than the mean load does best at a station of its own."""
    squares = 0
    for place in range(len(by_time) - 1, -1, -1):
        node = by_time[place]
        size = tables.amounts[node, SIZE]
        if len(tables.capacity) > 2 or stations < 2 or size <= work // stations:
            break
        if bits.has(left, node) and is_certain(tables, left, node):
            squares, work, stations = squares + size * size, work - size, stations - 1
    return squares + spread(work, stations)


@inlined
def count_homes(tables: Tables, by_time: Array, left: Array, seen: Array, tally: Array) -> None:
    """For each current station: its tasks that are left, and how many of them can fit one station."""
    for home in range(tally.shape[1]):
        tally[TASKS, home] = tally[FITTING, home] = tally[WORK, home] = 0
    for task in range(len(seen)):
        seen[task] = False
    for node in by_time:
        home, task = tables.nodes[node].home, tables.nodes[node].task
        if home >= 0 and bits.has(left, node) and not seen[task]:
            seen[task] = True
            tally[TASKS, home] += 1
            tally[WORK, home] += tables.amounts[node, TIME]
            tally[FITTING, home] += tally[WORK, home] <= tables.capacity[-1, TIME]


@inlined
def most_kept(tally: Array, matched: int, stations: int) -> tuple[int, int]:
    """What so many stations can keep of the current ones after `matched`, and the most that a closed one has."""
    closed = 0
    while True:
        larger = above = 0
        for home in range(matched + 1, tally.shape[1]):
            larger += tally[FITTING, home] > closed
            above += max(0, tally[FITTING, home] - closed)
        if larger <= stations:
            return above + stations * closed, closed
        closed += 1

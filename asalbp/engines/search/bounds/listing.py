"""Every load that a station could have, where they are few: lines with two or three tasks a station."""

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import Network

_MOST_SETS = 40_000  # that fit the cycle time, whatever their order
_MOST_NODES = 300
_STEPS = 2048  # of the cycle time, when the sets are counted


def list_loads(network: Network, cycle_time: int) -> Array | None:
    """[load, place], padded with -1 and without nodes of no time; None if there are too many.

    A station that holds two nodes holds every common node between them, which rules out most sets on a dense graph.
    """
    times = np.minimum(network.times, cycle_time)
    if len(times) > _MOST_NODES or _sets_that_fit(times, cycle_time) > _MOST_SETS:
        return None
    counted = bits.packed((times > 0) & (network.route_of == COMMON))
    after, before = (
        [int.from_bytes(each.tobytes(), "little") for each in side & counted] for side in network.followers
    )
    nodes = [(node, time) for node, time in enumerate(times.tolist()) if time]
    loads: list[list[int]] = []

    def extend(load: list[int], room: int, skipped: int, start: int) -> None:
        """`skipped` follows the load and is not in it."""
        for place, (node, time) in enumerate(nodes[start:], start):
            if time <= room and not skipped & before[node]:
                loads.append([*load, node])
                extend(loads[-1], room - time, (skipped | after[node]) & ~(1 << node), place + 1)

    extend([], cycle_time, 0, 0)
    size = max(map(len, loads), default=0)
    return np.array([load + [-1] * (size - len(load)) for load in loads]) if loads else None


def _sets_that_fit(times: Array, cycle_time: int) -> float:
    """At most: the times are rounded down."""
    step = cycle_time // _STEPS + 1
    sets = np.zeros(cycle_time // step + 1)
    sets[0] = 1
    for time in times[times > 0] // step:
        sets[time:] += sets[: len(sets) - time].copy()
    return float(sets.sum())

"""Whether the nodes left can meet their last possible stations: those due by each must fit the stations up to it."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.bounds.weights import Weights
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.state import State, is_certain
from asalbp.engines.search.network import Network
from asalbp.engines.search.restrictions import NO_TYPE

_UNOPENED = -1


class Deadlines(NamedTuple):
    by_deadline: Array  # [side]: the nodes, the most urgent first
    of_node: Array  # [node, weight]
    capacity: Array  # [weight]
    due: Array  # [weight]: scratch
    type_room: Array  # [type]: scratch


def new_deadlines(network: Network, target: Target, weights: Weights) -> Deadlines:
    order = np.argsort(target.latest[:, : network.real_nodes], kind="stable").astype(np.uint32)
    scratch = np.empty(len(weights.capacity), np.int64), np.empty(network.restrictions.types, np.int64)
    return Deadlines(np.ascontiguousarray(order), np.ascontiguousarray(weights.of_node), weights.capacity, *scratch)


@inlined
def can_meet(
    network: Network, target: Target, deadlines: Deadlines, state: State, side: int, filled: int, stations_left: int
) -> bool:
    """After `filled` stations at this side. No two types share a station, so each type rounds up by itself."""
    bits.clear(deadlines.due)
    for station_type in range(len(deadlines.type_room)):
        deadlines.type_room[station_type] = _UNOPENED
    typed_stations = 0
    for node in deadlines.by_deadline[side]:
        if not bits.has(state.left, node) or not is_certain(network, state, node):
            continue
        # The last of them may begin at the deadline, and its copies reach beyond.
        stations = min(stations_left, target.latest[side, node] - filled + network.restrictions.most_copies - 1)
        for weight in range(len(deadlines.due)):
            deadlines.due[weight] += deadlines.of_node[node, weight]
            if deadlines.due[weight] > stations * deadlines.capacity[weight]:
                return False
        station_type = network.restrictions.nodes[node].station_type
        if station_type != NO_TYPE:
            room = deadlines.type_room[station_type]
            while room < network.times[node]:
                room = max(0, room) + target.cycle_time
                typed_stations += 1
            deadlines.type_room[station_type] = room - network.times[node]
            if typed_stations > stations:
                return False
    return True

"""One yes-or-no question, "is there a line with this cycle time and this many stations?", and what bounds say of it."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON
from asalbp.engines.search.bounds.tails import find_tails
from asalbp.engines.search.bounds.weights import Weights, least_totals, route_totals
from asalbp.engines.search.bounds.windows import Windows
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import BACK, FRONT, Network

_MOST_ROUNDS = 8


class Target(NamedTuple):
    cycle_time: int
    stations: int
    root: Array  # the nodes that such a line may perform
    latest: Array  # [side, node]: its last possible station, counted from that side


def narrow(network: Network, windows: Windows, cycle_time: int, stations: int, weights: Weights) -> Target | None:
    """Drop the routes that no such line can use, again and again. None if that shows that there is no line."""
    usable = _without_routes_of(network, np.ones(len(network.times), np.bool_), windows.least_cycle_time > cycle_time)
    cycle_time = max(1, cycle_time)  # at 0, only nodes of no time are left
    if not network.restrictions.apply:
        # Any choice of routes fits so many stations; more would only risk an overflow.
        stations = min(stations, 2 * int(network.times.sum()) // cycle_time + 1)
    while usable is not None:
        if (too_heavy := _too_heavy(network, usable, stations, weights)) is None:
            return None
        root = bits.packed(usable)
        spans = _spans(network, windows, root, cycle_time, stations)
        # Both spans count the node's own station, with all its copies.
        too_long = (spans[FRONT] + spans[BACK] - network.restrictions.most_copies > stations) | (spans > stations).any(
            0
        )
        unusable = usable & (too_heavy | too_long)
        if not unusable.any():
            return Target(cycle_time, stations, root, stations + 1 - spans)
        usable = _without_routes_of(network, usable, unusable)
    return None


def _spans(network: Network, windows: Windows, root: Array, cycle_time: int, stations: int) -> Array:
    """[side, node]: the least stations from its own to the far end. Tails and windows tighten each other in turn."""
    spans = np.ones((2, len(network.times)), np.int64)
    for _ in range(_MOST_ROUNDS):
        whole_stations = np.clip(spans - network.restrictions.most_copies, 0, stations)
        tails = find_tails(network, root, cycle_time, whole_stations * cycle_time)
        by_tails = np.maximum(spans, -(-(tails + network.times) // cycle_time))
        spans = windows.tightened(by_tails, stations) if network.restrictions.apply else by_tails
        if np.array_equal(spans, by_tails):
            break
    return spans


def _too_heavy(network: Network, usable: Array, stations: int, weights: Weights) -> Array | None:
    """The nodes whose route outweighs its rivals by more than the line has to spare; None if it has nothing."""
    spare = stations * weights.capacity - least_totals(network, weights.of_node, usable)
    if (spare < 0).any():
        return None
    if not len(network.route_work):
        return np.zeros_like(usable)
    totals, least = route_totals(network, weights.of_node, usable)
    too_heavy = (totals - least[network.subassembly_of] > spare).any(axis=1)
    return too_heavy[network.route_of] & (network.route_of != COMMON)


def _without_routes_of(network: Network, usable: Array, unusable: Array) -> Array | None:
    routes = network.route_of[unusable]
    if not len(routes):
        return usable
    if (routes == COMMON).any():
        return None
    usable = usable & ~np.isin(network.route_of, routes)
    possible = usable[network.members[network.member_start[:-1]]]
    return usable if np.logical_or.reduceat(possible, network.route_start[:-1]).all() else None

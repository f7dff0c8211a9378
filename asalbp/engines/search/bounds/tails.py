"""Heads and tails: the least line time that lies before and after each node, in any line that performs it.

A line is a schedule on one machine in which no task crosses a multiple of the cycle time. The followers of a
node with a tail of q or more must all fit between the node and the last q of the line (Johnson 1988).
"""

import numpy as np

from asalbp.engines.jit import Array, by_reference, inlined, kernel
from asalbp.engines.problem import COMMON
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.station import apart_from
from asalbp.engines.search.network import Network, in_order, rivals
from asalbp.engines.search.restrictions import NO_TYPE

# Looking at no more followers than this keeps the bound valid, and its cost in check on huge graphs.
_PAIRS = 8_000_000


def find_tails(network: Network, left: Array, cycle_time: int, at_least: Array | int = 0) -> Array:
    """[side, node], over the nodes that are `left`. A tail seen from the back is a head."""
    size = len(network.times)
    tails = np.zeros((2, size), np.int64) + at_least
    scratch = np.empty(size, np.uint32), np.empty(len(network.route_work), np.int64)
    cost_of_a_pair = 1 + int(np.diff(network.route_start).max(initial=0)) // 8
    _find_tails(network, left, cycle_time, 1 + _PAIRS // (size * cost_of_a_pair), tails, *scratch)
    return tails


@kernel
def _find_tails(
    given: Network, left: Array, cycle_time: int, most: int, tails: Array, by_tail: Array, route_sums: Array
) -> None:
    network = by_reference(given)
    for side in range(2):
        count = 0  # by_tail holds the nodes passed so far, the longest tail last
        for place in range(network.real_nodes - 1, -1, -1):
            node = in_order(network, side, place)
            if not bits.has(left, node):
                continue
            tail = _tail(network, side, node, left, tails[side], by_tail[max(0, count - most) : count], route_sums)
            tail = max(tail, tails[side, node])
            if network.restrictions.apply:
                others = by_tail[max(0, count - most) : count]
                tail = max(tail, _tail_kept_apart(network, side, node, left, tails[side], others, cycle_time))
            if network.restrictions.most_copies == 1 and tail % cycle_time + network.times[node] > cycle_time:
                tail += cycle_time - tail % cycle_time
            tails[side, node] = tail
            slot = count
            while slot and tails[side, by_tail[slot - 1]] > tail and count - slot < most:
                by_tail[slot] = by_tail[slot - 1]
                slot -= 1
            by_tail[slot] = node
            count += 1


@inlined
def _tail(network: Network, side: int, node: int, left: Array, tails: Array, by_tail: Array, route_sums: Array) -> int:
    bits.clear(route_sums)
    followers = network.followers[side, node]
    tail = work = 0
    for place in range(len(by_tail) - 1, -1, -1):
        follower = by_tail[place]
        if not bits.has(followers, follower):
            continue
        route = network.route_of[follower]
        if route == COMMON or route == network.route_of[node]:
            work += network.times[follower]
        else:
            work -= _least_sum(network, left, route, route_sums)
            route_sums[route] += network.times[follower]
            work += _least_sum(network, left, route, route_sums)
        if work:
            tail = max(tail, work + tails[follower])
    return tail


@inlined
def _tail_kept_apart(
    network: Network, side: int, node: int, left: Array, tails: Array, others: Array, cycle_time: int
) -> int:
    """A follower that cannot share the node's station leaves it none of its own."""
    types, tail = network.restrictions.nodes, 0
    for other in apart_from(network, node):
        if bits.has(left, other):
            tail = max(tail, _whole_stations(network, side, node, other, tails, cycle_time))
    for other in others[: 0 if types[node].station_type == NO_TYPE else len(others)]:
        if NO_TYPE != types[other].station_type != types[node].station_type:
            tail = max(tail, _whole_stations(network, side, node, other, tails, cycle_time))
    return tail


@inlined
def _whole_stations(network: Network, side: int, node: int, other: int, tails: Array, cycle_time: int) -> int:
    """The line time from the start of the other's station, if the other is sure to follow the node."""
    route = network.route_of[other]
    if not bits.has(network.followers[side, node], other) or (COMMON != route != network.route_of[node]):
        return 0
    return max(1, (tails[other] + network.times[other] + cycle_time - 1) // cycle_time) * cycle_time


@inlined
def _least_sum(network: Network, left: Array, route: int, route_sums: Array) -> int:
    least = route_sums[route]
    for rival in rivals(network, route):
        if bits.has(left, network.members[network.member_start[rival]]):
            least = min(least, route_sums[rival])
    return least

"""The problem's graph as arrays that compiled code can read from either end of the line."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, by_reference, inlined, kernel, spliced
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.restrictions import Restrictions, build_restrictions

FRONT, BACK = 0, 1


class Network(NamedTuple):
    """Seen from the BACK, every arc is reversed. Lists of lists are flat, with an array of where each starts.

    Nodes from `real_nodes` on are placeholders, one for each empty route. They are never performed; they only
    let a set of nodes say that their route is still possible.
    """

    real_nodes: int
    times: Array
    route_of: Array
    arc_start: Array  # [side, node]
    arc_source: Array  # [side, arc]
    subassembly_of: Array
    route_start: Array  # [subassembly]
    member_start: Array  # [route]
    members: Array
    route_work: Array
    followers: Array  # [side, node]: the nodes that come after it in every line that performs both
    restrictions: Restrictions


def build_network(problem: Problem) -> tuple[Network, list[int]]:
    """The network, and the problem's number of each of its routes. A route with no rival counts as common."""
    choices = [routes for routes in problem.alternatives if len(routes) > 1]
    routes = list(chain.from_iterable(choices))
    renumbered = {route: number for number, route in enumerate(routes)}
    route_of = [renumbered.get(route, COMMON) for route in problem.route_of]
    members = [list(problem.members[route]) for route in routes]
    for number, nodes in enumerate(members):
        if not nodes:
            nodes.append(len(route_of))
            route_of.append(number)
    size, placeholders = len(route_of), len(route_of) - len(problem.times)
    arcs = [(*lists, *[()] * placeholders) for lists in (problem.predecessors, problem.successors)]
    network = Network(
        real_nodes=len(problem.times),
        times=np.array([*problem.times, *[0] * placeholders], np.int64),
        route_of=np.array(route_of, np.int32),
        arc_start=np.stack([_starts(lists) for lists in arcs]),
        arc_source=np.stack([_flat(lists) for lists in arcs]),
        subassembly_of=_flat([[number] * len(routes) for number, routes in enumerate(choices)]),
        route_start=_starts(choices),
        member_start=_starts(members),
        members=_flat(members),
        route_work=np.array([problem.work(problem.members[route]) for route in routes], np.int64),
        followers=np.zeros((2, size, bits.words_for(size)), np.uint64),
        restrictions=build_restrictions(problem, size),
    )
    _find_followers(network, np.empty((3, bits.words_for(size)), np.uint64))
    return network, routes


def _starts(lists: Sequence[Sequence[int]]) -> Array:
    return np.cumsum([0, *map(len, lists)]).astype(np.uint32)


def _flat(lists: Sequence[Sequence[int]]) -> Array:
    return np.fromiter(chain.from_iterable(lists), np.uint32)


@spliced
def predecessors(network: Network, side: int, node: int) -> Array:
    return network.arc_source[side, network.arc_start[side, node] : network.arc_start[side, node + 1]]


@spliced
def successors(network: Network, side: int, node: int) -> Array:
    return predecessors(network, 1 - side, node)


@spliced
def members_of(network: Network, route: int) -> Array:
    return network.members[network.member_start[route] : network.member_start[route + 1]]


@inlined
def rivals(network: Network, route: int) -> range:
    """All the routes of this route's subassembly, itself among them."""
    subassembly = network.subassembly_of[route]
    return range(np.int64(network.route_start[subassembly]), np.int64(network.route_start[subassembly + 1]))


@inlined
def in_order(network: Network, side: int, place: int) -> int:
    """The node at this place of an order in which predecessors come first."""
    return place if side == FRONT else network.real_nodes - 1 - place


@kernel
def _find_followers(given: Network, scratch: Array) -> None:
    """Order carries only through a node that must be performed, or through every route of a subassembly."""
    network = by_reference(given)
    direct, shared, own = scratch[0], scratch[1], scratch[2]
    for side in range(2):
        for place in range(network.real_nodes - 1, -1, -1):
            node = in_order(network, side, place)
            followers = network.followers[side, node]
            for after in successors(network, side, node):
                bits.add(followers, after)
            bits.copy(followers, direct)
            for after in successors(network, side, node):
                route, beyond = network.route_of[after], network.followers[side, after]
                if route == COMMON or route == network.route_of[node]:
                    bits.unite(followers, beyond)
                    continue
                for member in members_of(network, route):
                    if bits.has(beyond, member):
                        bits.add(followers, member)
                if route == rivals(network, route).start:
                    _after_every_route(network, side, direct, route, shared, own)
                    bits.unite(followers, shared)


@inlined
def _after_every_route(network: Network, side: int, direct: Array, first_route: int, shared: Array, own: Array) -> None:
    for route in rivals(network, first_route):
        bits.clear(own)
        for after in members_of(network, route):
            if bits.has(direct, after):
                bits.unite(own, network.followers[side, after])
        for word in range(len(own)):
            shared[word] = own[word] if route == first_route else shared[word] & own[word]

"""The state being worked on: the nodes that are left, and the routes that are still possible.

Performing a node rules out its rival routes, and the route of any predecessor that is left. That is allowed as
long as each subassembly keeps a route. A route that has begun has no rivals left, so it is never ruled out.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.problem import COMMON
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import Network, members_of, predecessors, rivals

NEVER = 2**62
# What stands between a node and the open station.
NOTHING, A_CHOICE, WORK = 0, 1, 2


class State(NamedTuple):
    left: Array  # the nodes neither done nor ruled out
    possible: Array  # [route]
    options: Array  # [subassembly]: how many of its routes are possible
    ruled_out: Array  # a stack of routes, to undo


def new_state(network: Network) -> State:
    routes = len(network.route_work)
    return State(
        left=np.zeros(bits.words_for(len(network.times)), np.uint64),
        possible=np.zeros(routes, np.bool_),
        options=np.zeros(len(network.route_start) - 1, np.int32),
        ruled_out=np.zeros(routes, np.uint32),
    )


@inlined
def enter(network: Network, state: State, left: Array) -> None:
    bits.copy(left, state.left)
    bits.clear(state.options)
    for route in range(len(state.possible)):
        state.possible[route] = False
        for node in members_of(network, route):
            if bits.has(left, node):
                state.possible[route] = True
                state.options[network.subassembly_of[route]] += 1
                break


@inlined
def is_certain(network: Network, state: State, node: int) -> bool:
    """Whether a node that is left will be performed, whatever is chosen from here on."""
    route = network.route_of[node]
    return route == COMMON or state.options[network.subassembly_of[route]] == 1


@inlined
def is_needed_by(network: Network, state: State, before: int, node: int) -> bool:
    return is_certain(network, state, before) or network.route_of[before] == network.route_of[node]


@inlined
def obstacle(network: Network, state: State, side: int, node: int) -> int:
    found = NOTHING if is_certain(network, state, node) else A_CHOICE
    for before in predecessors(network, side, node):
        if bits.has(state.left, before):
            if is_needed_by(network, state, before, node):
                return WORK
            found = A_CHOICE
    return found


@inlined
def choose_for(network: Network, state: State, side: int, node: int, stack_size: int) -> tuple[int, int]:
    """Rule out the routes in the node's way. Gives the new stack size and the work added; NEVER if it cannot be."""
    added = 0
    for before in predecessors(network, side, node):
        if bits.has(state.left, before):
            if is_certain(network, state, before):
                return stack_size, NEVER
            added += rule_out(network, state, network.route_of[before], stack_size)
            stack_size += 1
    if not is_certain(network, state, node):
        for route in rivals(network, network.route_of[node]):
            if route != network.route_of[node] and state.possible[route]:
                added += rule_out(network, state, route, stack_size)
                stack_size += 1
    return stack_size, added


@inlined
def undo_choices(network: Network, state: State, stack_size: int, down_to: int) -> None:
    for place in range(down_to, stack_size):
        route = state.ruled_out[place]
        state.possible[route] = True
        state.options[network.subassembly_of[route]] += 1
        for node in members_of(network, route):
            bits.add(state.left, node)


@inlined
def rule_out(network: Network, state: State, route: int, stack_size: int) -> int:
    """Gives the rise in the least work of the route's subassembly."""
    state.ruled_out[stack_size] = route
    state.possible[route] = False
    state.options[network.subassembly_of[route]] -= 1
    for node in members_of(network, route):
        bits.remove(state.left, node)
    lightest = NEVER
    for rival in rivals(network, route):
        if state.possible[rival]:
            lightest = min(lightest, network.route_work[rival])
    return max(0, lightest - network.route_work[route])

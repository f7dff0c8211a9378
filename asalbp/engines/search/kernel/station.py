"""The open station under restrictions: which nodes may join its load, which must, and when it is complete.

Its type and its copies are chosen before its load, so that each such design has candidates and sums of its own.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, inlined, spliced
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.state import NEVER, State, is_certain, is_needed_by, rule_out
from asalbp.engines.search.network import Network
from asalbp.engines.search.restrictions import CYCLE_TIME, NO_TYPE

IMPOSSIBLE = -1  # as the place of a node that the load requires

_DESIGN = np.dtype(
    [
        (name, np.int64)
        for name in (
            "number",  # from 1 at the walk's side of the line; every copy before it counts
            "position",  # from 0 at the front
            "copies",  # 0 for a state that only waits for its own layer
            "capacity",
            "station_type",
            "must_have_type",  # a load with no typed node is tried under one type only
            "may_be_empty",
            "last_typed",  # the place of the last candidate that has a type
            "last_copied",  # and of the last that allows so many copies
        )
    ]
)


class Station(NamedTuple):
    design: Array  # a single record
    load: Array  # a set of nodes
    place: Array  # [node]: where it is among the candidates; IMPOSSIBLE if it is none
    room: Array  # [resource]


def new_station(network: Network) -> Station:
    size = len(network.times)
    return Station(
        np.zeros(1, _DESIGN),
        np.zeros(bits.words_for(size), np.uint64),
        np.empty(size, np.int32),
        np.zeros(len(network.restrictions.limits), np.int64),
    )


@spliced
def together_with(network: Network, node: int) -> Array:
    own = network.restrictions.nodes[node]
    return network.restrictions.partners[own.together : own.apart]


@spliced
def apart_from(network: Network, node: int) -> Array:
    own = network.restrictions.nodes[node]
    return network.restrictions.partners[own.apart : own.end]


@inlined
def is_linked(network: Network, node: int) -> bool:
    return network.restrictions.nodes[node].together != network.restrictions.nodes[node].apart


@inlined
def is_allowed(network: Network, node: int, position: int) -> bool:
    rules = network.restrictions
    return not rules.nodes[node].is_numbered or (position < rules.positions and bits.has(rules.allowed[node], position))


@inlined
def suits(network: Network, design: Record, node: int) -> bool:
    own_type = network.restrictions.nodes[node].station_type
    return (own_type == NO_TYPE or own_type == design.station_type) and is_allowed(network, node, design.position)


@inlined
def open_station(network: Network, station: Station, left: Array, candidates: Array) -> None:
    rules, design = network.restrictions, station.design[0]
    bits.clear(station.load)
    for resource in range(len(rules.limits)):
        station.room[resource] = design.capacity if rules.limits[resource] == CYCLE_TIME else rules.limits[resource]
    design.last_typed = design.last_copied = IMPOSSIBLE
    design.may_be_empty = False
    for node in range(len(station.place)):
        station.place[node] = IMPOSSIBLE
        design.may_be_empty |= rules.nodes[node].is_numbered & bits.has(left, node)
    for place in range(len(candidates)):
        own = rules.nodes[candidates[place]]
        station.place[candidates[place]] = place
        if own.station_type != NO_TYPE:
            design.last_typed = place
        if own.max_copies >= design.copies:
            design.last_copied = place


@inlined
def can_join(network: Network, station: Station, node: int) -> bool:
    """As far as the resources and the nodes to be apart from go."""
    for resource in range(len(station.room)):
        if network.restrictions.amounts[node, resource] > station.room[resource]:
            return False
    return not any_in(apart_from(network, node), station.load)


@inlined
def any_in(nodes: Array, members: Array) -> bool:
    for node in nodes:  # noqa: SIM110 (Numba has no `any` over a generator)
        if bits.has(members, node):
            return True
    return False


@inlined
def join(network: Network, station: Station, node: int) -> None:
    bits.add(station.load, node)
    for resource in range(len(station.room)):
        station.room[resource] -= network.restrictions.amounts[node, resource]


@inlined
def leave(network: Network, station: Station, node: int) -> None:
    bits.remove(station.load, node)
    for resource in range(len(station.room)):
        station.room[resource] += network.restrictions.amounts[node, resource]


@inlined
def next_required(network: Network, state: State, station: Station, load: Array) -> tuple[int, int]:
    """The first place among the candidates that the walk may not pass over, or NEVER; and time to be kept free."""
    design, place, time = station.design[0], NEVER, 0
    lacks_type, lacks_copies = design.must_have_type != 0, design.copies > 1
    for node in load:
        own = network.restrictions.nodes[node]
        lacks_type &= own.station_type == NO_TYPE
        lacks_copies &= own.max_copies < design.copies
        for partner in together_with(network, node):
            if bits.has(state.left, partner) and is_needed_by(network, state, partner, node):
                place, time = min(place, station.place[partner]), max(time, network.times[partner])
    return min(place, design.last_typed if lacks_type else NEVER, design.last_copied if lacks_copies else NEVER), time


@inlined
def rule_out_partners(network: Network, state: State, load: Array, frame: Record) -> bool:
    """A partner that stays behind is never performed. False if that leaves a subassembly with no route."""
    for node in load:
        for partner in together_with(network, node):
            if bits.has(state.left, partner):
                if is_certain(network, state, partner):
                    return False
                rule_out(network, state, network.route_of[partner], frame.ruled_out)
                frame.ruled_out += 1
    return True

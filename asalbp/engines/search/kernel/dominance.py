"""A load need not be tried if a free node fits beside it, or in the place of an easier one (Jackson's rule)."""

from asalbp.engines.jit import Array, inlined
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.state import NOTHING, State, obstacle
from asalbp.engines.search.kernel.station import Station, any_in, apart_from, can_join, is_allowed, is_linked
from asalbp.engines.search.network import Network, successors
from asalbp.engines.search.restrictions import NO_TYPE


@inlined
def dominates(network: Network, side: int, harder: int, easier: int) -> bool:
    """Whether `easier` can take the place of `harder` later in any line that performs both."""
    if network.times[harder] < network.times[easier] or not _precedes_successors_of(network, side, harder, easier):
        return False
    # Between equals the lower number wins, so that no two nodes keep giving way to each other.
    return network.times[harder] > network.times[easier] or (harder < easier) == (side == 0)


@inlined
def idle_before_a_swap(network: Network, side: int, node: int, passed: Array, most_idle: int) -> int:
    """The most idle time that a load with `node` may have, if none of the `passed` nodes is to fit in its place."""
    time = network.times[node]
    for other in passed:
        if 0 <= network.times[other] - time <= most_idle and dominates(network, side, other, node):
            most_idle = network.times[other] - time - 1
    return most_idle


@inlined
def _precedes_successors_of(network: Network, side: int, leader: int, node: int) -> bool:
    for after in successors(network, side, node):  # noqa: SIM110 (Numba has no `all` over a generator)
        if not bits.has(network.followers[side, leader], after):
            return False
    return True


@inlined
def can_move_up(network: Network, node: int) -> bool:
    """Whether the later station of a free node stays valid without it."""
    return not is_linked(network, node) and network.restrictions.nodes[node].max_copies == 1


@inlined
def needs_only_time(network: Network, station: Station, node: int) -> bool:
    """Whether a candidate can join the load if its time fits, whichever of the later candidates join it too."""
    for amount in network.restrictions.amounts[node]:
        if amount:
            return False
    for partner in apart_from(network, node):
        if station.place[partner] > station.place[node] or bits.has(station.load, partner):
            return False
    return True


@inlined
def can_be_improved(
    network: Network, state: State, station: Station, side: int, load: Array, passed: Array, idle: int
) -> bool:
    """Under restrictions: whether one of the free nodes `passed` fits beside the load, or in the place of a node."""
    for other in passed:
        time = network.times[other]
        if is_linked(network, other) or any_in(apart_from(network, other), station.load):
            continue
        if time <= idle and can_move_up(network, other) and can_join(network, station, other):
            return True
        for node in load:
            if (
                0 <= time - network.times[node] <= idle
                and _can_swap(network, state, station, other, node)
                and dominates(network, side, other, node)
            ):
                return True
    return False


@inlined
def another_type_fits(network: Network, state: State, station: Station, side: int, load: Array, idle: int) -> bool:
    """Whether the load has no type yet, and a free node of some type fits beside it."""
    nodes = network.restrictions.nodes
    for node in load:
        if nodes[node].station_type != NO_TYPE:
            return False
    for other in range(network.real_nodes):
        if (
            nodes[other].station_type != NO_TYPE
            and network.times[other] <= idle
            and bits.has(state.left, other)
            and obstacle(network, state, side, other) == NOTHING
            and can_move_up(network, other)
            and is_allowed(network, other, station.design[0].position)
            and can_join(network, station, other)
        ):
            return True
    return False


@inlined
def _can_swap(network: Network, state: State, station: Station, harder: int, easier: int) -> bool:
    """Whether the restrictions let `harder` into this station, and `easier` into any station that could hold it."""
    rules = network.restrictions
    comes, goes = rules.nodes[harder], rules.nodes[easier]
    if goes.is_numbered or is_linked(network, easier) or goes.max_copies != comes.max_copies:
        return False
    if goes.station_type != NO_TYPE and goes.station_type != comes.station_type:
        return False
    for resource in range(len(station.room)):
        if not 0 <= rules.amounts[harder, resource] - rules.amounts[easier, resource] <= station.room[resource]:
            return False
    return not any_in(apart_from(network, easier), state.left)

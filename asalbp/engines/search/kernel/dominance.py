"""Jackson's rule: a load need not be tried if one of its nodes can give its place to a harder one."""

from asalbp.engines.jit import Array, inlined
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import Network, successors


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

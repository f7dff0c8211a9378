"""Bin-packing bounds as weights: no station holds more than a capacity, so the total weight needs so many stations.

The weights are dual feasible functions of the task times (Fekete and Schepers 2001). Where routes are open, each
weight takes the route that is lightest for it.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON
from asalbp.engines.search.kernel.state import NEVER
from asalbp.engines.search.network import Network
from asalbp.engines.search.restrictions import CYCLE_TIME

_STEPS = (1, 2, 3, 4, 5, 6, 8, 10)
_MOST_THRESHOLDS = 48
_KEPT = 4
# A weight that asks for less than this share of the stations that the work asks for hardly ever prunes.
_USEFUL_SHARE = 0.93


class Weights(NamedTuple):
    of_node: Array  # [node, weight]
    capacity: Array  # [weight]

    def joined(self, other: "Weights") -> "Weights":
        return Weights(np.hstack([self.of_node, other.of_node]), np.concatenate([self.capacity, other.capacity]))

    def only(self, columns: Array) -> "Weights":
        return Weights(self.of_node[:, columns], self.capacity[columns])


def packing_weights(network: Network, cycle_time: int) -> Weights:
    """The work itself and each resource, then the strongest of the other weights."""
    rules = network.restrictions
    limits = np.where(rules.limits == CYCLE_TIME, cycle_time, rules.limits)
    sizes = Weights(network.times[:, None], np.array([cycle_time])).joined(Weights(rules.amounts, limits))
    sizes = Weights(np.minimum(sizes.of_node, sizes.capacity * rules.most_copies), sizes.capacity)
    # A station with copies holds more long tasks than as many single stations do, but no more of a measure.
    is_single = (rules.most_copies == 1) | np.append(False, rules.limits != CYCLE_TIME)
    others = sizes.only(np.empty(0, int))
    for column in np.flatnonzero(is_single & (sizes.capacity > 0)):
        capacity = int(sizes.capacity[column])
        others = others.joined(all_weights(np.minimum(sizes.of_node[:, [column]], capacity), capacity))
    everything = np.ones(len(network.times), np.bool_)
    stations = least_totals(network, others.of_node, everything) / others.capacity
    by_work = least_totals(network, sizes.of_node, everything)[0] / cycle_time
    strongest = np.argsort(-stations, kind="stable")[:_KEPT]
    return sizes.joined(others.only(strongest[stations[strongest] >= _USEFUL_SHARE * by_work]))


def all_weights(times: Array, cycle_time: int) -> Weights:
    """For a column of times, none over the cycle time."""
    steps = np.array(_STEPS)
    whole, rest = np.divmod(times * (steps + 1), cycle_time)
    stepped = Weights(np.where(rest == 0, whole * steps, whole * (steps + 1)), steps * (steps + 1))

    # A task that leaves less than the threshold takes the whole station, and those that could join it are free.
    thresholds = np.unique(cycle_time + 1 - times[2 * times > cycle_time + 1])
    thresholds = thresholds[:: len(thresholds) // _MOST_THRESHOLDS + 1]
    lifted = np.where(times > cycle_time - thresholds, cycle_time, np.where(times < thresholds, 0, times))
    return stepped.joined(Weights(lifted, np.full(len(thresholds), cycle_time)))


def least_totals(network: Network, of_node: Array, usable: Array) -> Array:
    """Each weight's total over the usable nodes, with the lightest usable route of each subassembly."""
    common = of_node[usable & (network.route_of == COMMON)].sum(axis=0)
    return common + route_totals(network, of_node, usable)[1].sum(axis=0) if len(network.route_work) else common


def route_totals(network: Network, of_node: Array, usable: Array) -> tuple[Array, Array]:
    """The totals of each route, and the least in each subassembly; NEVER for a route with nothing usable."""
    members, starts = network.members, network.member_start[:-1]
    totals = np.add.reduceat(of_node[members] * usable[members, None], starts)
    totals[~np.logical_or.reduceat(usable[members], starts)] = NEVER
    least = np.minimum.reduceat(totals, network.route_start[:-1])
    return totals, np.where(least == NEVER, 0, least)

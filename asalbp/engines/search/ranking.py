"""The order in which a pass tries states and nodes. No proof depends on it."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.bounds.weights import least_totals
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import Network
from asalbp.engines.search.restrictions import CYCLE_TIME, NO_TYPE

BOTH = 2  # beside FRONT and BACK: each station is filled at the end that has the fewer loads
VALUE_OF_A_STATION = 2**32
RATE_STEPS = 256


class Style(NamedTuple):
    side: int
    long_first: float = 1.0  # how much more a unit of time counts in a task as long as the cycle time
    urgent_first: float = 0.0  # the same, in a task that is due in the first station
    restricted_first: float = 0.0  # and in one that restrictions make hard to place
    noise: float = 0.0
    seed: int = 0


class Ranking(NamedTuple):
    side: int
    value: Array  # [node]: the state with the least value left is the best
    by_rank: Array  # [side, rank]
    rank: Array  # [side, node]
    time_per_value: Array  # [room * RATE_STEPS // cycle time]: the least among the nodes that fit the room
    station_value: int  # of an average station


def make_ranking(network: Network, target: Target, style: Style) -> Ranking:
    length = np.minimum(network.times / target.cycle_time, network.restrictions.most_copies)
    share = np.minimum(length, 1)
    bonus = style.long_first * share
    urgency = 1 - (target.latest - 1) / target.stations
    bonus += style.urgent_first * (urgency.max(axis=0) if style.side == BOTH else urgency[style.side])
    if network.restrictions.apply:
        bonus += style.restricted_first * _awkwardness(network, target)
    if style.noise:
        bonus += style.noise * np.random.default_rng(style.seed).random(len(share))
    rate = 1 + bonus * _bonus_scale(network, target)
    value = np.round(length * rate * VALUE_OF_A_STATION).astype(np.int64)

    detour = np.zeros(len(share), np.int64)
    if len(network.route_work):
        lightest = np.minimum.reduceat(network.route_work, network.route_start[:-1])[network.subassembly_of]
        detour = np.where(network.route_of == COMMON, 0, (network.route_work - lightest)[network.route_of])
    by_rank = np.stack([np.lexsort((-urgency[side], -rate, detour)) for side in range(2)]).astype(np.uint32)

    best_rate = np.ones(RATE_STEPS + 1)
    np.maximum.at(best_rate, (share * RATE_STEPS).astype(np.int64), rate)
    time_per_value = target.cycle_time / (np.maximum.accumulate(best_rate) * VALUE_OF_A_STATION)
    station_value = int(value.sum() / max(1, length.sum()))
    return Ranking(style.side, value, by_rank, np.argsort(by_rank).astype(np.uint32), time_per_value, station_value)


def _awkwardness(network: Network, target: Target) -> Array:
    """[node], from 0 to about 2: for its type, partners and positions, and for being heavy in a resource."""
    rules, nodes = network.restrictions, network.restrictions.nodes
    partners = nodes["end"] - nodes["together"]
    awkward = 0.5 * (nodes["station_type"] != NO_TYPE) + 0.5 * partners / (1 + partners) + 0.25 * nodes["is_numbered"]
    limits = np.maximum(1, np.where(rules.limits == CYCLE_TIME, target.cycle_time, rules.limits))
    fullness = (rules.amounts / limits).max(axis=1, initial=0)
    return awkward + np.clip(fullness / np.maximum(network.times / target.cycle_time, 0.01) - 1, 0, 3) / 3


def _bonus_scale(network: Network, target: Target) -> float:
    """The less time a line has to spare, the less idle time it may spend on getting awkward tasks done."""
    work = least_totals(network, network.times[:, None], bits.unpacked(target.root, len(network.times)))[0]
    spare_share = 1 - work / (target.stations * target.cycle_time)
    return min(2.0, 45 * max(spare_share, 1e-4) ** 1.2)

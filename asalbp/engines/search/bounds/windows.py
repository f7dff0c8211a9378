"""What restrictions say of a node before any pass: the cycle time that it needs, and the stations open to it."""

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.search.bounds.groups import least_cycle_time, linked_groups
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.state import NEVER
from asalbp.engines.search.network import BACK, FRONT, Network
from asalbp.engines.search.restrictions import CYCLE_TIME


class Windows:
    """A node's span from one side is the stations from its own to the far end of the line, both counted."""

    def __init__(self, problem: Problem, network: Network) -> None:
        self._rules = rules = network.restrictions
        self.least_cycle_time = _least_cycle_times(network)  # [node]; NEVER if no station can hold it
        ties = [pair for first, second in problem.together for pair in ((first, second), (second, first))]
        for route, nodes in linked_groups(problem):
            own = [node for node in nodes if route in (COMMON, problem.route_of[node])]
            least = least_cycle_time(problem, nodes)
            self.least_cycle_time[own] = np.maximum(self.least_cycle_time[own], NEVER if least is None else least)
            ties += [(own[0], node) for node in nodes] + [(node, own[0]) for node in own]
        # (node, other): every line that performs the node has the other in the same station.
        self._ties = np.array(ties, int).reshape(-1, 2)
        node_route, other_route = network.route_of[self._ties].T
        self._ties = self._ties[(other_route == COMMON) | (other_route == node_route)]
        self._numbered = np.flatnonzero(rules.nodes["is_numbered"])
        self._allowed = bits.unpacked(rules.allowed[self._numbered], rules.positions)

    def tightened(self, spans: Array, stations: int) -> Array:
        """[side, node]: the least spans, from these on, that the links and the allowed stations leave."""
        spans = spans.copy()
        for side in (FRONT, BACK):
            np.maximum.at(spans[side], self._ties[:, 0], spans[side, self._ties[:, 1]])
        if not len(self._numbered):
            return spans
        positions = np.arange(self._rules.positions)
        ahead, behind = spans[:, self._numbered, None]
        is_open = self._allowed & (positions <= stations - ahead)
        # With copies a span counts more than positions, and so says less about them.
        is_open &= (positions + 1) * self._rules.most_copies >= behind
        first = np.where(is_open, positions, stations).min(axis=1)
        spans[BACK, self._numbered] = np.maximum(behind[:, 0], first + 1)
        if self._rules.most_copies == 1:
            spans[FRONT, self._numbered] = stations - np.where(is_open, positions, -1).max(axis=1)
        return spans


def _least_cycle_times(network: Network) -> Array:
    """A node may share a station with one that allows more copies than it does itself."""
    rules = network.restrictions
    is_time = rules.limits == CYCLE_TIME
    times = np.maximum(network.times, rules.amounts[:, is_time].max(axis=1, initial=0))
    is_over = (rules.amounts[:, ~is_time] > rules.limits[~is_time]).any(axis=1)
    return np.where(is_over, NEVER, times // rules.most_copies)

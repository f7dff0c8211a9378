"""A pass as Python sees it: set up its arrays, run it in turns, and read its line."""

from collections.abc import Iterator

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.bounds.weights import Weights, least_totals
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.deadlines import new_deadlines
from asalbp.engines.search.kernel.layers import LINE_FOUND, NO_LINE, PASS, RUNNING, PassData, advance
from asalbp.engines.search.kernel.loads import new_walk
from asalbp.engines.search.kernel.table import NODES_LEFT, ROOT, VALUE_LEFT, bytes_per_state, new_table
from asalbp.engines.search.kernel.totals import new_totals
from asalbp.engines.search.network import Network
from asalbp.engines.search.ranking import Style, make_ranking


class Pass:
    def __init__(
        self, network: Network, target: Target, weights: Weights, style: Style, width: int, effort: int, memory: int
    ) -> None:
        self.target = target
        ranking = make_ranking(network, target, style)
        is_real = np.arange(len(network.times)) < network.real_nodes
        own = Weights(np.column_stack([ranking.value, is_real]), np.array([0, network.real_nodes]))
        of_node, capacity = own.joined(weights)
        affordable = min(memory // bytes_per_state(network, len(capacity)), 2**31)
        self.short_of_memory = width * target.stations > affordable
        slots = ROOT + 2 + max(target.stations, min(width * target.stations, affordable))
        table = new_table(network, len(capacity), slots, min(width, slots))
        table.left[ROOT], table.used[ROOT] = target.root, 0
        table.totals[ROOT] = least_totals(network, of_node, bits.unpacked(target.root, len(is_real)))
        self.fewest_nodes = int(table.totals[ROOT, NODES_LEFT])
        table.heap[0], table.heap_values[0] = ROOT, table.totals[ROOT, VALUE_LEFT]
        record = np.zeros(1, PASS)
        record["effort"], record["heap_size"], record["slots_used"] = effort, 1, ROOT + 1
        walk, totals = new_walk(network, target.cycle_time), new_totals(network, of_node, capacity)
        deadlines = new_deadlines(network, target, weights)
        self._data = PassData(network, target, ranking, walk, totals, deadlines, table, record)
        self._at = record[0]
        self._status = RUNNING

    def advance(self, steps: int) -> None:
        self._status = advance(self._data, steps)

    @property
    def steps(self) -> int:
        return int(self._data.walk.cursor[0]["steps"])

    @property
    def nbytes(self) -> int:
        return sum(array.nbytes for array in self._data.table) + self._data.walk.sums.table.nbytes

    @property
    def is_running(self) -> bool:
        return self._status == RUNNING

    @property
    def found_a_line(self) -> bool:
        return self._status == LINE_FOUND

    @property
    def dropped_states(self) -> bool:
        return bool(self._at["dropped_states"])

    @property
    def dropped_loads(self) -> bool:
        return bool(self._at["dropped_loads"])

    @property
    def proved_there_is_none(self) -> bool:
        return self._status == NO_LINE and not self.dropped_states and not self.dropped_loads

    def sample_states(self, count: int) -> Iterator[tuple[Array, int]]:
        """States from all over the pass, each as the nodes left and the stations left. The root is the first."""
        data, used = self._data, int(self._at["slots_used"])
        for slot in range(ROOT, used, used // count + 1):
            left = bits.unpacked(data.table.left[slot], len(data.network.times))
            yield left, data.target.stations - int(data.table.used[slot]["stations"])

    def _path_to(self, slot: int) -> list[int]:
        path = [slot]
        while path[-1] != ROOT:
            path.append(int(self._data.table.parent[path[-1]]))
        return path[::-1]

    def line(self) -> tuple[list[int], list[list[int]]]:
        """The network's routes that the line uses, and its loads in order, without the gap where two ends meet."""
        network, table = self._data.network, self._data.table
        path = self._path_to(int(self._at["last_state"]))
        used = bits.unpacked(np.bitwise_or.reduce(table.routes_used[path[1:]]), len(network.route_work))
        routes = {network.subassembly_of[route]: int(route) for route in np.flatnonzero(used)}
        for placeholder in np.flatnonzero(
            bits.unpacked(table.left[path[-1]], len(network.times))[network.real_nodes :]
        ):
            route = int(network.route_of[network.real_nodes + placeholder])
            routes.setdefault(network.subassembly_of[route], route)
        performed = bits.packed(np.isin(network.route_of, [COMMON, *routes.values()]))
        loads = (table.left[path[:-1]] ^ table.left[path[1:]]) & performed
        front: list[list[int]] = []
        back: list[list[int]] = []
        used = table.used[path]
        steps = zip(np.diff(used["stations"]).tolist(), np.diff(used["from_front"]).tolist(), strict=True)
        for load, (copies, at_front) in zip(bits.unpacked(loads, network.real_nodes), steps, strict=True):
            if copies:
                (front if at_front else back).append(load.nonzero()[0].tolist())
        return list(routes.values()), front + back[::-1]

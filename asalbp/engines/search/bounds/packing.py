"""New weights from the linear relaxation of bin packing (Gilmore and Gomory 1961), found by column generation.

The dual prices that refute one state are weights that hold for all states. They are rounded to whole numbers
and their capacity is worked out exactly, so the solver's tolerances can weaken a bound but never falsify it.
"""

from collections.abc import Callable

import highspy
import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON
from asalbp.engines.search.bounds.listing import list_loads
from asalbp.engines.search.bounds.weights import Weights, least_totals
from asalbp.engines.search.network import Network

_MOST_ROOM = 2048  # longer cycle times are scaled down, and times rounded down with them
_MOST_SIZES = 128
_MOST_ITEMS = 400
_PRICE_SCALE = 2**20
_TOLERANCE = 1e-4


class Packing:
    """A row for each task size and each subassembly; a column for each route and each way to fill a station.

    Where the loads are few enough to list, each node is a size of its own, and the order of the tasks counts too.
    """

    def __init__(self, network: Network, cycle_time: int) -> None:
        self._network = network
        step = cycle_time // _MOST_ROOM + 1
        self._room = cycle_time // step
        times = np.minimum(network.times // step, self._room)
        self._sizes, self._size_of, counts = np.unique(times, return_inverse=True, return_counts=True)
        copies = np.where(self._sizes > 0, np.minimum(counts, self._room // np.maximum(self._sizes, 1)), 0)
        self._items = np.repeat(np.arange(len(self._sizes)), copies)
        self._loads = list_loads(network, cycle_time)
        if self._loads is not None:
            self._sizes, self._size_of, self._items = (
                network.times,
                np.arange(len(times)),
                np.flatnonzero(network.times),
            )
        self._program: highspy.Highs | None = None
        self.rounds = 0

    @property
    def is_affordable(self) -> bool:
        return self._loads is not None or (len(self._sizes) <= _MOST_SIZES and len(self._items) <= _MOST_ITEMS)

    def refute(self, left: Array, stations: int, give_up: Callable[[], bool]) -> Weights | None:
        """A weight by which the nodes `left` need more than so many stations, if the relaxation has one."""
        program = self._program = self._program or self._new_program()
        self._set_demand(program, left)
        while not give_up():
            self.rounds += 1
            program.run()
            if (
                program.getModelStatus() != highspy.HighsModelStatus.kOptimal
                or program.getObjectiveValue() <= stations + _TOLERANCE
            ):
                break
            prices = np.clip(program.getSolution().row_dual[: len(self._sizes)], 0, 1)
            prices = np.where(self._sizes > 0, np.round(prices * _PRICE_SCALE), 0).astype(np.int64)
            capacity, filling = self._knapsack(prices)
            if capacity <= _PRICE_SCALE * (1 + _TOLERANCE):
                of_node = prices[self._size_of, None]
                refutes = least_totals(self._network, of_node, left)[0] > stations * capacity
                return Weights(of_node, np.array([capacity])) if refutes else None
            self._add_column(program, 1, np.bincount(filling))
        return None

    def _new_program(self) -> highspy.Highs:
        program = highspy.Highs()
        program.setOptionValue("output_flag", False)
        program.setOptionValue("presolve", "off")
        rows = len(self._sizes) + len(self._network.route_start) - 1
        for _ in range(rows):
            program.addRow(0, highspy.kHighsInf, 0, np.empty(0, np.int32), np.empty(0))
        for subassembly in self._network.subassembly_of:
            self._add_column(program, 0, np.bincount([len(self._sizes) + subassembly]))
        for size, copies in enumerate(np.bincount(self._items, minlength=len(self._sizes))):
            self._add_column(program, int(copies > 0), max(copies, 1) * np.bincount([size]))
        return program

    def _set_demand(self, program: highspy.Highs, left: Array) -> None:
        network, sizes = self._network, len(self._sizes)
        demand = np.zeros(program.getNumRow())
        demand[:sizes] = np.bincount(self._size_of[left & (network.route_of == COMMON)], minlength=sizes)
        for route, subassembly in enumerate(network.subassembly_of):
            members = network.members[network.member_start[route] : network.member_start[route + 1]]
            is_possible = left[members].any()
            demand[sizes + subassembly] = max(demand[sizes + subassembly], is_possible)
            program.changeColBounds(route, 0, int(is_possible))
            for size in np.unique(self._size_of[members]) if is_possible else ():
                program.changeCoeff(size, route, -int((left[members] & (self._size_of[members] == size)).sum()))
        for row, least in enumerate(demand.tolist()):
            program.changeRowBounds(row, least, highspy.kHighsInf)

    @staticmethod
    def _add_column(program: highspy.Highs, cost: int, column: Array) -> None:
        rows = np.flatnonzero(column).astype(np.int32)
        program.addCol(cost, 0, highspy.kHighsInf, len(rows), rows, column[rows].astype(float))

    def _knapsack(self, prices: Array) -> tuple[int, list[int]]:
        """The knapsack: the most that one station can hold at these prices, and the sizes that it then holds."""
        if self._loads is not None:
            worth = np.append(prices, 0)[self._loads].sum(axis=1)
            return int(worth.max()), [node for node in self._loads[worth.argmax()] if node >= 0]
        items = self._items[prices[self._items] > 0]
        best = np.zeros((len(items) + 1, self._room + 1), np.int64)
        for row, (time, price) in enumerate(zip(self._sizes[items].tolist(), prices[items].tolist(), strict=True)):
            best[row + 1, :time] = best[row, :time]
            np.maximum(best[row, time:], best[row, :-time] + price, out=best[row + 1, time:])
        filling, room = [], self._room
        for row in reversed(range(len(items))):
            if best[row + 1, room] != best[row, room]:
                filling.append(items[row])
                room -= self._sizes[items[row]]
        return int(best[-1, -1]), filling

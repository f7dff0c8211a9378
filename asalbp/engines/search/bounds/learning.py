"""The packing weights for one cycle time, and when it pays to look for more."""

from collections.abc import Callable
from functools import cached_property

from asalbp.engines.search.bounds.packing import Packing
from asalbp.engines.search.bounds.weights import least_totals, packing_weights
from asalbp.engines.search.network import Network
from asalbp.engines.search.passes import Pass

_MOST_WEIGHTS = 24
_SAMPLES = 24
_MOST_NODES_A_STATION = 5  # with more, stations pack well and the relaxation says no more than the work does
_STEPS_A_ROUND = 100_000  # a round of column generation is earned by so many steps of failed passes
_STEPS_A_LATE_ROUND = 1_000_000
_STEPS_BEFORE_STUDY = 2_000_000  # most questions are settled sooner than a relaxation is
_EARLY_ROUNDS = 300
_ROUNDS_A_WEIGHT = 15  # and by finding a weight


class Learner:
    def __init__(self, network: Network, cycle_time: int) -> None:
        self._network, self._cycle_time = network, cycle_time
        self.weights = packing_weights(network, cycle_time)
        self._steps = self._found = 0

    @cached_property
    def _packing(self) -> Packing:
        return Packing(self._network, self._cycle_time)

    def study(self, pass_: Pass, give_up: Callable[[], bool]) -> bool:
        """Add weights that refute some of a failed pass's states, for the passes to come. True if there are any."""
        self._steps += pass_.steps
        if self._steps < _STEPS_BEFORE_STUDY or pass_.fewest_nodes > _MOST_NODES_A_STATION * pass_.target.stations:
            return False
        if self._network.restrictions.most_copies > 1:  # the relaxation knows only single stations
            return False
        found_before = self._found

        def must_stop() -> bool:
            earned = min(self._steps // _STEPS_A_ROUND, _EARLY_ROUNDS) + self._steps // _STEPS_A_LATE_ROUND
            return self._packing.rounds > earned + _ROUNDS_A_WEIGHT * self._found or give_up()

        for left, stations in pass_.sample_states(_SAMPLES) if self._packing.is_affordable else ():
            if must_stop() or len(self.weights.capacity) >= _MOST_WEIGHTS:
                break
            if (least_totals(self._network, self.weights.of_node, left) > stations * self.weights.capacity).any():
                continue
            if weight := self._packing.refute(left, stations, must_stop):
                self.weights = self.weights.joined(weight)
                self._found += 1
        return self._found > found_before

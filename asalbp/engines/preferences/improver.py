"""Works on one goal in turns of growing effort: a pass from each end of the line, and annealing."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from asalbp.engines.preferences.annealing import Annealer, Prices
from asalbp.engines.preferences.goal import Goal, continued_stations
from asalbp.engines.preferences.passes import Side, Style, can_go_backward
from asalbp.engines.problem import Plan

_EFFORT_A_STATE, _LEAST_EFFORT, _MOST_EFFORT = 30, 2_000, 4_000_000  # steps for the loads of one station
_STEPS_A_CHANGE = 4  # what a step of annealing costs, in steps of a pass
_LONGEST_ANNEALING = 600_000  # about 50 ms, after which Stop is looked at


@dataclass
class _Lane:
    backward: bool | None  # None is annealing
    turns: int = 0
    steps: int = 0


class Improver:
    """`plan` is the cheapest line that it knows for the goal, and no line costs less than `bound`.

    Its course depends on steps and never on the clock, so a proof always ends with the same line.
    """

    def __init__(self, goal: Goal, plan: Plan, memory_mb: int, most_steps: float = math.inf) -> None:
        self.goal, self.plan, self.cost, self.bound = goal, plan, goal.cost(plan), goal.lower_bound()
        self._memory_mb, self._most_steps = memory_mb, most_steps
        self._random = random.Random(0)
        self._lanes = [_Lane(False), *([_Lane(True)] if can_go_backward(goal.problem) else []), _Lane(None)]
        self._is_exhausted = False

    @property
    def is_done(self) -> bool:
        return self.bound >= self.cost or self._is_exhausted or self.steps >= self._most_steps

    @property
    def steps(self) -> int:
        return sum(lane.steps for lane in self._lanes)

    def offer(self, plan: Plan) -> None:
        if (cost := self.goal.cost(plan)) < self.cost:
            self.plan, self.cost = plan, cost

    def take_turn(self, is_over: Callable[[], bool]) -> None:
        lane = min(self._lanes, key=lambda lane: lane.steps * (3 if lane.backward is None else 1))
        lane.steps += self._anneal(lane.turns) if lane.backward is None else self._pass(lane, is_over)
        lane.turns += 1

    def _pass(self, lane: _Lane, is_over: Callable[[], bool]) -> int:
        goal, backward, draw = self.goal, bool(lane.backward), self._random.random
        placed = {node: position for position, nodes in enumerate(self.plan.stations) for node in nodes}
        at = goal.problem.current_station if goal.counts_moves else placed
        nodes = range(len(goal.problem.times))
        side = Side(goal, [at.get(node, 0) * (-1 if backward else 1) + draw() for node in nodes], backward)
        width = min(4 * 3**lane.turns, side.widest(self._memory_mb))
        effort = min(max(_LEAST_EFFORT, _EFFORT_A_STATE * width), _MOST_EFFORT)
        if goal.counts_moves:
            style = Style(0.3 + 0.7 * draw(), draw())
        else:  # haste gets through a tight line, and its absence finds the evenest way through a loose one
            style = Style((lane.turns + backward) % 2 * 4 ** draw(), draw())
        steps_left = 2 * self._most_steps - self.steps  # a pass that is cut short gives nothing
        finding = side.run(self.cost, width, effort, style, lambda steps: steps > steps_left or is_over())
        if finding.plan:
            self.offer(finding.plan)
        self.bound = max(self.bound, finding.bound)
        self._is_exhausted |= finding.is_complete
        return finding.steps + 1

    @cached_property
    def _annealer(self) -> Annealer:
        return Annealer(self.goal)

    def _anneal(self, turns: int) -> int:
        goal, draw = self.goal, self._random.random
        steps = min(200 * len(goal.problem.times) << min(turns, 10), _LONGEST_ANNEALING)
        if goal.counts_moves:
            prices, homes = Prices(1, 0, 1 + 3 * draw(), 0.3 + 0.4 * draw(), 0.15), self._homes()
        else:
            heat = 10 ** (-2 * draw())
            prices, homes = Prices(0, 1, 0.5, heat, heat / 300), {}
        self.offer(self._annealer.run(self.plan, steps, prices, turns, homes))
        return steps * _STEPS_A_CHANGE

    def _homes(self) -> dict[int, int]:
        """The best line's match to today's stations, often with one of them closed and another opened again."""
        homes = continued_stations(self.goal.problem, self.plan)
        closed = sorted(set(self.goal.problem.current_station.values()) - set(homes.values()))
        if not closed or not homes or self._random.random() < 0.3:
            return homes
        kept = list(homes.values())
        kept[self._random.randrange(len(kept))] = self._random.choice(closed)
        return dict(zip(homes, sorted(kept), strict=True))

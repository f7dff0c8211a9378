"""Goal, beam width and ranking for the next pass from one side of the line."""

from dataclasses import dataclass

from asalbp.engines.search.passes import Pass
from asalbp.engines.search.ranking import Style

# (long_first, urgent_first, restricted_first). No one set suits every graph, so each failed pass takes the next.
_BONUSES = ((1.0, 0.5, 1.0), (0.35, 1.0, 0.0), (2.0, 0.6, 1.5), (1.0, 0.1, 0.4))
_FIRST_EFFORT = 1000
_STEPS_TO_SET_UP = 100_000  # a shorter pass costs more to start than to run
_NOISE = 0.2


@dataclass(eq=False)
class Strategy:
    side: int
    stride: int = 1  # how far below the best line its next goal lies
    width: int = 1
    effort: int = _FIRST_EFFORT
    failures: int = 0
    at_memory_cap: bool = False
    steps: int = 0

    @property
    def style(self) -> Style:
        """At the memory cap the beam cannot widen, so each pass gets a random ranking instead."""
        bonuses = _BONUSES[self.failures % len(_BONUSES)]
        return Style(self.side, *bonuses, _NOISE * self.at_memory_cap, seed=self.failures)

    def next_goal(self, bound: int, best: int) -> int:
        self.stride = min(self.stride, (best - bound + 1) // 2)
        return best - self.stride

    def succeeded(self, varies_cycle_time: bool) -> None:
        self.steps //= 2  # the side that finds lines gets more of the time
        # A beam uses no more stations than it needs, whatever the goal, but it does fill any cycle time.
        if varies_cycle_time:
            self.stride *= 2

    def failed(self, pass_: Pass, was_bold: bool) -> None:
        if was_bold:
            self.stride = max(1, self.stride // 4)
            return
        self.failures += 1
        if not pass_.dropped_states:
            self.effort *= 4
        elif pass_.short_of_memory:
            self.at_memory_cap = True
        else:
            self.width *= 4 if pass_.steps < _STEPS_TO_SET_UP else 2

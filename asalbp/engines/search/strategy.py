"""A style of beam with its record so far, which decides how wide and how bold its next pass is."""

from dataclasses import dataclass

from asalbp.engines.search.attempt import Attempt
from asalbp.engines.search.guide import BOTH, Style
from asalbp.engines.search.network import BACK, FRONT

_FIRST_EFFORT = 1000


@dataclass(eq=False)
class Strategy:
    style: Style
    stride: int = 1  # how far below the best line its next goal lies
    width: int = 1
    effort: int = _FIRST_EFFORT
    steps: int = 0

    def next_goal(self, bound: int, best: int) -> int:
        self.stride = min(self.stride, (best - bound + 1) // 2)
        return best - self.stride

    def learn(self, attempt: Attempt, varies_cycle_time: bool) -> None:
        if attempt.found_a_line:
            self.stride *= 2 if varies_cycle_time else 1
        elif self.stride > 1:
            self.stride = max(1, self.stride // 4)
        elif not attempt.dropped_states:
            self.effort *= 4
        elif attempt.short_of_memory:
            self.style = self.style._replace(noise=0.1, seed=self.style.seed + 1)
        else:
            self.width *= 2


def portfolio(stride: int) -> list[Strategy]:
    return [Strategy(Style(side), stride) for side in (BOTH, FRONT, BACK)]

"""The lines to choose from, and what each of them costs."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from asalbp.domain.moves import best_match
from asalbp.domain.question import PreferenceName
from asalbp.engines.bounds import least_total
from asalbp.engines.problem import COMMON, Plan, Problem


@dataclass(frozen=True)
class Goal:
    """The least cost among the lines that keep `cycle_time` on at most `stations`.

    With no preference, the cost is that of even loads, after first having the fewest extra copies.
    """

    problem: Problem
    preference: PreferenceName | None
    cycle_time: int
    stations: int

    @classmethod
    def at(cls, problem: Problem, preference: PreferenceName | None, objective: int) -> "Goal":
        """For the lines whose objective is no higher."""
        if problem.stations is None:
            assert problem.cycle_time is not None
            return cls(problem, preference, problem.cycle_time, objective)
        return cls(problem, preference, objective, problem.stations)

    @property
    def counts_moves(self) -> bool:
        return self.preference == "fewest-moves"

    @cached_property
    def most_squares(self) -> int:
        """More than any line's sum of squared loads."""
        return sum(self.problem.times) * self.cycle_time + 1

    @property
    def copy_price(self) -> int:
        return self.most_squares if self.preference is None and self.problem.max_copies else 0

    def cost(self, plan: Plan) -> int:
        if self.counts_moves:
            return moved_tasks(self.problem, plan)
        return squared_loads(self.problem, plan) + self.copy_price * (plan.station_count - len(plan.stations))

    def lower_bound(self) -> int:
        """A quick one. Passes prove better ones."""
        problem = self.problem
        if self.counts_moves:
            homes = Counter({problem.task_of[node]: home for node, home in problem.current_station.items()}.values())
            return problem.current_tasks - sum(count for _, count in homes.most_common(self.stations))
        work, stations, squares = least_total(problem), max(1, self.stations), 0
        if not problem.max_copies:
            for time in sorted(map(problem.times.__getitem__, problem.members[COMMON]), reverse=True):
                if time * stations <= work:
                    break
                work, stations, squares = work - time, stations - 1, squares + time**2
        share, extra = divmod(work, stations)
        return squares + stations * share**2 + extra * (2 * share + 1)

    def plan(self, routes: Iterable[int], stations: Iterable[Iterable[int]]) -> Plan:
        """The cheapest line with these loads. Only even loads, when asked for, gain by copies that are not needed."""
        problem = self.problem
        plan = problem.plan(routes, stations, self.cycle_time)
        if self.preference != "even-loads" or not plan.copies:
            return plan
        copies, squares = list(plan.copies), [problem.work(nodes) ** 2 for nodes in plan.stations]
        most = list(map(problem.copies_allowed, plan.stations))
        for _ in range(self.stations - plan.station_count):
            gains = [squares[at] // k - squares[at] // (k + 1) if k < most[at] else 0 for at, k in enumerate(copies)]
            if not any(gains):
                break
            copies[gains.index(max(gains))] += 1
        return plan._replace(copies=tuple(copies))


def squared_loads(problem: Problem, plan: Plan) -> int:
    copies = plan.copies or (1,) * len(plan.stations)
    return sum(problem.work(nodes) ** 2 // k for nodes, k in zip(plan.stations, copies, strict=True))


def continued_stations(problem: Problem, plan: Plan) -> dict[int, int]:
    """The current station of each position that continues one."""
    today = problem.current_station
    match = best_match([today[node] + 1 for node in nodes if node in today] for nodes in plan.stations)
    return {new - 1: current - 1 for new, current in match.items()}


def moved_tasks(problem: Problem, plan: Plan) -> int:
    today, homes = problem.current_station, continued_stations(problem, plan)
    return problem.current_tasks - sum(
        today.get(node) == home for at, home in homes.items() for node in plan.stations[at]
    )

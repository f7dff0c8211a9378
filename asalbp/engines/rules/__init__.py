"""Engine `rules`: fill one station after another by a priority rule, for a few choices of routes."""

from collections.abc import Callable, Iterator

from asalbp.engines.bounds import ceil_div, lower_bound
from asalbp.engines.problem import Problem
from asalbp.engines.progress import NO_LINE, Limits, Outcome, Progress
from asalbp.engines.rules.choice import Choice
from asalbp.engines.rules.restricted import RestrictedChoice

# Placements of a node that a run may spend. It makes the result repeatable and the run short.
_EFFORT = 60_000
_COST_OF_A_RESTRICTED_PLACEMENT = 4

_Rule = Callable[[Choice], list[int]]
_RULES: tuple[_Rule, ...] = (Choice.positional_weights, Choice.largest_candidates, Choice.most_followers)


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    """A plain problem always gets a line, even with no time left. Any other may get none."""
    progress.prove(lower_bound(problem))
    effort = _EFFORT if problem.is_plain else _EFFORT // _COST_OF_A_RESTRICTED_PLACEMENT
    is_first = progress.plan is None and progress.bound < NO_LINE
    for routes in _route_choices(problem, progress):
        # From the back, a station's number is not known until the line is complete.
        for backward in (False,) if problem.allowed else (False, True):
            choice = _choice(problem, routes, backward)
            for rule in _RULES:
                if not is_first and (choice.placements > effort or progress.is_over(limits)):
                    return progress.outcome
                is_first = False
                _apply(rule, choice, problem, progress, lambda: progress.is_over(limits))
            effort -= choice.placements
    return progress.outcome


def offer_first_line(problem: Problem, progress: Progress) -> None:
    """The quickest line: the lightest routes, the largest candidate first, in one pass. Restrictions may defeat it."""
    choice = _choice(problem, _lightest_routes(problem), backward=False)
    _apply(Choice.largest_candidates, choice, problem, progress, lambda: True)


def _choice(problem: Problem, routes: tuple[int, ...], backward: bool) -> Choice:
    return (Choice if problem.is_plain else RestrictedChoice)(problem, routes, backward)


def _apply(rule: _Rule, choice: Choice, problem: Problem, progress: Progress, is_over: Callable[[], bool]) -> None:
    priorities = rule(choice)

    def fills(cycle_time: int) -> bool:
        plan = choice.fill(priorities, cycle_time)
        if plan is None or (problem.stations is not None and plan.station_count > problem.stations):
            return False
        progress.offer(plan)
        return True

    if problem.cycle_time is not None:
        fills(problem.cycle_time)
        return
    assert problem.stations is not None
    longest, mean_load = max(choice.times, default=0), ceil_div(sum(choice.times), problem.stations)
    # A plain station closes only once it holds more than the mean load, so the stations suffice.
    if progress.plan is None and not (fills(mean_load + longest) or fills(problem.longest_cycle_time)):
        return
    low = max(longest // problem.most_copies, mean_load, progress.bound)
    cycle_time = progress.objective - 1  # most tries fail here at once
    while low <= cycle_time and not is_over():
        if not fills(cycle_time):
            low = cycle_time + 1
        cycle_time = (low + progress.objective - 1) // 2


def _route_choices(problem: Problem, progress: Progress) -> Iterator[tuple[int, ...]]:
    """The lightest routes, then the best line's routes with one of them changed."""
    yield (lightest := _lightest_routes(problem))
    for subassembly, alternatives in enumerate(problem.alternatives):
        current = progress.plan.routes if progress.plan else lightest
        for route in alternatives:
            if route != current[subassembly]:
                yield (*current[:subassembly], route, *current[subassembly + 1 :])


def _lightest_routes(problem: Problem) -> tuple[int, ...]:
    return tuple(min(routes, key=lambda route: problem.work(problem.members[route])) for routes in problem.alternatives)

"""What the alternatives are worth: the joint optimum, the lightest routes, and each route when it is forced."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from asalbp.analysis.variants import Variants
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import Number
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.solving.solve import DEFAULT_TIME_LIMIT

_Fixed = frozenset[tuple[str, str]]


@dataclass(frozen=True)
class RouteWorth:
    """`forced` is by (subassembly, route). What the time limit did not reach is None, or missing from `forced`."""

    joint: Result
    lightest: Result | None
    forced: Mapping[tuple[str, str], Result]


def route_worth(
    question: Question,
    *,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[RouteWorth], None] = lambda worth: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> RouteWorth:
    """Routes that the question fixes are left free. The time limit is for all."""
    lightest = frozenset(lightest_routes(question).items())
    singles = {
        (name, route): frozenset([(name, route)]) for name, routes in question.graph.subassemblies for route in routes
    }
    variants: Variants[_Fixed] = Variants(
        list(dict.fromkeys([frozenset(), lightest, *singles.values()])),
        lambda fixed: replace(question, fixed_routes=dict(fixed)),
        is_wider=frozenset.issubset,
        also_answers=lambda result, fixed: fixed <= result.routes.items(),
    )

    def worth() -> RouteWorth:
        found = variants.results
        forced = {route: found[fixed] for route, fixed in singles.items() if fixed in found}
        return RouteWorth(found[frozenset()], found.get(lightest), forced)

    variants.solve(
        time_limit, lambda: on_progress(worth()), should_stop, engine=engine, memory_limit_mb=memory_limit_mb
    )
    return worth()


def lightest_routes(question: Question) -> dict[str, str]:
    """The route with the least work, at the question's mix, in each subassembly; the first of equals."""
    work = {
        name: {route: sum(map(question.mean_time, nodes), Fraction()) for route, nodes in routes.items()}
        for name, routes in question.graph.routes.items()
    }
    return {name: min(routes, key=routes.__getitem__) for name, routes in work.items()}

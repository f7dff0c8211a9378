"""What the restrictions cost: the best line with each one lifted, and with all."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from asalbp.analysis.variants import Variants
from asalbp.domain.question import Question
from asalbp.domain.restrictions import Restriction, restrictions, without
from asalbp.domain.result import Result
from asalbp.domain.times import Number
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.solving.solve import DEFAULT_TIME_LIMIT

MOST_LIFTED = 200


@dataclass(frozen=True)
class RestrictionCosts:
    """`lifted` has the best line without each restriction. What the time limit did not reach is None, or missing."""

    kept: Result
    all_lifted: Result | None
    lifted: Mapping[Restriction, Result]

    @property
    def dearest(self) -> Restriction | None:
        """The one whose lifting gives the best line, a proven one first; None if no lifting is known to help."""
        helpful = {
            restriction: (result.objective, result.status != "optimal")
            for restriction, result in self.lifted.items()
            if is_better(result, self.kept)
        }
        return min(helpful, key=helpful.__getitem__, default=None)


def is_better(result: Result | None, other: Result) -> bool:
    return result is not None and result.has_line and (not other.has_line or result.objective < other.objective)


def restriction_costs(
    question: Question,
    *,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[RestrictionCosts], None] = lambda costs: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> RestrictionCosts:
    """The time limit is for all. Only the first MOST_LIFTED restrictions are lifted one by one."""
    every = restrictions(question)
    whole, singles = frozenset(every), {restriction: frozenset([restriction]) for restriction in every[:MOST_LIFTED]}
    variants: Variants[frozenset[Restriction]] = Variants(
        list(dict.fromkeys([frozenset(), whole, *singles.values()])),
        lambda lifted: without(question, lifted),
        is_wider=frozenset.issuperset,
    )

    def costs() -> RestrictionCosts:
        found = variants.results
        lifted = {restriction: found[key] for restriction, key in singles.items() if key in found}
        return RestrictionCosts(found[frozenset()], found.get(whole), lifted)

    variants.solve(
        time_limit, lambda: on_progress(costs()), should_stop, engine=engine, memory_limit_mb=memory_limit_mb
    )
    return costs()

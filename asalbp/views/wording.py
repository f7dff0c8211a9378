"""Results in plain words. Everything here is plain text: whoever shows it escapes it."""

from collections import Counter
from collections.abc import Mapping
from decimal import ROUND_CEILING, ROUND_HALF_UP, Decimal, localcontext

from asalbp.domain.question import Question
from asalbp.domain.restrictions import graph_restrictions
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.domain.times import PLACES, format_time
from asalbp.domain.times import time_text as time_text
from asalbp.files.findings import counted as counted

_MOST_LISTED = 6
_RESTRICTION_WORDS = {
    "allowed_stations": ("task", "held to certain stations"),
    "same_station_as": ("pair", "kept together"),
    "apart_from": ("pair", "kept apart"),
    "station_type": ("task", "with a station type"),
}


def with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label


def percent(share: float) -> str:
    """One decimal place, but never a round 0 or 100 for a share that is not."""
    if 0 < share < 0.0005:
        return "<0.1%"
    if 0.9995 <= share < 1:
        return ">99.9%"
    with localcontext(rounding=ROUND_HALF_UP):
        return f"{Decimal(str(share)):,.1%}"


def rounded(figure: float) -> str:
    """A figure that is not exact, with three digits or its whole part: 0.0123, 44.4, 1,234."""
    return f"{figure:,.0f}" if abs(figure) >= 100 else format_time(Decimal(f"{figure:.3g}"))


def brief_time(time: Decimal, unit: str = "", rounding: str = ROUND_HALF_UP) -> str:
    """Like `time_text`, but a mean that never ends is cut to three digits: 53.3."""
    if time.normalize().as_tuple().exponent == -PLACES:
        time = time.quantize(Decimal(1).scaleb(-min(PLACES, max(1, 2 - time.adjusted()))), rounding)
    return time_text(time, unit)


def enough_time(time: Decimal, unit: str = "") -> str:
    """`brief_time` for a time that a line needs: rounded up, so that the line fits what is told."""
    return brief_time(time, unit, ROUND_CEILING)


def sentence(text: str) -> str:
    """With a capital and a full stop."""
    return f"{text[:1].upper()}{text[1:].removesuffix('.')}."


def times_text(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def task_label(node: Node) -> str:
    return f"{node.task} {node.name}".rstrip()


def route_label(subassembly: str, route: str) -> str:
    return f"{subassembly}: {route}"


def routes_text(routes: Mapping[str, str]) -> str:
    return "; ".join(route_label(*choice) for choice in routes.items())


def objective_text(result: Result, unit: str = "") -> str:
    """What was minimised: "7 stations" or "80 s"."""
    return counted(result.stations, "station") if result.problem == "ASALBP-1" else time_text(result.cycle_time, unit)


def status_sentence(result: Result, unit: str = "") -> str:
    """How good the line is known to be: "7 stations, proven best", or "8 stations; at least 7 are needed"."""
    if result.status == "infeasible":
        return f"No line exists: {result.reason}"
    if result.status == "unknown":
        return "No line was found in time, and none has been ruled out"
    found = objective_text(result, unit)
    if result.problem == "ASALBP-2":
        found = f"Cycle time {found}"
    if result.status == "invalid":
        return f"{found}, with {counted(len(result.violations), 'broken rule')}"
    if result.status == "optimal":
        return f"{found}, proven best"
    if not result.lower_bound:
        return found
    if result.problem == "ASALBP-2":
        return f"{found}; at least {time_text(result.lower_bound, unit)} is needed"
    return f"{found}; at least {result.lower_bound:,} {'is' if result.lower_bound == 1 else 'are'} needed"


def narrowings(question: Question) -> list[str]:
    """All that the question asks beyond precedence and its cycle time or stations, as short phrases."""
    graph, phrases = question.graph, []
    if routes := [route_label(*route) for route in question.fixed_routes.items()]:
        phrases.append(f"fixed {'route' if len(routes) == 1 else 'routes'} {_some(routes)}")
    if question.pins:
        phrases.append(f"{counted(len(question.pins), 'task')} pinned")
    counts: Counter[str] = Counter(restriction.kind for restriction in graph_restrictions(graph))
    phrases += [
        f"{counted(counts[kind], noun)} {words}" for kind, (noun, words) in _RESTRICTION_WORDS.items() if counts[kind]
    ]
    if limits := [f"{name} at most {format_time(limit)}" for name, limit in question.station_limits.items()]:
        phrases.append(f"{_some(limits)} at a station")
    if len(graph.models) > 1:
        units = [f"{format_time(count)} {model}" for model, count in question.demand.items() if count]
        phrases.append(f"a mix of {_some(units)}" if units else f"an equal mix of {_some(list(graph.models))}")
    if question.max_overload is not None and len(question.shares) > 1:
        overload = f"more than {format_time(question.max_overload * 100)}% " if question.max_overload else ""
        phrases.append(f"no product model {overload}over the cycle time")
    if copied := {node.task for node in graph.nodes if node.max_copies > 1}:
        whose = graph.task_names[min(copied)] if len(copied) == 1 else counted(len(copied), "task")
        phrases.append(f"copies allowed for {whose}")
    return phrases


def narrowing_text(question: Question) -> str:
    """The sentence to show wherever the question's answer is; "" for a plain question."""
    phrases = narrowings(question)
    return f"With {'; '.join(phrases)}." if phrases else ""


def preference_text(result: Result) -> str:
    """How well the line meets the preference among equally good lines; "" if there was none."""
    if result.preference is None or result.violations:
        return ""
    name, value, bound = result.preference
    if name == "fewest-moves":
        proof = "proven fewest" if value == bound else f"at least {bound:,} must" if bound else "not proven fewest"
        return f"Moves {counted(int(value), 'task')}; {proof}."
    if value == bound:
        return "Its loads are proven the most even."
    return "Its loads are the most even found; that is not proven."


def size_text(graph: SGraph) -> str:
    """Such as "50 tasks, 12 route combinations"."""
    combinations = graph.route_combinations
    tasks = counted(len(graph.tasks), "task")
    if combinations == 1:
        return tasks
    return f"{tasks}, {f'{combinations:,}' if combinations < 10**6 else 'a million or more'} route combinations"


def _some(names: list[str]) -> str:
    unlisted = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f" and {unlisted:,} more" if unlisted > 0 else "")

"""Results in plain words. Everything here is plain text: whoever shows it escapes it."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Decimal, localcontext

from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.domain.times import format_time
from asalbp.domain.times import time_text as time_text
from asalbp.files.findings import counted as counted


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
    if result.status == "optimal":
        return f"{found}, proven best"
    if result.problem == "ASALBP-2":
        return f"{found}; at least {time_text(result.lower_bound, unit)} is needed"
    return f"{found}; at least {result.lower_bound:,} {'is' if result.lower_bound == 1 else 'are'} needed"


def size_text(graph: SGraph) -> str:
    """Such as "50 tasks, 12 route combinations"."""
    combinations = graph.route_combinations
    tasks = counted(len(graph.tasks), "task")
    if combinations == 1:
        return tasks
    return f"{tasks}, {f'{combinations:,}' if combinations < 10**6 else 'a million or more'} route combinations"

"""A mixed-model line in plain text: its worst case, and how far the mix can shift."""

import math
from fractions import Fraction

from asalbp.analysis.mix import share_range, worst_case
from asalbp.analysis.overload_costs import OverloadCosts
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import format_time
from asalbp.views.conclusions import cost_of_insisting
from asalbp.views.wording import objective_text, time_text


def worst_case_sentence(question: Question, result: Result) -> str:
    """Such as "Top takes 71 s at station 4, 18% over the cycle time."; "" unless several models are in demand."""
    if (worst := worst_case(question, result)) is None:
        return ""
    if worst.overload <= 0:
        return "Every product model fits the cycle time at every station."
    copies = result.line.copies[worst.station - 1]
    over = "under 1%" if worst.overload < Fraction(1, 100) else f"{float(worst.overload):,.0%}"
    room = "the cycle time" if copies == 1 else f"the {copies} cycle times that it has there"
    load = time_text(worst.load, question.graph.unit)
    return f"{worst.model} takes {load} at station {worst.station}, {over} over {room}."


def shift_sentence(question: Question, result: Result) -> str:
    """About the model whose share can rise least; "" unless there are several and the line fits today's mix."""
    if len(result.model_loads) < 2 or not result.loads or any(each.kind == "cycle_time" for each in result.violations):
        return ""
    rises = [
        (shift.most - question.shares.get(model, 0), shift.most, shift.station, model)
        for model in result.model_loads
        if (shift := share_range(question, result, model)) and shift.station
    ]
    if not rises:
        return "The line holds for any mix."
    rise, most, station, model = min(rises)
    now, limit = _tenths(most - rise), _tenths(most)
    if now == limit:
        return f"Any more than {now} of {model} in the mix puts the mean of station {station} over the cycle time."
    return (
        f"{model} can rise from {now} to {limit} of the mix before the mean of station {station} passes the cycle time."
    )


def overload_cost_rows(costs: OverloadCosts, unit: str) -> list[tuple[str, str, str]]:
    """Each limit, its best line, and what that costs against no limit: a range where it is not proven."""
    free, rows = costs[None], []
    for limit, result in costs.items():
        name = "None" if limit is None else f"{format_time(limit * 100)}%"
        if not result.has_line:
            rows.append((name, "None exists" if result.reason else "Not found in time", ""))
        else:
            cost = cost_of_insisting(result, free, unit) if limit is not None and free.has_line else ""
            rows.append((name, objective_text(result, unit), cost))
    return rows


def _tenths(share: Fraction) -> str:
    """Rounded down, so that what is told still fits."""
    return f"{math.floor(share * 1000) / 10:g}%"

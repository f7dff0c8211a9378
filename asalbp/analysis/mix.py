"""What the mean load of a mixed-model line hides: each model's worst station, and how far the mix can shift."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from asalbp.domain.question import Question
from asalbp.domain.result import Result


class WorstCase(NamedTuple):
    """`overload` is the share by which the load passes the time that the station has; negative if it fits."""

    model: str
    station: int
    load: Decimal
    overload: Fraction


class ShareRange(NamedTuple):
    """`station` is the first to pass the cycle time when the share rises past `most`; None if none ever does."""

    least: Fraction
    most: Fraction
    station: int | None


def worst_station(result: Result, model: str) -> WorstCase:
    loads, copies = result.model_loads[model], result.line.copies
    place = max(range(len(loads)), key=lambda place: Fraction(loads[place]) / copies[place])
    available = Fraction(result.cycle_time) * copies[place]
    overload = Fraction(loads[place]) / available - 1 if available else Fraction()
    return WorstCase(model, place + 1, loads[place], overload)


def worst_case(question: Question, result: Result) -> WorstCase | None:
    """Among the models in demand; None unless there are several."""
    if len(question.shares) < 2 or not result.loads:
        return None
    return max((worst_station(result, model) for model in question.shares), key=lambda worst: worst.overload)


def share_range(question: Question, result: Result, model: str) -> ShareRange | None:
    """The shares of `model` at which every station's mean fits the cycle time, or None if there are none.

    The other models keep their proportions; if none of them is in demand, they come in equal parts.
    """
    others = {name: share for name, share in question.shares.items() if name != model}
    others = others or {name: Fraction(1) for name in result.model_loads if name != model} or {model: Fraction(1)}
    least, most, station = Fraction(0), Fraction(1), None
    for place, copies in enumerate(result.line.copies):
        loads = {name: Fraction(each[place]) for name, each in result.model_loads.items()}
        rest = sum(share * loads[name] for name, share in others.items()) / sum(others.values(), Fraction())
        slope, room = loads[model] - rest, Fraction(result.cycle_time) * copies - rest
        if slope > 0 and room / slope < most:
            most, station = room / slope, place + 1
        elif slope < 0:
            least = max(least, room / slope)
        elif not slope and room < 0:
            return None
    return ShareRange(least, most, station) if least <= most else None

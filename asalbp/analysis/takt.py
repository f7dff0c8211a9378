"""From demand to cycle time, and from cycle time to output."""

import math
from dataclasses import replace
from decimal import ROUND_FLOOR, Decimal
from fractions import Fraction

from asalbp.domain.result import Result
from asalbp.domain.times import RESOLUTION, rounded_to_places, trimmed
from asalbp.errors import InputError
from asalbp.project import Project, Takt, questions

SECONDS_IN_UNIT = {"s": Decimal(1), "min": Decimal(60), "h": Decimal(3600), "TMU": Decimal("0.036")}
_DIGITS = 4


def takt_time(takt: Takt, unit: str, step: Decimal = Decimal(1)) -> Decimal:
    """The longest cycle time that meets the demand.

    It is rounded down, to four digits or to the `step` of the task times if that is finer, so no line is lost.
    """
    if faults := _faults(takt, unit):
        raise InputError(*faults)
    exact = _running_seconds(takt) / (takt.demand * SECONDS_IN_UNIT[unit])
    if exact < RESOLUTION:
        raise InputError(f"the demand leaves less than {RESOLUTION} {unit} for each unit")
    precision = max(RESOLUTION, min(step, Decimal(1).scaleb(exact.adjusted() + 1 - _DIGITS)))
    return trimmed(exact.quantize(precision, ROUND_FLOOR))


def takt_figures(project: Project) -> Takt | None:
    """Where the mix is set, the demand is its sum, also after a product model has been removed."""
    takt, mix = project.settings.takt, questions.demand(project)
    return replace(takt, demand=math.ceil(sum(mix.values()))) if takt and mix else takt


def takt_of(project: Project) -> Decimal | None:
    """The project's takt time, if its figures give one."""
    try:
        takt = takt_figures(project)
        return takt_time(takt, project.graph.unit, questions.time_step(project.graph)) if takt else None
    except InputError:
        return None


def running_cycle_time(result: Result) -> Decimal:
    """An overloaded line, today's or one made by hand, runs at its slowest station's pace."""
    loads = zip(result.loads, result.line.copies, strict=False) if result.violations else ()
    return max([result.cycle_time, *(rounded_to_places(Fraction(load) / copies) for load, copies in loads)])


def output_per_shift(takt: Takt, cycle_time: Decimal, unit: str) -> int:
    """Whole units."""
    return math.floor(_running_seconds(takt) / (cycle_time * SECONDS_IN_UNIT[unit]))


def output_per_hour(cycle_time: Decimal, unit: str) -> float | None:
    """Units an hour of running; None if the unit of time is unknown, or the cycle time is zero."""
    if unit not in SECONDS_IN_UNIT or not cycle_time:
        return None
    return float(3600 / (cycle_time * SECONDS_IN_UNIT[unit]))


def _running_seconds(takt: Takt) -> Decimal:
    return (takt.shift_minutes - takt.break_minutes) * 60 * takt.availability_percent / 100


def _faults(takt: Takt, unit: str) -> list[str]:
    rules = {
        "the unit of the task times is needed": unit in SECONDS_IN_UNIT,
        "the demand must be 1 or more": takt.demand >= 1,
        "the breaks must be shorter than the shift": 0 <= takt.break_minutes < takt.shift_minutes,
        "the availability must be over 0% and at most 100%": 0 < takt.availability_percent <= 100,
    }
    return [rule for rule, holds in rules.items() if not holds]

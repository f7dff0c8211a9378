"""Why a line may not be the one that the plant needs, though it answers its question."""

from asalbp.analysis.takt import output_per_shift, running_cycle_time, takt_figures, takt_of
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.project.doubts import open_doubts
from asalbp.views.wording import sentence, time_text


def cautions(project: Project, result: Result) -> list[str]:
    """The open doubts, the result's warnings and a missed demand, as sentences."""
    doubts = [doubt.message for doubt in open_doubts(project)]
    return list(dict.fromkeys(filter(None, [*doubts, *map(sentence, result.warnings), missed_demand(project, result)])))


def missed_demand(project: Project, result: Result) -> str:
    """By how much a line slower than the takt time falls short; "" if it does not."""
    takt, figures, unit = takt_of(project), takt_figures(project), project.graph.unit
    cycle_time = running_cycle_time(result)
    if not (takt and figures and result.loads and cycle_time > takt):
        return ""
    made = output_per_shift(figures, cycle_time, unit)
    if made >= figures.demand:  # the takt time is rounded down
        return ""
    return (
        f"Misses the demand by {figures.demand - made:,} of {figures.demand:,} units a shift: "
        f"it runs at {time_text(cycle_time, unit)}, and the takt time is {time_text(takt, unit)}."
    )

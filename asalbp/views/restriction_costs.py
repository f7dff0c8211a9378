"""What the restrictions cost, in words and as a table. Only a proven difference is worded as a fact."""

import pandas as pd

from asalbp.analysis.restriction_costs import RestrictionCosts, is_better
from asalbp.domain.question import Question
from asalbp.domain.restrictions import Restriction, restriction_text, restrictions
from asalbp.domain.result import Result
from asalbp.views.conclusions import as_far_as_known, cost_of_insisting, output_change
from asalbp.views.wording import counted, objective_text, sentence, status_sentence

_LIFTING = {
    "allowed_stations": "freeing {0} from {subject}",
    "same_station_as": "letting {0} and {1} be at different stations",
    "apart_from": "letting {0} and {1} share a station",
    "station_type": "letting {0} be at a station of any type",
    "station_limit": "lifting the limit on {subject}",
    "max_overload": "lifting the limit on overload",
    "pin": "unpinning {0}",
    "fixed_route": "freeing the route of {subject}",
}


def costs_sentence(question: Question, costs: RestrictionCosts) -> str:
    """Such as "Freeing Press from station 4 would save a station: 6 instead of 7." """
    kept, free, unit = costs.kept, costs.all_lifted, question.graph.unit
    if dearest := costs.dearest:
        best = costs.lifted[dearest]
        return as_far_as_known(f"{_lifting(question, dearest)} would {_gain(kept, best, unit)}", kept, best)
    if free and is_better(free, kept):
        finding = f"no one restriction decides it, but lifting all of them would {_gain(kept, free, unit)}"
        singles = [costs.lifted.get(restriction) for restriction in restrictions(question)]
        return as_far_as_known(finding, kept, free, *singles)
    if not kept.has_line:
        return sentence(status_sentence(kept, unit))
    return as_far_as_known(
        f"the restrictions cost nothing here: {objective_text(kept, unit)} without them too", kept, free
    )


def costs_table(question: Question, costs: RestrictionCosts) -> pd.DataFrame:
    """The dearest first, and last all of them together."""
    kept, unit, every = costs.kept, question.graph.unit, restrictions(question)

    def row(label: str, result: Result) -> list[str]:
        if not result.has_line:
            return [label, "None exists" if result.reason else "None found in time", ""]
        return [label, status_sentence(result, unit), cost_of_insisting(kept, result, unit)]

    ranked = sorted(costs.lifted.items(), key=lambda item: (not item[1].has_line, item[1].objective))
    rows = [row(sentence(restriction_text(question, each)).removesuffix("."), result) for each, result in ranked]
    if costs.all_lifted and len(every) > 1:
        rows.append(row(f"All {len(every):,} together", costs.all_lifted))
    return pd.DataFrame(rows, columns=["Restriction", "Best line without it", "Keeping it costs"])


def _lifting(question: Question, restriction: Restriction) -> str:
    names = map(question.graph.task_names.get, restriction.tasks)
    return _LIFTING[restriction.kind].format(*names, subject=restriction.subject)


def _gain(kept: Result, freed: Result, unit: str) -> str:
    if not kept.has_line:
        return f"allow a line, {'of' if freed.problem == 'ASALBP-1' else 'at'} {objective_text(freed, unit)}"
    if freed.problem == "ASALBP-2":
        change = output_change(kept.cycle_time, freed.cycle_time)
        return f"allow {objective_text(freed, unit)} instead of {objective_text(kept, unit)}{change}"
    saved = kept.stations - freed.stations
    amount = "a station" if saved == 1 else counted(saved, "station")
    return f"save {amount}: {freed.stations:,} instead of {kept.stations:,}"

"""Differences between results in plain words. Only a difference between proven results is worded as a fact."""

from collections.abc import Sequence
from decimal import Decimal

from asalbp.analysis.comparison import verdict
from asalbp.analysis.route_worth import RouteWorth
from asalbp.domain.result import Result
from asalbp.views.wording import counted, enough_time, objective_text, percent, sentence, time_text


def comparison_sentence(first: Result, second: Result, unit: str = "") -> str:
    """The second line against the first: "The same 6 stations can run at 80 instead of 81: 1.3% more output." """
    stations, before, after = counted(second.stations, "station"), first.cycle_time, second.cycle_time
    if (first.stations, before) == (second.stations, after):
        finding = f"both have {stations} at {time_text(after, unit)}: neither is ahead"
    elif before == after:
        finding = f"the same cycle time of {time_text(after, unit)} takes {stations} instead of {first.stations:,}"
    else:
        who = (
            f"the same {stations}" if first.stations == second.stations else f"{stations} instead of {first.stations:,}"
        )
        finding = f"{who} can run at {time_text(after, unit)} instead of {time_text(before, unit)}"
        finding += output_change(before, after)
    if first.violations or second.violations:
        which = "Both lines break" if first.violations and second.violations else "The first line breaks"
        return f"{sentence(finding)} {which if first.violations else 'The second line breaks'} a rule."
    return as_far_as_known(finding, first, second)


def worth_sentence(worth: RouteWorth, unit: str = "") -> str:
    """The joint optimum against the usual practice of choosing the lightest routes first."""
    joint, lightest = worth.joint, worth.lightest
    found = objective_text(joint, unit)
    if lightest is None:
        return "The line with the lightest routes has not been worked out."
    if lightest.status == "unknown":
        return "No line with the lightest routes was found in time."
    if lightest.status == "infeasible" and _is_too_slow(lightest):
        return f"The lightest routes cannot meet this cycle time at all; other routes do, with {found}."
    if lightest.status == "infeasible":
        return f"The lightest routes allow no line under these restrictions; other routes do, with {found}."
    if lightest.objective == joint.objective:
        finding = f"the lightest routes are as good as any here: {found} either way"
    elif joint.problem == "ASALBP-1":
        saved = counted(lightest.stations - joint.stations, "station")
        finding = (
            f"choosing routes and line together saves {saved}: {joint.stations:,} instead of {lightest.stations:,}"
        )
    else:
        finding = f"choosing routes and line together allows {found} instead of {objective_text(lightest, unit)}"
        finding += output_change(lightest.cycle_time, joint.cycle_time)
    return as_far_as_known(finding, joint, lightest)


def cost_of_insisting(forced: Result | None, joint: Result, unit: str = "") -> str:
    """What one route or restriction costs against the optimum without it; a range where that is not proven."""
    if forced is None:
        return "Not worked out"
    if forced.status == "infeasible":
        return "Cannot meet the cycle time" if _is_too_slow(forced) else "Leaves no line"
    if forced.status == "unknown":
        return "No line found in time"
    least, most = max(0, forced.lower_bound - joint.objective), forced.objective - joint.lower_bound
    if not most:
        return "Nothing"
    amount = counted(int(most), "station") if joint.problem == "ASALBP-1" else time_text(most, unit)
    return f"{amount} more" if least == most else f"{time_text(least)} to {amount} more; not proven"


def next_step_sentence(staircase: Sequence[Result], result: Result, unit: str = "") -> str:
    """What the neighbouring steps offer: "2 s more saves a station. One more station allows 72 s." """
    staircase = [step for step in staircase if step.has_line]
    slower = [step for step in staircase if step.stations < result.stations and step.cycle_time > result.cycle_time]
    faster = [step for step in staircase if step.stations >= result.stations and step.cycle_time < result.cycle_time]
    sentences = []
    if slower:
        step = slower[-1]
        saved = result.stations - step.stations
        extra = enough_time(step.cycle_time - result.cycle_time, unit)
        longer = f"{extra} more" if unit else f"A cycle longer by {extra}"
        saving = "a station" if saved == 1 else counted(saved, "station")
        proven = step.status == result.status == "optimal"
        sentences.append(f"{longer} saves {saving}" + ("." if proven else "; less may do."))
    if faster:
        step = faster[0]
        added = step.stations - result.stations
        who = counted(added, "more station") if added else f"The same {counted(result.stations, 'station')}"
        reach = f"{who} can {'bring it down to' if added else 'run at'} {enough_time(step.cycle_time, unit)}"
        sentences.append(reach + ("." if step.status == "optimal" else ", perhaps less."))
    return " ".join(sentences)


def check_sentence(own: Result, mm: Result, unit: str = "") -> str:
    """Whether MM and another engine agree on one question."""
    findings = f"MM has {_finding(mm, unit)}, and the {own.engine} engine {_finding(own, unit)}"
    match verdict(own, mm):
        case "agree":
            return f"MM and the {own.engine} engine agree: {_finding(mm, unit)} by both."
        case "disagree":
            return f"The two disagree, which is a fault in asalbp: {findings}."
    return f"No contradiction, but not both have a proof: {findings}."


def _finding(result: Result, unit: str) -> str:
    if not result.has_line:
        return "no line" if result.reason else "found none in time"
    proof = ", proven best" if result.status == "optimal" else f" (at least {time_text(result.lower_bound)})"
    return objective_text(result, unit) + proof


def output_change(before: Decimal, after: Decimal) -> str:
    if not before or not after:
        return ""
    return f": {percent(float(abs(before / after - 1)))} {'more' if after < before else 'less'} output"


def _is_too_slow(infeasible: Result) -> bool:
    return all(restriction.kind == "fixed_route" for restriction in infeasible.conflict)


def as_far_as_known(finding: str, *results: Result | None) -> str:
    """The finding as a sentence: a fact only if all the results behind it are there, and proven."""
    if all(result and result.status in ("optimal", "infeasible") for result in results):
        return f"{finding[0].upper()}{finding[1:]}."
    return f"The best lines found suggest that {finding}. This is not proven, and may change."

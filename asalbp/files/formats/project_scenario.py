"""A scenario in a project file. Its line is evaluated again on opening; only its bounds are taken as saved."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from asalbp.domain.bottleneck import least_cycle_time, overlong_node
from asalbp.domain.question import Question
from asalbp.domain.restrictions import restrictions
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.errors import InputError
from asalbp.files.formats.project_graph import graph_record, read_graph
from asalbp.files.formats.project_records import Writer, saved_fields
from asalbp.files.formats.project_schema import EVALUATED, QUESTION_TYPES, check_amount
from asalbp.project import Scenario


def scenario_record(writer: Writer, scenario: Scenario, has_own_graph: bool) -> dict[str, Any]:
    result = scenario.result
    return writer.record(
        scenario,
        result=writer.record(result, lower_bound=Decimal(result.lower_bound), invalid=bool(result.violations) or None),
        **writer.record(scenario.question),
        graph=graph_record(writer, scenario.graph, {}) if has_own_graph else None,
    )


def read_scenario(record: Any, project_graph: SGraph) -> Scenario:
    saved = Result(**saved_fields(record.result, "invalid"))
    check_amount(saved.cycle_time, f"the cycle time of scenario {record.name}")
    check_amount(saved.lower_bound, f"the bound of scenario {record.name}")
    if saved.problem == "ASALBP-1":
        saved = replace(saved, lower_bound=int(saved.lower_bound))
    others = saved_fields(record, "result", "graph")
    asked = {name: others.pop(name) for name in QUESTION_TYPES if name in others}
    cycle_time = saved.cycle_time if saved.problem == "ASALBP-1" else None
    try:
        graph = read_graph(record.graph) if record.graph else project_graph
        question = Question(graph, saved.problem, cycle_time, saved.max_stations, **asked)
        result = _evaluated(question, saved, bool(record.result.invalid)) if saved.has_line else saved
        _check_claims(question, result)
    except InputError as error:
        raise InputError(f"scenario {record.name} does not hold a valid line: {error.faults[0]}") from None
    return Scenario(question=question, result=result, **others)


def _evaluated(question: Question, saved: Result, may_break_rules: bool) -> Result:
    """A line arranged by hand may break rules, but it must be one that can be drawn."""
    found = Result.of(question, saved.line, saved.engine)
    if found.violations and not (may_break_rules and len(found.loads) == len(saved.assignment)):
        raise InputError(found.violations[0].message)
    if strays := {task for tasks in saved.assignment for task in tasks} - set(question.graph.tasks):
        raise InputError(f"there is no task {min(strays)}")
    if found.cycle_time != saved.cycle_time:
        raise InputError(f"its cycle time {format_time(saved.cycle_time)} is not its largest load")
    preference = found.preference
    if preference and saved.preference:
        bound = saved.preference.lower_bound
        if not Decimal(bound).is_finite() or bound < 0 or (bound > preference.value and not found.violations):
            raise InputError(f"{bound} is no lower bound on its {preference.name} of {preference.value}")
        preference = preference._replace(lower_bound=bound)
    figures = {name: getattr(found, name) for name in (*EVALUATED, "copies")}
    return replace(saved, preference=preference, **figures)


def _check_claims(question: Question, result: Result) -> None:
    if result.status == "feasible" and result.lower_bound > result.objective:
        raise InputError("it is better than its own lower bound")
    if result.has_line and not result.conflict:
        return
    rules = restrictions(question)
    if not set(result.conflict) <= set(rules):
        raise InputError("its conflict names a restriction that it does not have")
    # With restrictions or copies, only a solve could tell whether a line exists.
    is_plain = question.graph.most_copies == 1 and all(rule.kind == "fixed_route" for rule in rules)
    is_refuted = result.reason and is_plain and not overlong_node(question, least_cycle_time(question))
    if result.assignment or is_refuted:
        raise InputError("it says that no line exists, but one does")

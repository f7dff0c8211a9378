"""A project in another unit of time."""

from collections.abc import Callable
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cache

from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import PLACES, RESOLUTION, trimmed
from asalbp.files.cells.time_cells import SECONDS, readings
from asalbp.project import FaultyRow, Project, Scenario


def can_convert(old: str, new: str) -> bool:
    return old != new and old in SECONDS and new in SECONDS


def relabelled(project: Project, unit: str) -> Project:
    """The same numbers, for times that had no unit or the wrong one."""

    def scenario(old: Scenario) -> Scenario:
        return replace(old, question=replace(old.question, graph=replace(old.graph, unit=unit)))

    scenarios = tuple(scenario(each) if each.graph.unit == project.graph.unit else each for each in project.scenarios)
    return replace(project, graph=replace(project.graph, unit=unit), scenarios=scenarios)


def converted(project: Project, unit: str) -> Project:
    """The same times. Past six places, task times are rounded down and cycle times up, so every line still fits."""
    old, settings = project.graph.unit, project.settings
    graph = cache(lambda each: _graph(each, unit))
    cycle_time = settings.cycle_time and converted_time(settings.cycle_time, old, unit, ROUND_CEILING)
    return replace(
        project,
        graph=graph(project.graph),
        settings=replace(settings, cycle_time=cycle_time),
        scenarios=tuple(
            _scenario(each, graph(each.graph)) if can_convert(each.graph.unit, unit) else each
            for each in project.scenarios
        ),
        faulty_rows=tuple(_with_unit_stated(row, old) for row in project.faulty_rows),
    )


def converted_time(time: Decimal, old: str, new: str, rounding: str = ROUND_FLOOR) -> Decimal:
    """Converting back gives the first time again: 73 s is 1.216666 min, and that is 73 s."""
    exact = time * SECONDS[old] / SECONDS[new]
    opposite = ROUND_CEILING if rounding == ROUND_FLOOR else ROUND_FLOOR
    for places in range(PLACES + 1 if SECONDS[old] > SECONDS[new] else 0):
        shorter = exact.quantize(Decimal(1).scaleb(-places), opposite)
        if (shorter * SECONDS[new] / SECONDS[old]).quantize(RESOLUTION, rounding) == time:
            return trimmed(shorter)
    return trimmed(exact.quantize(RESOLUTION, rounding))


def _graph(graph: SGraph, unit: str) -> SGraph:
    time: Callable[[Decimal], Decimal] = cache(lambda old: converted_time(old, graph.unit, unit))
    nodes = tuple(
        replace(node, time=time(node.time), model_times={name: time(each) for name, each in node.model_times.items()})
        for node in graph.nodes
    )
    return replace(graph, nodes=nodes, unit=unit)


def _scenario(scenario: Scenario, graph: SGraph) -> Scenario:
    """Its line is evaluated again. What was proven of the times before they were rounded stays proven."""
    old, units = scenario.result, (scenario.graph.unit, graph.unit)
    question = replace(scenario.question, graph=graph)
    if question.cycle_time:
        cycle_time = converted_time(question.cycle_time, *units, ROUND_CEILING)
        if old.has_line and not old.violations:
            cycle_time = max(cycle_time, Result.of(question.with_stations(old.stations), old.line, "").cycle_time)
        question = question.at_cycle_time(cycle_time)
    is_in_time = old.problem == "ASALBP-2"
    bound = converted_time(Decimal(old.lower_bound), *units) if is_in_time else old.lower_bound
    if not old.has_line:
        result = replace(old, cycle_time=question.cycle_time or old.cycle_time, lower_bound=bound)
        return replace(scenario, question=question, result=result)
    new = Result.of(question, old.line, old.engine, old.seconds)
    preference = new.preference and old.preference
    if new.preference and preference:
        share = Decimal(preference.lower_bound) / (preference.value or 1)
        least = trimmed((new.preference.value * share).quantize(RESOLUTION, ROUND_FLOOR))
        preference = new.preference._replace(lower_bound=least) if preference.name == "even-loads" else preference
    bound = new.objective if old.status == "optimal" else min(bound, new.objective) if is_in_time else bound
    result = replace(new, lower_bound=bound, preference=preference or new.preference, warnings=old.warnings)
    return replace(scenario, question=question, result=result)


def _with_unit_stated(row: FaultyRow, unit: str) -> FaultyRow:
    """A time that waits in a faulty row was typed in the old unit."""

    def cell(column: str, text: str) -> str:
        is_bare = column.partition(":")[0] == "time" and any(not time.unit for time in readings(text).values())
        return f"{text} {unit}" if is_bare else text

    return replace(row, cells={column: cell(column, text) for column, text in row.cells.items()})

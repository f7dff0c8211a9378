"""What the workbook and the report both say first."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from asalbp.analysis.takt import output_per_hour, output_per_shift, running_cycle_time, takt_figures, takt_of
from asalbp.analysis.today import TODAY, today
from asalbp.domain.question import Question
from asalbp.domain.restrictions import restriction_text, restrictions
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.project.hand_line import BY_HAND
from asalbp.views.cautions import cautions
from asalbp.views.mix import shift_sentence, worst_case_sentence
from asalbp.views.today import gain_sentence, layout_text
from asalbp.views.wording import counted, narrowing_text, preference_text, sentence, status_sentence, time_text

_ORIGINS = {TODAY: "This is today's line.", BY_HAND: "This line was arranged by hand."}


class Figure(NamedTuple):
    label: str
    value: int | float | Decimal
    kind: Literal["count", "time", "share", "inexact"]


@dataclass(frozen=True)
class Summary:
    """Everything but the figures is plain text, in sentences."""

    status: str
    question: str
    origin: str
    figures: list[Figure]
    cautions: list[str]
    violations: list[str]
    findings: list[str]
    restrictions: list[str]
    has_moves: bool


def summary(question: Question, result: Result, project: Project) -> Summary:
    graph = question.graph
    has_moves = bool(graph.current_stations and result.loads) and result.engine != TODAY
    findings = [worst_case_sentence(question, result), shift_sentence(question, result), preference_text(result)]
    if graph.current_stations and result.loads:
        now = today(question, project.current_routes)
        if has_moves:
            findings.append(sentence(gain_sentence(graph, now.result, result, is_best_found=False)))
            findings.append(layout_text(graph, now.line, result.line))
        findings += now.notes
    return Summary(
        status=status_sentence(result, graph.unit),
        question=question_sentence(question),
        origin=_ORIGINS.get(result.engine, ""),
        figures=_key_figures(result, graph.unit) + _takt_figures(result, project),
        cautions=cautions(project, result),
        violations=[sentence(violation.message) for violation in result.violations],
        findings=list(filter(None, findings)),
        restrictions=[sentence(restriction_text(question, each)) for each in restrictions(question)],
        has_moves=has_moves,
    )


def question_sentence(question: Question) -> str:
    return f"{_goal(question)} ({question.problem}). {narrowing_text(question)}".rstrip()


def _goal(question: Question) -> str:
    if question.cycle_time is not None:
        return f"The fewest stations for a cycle time of {time_text(question.cycle_time, question.graph.unit)}"
    return f"The shortest cycle time for at most {counted(question.stations or 0, 'station')}"


def _key_figures(result: Result, unit: str) -> list[Figure]:
    output = output_per_hour(running_cycle_time(result), unit)
    return [
        Figure("Stations", result.stations, "count"),
        Figure("Cycle time", result.cycle_time, "time"),
        *([Figure("Output an hour", output, "inexact")] if output else []),
        Figure("Total work", result.total_work, "time"),
        Figure("Idle time", sum((max(idle, Decimal(0)) for idle in result.idle_times), Decimal(0)), "time"),
        Figure("Line efficiency", result.efficiency, "share"),
        Figure("Balance delay", result.balance_delay, "share"),
        Figure("Smoothness index", result.smoothness_index, "inexact"),
    ]


def _takt_figures(result: Result, project: Project) -> list[Figure]:
    takt, figures = takt_of(project), takt_figures(project)
    if not (takt and figures):
        return []
    made = [output_per_shift(figures, running_cycle_time(result), project.graph.unit)] if result.cycle_time else []
    return [
        Figure("Takt time", takt, "time"),
        Figure("Demand a shift", figures.demand, "count"),
        *(Figure("Output a shift", units, "count") for units in made),
    ]

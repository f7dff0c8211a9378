"""The limits at a station: on each measure, and on how far a product model may pass the cycle time."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import streamlit as st

from asalbp.analysis.overload_costs import OverloadCosts, overload_costs
from asalbp.domain.question import Question
from asalbp.domain.times import LONGEST_TIME, to_time
from asalbp.project import Project
from asalbp.ui.shared import jobs, session, solves
from asalbp.ui.shared.synced import clearable
from asalbp.ui.shared.text import plain
from asalbp.views.mix import overload_cost_rows


def limits_menu(project: Project, question: Question) -> None:
    """There is none for a product with nothing to limit."""
    has_models = len(question.graph.models) > 1
    if not (question.graph.measures or has_models):
        return
    menu = st.popover("Limits", icon=":material/vertical_align_top:", key="limits_menu", on_change="rerun")
    with menu, st.container(width=340):
        for place, name in enumerate(question.graph.measures):
            _measure_field(name, question.station_limits.get(name), f"limit_{place}")
        if has_models:
            _overload_field(question.max_overload)
            if menu.open and len(question.shares) > 1:
                job = solves.ask("overload", overload_costs, project, question, engine="auto")
                jobs.follow(job, lambda costs: _show_costs(question, costs), "overload")


def _measure_field(name: str, limit: Decimal | None, key: str) -> None:
    def change(number: float | None) -> None:
        others = {other: most for other, most in session.project().settings.station_limits.items() if other != name}
        session.update_settings(station_limits=others if number is None else others | {name: to_time(number)})

    _limit_field(f"Most {plain(name)} at a station", limit, 1.0, key, change)


def _overload_field(limit: Decimal | None) -> None:
    def change(number: float | None) -> None:
        session.update_settings(max_overload=None if number is None else to_time(number / 100))

    label = "Most that a product model may pass the cycle time (%)"
    _limit_field(label, None if limit is None else limit * 100, 5.0, "max_overload", change)


def _limit_field(label: str, limit: Decimal | None, step: float, name: str, change: Callable[[Any], None]) -> None:
    most = float(LONGEST_TIME)
    field = clearable(name, None if limit is None else min(float(limit), most), change)
    st.number_input(label, 0.0, most, step=step, format="%g", placeholder="No limit", **field)


def _show_costs(question: Question, costs: OverloadCosts) -> None:
    rows = [f"| {' | '.join(map(plain, row))} |" for row in overload_cost_rows(costs, question.graph.unit)]
    st.markdown("\n".join(["| Limit | Best line | Costs |", "|---|---|---|", *rows]))

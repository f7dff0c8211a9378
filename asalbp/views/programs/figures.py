"""The models' sizes as a chart, and the engines' race as a table."""

from collections.abc import Mapping, Sequence
from itertools import combinations

import pandas as pd
import plotly.graph_objects as go

from asalbp.analysis.comparison import verdict
from asalbp.analysis.programs import MODEL_TITLES
from asalbp.analysis.programs.race import RUNNERS, EngineRun
from asalbp.engines.milp.model import Size, long_count
from asalbp.views.charts.style import axis, frame
from asalbp.views.palette import ROUTE_COLOURS
from asalbp.views.wording import objective_text, time_text

ENGINE_TITLES = {"search": "Search", **MODEL_TITLES}
_PROVEN = "Proven best"
_STATES = {"optimal": _PROVEN, "feasible": "Not proven", "infeasible": "No line", "unknown": "None found"}
_COLOURS = {"mm": ROUTE_COLOURS[0], "mm-printed": ROUTE_COLOURS[4], "mp": ROUTE_COLOURS[1]}


def size_chart(sizes: Mapping[str, Size]) -> go.Figure:
    """Two panels of bars, each scaled to its longest: MP's counts can be beyond what a float holds."""
    figure = go.Figure(layout={**frame(height=250), "bargap": 0.25})
    panels = {"Variables": ("", (0.58, 1)), "Constraints": ("2", (0, 0.42))}
    for title, (suffix, domain) in panels.items():
        counts = [getattr(size, title.lower()) for size in sizes.values()]
        figure.add_bar(
            x=[count / max(counts) for count in counts],
            y=[MODEL_TITLES[engine] for engine in sizes],
            text=[long_count(count) for count in counts],
            name=title,
            orientation="h",
            textposition="outside",
            cliponaxis=False,
            hoverinfo="skip",
            marker_color=[_COLOURS[engine] for engine in sizes],
            yaxis=f"y{suffix}",
        )
        figure.update_layout({f"yaxis{suffix}": axis("", domain=domain, autorange="reversed", showgrid=False)})
        figure.add_annotation(
            text=f"<b>{title}</b>", x=0, y=domain[1], xref="paper", yref="paper", yanchor="bottom", showarrow=False
        )
    return figure.update_layout(xaxis=axis("", range=(0, 1.25), visible=False))


def race_table(runs: Sequence[EngineRun], unit: str, is_running: bool) -> pd.DataFrame:
    """A row for each engine, whether it has started or not."""
    rows = {engine: ["", "", "", "Waiting" if is_running else "Not run"] for engine in RUNNERS}
    for run in runs:
        row = rows[run.engine]
        row[-1] = _state(run, is_running)
        if (result := run.result) and result.has_line:
            bound = time_text(result.lower_bound, unit if result.problem == "ASALBP-2" else "")
            row[:-1] = f"{result.seconds:.3f}" if run.is_over else "", objective_text(result, unit), bound
    return pd.DataFrame(
        [[ENGINE_TITLES[engine], *row] for engine, row in rows.items()],
        columns=["Engine", "Seconds", "Best line", "Bound", "Result"],
    )


def race_sentence(runs: Sequence[EngineRun]) -> str:
    """Whether the engines confirm each other; "" while there is nothing to say."""
    results = [run.result for run in runs if run.is_over and run.result]
    if any(verdict(*pair) == "disagree" for pair in combinations(results, 2)):
        return "The engines contradict each other, which is a fault in asalbp or in the solver."
    proofs = sum(_state(run, is_running=False) == _PROVEN for run in runs)
    return f"{proofs} engines proved the same optimum." if proofs > 1 else ""


def _state(run: EngineRun, is_running: bool) -> str:
    if not run.is_over:
        return "Running" if is_running else "Stopped"
    if run.trouble or run.result is None:
        return "Failed" if run.result else "Cannot run"
    if run.cut_short and run.result.status == "optimal":
        return "Solver did not finish"
    return _STATES[run.result.status]

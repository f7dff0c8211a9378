"""The widgets that set the question. They read and write the project's settings, so all pages share them."""

from collections.abc import Callable
from decimal import Decimal

import streamlit as st

from asalbp.domain.question import ProblemName
from asalbp.domain.sgraph import MAX_TASKS
from asalbp.domain.times import RESOLUTION, format_time, to_decimal, trimmed
from asalbp.project import Project, questions
from asalbp.ui.shared import jobs, session
from asalbp.ui.shared.synced import synced
from asalbp.ui.shared.text import plain
from asalbp.views.wording import route_label, with_unit

_FIELD_WIDTH, _DIGITS_IN_FIELD, _DIGIT_WIDTH = 130, 7, 8
_LONGEST_CYCLE_TIME = 1e18
_PROBLEMS = {"ASALBP-1": "Fewest stations", "ASALBP-2": "Shortest cycle time"}
_PREFERENCES = {
    "none": "Any, quickly evened",
    "even-loads": "The most even loads",
    "fewest-moves": "The fewest moves from today's line",
}
_ENGINES = {
    "auto": ("Automatic", "The search; priority rules answer until it is first compiled"),
    "search": ("Search", "Exact, and by far the fastest"),
    "mm": ("MM, the paper's model", "Capacho and Pastor's improved integer program"),
    "mp": ("MP, the paper's first model", "One graph for each combination of routes"),
    "rules": ("Priority rules", "A good line at once, seldom with a proof"),
}


def problem_switch(project: Project) -> None:
    def switch(problem: ProblemName) -> None:
        session.update_settings(problem=problem)
        if problem == "ASALBP-2" and (stations := st.session_state.get("stations_shown")):
            session.update_settings(stations=stations)

    problem = project.settings.problem
    st.segmented_control(
        "Goal",
        _PROBLEMS,
        default=problem,
        format_func=lambda name: f"{_PROBLEMS[name]} :small[:gray[{name}]]",
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **synced("problem", problem, switch),
    )


def remember_stations(stations: int) -> None:
    """Turning to the shortest cycle time starts from the stations of the line last shown."""
    st.session_state["stations_shown"] = stations


def slider_and_field(project: Project) -> None:
    """The cycle time or the station count, whichever the problem takes as given."""
    with st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        if project.settings.problem == "ASALBP-1":
            _cycle_time_slider(project)
            cycle_time_field(project, "Exact cycle time", labelled=False)
        else:
            _stations_slider(project)
            stations_field(questions.stations(project), set_stations, "Exact number of stations", labelled=False)


def field(project: Project) -> None:
    if project.settings.problem == "ASALBP-1":
        cycle_time_field(project)
    else:
        stations_field(questions.stations(project), set_stations)


def cycle_time_field(project: Project, label: str = "Cycle time", labelled: bool = True) -> None:
    value = float(questions.cycle_time(project))
    st.number_input(
        plain(with_unit(label, project.graph.unit)),
        float(RESOLUTION),
        _LONGEST_CYCLE_TIME,
        max(value, float(RESOLUTION)),
        float(questions.time_step(project.graph)),
        format="%g",
        width=_FIELD_WIDTH + _DIGIT_WIDTH * max(0, len(format_time(questions.cycle_time(project))) - _DIGITS_IN_FIELD),
        label_visibility="visible" if labelled else "collapsed",
        **synced("cycle_time_field", value, set_cycle_time),
    )


def stations_field(value: int, change: Callable[[int], object], label: str = "Stations", labelled: bool = True) -> None:
    st.number_input(
        label,
        1,
        MAX_TASKS,
        min(value, MAX_TASKS),
        width=_FIELD_WIDTH,
        label_visibility="visible" if labelled else "collapsed",
        **synced("stations_field", value, change),
    )


def set_cycle_time(value: float | Decimal) -> None:
    session.update_settings(cycle_time=trimmed(to_decimal(value, "the cycle time")))


def set_stations(value: int) -> None:
    session.update_settings(stations=value)


def route_fixer(project: Project) -> None:
    """Insist on routes. Another route of the same subassembly takes the place of the first."""
    routes = [(name, route) for name, routes in project.graph.subassemblies if len(routes) > 1 for route in routes]
    if not routes:
        return
    fixed = [route for route in questions.fixed_routes(project).items() if route in routes]
    st.multiselect(
        "Fixed routes",
        routes,
        fixed,
        format_func=lambda route: route_label(*route),
        placeholder="None: the best routes are chosen",
        select_all=False,
        **synced("fixed_routes", fixed, lambda chosen: session.update_settings(fixed_routes=dict(chosen))),
    )


def engine_menu(project: Project) -> None:
    engine, cap = project.settings.engine, float(jobs.caps().seconds)
    seconds = min(float(project.settings.time_limit), cap)
    with st.popover("Options", icon=":material/tune:"):
        _preference_choice(project)
        st.radio(
            "Engine",
            _ENGINES,
            list(_ENGINES).index(engine) if engine in _ENGINES else None,
            format_func=lambda name: _ENGINES[name][0],
            captions=[caption for _, caption in _ENGINES.values()],
            **synced("engine", engine, lambda name: session.update_settings(engine=name)),
        )
        st.number_input(
            "Time limit (s)",
            0.0,
            cap,
            seconds,
            5.0,
            format="%g",
            **synced("time_limit", seconds, lambda limit: session.update_settings(time_limit=limit)),
        )


def mm_switch(project: Project) -> None:
    is_on = project.settings.engine == "mm"
    st.toggle(
        "Use MM, the paper's model",
        is_on,
        **synced("use_mm", is_on, lambda on: session.update_settings(engine="mm" if on else "auto")),
    )


def _preference_choice(project: Project) -> None:
    offered = [name for name in _PREFERENCES if name != "fewest-moves" or project.graph.current_stations]
    chosen = project.settings.prefer if project.settings.prefer in offered else "none"
    st.selectbox(
        "Among equally good lines",
        offered,
        offered.index(chosen),
        format_func=_PREFERENCES.__getitem__,
        help="A preference goes on searching for a proof, up to the time limit.",
        **synced("prefer", chosen, lambda name: session.update_settings(prefer=None if name == "none" else name)),
    )


def _cycle_time_slider(project: Project) -> None:
    shortest, longest = map(float, questions.cycle_time_range(project))
    value = min(max(float(questions.cycle_time(project)), shortest), longest)
    st.slider(
        plain(with_unit("Cycle time", project.graph.unit)),
        shortest,
        longest,
        value,
        float(questions.time_step(project.graph)),
        format="%g",
        **synced("cycle_time_slider", value, set_cycle_time),
    )


def _stations_slider(project: Project) -> None:
    value = min(questions.stations(project), MAX_TASKS)
    most = max(value, questions.most_useful_stations(project))
    st.slider("Stations", 1, most, value, **synced("stations_slider", value, set_stations))

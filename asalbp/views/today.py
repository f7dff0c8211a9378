"""Today's line beside another, in plain text: what is gained, and which tasks move."""

from typing import NamedTuple

import pandas as pd

from asalbp.analysis.today import current_name, listed
from asalbp.domain.line import Line
from asalbp.domain.moves import continued_stations, moves
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.views.wording import counted, route_label, time_text

NOT_DONE_TODAY, NOT_DONE_ANY_MORE = "Not done today", "Not done any more"
_MOST_LISTED = 20


class MoveRow(NamedTuple):
    task: str
    name: str
    source: str
    target: str


def today_text(graph: SGraph, today: Result) -> str:
    """Such as "12 stations at 78% today", or "Cycle time 62 s on 12 stations today"."""
    stations = counted(today.stations, "station")
    if today.problem == "ASALBP-1":
        share = round(today.efficiency * 100)
        share = 99 if share == 100 and today.efficiency < 1 else share
        text = f"{stations} at {share}% today"
    else:
        text = f"Cycle time {time_text(today.cycle_time, graph.unit)} on {stations} today"
    faults = [each for each in today.violations if each.kind != "stations"]
    overloaded = {each.station for each in faults if each.kind in ("cycle_time", "max_overload")}
    others = sum(each.kind not in ("cycle_time", "max_overload") for each in faults)
    flaws = [f"{len(overloaded):,} overloaded"] * bool(overloaded) + [counted(others, "broken rule")] * bool(others)
    return text + (f", with {' and '.join(flaws)}" if flaws else "")


def gain_sentence(graph: SGraph, today: Result, other: Result | None, is_best_found: bool = True) -> str:
    """Such as "12 stations at 78% today; 10 would do, by moving 9 tasks". Only what is proven is said as a fact."""
    start = today_text(graph, today)
    if other is None or other.status == "unknown":
        return start
    if other.status == "infeasible":
        return f"{start}; no line meets all that is asked"
    is_first, change = other.problem == "ASALBP-1", change_text(graph, today.line, other.line)
    figure = f"{other.stations:,}" if is_first else time_text(other.cycle_time, graph.unit)
    figure += f" on {other.stations:,}" if not is_first and other.stations != today.stations else ""
    if other.violations:
        return f"{start}; this line has {figure} and breaks {counted(len(other.violations), 'rule')}, {change}"
    if not today.violations and today.objective <= other.objective:
        better = "fewer" if is_first else "a shorter one"
        if not is_best_found:
            return f"{start}; this line has {figure}, {change}"
        return f"{start}; no line {'has' if today.objective == other.lower_bound else 'was found with'} {better}"
    if other.status == "optimal" and other.objective > today.objective:
        verb = "is the shortest" if not is_first else "is needed" if other.stations == 1 else "are needed"
        return f"{start}; {figure} {verb}, {change}"
    return f"{start}; {figure} would do, {change}"


def change_text(graph: SGraph, today: Line, line: Line) -> str:
    """Such as "by moving 9 tasks and changing 1 route"."""
    moved, changed = _changes(graph, today, line)
    ways = [moved and f"moving {moved}", changed and f"changing {changed}"]
    return f"by {' and '.join(filter(None, ways))}" if any(ways) else "with no task moved"


def distance_text(graph: SGraph, today: Line, line: Line) -> str:
    """Such as "9 tasks moved and 1 route changed from today"."""
    moved, changed = _changes(graph, today, line)
    return f"{moved or 'no task'} moved{changed and f' and {changed} changed'} from today"


def _changes(graph: SGraph, today: Line, line: Line) -> tuple[str, str]:
    """The tasks moved and the routes changed, each counted in words, or "" for none."""
    moved = len(moves(graph, line))
    changed = sum(route != today.routes.get(name) for name, route in line.routes.items())
    return counted(moved, "task") if moved else "", counted(changed, "route") if changed else ""


def layout_text(graph: SGraph, today: Line, line: Line) -> str:
    """What the list of moves does not show: stations closed and added, and routes changed. It may be ""."""
    same = continued_stations(graph, line)
    closed = sorted(set(graph.current_stations.values()) - set(same.values()))
    groups = {
        "Closed": [current_name(graph, number) for number in closed],
        "New": [f"Station {place}" for place, tasks in enumerate(line.stations, 1) if tasks and place not in same],
    }
    sentences = [f"{what}: {listed(names, _MOST_LISTED)}." for what, names in groups.items() if names]
    changed = [(name, route) for name, route in line.routes.items() if route != today.routes[name]]
    sentences += [f"{route_label(name, route)}, in place of {today.routes[name]}." for name, route in changed]
    return " ".join(sentences)


def station_labels(graph: SGraph, line: Line) -> list[str]:
    """For each station of the line: "" if it is today's station of that number, else "OP30", "was 4" or "new"."""
    same = continued_stations(graph, line)

    def label(position: int) -> str:
        if (number := same.get(position)) is None:
            return "new" if graph.current_stations and line.stations[position - 1] else ""
        return graph.station_names.get(number, "" if number == position else f"was {number}")

    return [label(position) for position in range(1, len(line.stations) + 1)]


def move_rows(graph: SGraph, line: Line) -> list[MoveRow]:
    """The moves in the order of today's stations, and then the tasks that have no station today."""
    labels, at = station_labels(graph, line), line.station_of
    names = {node.task: node.name for node in (*graph.nodes, *graph.performed(line.routes).values())}

    def target(task: str) -> str:
        if task not in at:
            return NOT_DONE_ANY_MORE
        if (label := labels[at[task] - 1]) in graph.station_names.values():
            return label
        return f"Station {at[task]}" + (f" ({label})" if label else "")

    sources = {move.task: current_name(graph, move.current) for move in moves(graph, line)}
    sources |= {task: NOT_DONE_TODAY for task in at if task not in graph.current_stations}
    return [MoveRow(task, names.get(task, ""), source, target(task)) for task, source in sources.items()]


def move_table(graph: SGraph, line: Line) -> pd.DataFrame:
    """It has the column "Name" only if some task in it has a name."""
    table = pd.DataFrame(move_rows(graph, line), columns=["Task", "Name", "From", "To"])
    return table if table["Name"].any() else table.drop(columns="Name")

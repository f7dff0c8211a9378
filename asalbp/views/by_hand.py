"""What became of a line by hand, in plain text."""

from asalbp.analysis.today import listed
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.views.wording import counted, objective_text, route_label


def fitting_text(graph: SGraph, saved: Line, fitted: Line) -> str:
    """What had to change for the line to hold the product as it is now; "" if nothing."""
    old, new, names = saved.station_of, fitted.station_of, graph.task_names
    changes = {
        "Route chosen for you": [
            route_label(*each) for each in fitted.routes.items() if each not in saved.routes.items()
        ],
        "Placed for you": [f"{names[task]} at station {new[task]}" for task in new if task not in old],
        "Taken out": [names.get(task, f"task {task}") for task in old if task not in new],
    }
    return " ".join(f"{what}: {listed(items)}." for what, items in changes.items() if items)


def rest_text(question: Question, result: Result) -> str:
    """Such as "Balanced around 2 pinned tasks: 7 stations, the best with these pins"."""
    found = objective_text(result, question.graph.unit)
    claim = "the best" if result.status == "optimal" else "the best found"
    if not question.pins:
        return f"No task is pinned, so all were balanced: {found}, {claim}."
    pins = "this pin" if len(question.pins) == 1 else "these pins"
    return f"Balanced around {counted(len(question.pins), 'pinned task')}: {found}, {claim} with {pins}."

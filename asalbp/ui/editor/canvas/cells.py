"""What the task form holds besides id, time and name: text under the column names of the instance CSV."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.errors import InputError
from asalbp.files.cells import stations
from asalbp.project import Project
from asalbp.project.edits import columns
from asalbp.project.edits.parts import require, with_nodes_replaced

Cells = dict[str, str]


def cells_of(node: Node) -> Cells:
    """Empty cells are left out."""
    cells = {
        **{f"time:{model}": stations.amount_cell(time) or "0" for model, time in node.model_times.items()},
        **{f"measure:{name}": stations.amount_cell(amount) for name, amount in node.measures.items()},
        "allowed_stations": stations.stations_cell(node.allowed_stations) if node.allowed_stations else "",
        "station_type": node.station_type,
        "max_copies": stations.copies_cell(node.max_copies),
        "current_station": str(node.current_station or ""),
    }
    return {column: text for column, text in cells.items() if text}


def with_cells(project: Project, keys: Sequence[NodeKey], cells: Cells) -> Project:
    """Give the nodes these cells. A product model or a measure that is named for the first time is added."""
    if not cells:
        return project
    for key in keys:
        require(project.graph, key)
    times, measures = _amounts(cells, "time:", "the time of"), _amounts(cells, "measure:", "the measure")
    project = columns.add_models(project, *(model for model in times if model not in project.graph.models))
    for name in measures:
        project = project if name in project.graph.measures else columns.add_measure(project, name)
    graph = project.graph
    fields = _fields(graph, cells)
    changed = {}
    if "current_station" in fields:  # It belongs to the task, in all its routes.
        tasks, station = {key.task for key in keys}, fields["current_station"]
        changed = {key: replace(node, current_station=station) for key, node in graph.node.items() if key.task in tasks}
    for key in keys:
        node = graph.node[key]
        own_times, own_measures = {**node.model_times, **times}, {**node.measures, **measures}
        changed[key] = replace(node, model_times=own_times, measures=own_measures, **fields)
    return with_nodes_replaced(project, changed)


def _amounts(cells: Cells, prefix: str, what: str) -> dict[str, Decimal]:
    named = {column.removeprefix(prefix).strip(): text for column, text in cells.items() if column.startswith(prefix)}
    return {name: stations.parse_amount(text, f"{what} {name}") for name, text in named.items()}


def _fields(graph: SGraph, cells: Cells) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for column, text in cells.items():
        match column:
            case "allowed_stations":
                fields[column] = stations.parse_stations(text)
            case "station_type":
                fields[column] = text.strip()
            case "max_copies":
                fields[column] = stations.parse_copies(text)
            case "current_station":
                fields[column] = stations.parse_current_station(text, graph.station_names)
            case _ if not column.startswith(("time:", "measure:")):
                raise InputError(f"a task has no {column}")
    return fields

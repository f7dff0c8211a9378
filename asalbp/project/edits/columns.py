"""Adding, renaming and removing product models and measures. Each is a column: it has a number for every task."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.edits.parts import new_name, rebuilt


def add_models(project: Project, *names: str) -> Project:
    """Each starts with the times of the first product model, or with the plain times if there is none yet."""
    graph, models = project.graph, list(project.graph.models)
    for name in names:
        models.append(new_name(name, "product model", models))
    nodes = (
        replace(
            node, model_times=dict.fromkeys(models, node.model_times.get(models[0], node.time)) | {**node.model_times}
        )
        for node in graph.nodes
    )
    return rebuilt(project, nodes=nodes, models=models) if names else project


def rename_model(project: Project, model: str, name: str) -> Project:
    return _renamed(project, "models", "model_times", "product model", model, name)


def remove_model(project: Project, model: str) -> Project:
    """When one product model is left, its times become the plain times."""
    graph = project.graph
    kept = _others(graph.models, model, "product model")
    if len(kept) > 1:
        nodes = [replace(node, model_times=_without(node.model_times, model)) for node in graph.nodes]
        return rebuilt(project, nodes=nodes, models=kept)
    last = kept[0] if kept else model
    nodes = [replace(node, time=node.model_times[last], model_times={}) for node in graph.nodes]
    return rebuilt(project, nodes=nodes, models=())


def add_measure(project: Project, name: str) -> Project:
    measures = project.graph.measures
    return rebuilt(project, measures=[*measures, new_name(name, "measure", measures)])


def rename_measure(project: Project, measure: str, name: str) -> Project:
    return _renamed(project, "measures", "measures", "measure", measure, name)


def remove_measure(project: Project, measure: str) -> Project:
    graph = project.graph
    nodes = (replace(node, measures=_without(node.measures, measure)) for node in graph.nodes)
    return rebuilt(project, nodes=nodes, measures=_others(graph.measures, measure, "measure"))


def _renamed(project: Project, graph_field: str, node_field: str, what: str, old: str, name: str) -> Project:
    names = getattr(project.graph, graph_field)
    new = {each: each for each in names} | {old: new_name(name, what, _others(names, old, what))}
    nodes = (
        replace(node, **{node_field: {new[each]: amount for each, amount in getattr(node, node_field).items()}})  # type: ignore[arg-type]
        for node in project.graph.nodes
    )
    return rebuilt(project, nodes=nodes, **{graph_field: tuple(new.values())})  # type: ignore[arg-type]


def _others(names: tuple[str, ...], name: str, what: str) -> list[str]:
    if name not in names:
        raise InputError(f"there is no {what} {name}")
    return [other for other in names if other != name]


def _without(amounts: Mapping[str, Decimal], name: str) -> dict[str, Decimal]:
    return {other: amount for other, amount in amounts.items() if other != name}

"""Reading and writing graphs."""

import csv
import re
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Any

from asalbp.files.download_csv import safe_csv
from asalbp.files.instance_csv import to_csv
from asalbp.project import Project
from asalbp.sgraph import Node, NodeKey, SGraph, Subassembly

__all__ = ["read", "safe_csv", "write"]


def read(path: str | PathLike[str], **options: Any) -> SGraph:
    path = Path(path)
    if path.suffix == ".json":
        from asalbp.files import project_file

        return project_file.loads(path.read_bytes()).graph
    if path.suffix == ".csv":
        with path.open(encoding="utf-8-sig", newline="") as file:
            return _instance(list(csv.DictReader(file)))
    text = path.read_text(encoding="latin-1").split("-1,-1")[0]
    if "<task times>" in text:
        text = text.split("<task times>")[1]
        times = re.findall(r"^\d+ (\d+)\s*$", text, re.M)
    else:
        times = text.split()[1 : int(text.split()[0]) + 1]
    return SGraph(
        tuple(Node(str(task), Decimal(time)) for task, time in enumerate(times, 1)),
        tuple((NodeKey(a), NodeKey(b)) for a, b in re.findall(r"^(\d+),(\d+)\s*$", text, re.M)),
    )


def _instance(rows: list[dict[str, str]]) -> SGraph:
    routes = tuple(Subassembly(row["subassembly"], (row["route"],)) for row in rows if row.get("route"))
    rows = [row for row in rows if row["task"]]
    nodes = [
        Node(row["task"], Decimal(row["time"]), row.get("subassembly", ""), row.get("route", ""), row.get("name", ""))
        for row in rows
    ]
    of_task: dict[str, list[Node]] = {}
    for node in nodes:
        of_task.setdefault(node.task, []).append(node)
    arcs = [
        (before.key, node.key)
        for node, row in zip(nodes, rows, strict=True)
        for task, _, route in (word.partition("@") for word in row.get("predecessors", "").split(";") if word)
        for before in of_task[task]
        if route in ("", before.route) and not before.excludes(node)
    ]
    return SGraph(tuple(nodes), tuple(arcs), routes, rows[0].get("unit", ""))


def write(graph: SGraph, path: str | PathLike[str]) -> None:
    path = Path(path)
    if path.suffix == ".json":
        from asalbp.files import project_file

        text = project_file.dumps(Project(graph))
    else:
        text = to_csv(graph)
    path.write_text(text, encoding="utf-8", newline="")

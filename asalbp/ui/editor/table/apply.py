"""Turns edited cells into an edited project. A faulty cell is marked and kept, and the good ones still count."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from asalbp.domain.sgraph import Node, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.edits.renames import follow
from asalbp.project.layout.placing import with_graph
from asalbp.ui.editor.table.columns import IDENTITY, LISTS, Column, all_columns, first_unit, time_keys
from asalbp.ui.editor.table.lists import ListReader
from asalbp.ui.editor.table.sheet import Cells, Row, Sheet

# As in a spreadsheet, '=1+1 is the text =1+1. Copying writes it so.
_TEXT_MARK = re.compile(r"^'(?=[-=+@])")


def apply_edits(project: Project, sheet: Sheet, edits: Mapping[str, Cells]) -> tuple[Project, Sheet]:
    """`sheet` has the rows that remain, and `edits` their new cells by id. Faulty cells are always read again."""
    old, rows = project.graph, sheet.rows
    drafts = [_Draft(row, edits.get(row.id, {})) for row in rows if row.typed or row.id in edits]
    times = time_keys(old)
    unit = old.unit or first_unit(draft.typed.get(key, "") for draft in drafts for key in times)
    columns = all_columns(old, unit)
    for draft in drafts:
        draft.read_identity(old, columns)
    by_id = {draft.row.id: draft for draft in drafts}
    _settle_clashes([row.node for row in rows if row.node and row.id not in by_id], drafts)
    for draft in drafts:
        draft.read_cells(columns)
    nodes = _with_one_station_each([by_id[row.id].node if row.id in by_id else row.node for row in rows], drafts)

    successor = {row.node.key: node.key for row, node in zip(rows, nodes, strict=True) if row.node and node}
    lists = ListReader(old, [node for node in nodes if node], successor)
    for draft in drafts:
        for key in LISTS:
            if draft.node and key in draft.typed:
                lists.add_cell(key, draft.node, draft.typed.pop(key), replaces=key in draft.edited)
    pairs = lists.pairs()

    read = []
    for row, node in zip(rows, nodes, strict=True):
        typed, faults = (by_id[row.id].typed, by_id[row.id].faults) if row.id in by_id else ({}, {})
        if node and lists.unheld and (unheld := lists.unheld.get(node.key)):
            typed = typed | {key: ";".join(words) for key, words in unheld.items()}
            faults = faults | {key: next(iter(words.values())) for key, words in unheld.items()}
        is_same = node is row.node and not (typed or faults or row.typed)
        read.append(row if is_same else Row(row.id, node, typed, faults))

    fields = {"nodes": tuple(filter(None, nodes)), "subassemblies": _routes(old, rows, read), "unit": unit, **pairs}
    if any(value != getattr(old, name) for name, value in fields.items()):
        moved = with_graph(replace(project, faulty_rows=()), replace(old, **fields), successor)  # type: ignore[arg-type]
        project = follow(project, moved, successor)
    sheet = replace(sheet, graph=project.graph, rows=read)
    return replace(project, faulty_rows=sheet.faulty_rows), sheet


class _Draft:
    """A row while it is being read. A cell leaves `typed` once `node` holds it."""

    def __init__(self, row: Row, edited: Cells) -> None:
        self.row, self.edited, self.node = row, edited, row.node
        self.typed = dict(row.typed)
        self.typed |= {key: (text if key in LISTS else _TEXT_MARK.sub("", text)) for key, text in edited.items()}
        self.faults: dict[str, str] = {}

    def read_identity(self, graph: SGraph, columns: Mapping[str, Column]) -> None:
        """Find which node the row would be. Where that fails, a row stays the node that it was."""
        was = self.row.node
        shown = {key: column.show(was) if was else "" for key, column in columns.items()}
        news = {key: text.strip() for key, text in self.typed.items() if text != shown[key] or key in LISTS}
        self.typed = {key: text for key, text in news.items() if text or was}
        cells = shown | self.typed
        task, subassembly, route = (cells[key] for key in IDENTITY)
        times = time_keys(graph)
        if bool(subassembly) != bool(route):
            self.refuse("give both a subassembly and a route, or neither", "route" if subassembly else "subassembly")
        elif not any(text for key, text in cells.items() if key not in ("subassembly", "route")):
            self.node, self.typed = None, {"subassembly": subassembly, "route": route} if route else {}
        elif not task:
            self.refuse("the task has no id", "task")
        elif was:
            if not self.typed.keys().isdisjoint(IDENTITY):
                self.node = replace(was, task=task, subassembly=subassembly, route=route)
        elif not any(cells[key] for key in times):
            self.refuse("the task has no time", times[0])
        else:
            self.node = Node(task, Decimal(0), subassembly, route, model_times=dict.fromkeys(graph.models, Decimal(0)))
            for key in times:
                if key in self.typed and not self._read_cell(columns[key]):
                    self.node = None
                    break

    def refuse(self, fault: str, column: str) -> None:
        self.node, self.faults[column] = self.row.node, fault

    def read_cells(self, columns: Mapping[str, Column]) -> None:
        if self.node:
            held = IDENTITY if self.faults.keys().isdisjoint(IDENTITY) else ()
            for key in list(self.typed):
                if key in held or self._read_cell(columns[key]):
                    del self.typed[key]

    def _read_cell(self, column: Column) -> bool:
        assert self.node
        if column.read is None:
            return False
        try:
            self.node = column.read(self.node, self.typed[column.key])
        except InputError as error:
            self.faults[column.key] = str(error)
        return column.key not in self.faults


def _settle_clashes(untouched: Sequence[Node], drafts: Sequence[_Draft]) -> None:
    """A row that keeps its id has the first right to it. A row that is refused falls back on its old id."""
    wanted = {node.task for draft in drafts for node in (draft.node, draft.row.node) if node}
    holders: dict[str, list[tuple[Node, _Draft | None]]] = defaultdict(list)
    for node in untouched:
        if node.task in wanted:
            holders[node.task].append((node, None))

    def rivals(node: Node) -> list[tuple[Node, _Draft | None]]:
        return [holder for holder in holders[node.task] if not node.excludes(holder[0])]

    def rank(draft: _Draft) -> tuple[bool, bool]:
        was, now = draft.row.node, draft.node
        return was is None, any(getattr(was, key, "") != getattr(now, key, "") for key in IDENTITY)

    for draft in sorted(drafts, key=rank):
        if draft.node and not rivals(draft.node):
            holders[draft.node.task].append((draft.node, draft))
            continue
        refused: list[_Draft | None] = [draft]
        while refused:
            if not (loser := refused.pop()) or not loser.node:
                continue
            clash = f"there is already a task {loser.node.task}; only the routes of one subassembly can share an id"
            loser.refuse(clash, "task")
            if back := loser.row.node:
                for rival in rivals(back):
                    holders[back.task].remove(rival)
                    refused.append(rival[1])
                holders[back.task].append((back, None))


def _with_one_station_each(nodes: list[Node | None], drafts: Sequence[_Draft]) -> list[Node | None]:
    """Today's station belongs to the task, so a cell that was edited speaks for all its routes."""
    today = {node.task: node.current_station for node in reversed(nodes) if node and node.current_station}
    for draft in drafts:
        if draft.node and draft.node.current_station != (draft.row.node and draft.row.node.current_station):
            today[draft.node.task] = draft.node.current_station  # type: ignore[assignment]
    return [
        replace(node, current_station=today[node.task])
        if node and today.get(node.task) != node.current_station
        else node
        for node in nodes
    ]


def _routes(old: SGraph, before: Sequence[Row], rows: Sequence[Row]) -> tuple[Subassembly, ...]:
    """The routes that the rows name. Old ones keep their order and so their colours, and so does a renamed one."""

    def home(row: Row) -> tuple[str, str]:
        if row.node:
            return row.node.subassembly, row.node.route
        return row.typed.get("subassembly", ""), row.typed.get("route", "")

    homes = ((name, route) for name, routes in old.subassemblies for route in routes)
    rank = {each: place for place, each in enumerate(homes)}
    named: dict[tuple[str, str], float] = {}
    for was, row in zip(before, rows, strict=True):
        if (own := home(row)) in rank:
            named[own] = rank[own]
        elif own[0] and (row.node or not row.faults):
            named.setdefault(own, rank.get(home(was), len(rank)) + 0.5)
    routes: dict[str, list[str]] = defaultdict(list)
    for name, route in sorted(named, key=named.__getitem__):
        routes[name].append(route)
    return tuple(Subassembly(name, tuple(names)) for name, names in routes.items())

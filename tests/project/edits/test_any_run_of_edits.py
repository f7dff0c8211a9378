"""Any run of gestures and table edits leaves a valid graph, undoes to the start, and survives saving and opening."""

from typing import get_args

import networkx as nx
from hypothesis import settings
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

from asalbp.domain.sgraph import SGraph
from asalbp.files.formats import project_file
from asalbp.project import Project
from asalbp.project.history import History
from asalbp.project.layout.geometry import all_spots
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.editor.canvas.gestures import Gesture
from asalbp.ui.editor.canvas.inbox import CanvasInbox
from asalbp.ui.shared.component.inbox import Delivery
from tests.strategies import seeded_randoms, sgraphs
from tests.ui.table import Table

WORDS = ["1", "2", "7.0", "t0", "a1", "A", "B", "R0", "R1", "x;y", "p@q", "=1+1", "組立", "a b", ""]
TIMES = ["0", "3", "0.000001", "1000000000", "2.5", "-1", "soon"]
COLUMNS = ["allowed_stations", "station_type", "max_copies", "current_station", "measure:Space", "time:Top"]
FOR_TASKS = ("ChangeTask", "MoveInto", "MakeAlternatives", "Slide", "Insert", "SetCells", "KeepTogether", "KeepApart")
KINDS = [gesture.__name__ for gesture in get_args(Gesture)]


def random_gesture(rng, graph):
    tasks = [["task", *key] for key in graph.node] or [["task", "gone", ""]]
    routes = [["route", name, route] for name, names in graph.subassemblies for route in names]
    boxes = [*routes, *(["subassembly", name] for name in graph.routes)] or [["subassembly", "gone"]]
    joins = [["arc", *before, *after] for before, after in graph.arcs]
    kind = rng.choice(["AddTask", "Connect", *KINDS])
    pool = tasks if kind in FOR_TASKS else boxes if kind in ("Rename", "Dissolve") else tasks + boxes
    route = rng.choice(routes or [["route", "gone", "gone"]])
    return {
        "kind": kind,
        **{name: rng.choice(WORDS) for name in ("task", "name", "route")},
        **{name: [rng.randint(-400, 400), rng.randint(-400, 400)] for name in ("position", "by", "centre")},
        **{name: rng.choice(pool) for name in ("ref", "source", "target")},
        "refs": rng.choices(pool + joins * (kind == "Delete"), k=rng.randint(1, 3)),
        "time": rng.choice(TIMES),
        "home": rng.choice([None, route]),
        "after": rng.choice([None, rng.choice(pool)]),
        "subassembly": route[1] if kind in ("AddRoute", "Collapse") else rng.choice(WORDS),
        "copyOf": rng.choice([None, route[2]]),
        "past": rng.choices(tasks, k=rng.randint(1, 2)),
        "arc": rng.choice(joins or [["arc"]]),
        "cells": {rng.choice(COLUMNS): rng.choice(WORDS[:4] + TIMES) for _ in range(rng.randint(0, 2))},
        "collapsed": rng.random() < 0.5,
        "keepOrder": rng.random() < 0.5,
    }


class Editing(RuleBasedStateMachine):
    @initialize(graph=sgraphs())
    def open(self, graph):
        self.start = laid_out(Project(graph))
        self.history, self.inbox, self.table = History(self.start), CanvasInbox(), Table(self.start)

    @rule(rng=seeded_randoms())
    def make_gestures(self, rng):
        for _ in range(3):
            numbered = (self.inbox.acknowledged + 1, random_gesture(rng, self.history.present.graph))
            self.history = self.inbox.take(Delivery("", "", [numbered]), self.history)

    @rule(rng=seeded_randoms())
    def edit_the_table(self, rng):
        table = self.table
        table.history = table.inbox.caught_up(self.history)
        rows, columns = range(len(table.ids)), list(table.inbox.sheet.cells)
        words = WORDS + TIMES + [cell for row in table.rows() for cell in row.values() if cell]
        cells = [{column: rng.choice(words) for column in rng.choices(columns, k=count)} for count in (2, 2, 4)]
        edited = dict(zip(rng.sample(rows, min(2, len(rows))), cells, strict=False))
        deleted = rng.sample(rows, min(len(rows), rng.randint(0, 1)))
        self.history = table.edit(edited, cells[2:] * rng.randint(0, 1), deleted).history
        if not table.faults:
            graph = table.project.graph
            empty = Project(SGraph(unit=graph.unit, measures=graph.measures, models=graph.models))
            assert Table(empty).edit(added=table.rows()).project.graph.fingerprint == graph.fingerprint

    @invariant()
    def the_graph_is_valid_and_all_of_it_has_a_place(self):
        project = self.history.present
        node = project.graph.node
        assert nx.is_directed_acyclic_graph(nx.DiGraph(list(project.graph.arcs)))
        assert not any(node[before].excludes(node[after]) for before, after in project.graph.arcs)
        assert len({(each.task, each.subassembly) for each in node.values()}) == len(project.graph.tasks)
        assert set(project.positions) == set(all_spots(project.graph))

    @invariant()
    def it_survives_saving_and_opening(self):
        text = project_file.dumps(self.history.present)
        opened = project_file.loads(text)
        assert (opened, project_file.dumps(opened)) == (self.history.present, text)

    @invariant()
    def it_undoes_to_the_start_and_redoes_to_the_end(self):
        history = self.history
        for _ in self.history.past:
            history = history.undo()
        assert history.present == self.start
        for _ in self.history.past:
            history = history.redo()
        assert history.present == self.history.present


TestEditing = Editing.TestCase
TestEditing.settings = settings(max_examples=40, stateful_step_count=25)

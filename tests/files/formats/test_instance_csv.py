import csv
import io
import re
from dataclasses import replace
from decimal import Decimal

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from asalbp.domain.sgraph import Node, NodeKey, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.files import read, safe_csv, write
from asalbp.files.formats.instance_csv import to_csv
from tests.files.reading import load, said
from tests.strategies import random_sgraph, seeded_randoms

EXAMPLE = """task,time,predecessors,subassembly,route,name
1,6,,,,Mount frame
2,6,1,Drive,Belt,Fit motor
3,4,2,Drive,Belt,Fit pulley
3,4,1,Drive,Direct,Fit pulley
2,5,3,Drive,Direct,Fit motor
4,4,2@Direct;3@Belt,,,Close cover
"""
AWKWARD = [
    *("007", "7", "7.0", "7,0", "0", "00", "-1", "4.6", "4,6", "4-6", "4", "6", "1e3", "2026-04-06", "1:15"),
    *("none", "None", "N/A", "-", "Total", "Takt", "common", "task", "time", "from", "to", "Approved by:", "#REF!"),
    *("a", "A", "b", "a,b", "a b", "a  b", " a", "a\n", "a\tb", "x", "y", "x;y", "p", "q", "p@q", "[a]", "a.", "50%25"),
    *("=1+1", "+1", "@x", "a;=1", "'a", "'a'", "'=1", '"', '="7"', "sep=;", "---", "```", "é", "e\u0301", "\ufeffa"),
    *("s", "sec", "min", "组装", "a\xa0b", "\0", "a\x1a", "<number of tasks>", "-1,-1", "²", "٣"),
]
FORMULA = re.compile(r"\s*[=+\-@]")


def renamed(graph, rng, words):
    tasks = dict(zip(graph.tasks, rng.sample(words, len(graph.tasks)), strict=True))
    boxes = dict(zip("ABCDEF", rng.sample(words, 6), strict=True)) | {"": ""}
    routes = dict(zip(["R0", "R1", "R2"], rng.sample(words, 3), strict=True)) | {"": ""}
    return SGraph(
        [Node(tasks[n.task], n.time, boxes[n.subassembly], routes[n.route], rng.choice(words)) for n in graph.nodes],
        [tuple(NodeKey(tasks[task], routes[route]) for task, route in arc) for arc in graph.arcs],
        [Subassembly(boxes[name], tuple(routes[route] for route in of)) for name, of in graph.subassemblies],
        rng.choice(["", "", "s", rng.choice(words)]),
    )


def assert_round_trip(graph):
    written = to_csv(graph)
    if graph.nodes:
        reading = load(written)
        assert not reading.findings.obstacles, written
        assert reading.project.graph == graph, written
    for separator in ",;":
        assert not any(
            FORMULA.match(cell) for row in csv.reader(io.StringIO(written), delimiter=separator) for cell in row
        ), written


def test_what_is_written():
    graph = load(EXAMPLE).project.graph
    assert to_csv(graph) == EXAMPLE.replace("2@Direct;3@Belt", "3@Belt;2@Direct")
    assert to_csv(replace(graph, unit="s")).splitlines()[:2] == [EXAMPLE.split()[0] + ",unit", "1,6,,,,Mount frame,s"]


@settings(max_examples=200)
@given(seeded_randoms())
def test_awkward_text_comes_back(rng):
    assert_round_trip(renamed(random_sgraph(rng), rng, AWKWARD))


@settings(max_examples=30)
@given(seeded_randoms(), st.lists(st.text(min_size=1, max_size=5).filter(str.strip), min_size=17, unique=True))
def test_any_text_comes_back(rng, words):
    assert_round_trip(renamed(random_sgraph(rng), rng, words))


def test_ordinary_ids_are_written_as_they_are():
    for task in ("007", "0", "none", "a,b", "a b", "x+", "&OP1", "组装", "O'Neil"):
        assert next(csv.DictReader(io.StringIO(to_csv(SGraph([Node(task, Decimal(1))])))))["task"] == task


def test_a_last_task_that_equals_the_sum_of_the_others():
    assert_round_trip(
        SGraph([Node(task, Decimal(time)) for task, time in {"1": 1, "2": 1, "3": 1, "all of it": 3}.items()])
    )


@given(seeded_randoms())
def test_the_order_of_routes_comes_back_with_no_row_that_is_not_a_node(rng):
    graph = random_sgraph(rng)
    boxes = [Subassembly(name, tuple(rng.sample(routes, len(routes)))) for name, routes in graph.subassemblies]
    graph = replace(graph, subassemblies=rng.sample(boxes, len(boxes)))
    if graph.nodes:
        again = load(to_csv(graph)).project.graph
        assert (again.subassemblies, again.fingerprint) == (graph.subassemblies, graph.fingerprint)
    empty_routes = sum(not nodes for routes in graph.routes.values() for nodes in routes.values())
    assert to_csv(graph).count("\n") == 1 + len(graph.nodes) + empty_routes


def test_a_graph_with_no_tasks_is_refused_on_the_way_back():
    assert said(load(to_csv(SGraph())), "fault") == ["the table has no tasks"]


@pytest.mark.parametrize("name", ["line.csv", "LINE.CSV", "line.json"])
def test_write_and_read(tmp_path, name):
    graph = load(EXAMPLE.replace("Mount", "Größe 组装")).project.graph
    write(graph, tmp_path / name)
    assert read(tmp_path / name) == graph


def test_half_a_character_is_neither_written_nor_read():
    with pytest.raises(InputError, match="half of a character"):
        to_csv(SGraph([Node("\ud800", Decimal(1))]))
    assert load("task,time\n'%ED%A0%80,1\n").project.graph.tasks == ("%ED%A0%80",)


def test_other_endings_are_not_written(tmp_path):
    with pytest.raises(InputError, match=r"\.csv or \.json"):
        write(SGraph(), tmp_path / "line.xlsx")


def test_downloads_hold_no_formula():
    table = pd.DataFrame({"=name": ["=1+1", " @x", "a;-1", "a-b", None], "time": [-1, 2, 3, 4, 5]})
    assert safe_csv(table).decode("utf-8-sig").splitlines() == [
        "'=name,time",
        "'=1+1,-1",
        "' @x,2",
        "a;'-1,3",
        "a-b,4",
        ",5",
    ]

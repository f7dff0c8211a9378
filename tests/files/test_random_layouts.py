"""Random graphs in random layouts come back, and damaged files give a graph or a finding, never a crash."""

import csv

from hypothesis import given, settings
from hypothesis import strategies as st

from asalbp.domain.times import format_time
from asalbp.files.formats import project_file
from tests.files.reading import DATA, load, text, xlsx
from tests.strategies import random_sgraph, seeded_randoms

HEADINGS = [
    ("task", "time", "predecessors", "successors", "subassembly", "route", "name"),
    ("Op no.", "Duration", "Must follow", "Followers", "Sub-assembly", "Alternative", "Description"),
    ("Tarea", "Tiempo", "Predecesoras", "Sucesoras", "Subconjunto", "Ruta", "Descripción"),
    ("Tarefa", "Duração", "Antecessoras", "Sucessoras", "Submontagem", "Rota", "Nome"),
    ("Vorgang", "Zeit", "Vorgänger", "Nachfolger", "Baugruppe", "Variante", "Bezeichnung"),
    ("Tâche", "Durée", "Prédécesseurs", "Successeurs", "Sous-ensemble", "Gamme", "Libellé"),
]
SPELLINGS = [str, "{:03}".format, "OP-{}".format, "T{}".format, lambda k: f"Fit {'abcdefghijklmnopqrstuvwxyz'[k]} part"]
SAMPLES = sorted(path for path in DATA.rglob("*") if path.is_file())
TEXTS = [path.read_bytes() for path in SAMPLES if path.suffix in (".csv", ".txt")]
TEXTS += [
    b"3\n4\n5\n6\n1,2\n2,3\n-1,-1\n",
    b"<number of tasks>\n2\n<task times>\n1 4\n2 5\n<precedence relations>\n1,2\n<end>",
]
TEXTS += [b",t,A,B,C\nA,1,0,1,0\nB,2,0,0,1\nC,3,0,0,0\n", b"Task,Time\nA,1\nB,2\n\nFrom,To\nA,B\n", b'{"format": 1}']
SCRAPS = [*(bytes([byte]) for byte in b"\",;\t\n @-.:'0\0\xff|"), b"\n\n", b"Total", b"From,To", b"1e999", "²".encode()]


def lay_out(graph, rng):
    """The graph as someone might keep it, and the id of each task."""
    spell = rng.choice(SPELLINGS)
    ids = {task: spell(number) for number, task in enumerate(graph.tasks, 1)}
    point, unit = rng.choice(".,"), rng.choice(["", "", " s", "s"])
    joiner, none = rng.choice([",", ", ", ";", "; ", " / "]), rng.choice(["", "-", "none", "Ninguna", "N/A"])
    brackets, forward = rng.choice(["{}", "{}", "[{}]"]), rng.random() < 0.3

    def links(node):
        others = (graph.digraph.successors if forward else graph.digraph.predecessors)(node.key)
        return brackets.format(joiner.join(ids[task] + (route and f"@{route}") for task, route in others)) or none

    headings = rng.choice(HEADINGS)
    columns = {
        headings[0]: lambda node: ids[node.task],
        headings[1]: lambda node: format_time(node.time).replace(".", point) + unit,
        headings[2 + forward]: links,
    }
    if graph.subassemblies:
        columns |= {headings[4]: lambda node: node.subassembly, headings[5]: lambda node: node.route}
    extras = {headings[6]: lambda node: f"Work on {node.task}", "Operators": lambda node: 1, "": lambda node: ""}
    columns |= dict(rng.sample(list(extras.items()), rng.randint(0, 3)))
    order = rng.sample(list(columns), len(columns))
    rows = [[columns[heading](node) for heading in order] for node in graph.nodes]
    if rng.random() < 0.3:
        rows.insert(rng.randint(0, len(rows)), [])
    if rng.random() < 0.3:
        total = {headings[0]: "Total", headings[1]: format_time(sum(node.time for node in graph.nodes))}
        rows += [[total.get(heading, "") for heading in order], [], ["Approved by:"]]
    title = rng.choice([[], [["Line 3"], []], [["Product:", "Fan"], ["Takt:", 60]]])
    case = rng.choice([str, str.upper, str.lower])
    return [*title, [case(heading) for heading in order], *rows], ids


def save(rows, rng):
    if rng.random() < 0.05:
        return xlsx(rows)
    quoting, ending = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), rng.choice(["\n", "\r\n"])
    content = text(rows, rng.choice(",;\t|"), quoting=quoting, lineterminator=ending)
    return content.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


@settings(max_examples=200)
@given(seeded_randoms())
def test_random_graphs_in_random_layouts(rng):
    graph = random_sgraph(rng, most_common=8)
    if not graph.nodes:
        return
    rows, ids = lay_out(graph, rng)
    reading = load(save(rows, rng), blank_routes="common")
    assert not reading.findings.obstacles, text(rows)
    found = reading.project.graph
    expected = [(ids[node.task], node.time, node.subassembly, node.route) for node in graph.nodes]
    assert [(node.task, node.time, node.subassembly, node.route) for node in found.nodes] == expected, text(rows)
    assert set(found.arcs) == {tuple((ids[task], route) for task, route in arc) for arc in graph.arcs}, text(rows)


def damage(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 6)):
        start = rng.randrange(len(data) + 1)
        data[start : start + rng.choice([0, 0, 1, 5, 40])] = rng.choice([b"", rng.randbytes(1), *SCRAPS])
    return bytes(data)


def assert_graph_or_obstacle(*contents, name="table"):
    reading = load(*contents, name=name)
    assert (reading.project is None) == bool(reading.findings.obstacles)
    assert reading.project is None or project_file.dumps(reading.project)


@given(st.binary(max_size=200), st.sampled_from(["a.csv", "a.in2", "a.alb", "a.json", "a.xlsx"]))
def test_random_bytes(data, name):
    assert_graph_or_obstacle(data, name=name)


@settings(max_examples=300)
@given(seeded_randoms())
def test_damaged_text(rng):
    assert_graph_or_obstacle(*(damage(rng.choice(TEXTS), rng) for _ in range(rng.choice([1, 1, 1, 2]))))


@settings(max_examples=25)
@given(seeded_randoms())
def test_damaged_workbooks(rng):
    data = bytearray(rng.choice([path for path in SAMPLES if path.suffix in (".xlsx", ".xls", ".ods")]).read_bytes())
    for _ in range(rng.randint(1, 8)):
        data[rng.randrange(4, len(data))] = rng.randrange(256)
    assert_graph_or_obstacle(bytes(data[: rng.choice([None, None, None, len(data) // 2])]))

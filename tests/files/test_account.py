"""What was not used is named, offered and never applied unasked; a refusal names its way out."""

import pytest
from hypothesis import given, settings

from asalbp.files.options import Options
from asalbp.files.pipeline import interpret
from asalbp.files.sheets.grid import Sheet, letter
from asalbp.files.sheets.sources import Source
from tests.files.reading import ARCS, DATA, fan, load, said, shape, xlsx
from tests.strategies import seeded_randoms

HEADER = ["Task", "Time", "Predecessors"]


def only(task, value):
    return lambda other: value if other == task else ""


def offered(reading):
    (account,) = reading.findings.warnings
    return [{choice.option: choice.value} for choice in account.choices]


@pytest.mark.parametrize(
    ("heading", "value", "option", "field", "expected"),
    [
        ("Fixed station", only(2, "2-4"), "allowed_stations_column", "allowed_stations", (2, 3, 4)),
        ("Station", only(2, 3), "allowed_stations_column", "allowed_stations", (3,)),
        ("Zone", lambda task: "AB"[task % 2], "station_type_column", "station_type", "A"),
        ("Station", lambda task: 1 + task // 2, "current_station_column", "current_station", 2),
        ("Wo", lambda task: f"WS-{1 + task // 2}", "current_station_column", "current_station", 2),
        ("Parallel stations", only(2, 2), "max_copies_column", "max_copies", 2),
        ("Shelf (m)", lambda task: task / 4, "measure_columns", "measures", {"Shelf (m)": 0.5}),
        ("XL", lambda task: 30 + task, "model_columns", "model_times", {"Time": 45, "XL": 32}),
        ("Walk", lambda task: task % 3, "time_part_columns", "time", 47),
    ],
)
def test_a_plants_column_is_offered(heading, value, option, field, expected):
    rows = [[*HEADER, heading], *fan([*"itp", value])]
    assert load(rows).project.graph == load([HEADER, *fan()]).project.graph
    (offer,) = offered(load(rows))
    assert list(offer) == [option]
    taken = load(rows, **offer)
    assert getattr(taken.project.graph.nodes[1], field) == expected
    assert not taken.findings.items


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        *((text, "apart") for text in ("Incompatible with", "Not with", "Must not be at the same station as")),
        *((text, "together") for text in ("Together with", "Same station as", "Linked tasks", "Zusammen mit")),
    ],
)
def test_pairs_of_tasks_are_never_taken_for_predecessors(heading, field):
    rows = [["Task", "Time", heading], *fan()]
    assert shape(load(rows))[1] == set()
    (offer,) = load(rows).findings.warnings[-1].choices
    graph = load(rows, **{offer.option: offer.value}).project.graph
    assert (len(getattr(graph, field)), graph.arcs) == (len(ARCS), ())


@pytest.mark.parametrize("name", ["Incompatible", "Keep together"])
def test_nor_is_a_sheet_of_them(name):
    reading = load(xlsx(**{"Tasks": [HEADER[:2], *fan("it")], name: [["From", "To"], *ARCS]}))
    assert shape(reading)[1] == set()
    assert said(reading, "account") == [f"read sheet 'Tasks'; not used: sheet '{name}'"]


def test_todays_stations_keep_their_names():
    rows = [
        [*HEADER, "Work centre", "Must be at"],
        *fan([*"itp", lambda task: f"OP{10 + task // 3 * 10}", only(2, "OP20-OP40")]),
    ]
    first, second = offered(load(rows))
    (fault,) = load(rows, **second).findings.obstacles
    assert first in [{choice.option: choice.value} for choice in fault.choices]
    graph = load(rows, **first, **second).project.graph
    assert graph.station_names == {1: "OP10", 2: "OP20", 3: "OP30", 4: "OP40", 5: "OP50"}
    assert graph.nodes[1].allowed_stations == (2, 3, 4)


def test_an_exact_measure_stays_beside_a_named_one():
    content = "task,time,measure:Space,Weight\na,1,2,3\nb,2,0,4\n"
    assert load(content, measure_columns=["Weight"]).project.graph.measures == ("Weight", "Space")
    assert load(content, measure_columns=["none", "Weight"]).project.graph.measures == ("Weight",)


def test_an_instance_csv_is_read_in_silence_unless_it_has_more():
    content = (DATA / "clean" / "seconds.csv").read_text()
    assert not load(content).findings.items
    first, *rows = content.splitlines()
    assert said(load("\n".join([first + ",Zone,Empty", *(row + ",A," for row in rows)])), "account") == [
        "not used: column 'Zone' (F)"
    ]


def test_the_account_is_one_line_on_sheets_and_columns():
    arcs = [["From", "To", "Lag"], *([*arc, 0] for arc in ARCS)]
    book = xlsx(Cover=[["Desk fan"]], Work=[["Task", "Time", "Cost"], *fan("itt")], Order=arcs)
    assert said(load(book), "account") == [
        "read sheet 'Work', with the arcs of 'Order'; "
        "not used: columns 'Cost' (C) and 'Lag' (C) of the arcs; sheet 'Cover'"
    ]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Orders": [["Order", "Cycle time"], ["A1", 30], ["A2", 35]], "Data": [["Görev", "Süre"], *fan("it")]},
        {"Example": [HEADER, [1, 4], [2, 5, 1]], "Data": [HEADER[:2], *fan("it")]},
    ],
)
def test_a_few_rows_do_not_beat_a_long_sheet_unasked(sheets):
    assert "could each hold the tasks" in said(load(xlsx(**sheets)), "question")[0]


@pytest.mark.parametrize(
    "content",
    [
        lambda: [["Task", "Time", "Related tasks"], *fan()],
        lambda: [["Task", "Time", "Xyz"], [1, 5, 0], [2, 6, 1], [3, 7, 1], [4, 8, 3]],
        lambda: [HEADER[:2], *fan("it"), [], ["i", "j"], *ARCS],
        lambda: xlsx(Tasks=[HEADER[:2], *fan("it")], Arcs=[["From", "To"], ["T1", "T4"], ["T2", "T5"]]),
    ],
)
def test_links_that_were_seen_and_not_read_are_a_question(content):
    (question,) = load(content()).findings.obstacles
    assert (question.kind, "no arcs were read" in question.message) == ("question", True)
    first, last = (load(content(), **{c.option: c.value}) for c in (question.choices[0], question.choices[-1]))
    assert first.project.graph.arcs if first.project else said(first, "fault")
    assert not last.project.graph.arcs


@pytest.mark.parametrize(
    ("content", "way_out"),
    [
        ("Task:Time:Pred\nA:4:\nB:5:A\nC:6:B\n", {"separator": ":"}),
        ("4,5\n7\n3,25\n8\n", {"separator": "tab"}),
        ("Task,Time,Pred\nA,4,P-17\nB,5,P-20\nC,6,\n", {"predecessors_column": "none"}),
        ("Task,Time,Other\nA,early,4\nB,late,5\nC,late,6\n", {"time_column": "Other"}),
        ("Task,Time,allowed_stations\nA,4,left\nB,5,right\n", {"allowed_stations_column": "none"}),
        ("Task,Time\n1,4\n2,5\n1,6\n2,7\n", {"task_column": "none"}),
        ("Task,Time\nA,4\nB,?\nC,6\n", {"skip_rows": (3,)}),
    ],
)
def test_a_refusal_names_the_option_that_reads_the_file(content, way_out):
    fault = load(content).findings.obstacles[0]
    assert fault.kind == "fault"
    assert way_out in [{choice.option: choice.value} for choice in fault.choices]
    assert load(content, **way_out).project


def test_a_name_that_looks_like_a_list_of_ids_does_not_take_their_links():
    rows = [["Task", "Name", "Time", "Predecessors"], ["A", "B, C", 1, ""], ["B", "Fit", 2, ""], ["C", "Glue", 3, ""]]
    graph = load([*rows, ["D", "Pack", 4, "B, C"]]).project.graph
    assert {(first.task, second.task) for first, second in graph.arcs} == {("B", "D"), ("C", "D")}


def test_a_column_of_units_that_contradicts_the_heading_is_told():
    rows = [["Task", "Time (s)", "Unit", "Predecessors"], [1, 5, "min", ""], [2, 7, "min", 1]]
    (warning,) = said(load(rows), "warning")
    assert "'Time (s)' (B) is headed as s" in warning and "'Unit' (C), which says min" in warning


def test_a_second_column_of_tasks_is_told_where_no_link_decides():
    rows = [["Activity", "Time", "Task"], ["K1", 5, "T1"], ["K2", 7, "T2"], ["K3", 4, "T3"]]
    assert "the tasks were taken from column 'Activity' (A), not from 'Task' (C)" in said(load(rows), "warning")


def test_station_types_that_differ_only_in_spelling_are_told():
    rows = [["task", "time", "predecessors", "station_type"], [1, 5, "", "oily"], [2, 7, 1, "Oily"]]
    (warning,) = said(load(rows), "warning")
    assert "the station types 'oily' and 'Oily' differ" in warning


HEADINGS = (
    "Total", "Mean", "Standard time", "Machine time", "VA time", "Walk", "Qty", "Frequency", "XL", "Model B", "r1",
    "Station", "Zone", "Incompatible with", "Together with", "Related", "Notes", "Plant name", "Code", "No.", "SAM",
    "Activity", "Rating", "Cost", "Variant", "Unit", "Duration", "Item", "Level", "Xyz", "Next station", "Group", "",
)  # fmt: skip


def distracting_cells(rng, ids, times):
    """Anything that could pass for ids, names, times, counts or links."""
    factor, word = rng.choice([0.5, 1.15, 2, 60]), rng.choice(["Northgate", "s", "min", "1"])
    makers = [
        lambda k: round(times[k] * factor, 2),
        lambda k: times[k] + rng.randint(0, 9),
        lambda k: rng.randint(1, 4),
        lambda k: rng.randint(0, len(ids)),
        lambda k: k + 1,
        lambda k: f"K{10 * k}",
        lambda k: word,
        lambda k: rng.choice(["Left side", "Right side", ""]),
        lambda k: f"Remark on step {k}",
        lambda k: rng.choice(["", *ids[:k]]),
        lambda k: ", ".join(rng.sample(ids[k + 1 :], min(2, len(ids) - k - 1))),
    ]
    return list(map(rng.choice(makers), range(len(ids))))


def read_columns(sheets):
    def sheet(name, columns):
        rows = zip(*([heading, *cells] for heading, cells in columns), strict=True)
        return Sheet(name, {number: list(map(str, row)) for number, row in enumerate(rows, 1) if set(row) != {""}})

    books = [sheet(name, columns) for name, columns in sheets.items()]
    return interpret([Source("book", books)], Options())


def by_label(graph, field):
    label = {node.key: getattr(node, field) for node in graph.nodes}
    times = [(label[node.key], node.time) for node in graph.nodes]
    return times, {(label[first], label[second]) for first, second in graph.arcs}, graph.unit, graph.subassemblies


@settings(max_examples=300)
@given(seeded_randoms())
def test_distracting_columns_and_sheets_never_change_the_graph_in_silence(rng):
    spell = rng.choice([str, "T{}".format, lambda k: f"Fit {'abcdefghijklm'[k]} part"])
    ids = [spell(k) for k in range(1, rng.randint(4, 12))]
    times = [rng.randint(1, rng.choice([6, 90])) for _ in ids]
    links = [", ".join(rng.sample(ids[:k], min(k, rng.randint(0, 2)))) for k in range(len(ids))]
    clean = [("Task", ids), (rng.choice(["Time", "Time (s)"]), times), ("Predecessors", links)][: rng.choice([2, 3, 3])]

    def distractions(least):
        return [(text, distracting_cells(rng, ids, times)) for text in rng.sample(HEADINGS, rng.randint(least, 4))]

    columns = clean + distractions(0)
    sheets = {"Work": rng.sample(columns, len(columns))} | {
        f"More {k}": distractions(2) for k in range(rng.randint(0, 2))
    }
    expected, reading = read_columns({"Work": clean}), read_columns(dict(rng.sample(list(sheets.items()), len(sheets))))
    if reading.project is None:
        assert reading.findings.obstacles
        return
    # The account and the warning of no predecessors come in any case, so neither counts as telling.
    guesses = set(said(reading, "warning")) - set(said(expected, "warning"))
    graph = reading.project.graph
    # A column of numbers or codes beside names that no link uses is a column of ids, and changes no task.
    is_named_by = "name" if [node.name for node in graph.nodes] == ids else "task"
    assert guesses or by_label(graph, is_named_by) == by_label(expected.project.graph, "task"), sheets
    account, own = "".join(said(reading, "account")), reading.table.sheet.name
    assert len(sheets) == 1 or all(f"'{name}'" in account for name in sheets)
    for column, (text, cells) in enumerate(sheets[own]):
        is_named = f"'{text}' ({letter(column)})" in account if text else f" {letter(column)}" in account
        assert is_named or column in reading.columns.used or not any(map(str, cells)), (sheets, account)

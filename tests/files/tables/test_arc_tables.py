import pytest

from tests.files.reading import ARCS, FAN, IDS, NAME, answers, fan, fan_shape, load, said, shape, text, xlsx

TASKS = [["Task", "Time"], *fan("it")]
PAIRS = [list(arc) for arc in ARCS]
BACKWARDS = [pair[::-1] for pair in PAIRS]


def matrix(id=str, yes=1, no=0, corner="", turned=False):
    rows = [[id(a), *(yes if ((b, a) if turned else (a, b)) in ARCS else no for b in IDS)] for a in IDS]
    return [[corner, *map(id, IDS)], *rows]


ARC_TABLES = [
    [["From", "To"], *PAIRS],
    [["to", "from"], *BACKWARDS],
    [["source", "target"], *PAIRS],
    [["Predecessor", "Successor"], *PAIRS],
    [["No.", "Predecessor", "Successor"], *([number, *pair] for number, pair in enumerate(PAIRS, 1))],
    [["from_task_id", "to_task_id"], *PAIRS],
    [["Before", "After"], *PAIRS],
    [["Von", "Nach"], *PAIRS],
    [["De", "A"], *PAIRS],
    [["i", "j"], *PAIRS],
    [["Task", "Predecessor"], *BACKWARDS],
    [["Task", "Depends on"], *fan("ip", none="-")],
    [["Task", "Successors"], *fan("is")],
    [["Precedence relations"], [], ["From", "To", "Type"], *([*pair, "FS"] for pair in PAIRS), ["Total", 12]],
    PAIRS,
    [*PAIRS, [-1, -1]],
    matrix(),
    matrix(yes="x", no="", corner="Task"),
    matrix(corner="From \\ To"),
    matrix(turned=True),
    [["Precedence matrix"], [], *matrix()],
    [row[1:] for row in matrix()[1:]],
    [["", *IDS], *([a, *(((a, b) in ARCS) - ((b, a) in ARCS) for b in IDS)] for a in IDS)],
]


@pytest.mark.parametrize("arcs", ARC_TABLES)
def test_a_second_file_of_arcs(arcs):
    assert shape(load(TASKS, arcs)) == fan_shape()
    assert shape(load(arcs, TASKS)) == fan_shape()


@pytest.mark.parametrize("arcs", [ARC_TABLES[0], ARC_TABLES[10], PAIRS, matrix(), matrix(yes="x", no="")])
def test_a_sheet_of_arcs(arcs):
    cover = [["Product", "Desk fan"], ["Takt", 60], ["Shifts", 2], ["Days", 5]]
    assert shape(load(xlsx(About=cover, Order=arcs, Work=TASKS))) == fan_shape()


@pytest.mark.parametrize("arcs", [ARC_TABLES[0], ARC_TABLES[3], ARC_TABLES[10], matrix()])
def test_arcs_below_the_tasks(arcs):
    assert shape(load([*TASKS, [], *arcs])) == fan_shape()


@pytest.mark.parametrize("arcs", [ARC_TABLES[0], ARC_TABLES[3]])
def test_arcs_beside_the_tasks(arcs):
    rows = [[*task, "", *arc] for task, arc in zip([*TASKS, ["", ""]], arcs, strict=True)]
    assert shape(load(rows)) == fan_shape()


@pytest.mark.parametrize("id", [str, NAME.get, "T{}".format])
@pytest.mark.parametrize("headings", [("Task", "Time"), ("", "Time"), ("Görev", "Süre")])
@pytest.mark.parametrize("time_last", [False, True])
def test_a_matrix_with_the_times(id, headings, time_last):
    rows = matrix(id, corner=headings[0])
    for row, (time,) in zip(rows, [[headings[1]], *fan("t")], strict=True):
        row.insert(len(row) if time_last else 1, time)
    assert shape(load(rows)) == fan_shape(id)


def test_a_direction_that_nothing_shows_is_a_question():
    tasks, arcs = "Task,Time\nA,1\nB,2\nC,3\n", ",A,B,C\nA,0,1,0\nB,0,0,0\nC,0,1,0\n"
    assert answers(load(tasks, arcs)) == [{"arcs_direction": "forward"}, {"arcs_direction": "backward"}]
    assert shape(load(tasks, arcs, arcs_direction="backward"))[1] == {("B", "A"), ("B", "C")}


def test_faults_among_the_arcs_name_their_sheet():
    reading = load(xlsx(Tasks=TASKS, Arcs=[["From", "To"], [1, 2], [2, 99], [2, 1]]))
    assert said(reading, "fault") == [
        "Arcs, row 3, cell B3: task '99' is not a task of the table",
        "Arcs, row 4, cell B4: these tasks form a cycle: 1 → 2 → 1 (rows 2 and 4)",
    ]


def test_faults_in_a_matrix():
    rows = matrix()
    rows[1][2], rows[0][-1], rows[-1][0] = "?", 13, 13
    faults = said(load(TASKS, rows), "fault")
    assert "arcs, row 1, cell L1: '13' is not a task of the table" in faults
    assert "arcs, row 2, cell C2: '?' is neither a mark, such as 1 or x, nor empty" in faults


def test_a_second_file_with_no_arcs_is_a_fault():
    assert "no arcs between these tasks" in said(load(TASKS, "Product,Fan\nColour,White\n"), "fault")[0]


def test_sheets_that_only_resemble_arcs_are_left_alone():
    history = [["From", "To"], ["March", "May"]]
    stations = [["Task", "Station"], *fan(["i", lambda task: 1 + task // 4])]
    book = xlsx(Tasks=[["Task", "Time", "Predecessors"], *fan()], History=history, Stations=stations)
    assert shape(load(book)) == fan_shape()


def test_two_sheets_of_arcs_are_a_question():
    book = xlsx(Tasks=TASKS, Old=ARC_TABLES[0][:3], New=ARC_TABLES[0])
    assert answers(load(book)) == [{"arcs_sheet": name} for name in ("Old", "New", "none")]
    assert shape(load(book, arcs_sheet="new")) == fan_shape()


def test_arcs_written_with_arrows():
    assert shape(load(TASKS, text([[f"{a} -> {b}"] for a, b in ARCS]))) == fan_shape()


def test_a_matrix_or_numbered_columns_under_one_merged_heading():
    top = ["Task", "Time", "Predecessors"]
    marks = [[*task, *row[1:]] for task, row in zip(TASKS[1:], matrix(no="", turned=True)[1:], strict=True)]
    assert shape(load([top, ["", "", *IDS], *marks])) == fan_shape()
    lists = [[task, seconds, *before] for task, _, seconds, before in FAN]
    assert shape(load(xlsx([top, ["", "", 1, 2], *lists], merge=["A1:A2", "B1:B2", "C1:D1"]))) == fan_shape()


def test_a_hidden_sheet_of_arcs_with_times_of_its_own():
    reading = load(xlsx(T=TASKS, A=[["From", "To", "Lag time"], *([*pair, 0] for pair in PAIRS)], hidden=["A"]))
    assert shape(reading) == fan_shape()
    assert said(reading, "warning") == ["the arcs of sheet 'A' were added"]

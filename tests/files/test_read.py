import pytest

import asalbp
from asalbp.files import write
from tests.files.reading import DATA, load, said

CLEAN_TWIN = {
    "bracket-lists.csv": "seconds",
    "spanish-excel.csv": "minutes",
    "successors.csv": "seconds",
    "names-as-ids.csv": "names",
    "no-header.txt": "seconds",
    "turkish-headers.xlsx": "seconds",
    "clock-times.xlsx": "seconds",
    "list-became-a-number.xlsx": "seconds",
    "tasks-and-arcs-sheets.xlsx": "seconds",
    "factory-sheet.xlsx": "codes",
}
BAD = {
    "cycle": "row 2, cell C2: these tasks form a cycle: 1 → 2 → 3 → 1 (rows 2, 3 and 4)",
    "negative-time": "row 3, cell B3: task 2: the time -5 is negative",
    "predecessor-in-another-route": "row 3, cell C3: task 1 of route S1 cannot precede task 2 of route S2",
    "task-in-two-subassemblies": "row 3, cell A3: task 1 is in subassembly B here, but in subassembly A in row 2",
    "task-twice": "row 4, cell A4: task 2 appears twice: here and in row 3",
    "time-missing": "row 3, cell B3: the time of task 2 is missing",
    "unknown-predecessor": "row 3, cell C3: predecessor '17' is not a task of the table",
}


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", CLEAN_TWIN)
def test_each_layout_gives_its_clean_twin_which_can_be_saved(name, tmp_path):
    options = {"time_column": "TA"} if name == "factory-sheet.xlsx" else {}
    clean = asalbp.read(DATA / "clean" / f"{CLEAN_TWIN[name]}.csv")
    graph = asalbp.read(DATA / name, **options)
    assert graph.fingerprint == clean.fingerprint
    for saved in (tmp_path / "saved.csv", tmp_path / "saved.json"):
        write(graph, saved)
        assert asalbp.read(saved) == graph


@pytest.mark.parametrize("name", BAD)
def test_each_bad_file_is_refused_with_row_and_cause(name):
    with pytest.raises(asalbp.InputError) as refusal:
        asalbp.read(DATA / "bad" / f"{name}.csv")
    (fault,) = refusal.value.faults
    assert fault.startswith(BAD[name])


def test_all_faults_are_told_at_once_in_the_order_of_the_rows():
    content = "task,time,predecessors\n1,5,3\n2,x,1;9\n3,-1,2\n3,4,\n4,4,4\n5,1,1@R\n"
    assert said(load(content), "question") == []
    assert [str(finding) for finding in load(content).findings.obstacles] == [
        "row 2, cell C2: these tasks form a cycle: 1 → 2 → 3 → 1 (rows 2, 3 and 4)",
        "row 3, cell B3: the time of task 2, 'x', is not a number",
        "row 3, cell C3: predecessor '9' is not a task of the table",
        "row 4, cell B4: task 3: the time -1 is negative",
        "row 5, cell A5: task 3 appears twice: here and in row 4",
        "row 6, cell C6: these tasks form a cycle: 4 → 4 (row 6)",
        "row 7, cell C7: task 1 is not in route R",
    ]


@pytest.mark.filterwarnings("ignore:read sheet")
def test_a_question_names_the_keyword_that_answers_it():
    with pytest.raises(asalbp.InputError, match="time_column='TA' or time_column='SAM'"):
        asalbp.read(DATA / "factory-sheet.xlsx")


def test_guesses_are_warnings():
    with pytest.warns(UserWarning, match="a list seems to have become the number") as caught:
        asalbp.read(DATA / "list-became-a-number.xlsx")
    assert [warning.filename for warning in caught] == [__file__] * 2


def test_the_summary():
    reading = load((DATA / "spanish-excel.csv").read_bytes())
    assert reading.summary() == "11 tasks, 12 arcs, total work 5.85 min; skipped rows 1 and 15"


def test_a_missing_file_and_a_faulty_option(tmp_path):
    with pytest.raises(asalbp.InputError, match="cannot read"):
        asalbp.read(tmp_path / "absent.csv")
    with pytest.raises(asalbp.InputError, match="decimal must be"):
        asalbp.read(DATA / "successors.csv", decimal=";")
    with pytest.raises(asalbp.InputError, match="not the address of a cell"):
        asalbp.read(DATA / "successors.csv", cells={"10": "4"})

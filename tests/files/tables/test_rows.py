import pytest

from tests.files.reading import FAN, NAME, answers, fan, fan_shape, load, said, shape, xlsx

HEADER = ["Task", "Name", "Time", "Predecessors"]
INSTANCE = "task,time,predecessors,subassembly,route\n"


@pytest.mark.parametrize(
    "tail",
    [
        [["Total", "", 351]],
        [["TOTAL:", "", 351, "seconds"]],
        [["", "Total work content", 351]],
        [["", "", 351]],
        [[13, "Total", 351]],
        [["Summe", "", 351], ["Taktzeit", "", 60], ["Stationen", "", 6]],
        [["Tiempo total", "", 351], [], ["Elaborado por:", "J. P."]],
        [["Összesen", "", 351]],
        [["Total", "ALL", 351, 12], [], ["Approved by:", "", "Date:", "2026-04-06"]],
        [[], ["Prepared by", "", "Checked by", "Approved by"]],
        [[], ["Times were taken in March"]],
        [[13], [14], [15]],
        [[], ["Cycle time", "", 60], ["Min. stations", "", 6], ["Efficiency", "", "97.5%"]],
        [["", "", 0], ["", "", 0]],
    ],
)
def test_rows_under_the_table_are_skipped_and_listed(tail):
    reading = load([HEADER, *fan("intp"), *tail])
    assert shape(reading) == fan_shape()
    assert reading.skipped == [13 + index for index, row in enumerate(tail) if row]


@pytest.mark.parametrize("tail", [[["Total", 351]], [["Gesamtzeit", 351]], [[], ["Approved by:", "J. P."]]])
def test_rows_under_a_table_of_names(tail):
    assert shape(load([["Task", "Time", "Predecessors"], *fan(id=NAME.get), *tail])) == fan_shape(NAME.get)


def test_sections_with_subtotals():
    rows = fan("intp")
    table = [HEADER, ["Base"], *rows[:4], ["Subtotal", "", 117], ["", "Head"], *rows[4:], ["Head total", "", 234]]
    assert shape(load(table)) == fan_shape()


def test_a_total_that_does_not_add_up_is_a_warning():
    (warning,) = said(load([HEADER, *fan("intp"), ["Total", "", 400]]), "warning")
    assert "row 13" in warning
    assert "add up to 351" in warning


@pytest.mark.parametrize("name", ["Total inspection", "Sum check", "Date stamp", "Output", "Note: glue", "Total"])
def test_a_linked_task_is_kept_whatever_its_name(name):
    times, arcs = shape(load(f"Task,Time,Predecessors\nFit base,5,\nFit lid,6,Fit base\n{name},11,Fit lid\n"))
    assert times[name] == 11
    assert ("Fit lid", name) in arcs


@pytest.mark.parametrize("name", ["Total inspection", "Date stamp", "Apply label"])
def test_a_task_with_no_links_is_kept(name):
    assert shape(load(f"Task,Time,Predecessors\nFit base,5,\nFit lid,6,Fit base\n{name},4,\n"))[0][name] == 4


def test_a_doubtful_last_row_is_a_question():
    rows = [["Task", "Time", "Predecessors"], *fan(id=NAME.get), ["Összesen", 351]]
    assert answers(load(rows)) == [{"keep_rows": (13,)}, {"skip_rows": (13,)}]
    assert shape(load(rows, skip_rows=[13])) == fan_shape(NAME.get)
    assert shape(load(rows, keep_rows=[13]))[0]["Összesen"] == 351
    assert load([HEADER, *fan("intp"), [], ["Lights", "", 4]]).findings.obstacles[0].kind == "question"


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (INSTANCE + "1,5,,,\n2,,,,\n", "row 3, cell B3: the time of task 2 is missing"),
        (INSTANCE + "1,5,,,\n2,6,,,\n3,7,,,\npack,,,,\n", "row 5, cell B5: the time of task pack is missing"),
        (INSTANCE + "1,5,,,\n,6,1,,\n", "row 3, cell A3: the task has no id"),
        (INSTANCE + "1,5,,,\n,5,,,\n", "row 3, cell A3: the task has no id"),
        ("Task,Time\nFit base,5\nFit lid,\n", "row 3, cell B3: the time of task Fit lid is missing"),
        ("Task,Time\n1,5\n,6\n3,7\n", "row 3, cell A3: the task has no id"),
        ("Task,Name,Time\n1,Base,5\n,Lid,6\n", "row 3, cell A3: the task has no id"),
        ("Task,Name,Time\n1,Base,5\n2,Lid,\n", "row 3, cell C3: the time of task 2 is missing"),
    ],
)
def test_a_task_with_a_gap_is_a_fault_and_not_a_leftover(content, fault):
    assert said(load(content), "fault") == [fault]


def test_links_continued_on_the_next_row():
    rows = [["Task", "Time", "Predecessors"], [1, 5], [2, 6], [3, 7, 1], ["", "", 2], [4, 8, 3]]
    for reading in (load(rows), load(xlsx(rows, merge=["A4:A5", "B4:B5"]))):
        assert shape(reading)[1] == {("1", "3"), ("2", "3"), ("3", "4")}


def test_a_time_merged_over_two_tasks_is_not_given_to_both():
    reading = load(xlsx([["Task", "Time"], [1, 5], [2], [3, 7]], merge=["B2:B3"]))
    assert said(reading, "fault") == ["row 3, cell B3: the time of task 2 is missing"]


def test_a_row_for_each_link():
    rows = [[task, seconds, other] for task, _, seconds, before in FAN for other in before or [""]]
    assert shape(load([["Task", "Time", "Predecessor"], *rows])) == fan_shape()
    assert "appears twice" in said(load([["Task", "Time", "Predecessor"], *rows, rows[3]]), "fault")[0]


def test_sections_and_a_spelled_out_total_among_names():
    rows = fan(id=NAME.get)
    table = [["Task", "Time", "Predecessors"], ["BASE"], *rows[:4], ["HEAD"], *rows[4:], ["Total time = 351 s"]]
    assert shape(load(table)) == fan_shape(NAME.get)
    assert len(said(load(table), "warning")) == 3

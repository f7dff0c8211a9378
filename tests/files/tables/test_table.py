import pytest

from tests.files.reading import NAME, fan, fan_shape, load, said, shape, text, xlsx

HEADER = ["Task", "Time", "Predecessors"]
TITLES = [
    [["Line balance"], []],
    [["Task times and predecessors"]],
    [["Product:", "Desk fan"], ["Cycle time:", 60], ["Date:", "2026-04-06"], []],
    [["Operation:", "Assembly", "Cycle time:", 60], []],
    [["# exported by the planning system"], ["# rows: 11"]],
    [["Tasks", "Total time"], [11, 351], []],
    [["Takt", 60], ["Shifts", 2], []],
    [["Table 3. Tasks, times, and predecessors"]],
]


@pytest.mark.parametrize("write", [text, lambda rows: text(rows, ";"), lambda rows: text(rows, "\t")])
@pytest.mark.parametrize("header", [HEADER, ["Görev", "Süre", "Öncüller"]])
@pytest.mark.parametrize("title", TITLES)
def test_the_header_is_found_under_titles(title, header, write):
    reading = load(write([*title, header, *fan(none="-")]))
    assert shape(reading) == fan_shape()
    assert reading.table.header_row == len(title) + 1
    assert reading.skipped == [number for number, row in enumerate(title, 1) if row]


@pytest.mark.parametrize("title", [TITLES[0], TITLES[2], TITLES[4]])
@pytest.mark.parametrize("id", [str, NAME.get])
def test_titles_over_a_table_with_no_header(title, id):
    assert shape(load([*title, *fan(id=id)])) == fan_shape(id)


def test_blank_rows_and_columns():
    rows = [[], ["", "Task", "", "Time", "", "Predecessors"], []]
    for row in fan("_i_t_p"):
        rows += [row, []]
    reading = load(xlsx(rows))
    assert shape(reading) == fan_shape()
    assert not reading.findings.items


@pytest.mark.parametrize(
    "header",
    [
        [["Work", "", "Order"], ["Task", "Time (s)", "Predecessors"]],
        [HEADER, ["", "s", ""]],
        [["Task", "Time (s)", "Predecessors"], ["-", "-", "-"]],
        [HEADER, ["[-]", "[s]", "[-]"]],
        [["Task", "Time (s)", "Immediate"], ["No.", "", "predecessors"]],
        [["Task", "Standard", "Immediate"], ["", "time (s)", "predecessors"]],
        [["Task", "Time\n(sec)", "Immediate\npredecessors"]],
    ],
)
def test_a_header_of_two_rows(header):
    reading = load([*header, *fan()])
    assert shape(reading) == fan_shape()
    assert reading.project.graph.unit == "s"


def test_two_times_under_one_merged_heading_are_a_question():
    rows = [["Task", "Time", "", "Predecessors"], ["", "Left", "Right", ""], *fan(["i", "t", lambda task: 3, "p"])]
    assert "'Time Left' (B) and 'Time Right' (C)" in said(load(xlsx(rows, merge=["B1:C1"])), "question")[0]


def test_the_header_row_can_be_given():
    assert shape(load([[1, 2, 3], *fan()], header_row=1)) == fan_shape()
    assert shape(load(fan(), header_row=0)) == fan_shape()


def test_blocks_side_by_side():
    rows = fan()
    halves = [[*left, "", *right] for left, right in zip(rows[:6], [*rows[6:], []], strict=True)]
    assert shape(load([[*HEADER, "", *HEADER], *halves])) == fan_shape()
    halves[0][5] = "?"
    assert said(load([[*HEADER, "", *HEADER], *halves]), "fault")[0].startswith("row 2, cell F2")


def test_a_table_on_its_side():
    reading = load([list(column) for column in zip(HEADER, *fan(none="-"), strict=True)])
    assert shape(reading) == fan_shape()
    assert "turned" in said(reading, "warning")[0]


def test_another_table_below_is_left_out_with_a_warning():
    reading = load([HEADER, *fan(), [], ["Station", "Load time", "Tasks"], ["S1", 69, "1, 2"], ["S2", 48, "3, 4"]])
    assert shape(reading) == fan_shape()
    assert said(reading, "warning") == ["row 14: another table starts here, and was not read"]


@pytest.mark.parametrize("gap", [[], [[]], [["Page 2"]]])
def test_a_repeated_header_does_not_end_the_table(gap):
    assert shape(load([HEADER, *fan()[:5], *gap, HEADER, *fan()[5:]])) == fan_shape()


def test_notes_beside_the_table():
    rows = [[*row, "", *note] for row, note in zip(fan(), [["Takt", 60], ["Shifts", 2], *[[]] * 9], strict=True)]
    assert shape(load(xlsx([[*HEADER, "", "Cycle time", 60], *rows]))) == fan_shape()


def test_a_first_row_with_a_faulty_time_is_not_taken_for_a_header():
    rows = fan(id=NAME.get, none="-")
    rows[4][1] = "n/a"
    assert said(load(rows), "fault") == ["row 5, cell B5: the time of task Fit neck, 'n/a', is not a number"]

import csv

import pytest

from tests.files.reading import FAN, NAME, fan, fan_shape, load, said, shape, text

HEADER = ["Task", "Name", "Time", "Predecessors"]


def minutes(seconds):
    return str(seconds / 60).replace(".", ",")


@pytest.mark.parametrize("separator", ",;\t| ")
@pytest.mark.parametrize("joiner", [",", ", ", ";", " "])
@pytest.mark.parametrize("header", [HEADER, []])
def test_separators_with_lists_and_decimal_commas(separator, joiner, header):
    rows = [header, *fan("intp", time=minutes, joiner=joiner, none="-")]
    assert shape(load(text(rows, separator))) == fan_shape(per=60)


@pytest.mark.parametrize(
    "change",
    [
        lambda content: content.replace("\r\n", "\r"),
        lambda content: "sep=;\n" + content,
        lambda content: '"sep=;"\n' + content,
        lambda content: content.replace(";", " ; "),
        lambda content: content.replace("\r\n", ";\n"),
        lambda content: f"```csv\n{content}```\n",
        lambda content: content + ";;;\n" * 300_000,
        lambda content: content + "\x1a",
        lambda content: content.replace("Fit motor", "Fit\xa0motor\u200b\0"),
        lambda content: content.replace("Fit motor", '"Fit\nmotor"'),
        lambda content: content.replace("\n2;", '\n="2";'),
    ],
)
def test_ways_of_saving(change):
    reading = load(change(text([HEADER, *fan("intp")], ";")))
    assert shape(reading) == fan_shape()
    assert reading.project.graph.nodes[1].name == "Fit motor"
    assert not reading.findings.items


def test_quotes_around_everything():
    assert shape(load(text([HEADER, *fan("intp")], quoting=csv.QUOTE_ALL))) == fan_shape()


def test_a_markdown_table():
    rows = [HEADER, ["---", ":--", "--:", ":-:"], *fan("intp")]
    assert shape(load("\n".join(f"| {' | '.join(row)} |" for row in rows))) == fan_shape()


@pytest.mark.parametrize("id", [str, NAME.get])
def test_aligned_columns_keep_an_empty_cell_in_its_place(id):
    rows = [["Work element", "Must follow", "Time (s)"], *fan("ipt", id)]
    assert shape(load("Desk fan\n\n" + "\n".join(f"{a:<18}{b:<32}{c:>8}" for a, b, c in rows))) == fan_shape(id)


@pytest.mark.parametrize("header", ["Task Time Predecessors\n", "Task  Time (s)  Immediate predecessors\n", ""])
@pytest.mark.parametrize("gap", [" ", "   "])
@pytest.mark.parametrize("joiner", [" ", ", "])
def test_cells_set_off_by_spaces(header, gap, joiner):
    assert shape(load(header + "\n".join(gap.join(row) for row in fan(joiner=joiner, none="-")))) == fan_shape()


@pytest.mark.parametrize("names", [('"Big bolt', "Nut"), ('"Big bolt', 'Nut 5"'), ('"Big" bolt', "Nut"), ('"', '"')])
def test_stray_quotes_swallow_no_rows(names):
    content = f"Task,Name,Time,Predecessors\n1,{names[0]},5,\n2,Washer,6,1\n3,{names[1]},7,2\n"
    assert shape(load(content)) == ({"1": 5, "2": 6, "3": 7}, {("1", "2"), ("2", "3")})


def test_an_unquoted_list_in_the_last_column():
    lines = [f"{task},{seconds},{','.join(map(str, before))}" for task, _, seconds, before in FAN]
    reading = load("\n".join(["Task,Time,Predecessors", *lines]))
    assert shape(reading) == fan_shape()
    assert len(said(reading, "warning")) == 2


@pytest.mark.parametrize(
    "content",
    [
        "Task,Predecessors,Time\n1,,5\n2,,6\n3,1,2,7\n",
        "Task,Predecessors,Time,Notes\n1,,5,\n2,,6,\n3,1,2,7,\n",
        "Task,Time\n1,5\n2,6\n3,7,5\n",
        "Task,Time,Predecessors\n1,5,\n2,6,1\n3,7,1,\n",
    ],
)
def test_an_unquoted_comma_that_shifts_the_cells_is_a_fault(content):
    assert said(load(content), "fault")[0].startswith("row 4: the row has")


def test_the_separator_can_be_given():
    assert shape(load(text([HEADER, *fan("intp")], "~"), separator="~")) == fan_shape()
    assert "one character" in said(load("a", separator="ab"), "fault")[0]

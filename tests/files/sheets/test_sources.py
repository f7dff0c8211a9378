from tests.files.reading import answers, fan, fan_shape, load, said, shape, text, xlsx

TABLE = [["Task", "Time", "Predecessors"], *fan()]
OTHER = [["Task", "Time", "Predecessors"], ["A", 1], ["B", 2, "A"]]


def test_two_task_sheets_are_a_question():
    book = xlsx(Lamp=OTHER, Fan=TABLE)
    assert answers(load(book)) == [{"sheet": "Lamp"}, {"sheet": "Fan"}]
    assert shape(load(book, sheet="fan")) == fan_shape()
    assert "the sheets are 'Lamp' and 'Fan'" in said(load(book, sheet="Kettle"), "fault")[0]


def test_a_hidden_sheet_comes_last():
    assert shape(load(xlsx(Old=OTHER, Fan=TABLE, hidden=["Old"]))) == fan_shape()
    reading = load(xlsx(Cover=[["Desk fan"]], Fan=TABLE, hidden=["Fan"]))
    assert shape(reading) == fan_shape()
    assert "hidden" in said(reading, "warning")[0]


def test_a_sheet_with_links_comes_before_one_with_times_alone():
    reading = load(xlsx(Study=[["Task", "Time"], [1, 25], [2, 44]], Fan=TABLE))
    assert shape(reading) == fan_shape()
    (account,) = reading.findings.warnings
    assert str(account) == "read sheet 'Fan'; not used: sheet 'Study'"
    assert [(choice.option, choice.value) for choice in account.choices] == [("sheet", "Study")]


def test_a_csv_opened_into_one_column():
    lines = [[line] for line in text(TABLE).splitlines()]
    assert shape(load(xlsx(lines))) == fan_shape()
    assert shape(load(text(lines, ";"))) == fan_shape()


def test_an_empty_file_and_an_empty_table():
    assert said(load(b""), "fault") == said(load(xlsx([])), "fault") == ["the file is empty"]
    assert said(load(TABLE[:1]), "fault") == ["the table has no tasks"]

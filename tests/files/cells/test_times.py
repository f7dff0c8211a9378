import datetime
from decimal import Decimal

import pytest

from tests.files.reading import answers, load, said, text, xlsx


def table(*cells, heading="Time"):
    return [["Task", heading], *([f"T{number}", cell] for number, cell in enumerate(cells))]


def times(reading):
    assert reading.project, said(reading, "fault") + said(reading, "question")
    graph = reading.project.graph
    return [float(node.time) for node in graph.nodes], graph.unit


@pytest.mark.parametrize(
    ("cells", "expected", "unit"),
    [
        (["0,4", "12", ",5", "1,25"], [0.4, 12, 0.5, 1.25], ""),
        (["1.234,5", "1.234", "2 500"], [1234.5, 1234, 2500], ""),
        (["1,234.5", "1,234", "1'000"], [1234.5, 1234, 1000], ""),
        (["0,5", "1,234"], [0.5, 1.234], ""),
        (["0,125", "1,234,567"], [0.125, 1234567], ""),
        (["2.4E+01", "4e-17", "１２", "+3", "7."], [24, 0, 12, 3, 7], ""),
        (["12 s", "13s", "14 sec.", '15"', "16 Sekunden", "0"], [12, 13, 14, 15, 16, 0], "s"),
        (["0,4 min", "2 MIN", "1.5'", "3 minutos"], [0.4, 2, 1.5, 3], "min"),
        (["12 s", "0,4 min", "1 min 15 s", "1'30\"", "1m5s", "1 h"], [12, 24, 75, 90, 65, 3600], "s"),
        (["30 min", "1.5 h"], [30, 90], "min"),
        (["0:24", "1:15", "01:02:03", "0:07,5", "75:00"], [24, 75, 3723, 7.5, 4500], "s"),
    ],
)
def test_spellings(cells, expected, unit):
    assert times(load(text(table(*cells), ";"))) == (expected, unit)


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Time (s)", "s"),
        ("time_sec", "s"),
        ("Time in minutes", "min"),
        ("Zeit [Std.]", "h"),
        ("Tiempo (seg)", "s"),
        ("Minutes", "min"),
        ("Time (min/pc)", "min"),
        ("Time（s）", "s"),
        ("TMU", "TMU"),
        ("Zeit (1/100 min)", "cmin"),
        ("Min time", ""),
        ("Std time", ""),
        ("Operator's time", ""),
        ("Time(s)", "s"),
    ],
)
def test_the_unit_in_the_heading(heading, unit):
    assert times(load(table(5, 6, heading=heading))) == ([5, 6], unit)


def test_cells_are_converted_to_the_headings_unit_only_if_exact():
    assert times(load(table(1, "30 s", heading="Time (min)"))) == ([1, 0.5], "min")
    assert times(load(table(1, "20 s", heading="Time (min)"))) == ([60, 20], "s")


def test_a_column_of_units():
    assert times(load("Task,Time,Unit\nA,30,sec\nB,2,min\n")) == ([30, 120], "s")
    assert times(load("Task,Time,Unit\nA,30,pcs\nB,2,pcs\n")) == ([30, 2], "")


@pytest.mark.parametrize(("cell", "with_point", "with_comma"), [("1,234", 1234, 1.234), ("1.234", 1.234, 1234)])
def test_a_sign_before_three_digits_is_a_question(cell, with_point, with_comma):
    content = text(table(5, cell), ";")
    assert answers(load(content)) == [{"decimal": "."}, {"decimal": ","}]
    assert said(load(content), "question")[0].startswith(f"row 3, cell B3: the time of task T1, '{cell}', could be")
    assert times(load(content, decimal="."))[0] == [5, with_point]
    assert times(load(content, decimal=","))[0] == [5, with_comma]


def test_a_point_is_decimal_in_a_comma_separated_file_and_in_a_number_cell():
    assert times(load(table(5, "1.234"))) == times(load(xlsx(table(5, 1.234)))) == ([5, 1.234], "")
    assert load(table(5, "1,234")).project is None


@pytest.mark.parametrize("cells", [("24", "30", "2 min"), ("45", "1:15", "0:30"), ("1 s", "2 min", "3 s", "4")])
def test_plain_numbers_among_units_are_a_question(cells):
    assert {"unit": "s"} in answers(load(table(*cells)))
    assert times(load(table(*cells), unit="s"))[1] == "s"


def test_time_cells_of_a_workbook():
    cells = table(datetime.time(0, 0, 24), datetime.timedelta(seconds=75.5), datetime.timedelta(days=1, seconds=1))
    assert times(load(xlsx(cells))) == ([24, 75.5, 86401], "s")


def test_minutes_and_seconds_stored_as_hours_and_minutes():
    book = xlsx(table(datetime.time(0, 24), datetime.time(1, 15)))
    assert times(load(book)) == ([1440, 4500], "s")
    assert "m:ss may be meant" in said(load(book), "warning")[0]
    assert times(load(book, clock="m:ss")) == ([24, 75], "s")
    assert times(load(table("1:15"), clock="h:mm")) == ([75], "min")


def test_a_time_that_became_a_date_is_a_question():
    book = xlsx(table(5, datetime.date(2026, 5, 1)))
    assert answers(load(book)) == [{"cells": {"B3": "1.5"}}, {"cells": {"B3": "5.1"}}]
    assert load(book, cells={"B3": "1.5"}).project.graph.nodes[1].time == Decimal("1.5")


@pytest.mark.parametrize(
    "cell", ["n/a", "NaN", "inf", "about 5", "5 kg", "5-7", "1.2.3", "1 2", "50%", "1:75", "-", "-3", "1e99", "#REF!"]
)
def test_what_is_no_time_is_a_fault(cell):
    (fault,) = said(load(table(5, cell, 6)), "fault")
    assert fault.startswith("row 3, cell B3")

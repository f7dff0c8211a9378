import datetime

import pytest

from asalbp.files.cells.ids import Ids
from asalbp.files.cells.lists import parse_list
from asalbp.files.sheets.grid import Number
from tests.files.reading import answers, fan, fan_shape, load, said, shape, text, xlsx

NUMBERS = Ids(map(str, [*range(1, 13), 101, 102]))
NAMES = Ids(["Fit motor", "Fit motor, left", "Fit", "Wash and dry", "Test (final)", "In/out check", "OP-1", "OP-2"])
HEADER = ["Task", "Time", "Predecessors"]


def readings(cell, ids=NUMBERS):
    meaning = parse_list(cell, ids)
    assert not meaning.unknown
    return [[task for task, _ in reading] for reading in meaning.readings]


@pytest.mark.parametrize(
    "cell",
    [
        *(
            "4,6",
            "4, 6,",
            "4;6",
            "4 ; 6",
            "4 6",
            "4/6",
            "4|6",
            "4+6",
            "4 & 6",
            "4\n6",
            "4，6",
            "4、6",
            "4.0, 6.0",
            "04,06",
        ),
        *("[4, 6]", "(4;6)", "{4 6}", "['4', '6']", '["4","6"]', "4 and 6", "4 y 6", "4 e 6", "4 und 6", "4 et 6"),
        *("4FS,6FS", "4,6,0", "4. 6."),
    ],
)
def test_ways_to_write_a_list(cell):
    assert readings(cell) == [["4", "6"]]
    assert not parse_list(cell, NUMBERS).doubt


@pytest.mark.parametrize(
    "cell",
    [
        *("", "-", "—", "--", "0", "0.0", "-1", "[]", "None", "N/A", "n.a.", "NaN", "nil", "Ø", "∅", "(none)", "Start"),
        *("Ninguna", "Nenhuma", "não há", "keine", "Aucun", "néant", "No predecessor", "[0]"),
    ],
)
def test_ways_to_say_none(cell):
    assert readings(cell) == [[]]


@pytest.mark.parametrize(
    "cell", ["13", "4,13", "?", "tbd", "#N/A", "4 or 6", "4SS", "4.13", "all", "-4", "x", "6,5.5.5.99"]
)
def test_anything_else_is_unknown(cell):
    assert parse_list(cell, NUMBERS).unknown


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("Fit motor, left", ["Fit motor, left"]),
        ("Fit motor, left, Fit motor", ["Fit motor, left", "Fit motor"]),
        ("fit  MOTOR / In/out check", ["Fit motor", "In/out check"]),
        ("Wash and dry and Test (final)", ["Wash and dry", "Test (final)"]),
        ("['Fit motor', 'Fit']", ["Fit motor", "Fit"]),
        ("op-1 OP-2", ["OP-1", "OP-2"]),
    ],
)
def test_names_hold_separators_of_their_own(cell, expected):
    assert readings(cell, NAMES) == [expected]


def test_a_mistyped_name_is_told_whole():
    assert parse_list("Wash and dry, Fit moter", NAMES).unknown == ("Fit moter",)


def test_a_list_that_can_be_cut_in_two_ways_is_a_question():
    assert parse_list("a b c", Ids(["a b", "c", "a", "b c"])).must_ask


def test_an_id_comes_before_a_word_for_none():
    assert readings("none", Ids(["none"])) == [["none"]]
    assert shape(load("Task,Time,Predecessors\n0,5,0\n1,6,0\n"))[1] == {("0", "1")}


def test_seven_is_seven_however_it_is_stored():
    reading = load("Task,Time,Predecessors\n7.0,5,\n 8,6, 7\n9,6,7.0\n010,1,9\n11,1,10\n")
    assert shape(reading)[1] == {("7", "8"), ("7", "9"), ("9", "010"), ("010", "11")}
    for seven in ("7.0", "７", "7.00E+00"):
        assert "task 7 appears twice" in said(load(f"Task,Time\n7,5\n{seven},6\n"), "fault")[0]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (Number("4.6"), [["4", "6"]]),
        ("4.10", [["4", "10"]]),
        (Number("101102"), [["101", "102"]]),
        (Number("4.1"), [["4", "1"], ["4", "10"]]),
        ("4-6", [["4", "6"], ["4", "5", "6"]]),
        ("4-Jun", [["4", "6"]]),
        ("04.06.2026", [["4", "6"]]),
        ("2009-06-04", [["6", "4"], ["6", "4", "9"]]),
    ],
)
def test_doubtful_lists_give_their_readings(cell, expected):
    assert readings(cell) == expected
    assert parse_list(cell, NUMBERS).doubt


@pytest.mark.parametrize(("cell", "expected"), [("4-5", "45"), ("4-6-8", "468"), ("4.6.8", "468"), ("4..6", "456")])
def test_dashes_and_dots_with_one_reading(cell, expected):
    assert readings(cell) == [list(expected)]


def test_outline_numbers_are_ids():
    assert readings(Number("1.2"), Ids(["1", "2", "1.2"])) == [["1.2"]]
    assert readings(Number("1.1"), Ids(["1.1", "1.10"])) == [["1.1"], ["1.10"]]


def test_a_number_with_two_readings_is_asked_about():
    rows = [HEADER, *fan(id=int)]
    rows[10][2] = 9.1
    assert "row 11, cell C11" in said(load(xlsx(rows)), "question")[0]
    assert answers(load(xlsx(rows))) == [{"cells": {"C11": "9;1"}}, {"cells": {"C11": "9;10"}}]
    assert ("10", "11") in shape(load(xlsx(rows), cells={"C11": "9;10"}))[1]


def test_a_date_is_always_asked_about():
    rows = [HEADER, *fan(id=int)]
    rows[9][2] = datetime.date(2026, 4, 6)
    (answer,) = answers(load(xlsx(rows)))
    assert shape(load(xlsx(rows), **answer)) == fan_shape()


def test_a_list_that_may_have_lost_a_zero_in_a_csv():
    rows = [HEADER, *fan()]
    rows[10][2] = "9,1"
    assert "may have lost a zero" in said(load(text(rows, ";")), "warning")[0]


def test_zero_in_a_list_is_a_task_where_there_is_one():
    assert readings("7,0", Ids(["0", "7"])) == [["7", "0"]]


def test_a_ditto_mark_is_not_none():
    assert parse_list('"', NUMBERS).unknown
    assert parse_list("↑", NUMBERS).unknown


def test_a_portuguese_and_is_not_task_e():
    assert readings("D e F", Ids("DEF")) == [["D", "F"]]
    assert readings("d, e, f", Ids("DEF")) == [["D", "E", "F"]]


def test_an_unknown_word_is_none_only_where_no_other_task_could_be_first():
    reading = load([["Zadanie", "Czas", "Poprzedniki"], *fan(none="żaden")])
    assert shape(reading) == fan_shape()
    assert "'żaden' in column 'Poprzedniki' (C) was read as none" in said(reading, "warning")
    assert load([HEADER, [1, 5, ""], [2, 6, "later"]]).project is None


def test_a_list_may_give_only_the_number_of_a_task():
    rows = [[f"Task {task}", *rest] for task, *rest in fan()]
    assert shape(load([HEADER, *rows])) == fan_shape("Task {}".format)

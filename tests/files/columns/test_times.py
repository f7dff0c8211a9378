"""Which of several columns of numbers is the time."""

from decimal import Decimal
from itertools import accumulate

import pytest

from tests.files.reading import FAN, IDS, answers, fan, load, said, shape

SECONDS = {task: seconds or 6 for task, _, seconds, _ in FAN}
time = SECONDS.get


def machine(task):
    return task * 7 % 40


def count(task):
    return 1 + task % 3


def rated(task):
    return round(time(task) * (90 + 2 * task) / 100 * 1.15, 1)


def plus(more):
    return lambda task: time(task) + (more(task) if callable(more) else more)


def table(columns, **options):
    return load([["Task", *columns, "Predecessors"], *fan(["i", *columns.values(), "p"])], **options)


def times_of(value):
    return {str(task): Decimal(str(value(task))) for task in IDS}


READINGS = {"1": plus(-1), "2": time, "3": plus(2), "4": plus(1)}


@pytest.mark.parametrize(
    ("columns", "chosen", "why"),
    [
        ({"VA time": time, "Walk": count, "Total": plus(count)}, "Total", "sum of"),
        ({"Sum": plus(count), "Handling time": count, "Work time": time}, "Sum", "sum of"),
        ({"Value-added time": time, "Total time": plus(count)}, "Total time", "takes in"),
        ({"Manual": time, "Machine time": machine}, "Manual", "not the worker's"),
        ({"Machine (s)": machine, "Operator (s)": time}, "Operator (s)", "not the worker's"),
        ({"Observed time": time, "Rating": lambda task: 90 + 2 * task, "Standard": rated}, "Standard", "a factor"),
        ({"Time": time, "Allowance": lambda task: "15%", "Std time": rated}, "Std time", "a factor"),
        ({**READINGS, "Total": lambda task: 4 * time(task) + 2, "Average": plus(0.5)}, "Average", "lies among"),
        ({"Min time": plus(-2), "Max time": plus(count), "Time": time}, "Time", "lies among"),
        ({"Time (min)": lambda task: round(time(task) / 60, 2), "Time (s)": time}, "Time (s)", "another unit"),
        ({"Time": time, "Qty": count, "Extended": lambda task: time(task) * count(task)}, "Extended", "times 'Qty'"),
    ],
)
def test_the_numbers_show_which_is_the_time(columns, chosen, why):
    reading = table(columns)
    assert shape(reading)[0] == times_of(columns[chosen])
    (warning,) = said(reading, "warning")
    assert warning.startswith(f"column '{chosen}'")
    assert why in warning


@pytest.mark.parametrize(
    "columns",
    [
        {"Manual time": time, "Machine time": machine, "Total": plus(machine)},
        {"Machine time": machine, "Operator": time},
        {"Time A": time, "Time B": plus(3), "Total": lambda task: 2 * time(task) + 3},
        {"Time": time, "Standard": rated},
        {"Time": time, "Gehen": count, "Alles": plus(count)},
        {"Observed time": time, "Xyz": rated},
        {"Time Basic": time, "Time Standard": plus(3)},
        {"Model A": time, "Model B": lambda task: "" if task % 2 else time(task) + 9},
    ],
)
def test_otherwise_each_is_offered(columns):
    asked = [answer["time_column"] for answer in answers(table(columns)) if "time_column" in answer]
    assert len(asked) > 1
    for heading in asked[:1]:
        assert shape(table(columns, time_column=heading))[0] == times_of(columns[heading])
    assert list(columns)[-1] in asked


def test_several_times_may_be_models_or_parts():
    columns = {"Time Basic (s)": time, "Time Top (s)": plus(3), "Mean": plus(1.5)}
    graph = table(columns, **answers(table(columns))[-1]).project.graph
    assert (graph.unit, graph.nodes[0].model_times) == ("s", {"Basic": 24, "Top": 27})
    columns = {"Manual time": time, "Walk time": count, "Auto time": machine}
    assert shape(table(columns, **answers(table(columns))[-1]))[0] == times_of(plus(count))


@pytest.mark.parametrize(
    "other",
    [
        {"Total": dict(zip(IDS, accumulate(SECONDS.values()), strict=True)).get},
        {"XL": lambda task: time(task) * 1.5},
        {"Qty": lambda task: 1},
        {"Quantity": lambda task: 500 + task},
        {"Size": lambda task: "SMH"[task % 3]},
    ],
)
def test_a_plain_time_stands_and_the_other_column_is_named(other):
    reading = table({"Time": time, **other})
    assert (shape(reading)[0], reading.project.graph.unit) == (times_of(time), "")
    assert [str(finding) for finding in reading.findings.items] == [f"not used: column '{next(iter(other))}' (C)"]


@pytest.mark.parametrize("heading", ["Time each", "Unit time", "Sec/pc", "Time per screw (s)"])
def test_a_time_for_each_piece_is_multiplied(heading):
    columns = {heading: time, "Qty": count}
    assert shape(table(columns))[0] == times_of(lambda task: time(task) * count(task))
    assert "was multiplied by 'Qty'" in said(table(columns), "warning")[0]
    assert shape(table(columns, quantity_column="none"))[0] == times_of(time)


@pytest.mark.parametrize(("each", "often"), [("Time", "Frequency"), ("Time", "No. of times"), ("Sec/pc", "Screws")])
def test_a_quantity_that_may_multiply_is_a_question(each, often):
    columns = {each: time, often: count}
    assert answers(table(columns)) == [{"quantity_column": often}, {"quantity_column": "none"}]


def test_a_frequency_may_be_a_fraction():
    reading = table({"Unit time": time, "Freq": {2: "1/5", 3: "50%", 4: "2x"}.get})
    assert list(shape(reading)[0].values())[:4] == [24, 9, 9, 60]


def test_a_machine_time_alone_is_told():
    assert "though it is a machine's" in said(table({"Machine time": time}), "warning")[0]


@pytest.mark.parametrize(
    ("heading", "unit"), [("Time M200 (s)", "s"), ("Time M200", ""), ("Time size H", ""), ("Time M-3 [min]", "min")]
)
def test_only_a_word_that_is_a_unit_gives_one(heading, unit):
    assert table({heading: time}).project.graph.unit == unit

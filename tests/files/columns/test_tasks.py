"""Ids and names, and tables that have no ids."""

import pytest

from tests.files.reading import ARCS, FAN, IDS, NAME, answers, fan, fan_shape, load, said, shape, xlsx


def counted_from(start):
    return lambda task: IDS.index(task) + start


@pytest.mark.parametrize("other", ["Plant name", "Line name", "Process"])
@pytest.mark.parametrize("value", [lambda task: "Northgate", lambda task: ["Front line", "Back line"][task > 6]])
def test_a_name_tells_the_tasks_apart(other, value):
    reading = load([[other, "ID", "Description", "Time", "Predecessors"], *fan([value, *"intp"])])
    assert [node.name for node in reading.project.graph.nodes] == list(NAME.values())


@pytest.mark.parametrize("heading", ["r1", "Activity", "Obs"])
@pytest.mark.parametrize("value", [lambda task: task * 7 % 13 + 0.41, lambda task: 90 + 10 * (task % 3)])
def test_a_reading_or_a_factor_is_no_id(heading, value):
    reading = load([[heading, "", "Standard time"], *fan([value, "n", "t"])])
    assert shape(reading)[0] == fan_shape(NAME.get)[0]


@pytest.mark.parametrize("start", [0, 1, 2])
def test_links_may_count_the_rows(start):
    count = counted_from(start)
    rows = [[name, seconds, " ".join(str(count(other)) for other in before)] for _, name, seconds, before in FAN]
    arcs = [["From", "To"], *(list(map(count, arc)) for arc in ARCS)]
    for reading in (
        load([["Operation", "Time", "Predecessors"], *rows, ["Total", 351]]),
        load([["Time", "Predecessors"], *(row[1:] for row in rows)]),
        load([["Operation", "Time"], *fan("nt")], arcs),
        load([["Time"], *fan("t")], arcs),
    ):
        assert shape(reading) == fan_shape(count)
        assert f"numbered from {start}, and the links" in said(reading, "warning")[-1]


@pytest.mark.parametrize("links", [["", "", "", ""], ["", "Lay", "Lay", "Turn"]])
def test_two_rows_with_one_name_are_two_tasks(links):
    rows = zip(["Lay", "Screw", "Turn", "Screw"], [5, 7, 3, 7], links, strict=True)
    graph = load([["Operation", "Time", "Predecessors"], *rows]).project.graph
    assert [(node.task, node.name) for node in graph.nodes] == list(
        zip("1234", ["Lay", "Screw", "Turn", "Screw"], strict=True)
    )
    assert len(graph.arcs) == len(list(filter(None, links)))


def test_a_link_to_a_shared_name_is_a_question():
    content = "Operation,Time,Predecessors\nScrew,7,\nTurn,3,\nScrew,8,Turn\nBox,4,Screw\n"
    assert answers(load(content)) == [{"cells": {"C5": "1"}}, {"cells": {"C5": "3"}}]
    assert shape(load(content, cells={"C5": "3"}))[1] == {("2", "3"), ("3", "4")}


def test_times_alone():
    assert shape(load("Zeit\n4,5\n7\n3,25\n", "1,2\n2,3\n"))[0] == {"1": 4.5, "2": 7, "3": 3.25}
    assert shape(load("9 5 7 8\n", "1,2\n2,3\n")) == ({"1": 9, "2": 5, "3": 7, "4": 8}, {("1", "2"), ("2", "3")})
    assert answers(load("3\n4\n5\n7\n", "1,2\n2,3\n")) == [{"keep_rows": (1,)}, {"skip_rows": (1,)}]


@pytest.mark.parametrize("rest", [[], ["", ""], ["", 0]])
def test_the_spare_rows_of_a_form(rest):
    spare = [[number, *rest] for number in range(13, 20)]
    reading = load([["No", "Operation", "Time", "Predecessors"], *fan("intp"), *spare, ["", "Total", 351]])
    assert shape(reading) == fan_shape()
    assert said(reading, "warning") == ["the numbered rows 13 to 19 at the end held no task, and had to be skipped"]


def test_a_spare_row_that_a_link_names_is_a_task_with_no_time():
    assert "time of task 3 is missing" in said(load("Task,Time,Pred\n1,4,\n2,5,3\n3\n4\n5\n"), "fault")[0]


@pytest.mark.parametrize("turned", [False, True])
def test_a_matrix_form_with_spare_rows_and_columns(turned):
    slots = range(1, 26)
    rows = [["Task", "Time", *slots]]
    rows += [[a, 3 * a if a < 5 else "", *(1 if b == a + 1 < 5 else "" for b in slots)] for a in slots]
    reading = load(xlsx([["Form 7"], *(map(list, zip(*rows, strict=True)) if turned else rows)]))
    assert shape(reading) == ({"1": 3, "2": 6, "3": 9, "4": 12}, {("1", "2"), ("2", "3"), ("3", "4")})

from dataclasses import replace

import pytest

from asalbp.analysis.today import today
from asalbp.domain.line import Line
from asalbp.domain.moves import with_current_stations
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.views.today import gain_sentence, layout_text, move_rows, station_labels
from tests.graphs import sgraph

GRAPH = with_current_stations(sgraph("1=4 2=3 3=3 4=5"), {"1": 1, "2": 2, "3": 3, "4": 3})


def line(text, **routes):
    return Line(routes, tuple(map(tuple, text.split())))


@pytest.mark.parametrize(
    ("asked", "best", "bound", "sentence"),
    [
        ({"cycle_time": 8}, "12 34", 2, "3 stations at 62% today; 2 would do, by moving 1 task"),
        ({"cycle_time": 6}, "1 23 4", 3, "3 stations at 83% today, with 1 overloaded; 3 would do, by moving 1 task"),
        ({"cycle_time": 5}, "1 2 3 4", 4, "with 1 overloaded; 4 are needed, by moving 1 task"),
        ({"cycle_time": 5}, "1 2 3 4", 3, "with 1 overloaded; 4 would do, by moving 1 task"),
        ({"cycle_time": 8}, "1 2 34", 2, "today; no line was found with fewer"),
        ({"cycle_time": 8}, "1 2 34", 3, "today; no line has fewer"),
        ({"stations": 3}, "1 23 4", 6, "Cycle time 8 on 3 stations today; 6 would do, by moving 1 task"),
        ({"stations": 1}, "1234", 15, "on 3 stations today; 15 on 1 is the shortest, by moving 2 tasks"),
    ],
)
def test_the_sentence_states_only_what_is_known(asked, best, bound, sentence):
    question = Question.ask(GRAPH, **asked)
    result = replace(Result.of(question, line(best), "search"), lower_bound=bound)
    assert gain_sentence(GRAPH, today(question).result, result).endswith(sentence)


def test_a_line_that_is_not_the_best_found_speaks_only_for_itself():
    question = Question.ask(GRAPH, 8)

    def ending(text):
        result = Result.of(question, line(text), "hand")
        return gain_sentence(GRAPH, today(question).result, result, is_best_found=False).split("; ")[1]

    assert ending("1234") == "this line has 1 and breaks 1 rule, by moving 2 tasks"
    assert ending("1 23 4") == "this line has 3, by moving 1 task"


def test_stations_keep_their_names_when_one_is_closed_or_added():
    assert station_labels(GRAPH, line("12 34"))[1] == "was 3"
    named = replace(GRAPH, station_names={1: "OP10", 2: "OP20", 3: "OP30"})
    assert station_labels(named, line("3 1 2 4")) == ["new", "OP10", "OP20", "OP30"]
    assert move_rows(named, line("1 23 4")) == [("3", "", "OP30", "OP20")]
    assert move_rows(GRAPH, line("1 234"))[0].target == "Station 2 (was 3)"
    assert layout_text(named, line("1 2 34"), line("2 134")) == "Closed: OP10."
    assert layout_text(named, line("1 2 34"), line("3 1 2 4")) == "New: Station 1."


def test_a_station_that_keeps_none_of_its_tasks_is_still_that_station():
    named = replace(GRAPH, station_names={1: "OP10", 2: "OP20", 3: "OP30"})
    emptied = Line({}, (("1", "2"), (), ("3", "4")))
    assert station_labels(named, emptied) == ["OP10", "OP20", "OP30"]
    graph = with_current_stations(sgraph("1=4 2@A.X=3 3@A.Y=2 4=1"), {"1": 1, "2": 2, "4": 3})
    assert station_labels(graph, line("1 3 4", A="Y")) == ["", "", ""]


def test_a_change_of_route_lists_the_tasks_that_go_and_come():
    graph = with_current_stations(sgraph("1=4 2@A.X=3 3@A.Y=2"), {"1": 1, "2": 1})
    rows = [(row.task, row.source, row.target) for row in move_rows(graph, line("13", A="Y"))]
    assert rows == [("2", "Station 1", "Not done any more"), ("3", "Not done today", "Station 1")]
    assert layout_text(graph, line("12", A="X"), line("13", A="Y")) == "A: Y, in place of X."

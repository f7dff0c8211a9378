from dataclasses import replace
from decimal import Decimal

from asalbp.analysis.programs import race as racing
from asalbp.analysis.programs.builds import survey
from asalbp.analysis.programs.race import RUNNERS, race
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, SGraph
from asalbp.engines.warmup import compile_search
from asalbp.views.programs.figures import race_sentence, race_table, size_chart
from tests.awkward import common

MANY_ROUTES = SGraph(tuple(Node(str(task), Decimal(1), str(task), route) for task in range(30) for route in "AB"))


def test_each_engine_runs_and_one_that_refuses_says_why():
    compile_search()
    runs = race(Question.ask(MANY_ROUTES, stations=3), time_limit=400)
    table = race_table(runs, "s", is_running=False)
    assert list(table["Best line"]) == ["10 s", "10 s", "10 s", ""]
    assert list(table["Result"]) == ["Proven best"] * 3 + ["Cannot run"]
    assert "1,073,741,824 route combinations" in runs[-1].trouble
    assert race_sentence(runs) == "3 engines proved the same optimum."
    runs[0] = replace(runs[0], result=replace(runs[0].result, cycle_time=9, lower_bound=9))
    assert "contradict" in race_sentence(runs)


def test_a_stop_leaves_out_the_rest_and_nobody_waits_for_the_compile(monkeypatch):
    monkeypatch.setattr(racing, "search_is_ready", lambda: False)
    seen = []
    runs = race(
        Question.ask(SGraph(common(1)), stations=1),
        time_limit=400,
        on_progress=seen.append,
        should_stop=lambda: bool(seen),
    )
    assert [(run.engine, run.trouble) for run in runs] == [(RUNNERS[0], "it is still being compiled")]
    assert list(race_table(seen[0], "", is_running=True)["Result"]) == ["Running", "Waiting", "Waiting", "Waiting"]
    assert list(race_table(runs, "", is_running=False)["Result"]) == ["Cannot run", "Not run", "Not run", "Not run"]


def test_mp_is_counted_and_charted_where_it_cannot_be_built():
    found = survey(Question.ask(MANY_ROUTES, stations=3))
    assert list(found.refusals) == ["mp"]
    # Each of the 30 tasks can be at 3 stations; then come the routes, and the cycle time.
    variables = [60 * 3 + 60 + 1, 60 * 3 + 60 + 1, 2**30 * (30 * 3 + 1) + 1]
    assert [size.variables for size in found.sizes.values()] == variables
    assert list(size_chart(found.sizes).data[0].text) == [f"{count:,}" for count in variables]


def test_a_solver_out_of_time_gets_no_credit_for_the_line_of_the_rules():
    runs = race(Question.ask(SGraph(common(1, 1)), stations=1), time_limit=0)[1:]
    assert [run.result.status for run in runs] == ["optimal"] * 3
    assert list(race_table(runs, "", is_running=False)["Result"])[1:] == ["Solver did not finish"] * 3
    assert race_sentence(runs) == ""

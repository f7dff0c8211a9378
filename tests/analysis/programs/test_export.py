import re
from dataclasses import replace
from decimal import Decimal

import highspy
import pytest
from hypothesis import given, settings

from asalbp import InputError
from asalbp.analysis.programs import FILE_KINDS, MODEL_TITLES
from asalbp.analysis.programs.export import model_file
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node
from tests.awkward import EDGES, NAMED
from tests.engines.milp.cases import both_problems, graph_with_work, optimum, with_extreme_times
from tests.strategies import random_cycle_time, seeded_randoms


@pytest.fixture(scope="module")
def solved_alone(tmp_path_factory):
    """The optimum that HiGHS finds in the file, read as the file's header says."""
    folder = tmp_path_factory.mktemp("models")

    def solve(graph, engine, kind, **asked):
        path = folder / f"model.{kind}"
        path.write_bytes(model_file(Question.ask(graph, **asked), engine, kind))
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0.0)
        assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
        highs.run()
        assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        if certain := re.search(r"stations is (\d+) plus the sum of y_j", path.read_text(encoding="ascii")):
            values = zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True)
            return int(certain[1]) + round(sum(value for name, value in values if name.startswith("y_")))
        return round(Decimal(highs.getInfo().objective_function_value), 5)

    return solve


@pytest.mark.parametrize("kind", FILE_KINDS)
@pytest.mark.parametrize("engine", MODEL_TITLES)
@settings(max_examples=15)
@given(rng=seeded_randoms())
def test_highs_alone_finds_the_optimum_in_the_file(solved_alone, engine, kind, rng):
    graph = graph_with_work(rng)
    extreme = with_extreme_times(rng, graph)
    for asked in both_problems(rng, graph):
        assert solved_alone(graph, engine, kind, **asked) == optimum(graph, **asked)
    cycle_time = random_cycle_time(rng, extreme)
    assert solved_alone(extreme, engine, kind, cycle_time=cycle_time) == optimum(extreme, cycle_time)


@pytest.mark.parametrize("kind", FILE_KINDS)
def test_names_stay_in_the_comments(solved_alone, kind):
    ids = ["a\nEnd\nENDATA", "名" * 5000, "x+", "x-", "*\\"]
    graph = replace(NAMED, nodes=(*NAMED.nodes, *(Node(task, Decimal(1)) for task in ids)))
    assert solved_alone(graph, "mm", kind, cycle_time=2) == 4
    lines = model_file(Question.ask(graph, cycle_time=2), "mm", kind).decode().splitlines()
    assert max(map(len, lines)) < 255
    assert any(line.endswith('route 1: "=A1" of "<i>sub</i>"') for line in lines)


@pytest.mark.parametrize(("name", "why"), [("no tasks", "no work"), ("one task", "task 1 takes 5")])
def test_a_question_with_no_model_says_why(name, why):
    with pytest.raises(InputError, match=why):
        model_file(Question.ask(EDGES[name], cycle_time=1), "mm", "lp")


def test_a_cycle_time_of_many_figures_comes_with_a_warning():
    assert b"tolerances" in model_file(Question.ask(EDGES["tiny and huge times"], stations=1), "mm", "lp")
    assert b"tolerances" not in model_file(Question.ask(EDGES["one task"], stations=1), "mm", "lp")

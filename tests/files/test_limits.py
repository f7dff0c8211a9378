from itertools import combinations

import pytest

from tests.files.reading import load, said

HEADER = "task,time,predecessors,subassembly,route\n"


def chain(tasks):
    return HEADER + "1,5,,,\n" + "".join(f"{task},5,{task - 1},,\n" for task in range(2, tasks + 1))


def test_a_chain_at_the_limit_and_a_cycle_through_all_of_it():
    assert len(load(chain(5_000)).project.graph.arcs) == 4_999
    (fault,) = said(load(chain(5_000).replace("1,5,,", "1,5,5000,", 1)), "fault")
    assert "4999 → 5000 → 1" in fault


def test_a_long_table_of_arcs_is_read_to_its_end():
    tasks = "Task,Time\n" + "".join(f"{task},5\n" for task in range(1, 231))
    arcs = "From,To\n" + "".join(f"{a},{b}\n" for a, b in combinations(range(1, 231), 2))
    assert len(load(tasks, arcs).project.graph.arcs) == 26_335


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (lambda: chain(5_001), "5,001 tasks; the limit is 5,000"),
        (lambda: chain(30_000), "more than 25,000 rows; the limit is 5,000 tasks"),
        (lambda: HEADER + "".join(f"1,5,,A,R{route}\n" for route in range(20_001)), "the limit is 20,000"),
        (lambda: HEADER + "".join(f"a,5,,A,R{k}\nb,5,a,B,R{k}\n" for k in range(450)), "the limit is 200,000"),
        (lambda: b"x" * (20 * 1024 * 1024 + 1), "the limit of 20 MB"),
        (lambda: "1,5\n" * 1_200_000, "filled rows"),
        (lambda: "1," * 4_000_000, "cells"),
        (lambda: "200000\n" + "5\n" * 200_000 + "-1,-1", "200,000 tasks; the limit is 5,000"),
    ],
)
def test_past_a_limit(content, fault):
    (only,) = said(load(content()), "fault")
    assert fault in only

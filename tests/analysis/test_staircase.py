from decimal import Decimal

from asalbp.analysis.staircase import corners, counts_to_solve, most_efficient, nearby
from asalbp.domain.sgraph import Node, SGraph
from tests.made_up import fastest

TWENTY = [fastest(count, 1000 // count) for count in range(1, 21)]


def test_a_station_that_gains_nothing_is_no_corner():
    staircase = [fastest(1, 20), fastest(2, 10), fastest(2, 10, max_stations=3), fastest(4, 6)]
    assert [step.max_stations for step in corners(staircase)] == [1, 2, 4]


def test_the_most_efficient_step_is_the_fastest_of_equals_and_not_the_single_station():
    staircase = [fastest(1, 60, work=60), fastest(2, 33, work=60), fastest(3, 22, work=60), fastest(4, 20, work=60)]
    assert most_efficient(staircase).stations == 3
    assert most_efficient(staircase[:1]).stations == 1


def test_the_view_is_centred_and_stops_at_the_ends():
    assert nearby(TWENTY, 10) == (7, 13)
    assert nearby(TWENTY, 20) == nearby(TWENTY, 99) == (14, 20)
    assert nearby(TWENTY[:1], 1) == (1, 1)


def test_the_single_station_is_in_view_only_from_next_to_it():
    assert nearby(TWENTY, 3) == (2, 7)
    assert nearby(TWENTY, 2) == (1, 7)


def test_the_view_stays_put_until_the_line_reaches_its_edge():
    assert nearby(TWENTY, 12, shown=(7, 13)) == (7, 13)
    assert nearby(TWENTY, 13, shown=(7, 13)) == (10, 16)


def test_only_a_block_of_a_very_long_staircase_is_solved():
    def equal_tasks(count):
        return SGraph(tuple(Node(str(task), Decimal(5)) for task in range(count)))

    assert counts_to_solve(equal_tasks(80), None) == {}
    assert counts_to_solve(equal_tasks(500), None) is None
    assert counts_to_solve(equal_tasks(500), 245) == {"min_stations": 230, "max_stations": 270}
    assert counts_to_solve(equal_tasks(500), 3) == {"min_stations": 1, "max_stations": 30}

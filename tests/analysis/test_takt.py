from decimal import Decimal

import pytest

from asalbp.analysis.takt import output_per_hour, takt_time
from asalbp.errors import InputError
from asalbp.project import Takt


def shift(demand=400, minutes=480, breaks=30, availability=100):
    return Takt(demand, Decimal(minutes), Decimal(breaks), Decimal(availability))


@pytest.mark.parametrize(("unit", "expected"), [("s", "54"), ("min", "0.9"), ("h", "0.015"), ("TMU", "1500")])
def test_takt_is_the_running_time_over_the_demand(unit, expected):
    assert takt_time(shift(availability=80), unit) == Decimal(expected)


def test_takt_is_rounded_down_so_that_the_demand_is_met():
    assert takt_time(shift(demand=405), "s") == Decimal("66.66")


def test_rounding_keeps_every_place_that_the_task_times_use():
    assert takt_time(shift(demand=405), "s", Decimal("0.0001")) == Decimal("66.6666")
    assert takt_time(shift(demand=1, minutes="480.1"), "s") == 27006


@pytest.mark.parametrize(
    ("takt", "unit", "cause"),
    [
        (shift(), "", "unit"),
        (shift(demand=0), "s", "demand"),
        (shift(breaks=480), "s", "breaks"),
        (shift(availability=0), "s", "availability"),
        (shift(availability=101), "s", "availability"),
        (shift(demand=10**9), "h", "less than"),
    ],
)
def test_figures_that_give_no_takt_are_refused(takt, unit, cause):
    with pytest.raises(InputError, match=cause):
        takt_time(takt, unit)


def test_output_needs_a_known_unit_and_some_time():
    assert output_per_hour(Decimal(80), "s") == 45
    assert output_per_hour(Decimal("1.5"), "min") == 40
    assert output_per_hour(Decimal(80), "") is None
    assert output_per_hour(Decimal(0), "s") is None

"""Long numbers as a few short digits, so that no solver tolerance can hide a unit of time.

Solvers accept errors of about one part in a million. A load row therefore never holds a number of more than five
figures: a longer one becomes a row for each digit, joined by whole-number carries as in written addition.
"""

from collections.abc import Sequence

SHORT = 100_000
BASE = 1_000


def digit_units(largest: int) -> list[int]:
    """What each digit counts, the smallest first. The last digit is as long as is safe: it bounds best."""
    unit = 1
    while largest // unit >= SHORT:
        unit *= 10
    units = [unit]
    while units[-1] > 1:
        units.append(max(1, units[-1] // BASE))
    return units[::-1]


def digit(number: int, units: Sequence[int], place: int) -> int:
    if place + 1 < len(units):
        number %= units[place + 1]
    return number // units[place]

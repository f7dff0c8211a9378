"""Exact decimal times: reading, printing, and turning them into JSON numbers."""

import math
from decimal import ROUND_HALF_EVEN, Decimal, InvalidOperation
from fractions import Fraction

from asalbp.errors import InputError

Number = int | float | str | Decimal

PLACES = 6
RESOLUTION = Decimal(1).scaleb(-PLACES)
LONGEST_TIME = Decimal(10) ** 12


def to_decimal(value: Number, what: str) -> Decimal:
    """The finite number meant by `value`; a float loses its binary noise. `what` names it in errors."""
    try:
        number = Decimal(f"{value:.15g}" if isinstance(value, float) else str(value).strip())
    except InvalidOperation:
        raise InputError(f"{what} '{value}' is not a number") from None
    if not number.is_finite():
        raise InputError(f"{what} '{value}' is not a finite number")
    return number


def to_time(value: Number, what: str = "the time") -> Decimal:
    """A task time: zero or more, kept to six places."""
    number = to_decimal(value, what)
    if number.copy_abs() < RESOLUTION / 2:
        return Decimal(0)
    if number < 0:
        raise InputError(f"{what} {value} is negative")
    if number > LONGEST_TIME:
        raise InputError(f"{what} {value} is over the limit of {LONGEST_TIME:,}")
    return trimmed(number.quantize(RESOLUTION, ROUND_HALF_EVEN))


def trimmed(number: Decimal) -> Decimal:
    """The same number with no trailing zeros."""
    return Decimal(format_time(number))


def format_time(number: Decimal) -> str:
    """Every digit and no more, never in exponent form: 80, 0.3, 0.000001."""
    return f"{number.normalize():f}"


def json_number(number: Decimal | int) -> int | float:
    return int(number) if number == int(number) else float(number)


def rounded_up(number: Fraction) -> Decimal:
    """To six places. A cycle time is told this way, so that the line fits what is told."""
    return _from_millionths(math.ceil(number * 10**PLACES))


def rounded_to_places(number: Fraction) -> Decimal:
    count, rest = divmod(number.numerator * 10**PLACES, number.denominator)  # Fraction's own arithmetic is slow
    return _from_millionths(round(number * 10**PLACES) if rest else count)


def millionths(number: Decimal) -> int:
    return int(number.scaleb(PLACES))


def time_text(time: Decimal | int, unit: str = "") -> str:
    return f"{format_time(Decimal(time))} {unit}".rstrip()


def _from_millionths(count: int) -> Decimal:
    # By way of text: Decimal arithmetic would round a sum of squares to 28 digits.
    whole, fraction = divmod(count, 10**PLACES)
    return Decimal(f"{whole}.{fraction:0{PLACES}}".rstrip("0").rstrip("."))

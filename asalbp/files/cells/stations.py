"""The cells that hold stations, copies and amounts. Each parser raises InputError with the cause; empty is none."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from asalbp.domain.node import MAX_ALLOWED_STATION, MAX_COPIES, MAX_CURRENT_STATION, check_range, station_runs
from asalbp.domain.times import format_time, to_time, trimmed
from asalbp.errors import InputError
from asalbp.files.cells.ids import loose
from asalbp.files.cells.time_cells import readings
from asalbp.files.cells.words import is_blank, means_any
from asalbp.files.findings import quoted
from asalbp.files.sheets.grid import Date

_WHOLE = re.compile(r"[-+]?[0-9]{1,18}(?=(\.0+)?$)")
_RANGE_SIGN = re.compile(r" ?(?:\.\.+|…|[-–—~]| to | bis ) ?")
_LIST_SIGN = re.compile(r"[;,/|\n]| or | and |(?<=\d) (?=\d)")
_STATION_WORD = re.compile(r"^((work ?)?station|stn?|ws|s)[-. ]*(?=\d)", re.IGNORECASE)


def whole_number(text: str) -> int | None:
    match = _WHOLE.match(text.strip())
    return int(match[0]) if match else None


def parse_stations(text: str, names: Mapping[int, str] | None = None) -> tuple[int, ...]:
    """`3`, `2..4`, `2-4` or `1;5..7`. `names` are those of today's stations, which may stand for their numbers."""
    if isinstance(text, Date):
        raise InputError(f"the allowed stations have become the date {text}: write a range as 2..4")
    if means_any(text):
        return ()
    numbers = {loose(name): number for number, name in (names or {}).items()}

    def station(word: str) -> int | None:
        return numbers.get(loose(word)) or whole_number(word if numbers else _STATION_WORD.sub("", word))

    allowed: set[int] = set()
    for part in dict.fromkeys(filter(None, map(str.strip, _LIST_SIGN.split(text)))):
        cuts = [(part[: sign.start()], part[sign.end() :]) for sign in _RANGE_SIGN.finditer(part[:100])]
        for first, last in (map(station, words) for words in [(part, part), *cuts]):
            if first is not None and last is not None:
                break
        else:
            raise InputError(f"{quoted(part)} is neither a station nor a range of them, such as 3 or 2..4")
        for end in (first, last):
            check_range(end, MAX_ALLOWED_STATION, "an allowed station")
        if first > last:
            raise InputError(f"the range of stations {quoted(part)} runs backwards")
        allowed.update(range(first, last + 1))
    return tuple(sorted(allowed))


def stations_cell(stations: Iterable[int]) -> str:
    return ";".join(str(first) if first == last else f"{first}..{last}" for first, last in station_runs(stations))


def parse_current_station(text: str, names: Mapping[int, str] | None = None) -> int | None:
    """A number, or one of the stations' `names`."""
    if named := [number for number, name in (names or {}).items() if loose(name) == loose(text)]:
        return named[0]
    return _count(text, MAX_CURRENT_STATION, "the current station")


def parse_copies(text: str) -> int:
    return _count(text, MAX_COPIES, "the number of copies") or 1


def copies_cell(copies: int) -> str:
    return "" if copies == 1 else str(copies)


def parse_amount(text: str, what: str) -> Decimal:
    """A measure typed on its own, with either decimal sign. `what` names it in errors."""
    if is_blank(text):
        return Decimal(0)
    found = readings(text.strip())
    number = found.get("," if "," in text and "." not in text else ".") or next(iter(found.values()), None)
    if number is None or number.unit:
        raise InputError(f"{what} {quoted(text)} is not a number")
    return to_time(trimmed(number.amount), what)


def amount_cell(amount: Decimal | None) -> str:
    return format_time(amount) if amount else ""


def _count(text: str, most: int, what: str) -> int | None:
    if is_blank(text):
        return None
    if (number := whole_number(text)) is None:
        raise InputError(f"{what} {quoted(text)} is not a whole number")
    check_range(number, most, what)
    return number

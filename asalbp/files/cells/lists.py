"""What a cell of predecessors or successors can mean."""

import re
from dataclasses import dataclass
from itertools import chain

from asalbp.files.cells.ids import Ids, Reference
from asalbp.files.cells.list_words import cut_into_ids
from asalbp.files.cells.words import fold, means_none
from asalbp.files.findings import listed, quoted
from asalbp.files.sheets.grid import Date, Number, one_line

Reading = tuple[Reference, ...]

_HARD_BREAK = re.compile(r"[;；\n]")
_LONGEST_CELL = 500_000
_MONTHS = "jan|ene feb|fev mar|mrz apr|abr|avr ma[yi] jun|juin jul|juil aug|ago|aou sep|set o[ck]t|out nov de[cz]|dic"


@dataclass(frozen=True)
class Meaning:
    """The possible readings of a cell. `doubt` says why the reading needs a warning or a question."""

    readings: tuple[Reading, ...] = ((),)
    unknown: tuple[str, ...] = ()
    doubt: str = ""
    must_ask: bool = False

    @property
    def references(self) -> Reading:
        return self.readings[0] if self.readings else ()


def parse_list(cell: str, ids: Ids) -> Meaning:
    text = one_line(cell)
    if (task := ids.exactly(text)) is not None:
        if isinstance(cell, Number) and "." in cell and (longer := ids.exactly(cell + "0")) is not None:
            return _several(f"the number {cell} has lost any final zero", [[task], [longer]])
        return Meaning(((Reference(task),),))
    if not text:
        return Meaning()
    if isinstance(cell, Date):
        return _from_date(text, ids) or Meaning((), (text,))
    if len(cell) > _LONGEST_CELL:
        return Meaning((), (text,))
    words = [word for word in map(one_line, _HARD_BREAK.split(cell)) if word]
    if len(tasks := list(filter(None, map(ids.exactly, words)))) == len(words):
        return Meaning((tuple(map(Reference, tasks)),))
    parts = [_parse_part(word, ids) for word in words]
    meaning = _together(parts)
    if meaning.unknown and len(parts) > 1 and not (whole := _parse_part(text, ids)).unknown:
        return whole  # the break was inside an id
    return meaning


def _parse_part(text: str, ids: Ids) -> Meaning:
    if (reference := ids.find(text)) is not None:
        return Meaning(((reference,),))
    if means_none(text):
        return Meaning()
    is_short = len(text) < 30
    if is_short and (special := _from_number(text, ids) or _from_range(text, ids)):
        return special
    if not ids.hold_commas and "," in text:
        words = [word for word in map(str.strip, text.split(",")) if word]
        if not (plain := _together([_parse_part(word, ids) for word in words])).unknown:
            return plain
    cut = cut_into_ids(text, ids)
    if cut.unknown:
        return (is_short and _from_date(text, ids)) or Meaning((cut.references,), cut.unknown)
    doubt = f"{quoted(text)} can be cut into tasks in several ways" if cut.is_one_of_several else ""
    return Meaning((cut.references,), (), doubt, must_ask=bool(doubt))


def _together(parts: list[Meaning]) -> Meaning:
    """The parts of one list, each in its first reading, and each in its last."""
    if len(parts) == 1:
        return parts[0]
    first = tuple(chain.from_iterable(part.references for part in parts))
    last = tuple(chain.from_iterable(part.readings[-1] for part in parts if part.readings))
    return Meaning(
        (first,) if first == last else (first, last),
        tuple(chain.from_iterable(part.unknown for part in parts)),
        next((part.doubt for part in parts if part.doubt), ""),
        any(part.must_ask for part in parts),
    )


def _from_number(text: str, ids: Ids) -> Meaning | None:
    """A spreadsheet stores a typed 4,6 as 4.6, a typed 4,10 as 4.1, and a typed 101,102 as 101102."""
    if match := re.fullmatch(r"(\d+)\.(\d+)", text):
        lists = [[match[1], match[2] + zeros] for zeros in ("", "0", "00", "000")]
        if len(match[2]) == 3:
            lists.append([match[1] + match[2]])
    elif re.fullmatch(r"[1-9]\d{0,2}([1-9]\d\d)+", text):
        lists = [f"{int(text):,}".split(",")]
    else:
        return None
    possible = _existing(lists, ids)
    return _several(f"a list seems to have become the number {text}", possible) if possible else None


def _existing(lists: list[list[str]], ids: Ids) -> list[list[str]]:
    tasks = [[ids.task(word) for word in words] for words in lists]
    return [list(filter(None, found)) for found in tasks if all(found)]


def _from_range(text: str, ids: Ids) -> Meaning | None:
    match = re.fullmatch(r"(\S+?) ?([-–~]|\.\.+| to | bis | à ) ?(\S+)", text)
    first, last = (ids.task(match[1]), ids.task(match[3])) if match else (None, None)
    if not match or first is None or last is None:
        return None
    if match[1].isdecimal() and match[3].isdecimal() and int(match[3]) - int(match[1]) < 1000:
        between = [task for number in range(int(match[1]), int(match[3]) + 1) if (task := ids.task(str(number)))]
    else:
        between = list(ids.position)[ids.position[first] : ids.position[last] + 1]
    if len(between) <= 2:
        return Meaning(((Reference(first), Reference(last)),))
    if match[2] not in "-–":
        return Meaning((tuple(map(Reference, between)),))
    return _several(f"{quoted(text)} may be a list or a range", [[first, last], between])


def _from_date(text: str, ids: Ids) -> Meaning | None:
    if match := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)(?:[ T]00:00:00)?", text):
        year, first, second = match.groups()
    elif match := re.fullmatch(r"(\d\d?)[-./](\d\d?)[-./](\d{4})", text):
        first, second, year = match.groups()
    elif match := re.fullmatch(r"(\d\d?) ([a-z]{3,9})|([a-z]{3,9}) (\d\d?)", fold(text)):
        months = [str(k) for k, month in enumerate(_MONTHS.split(), 1) if re.match(month, match[2] or match[3])]
        if not months:
            return None
        first, second, year = match[1] or match[4], months[0], ""
    else:
        return None
    lists = [[first, second]]
    if year:
        lists += [[first, second, year[2:]], *([[first, year[2:]]] if int(second) == 1 else [])]
    return _several(f"a list seems to have become the date {text}", _existing(lists, ids), must_ask=True)


def _several(doubt: str, lists: list[list[str]], *, must_ask: bool = False) -> Meaning:
    readings = tuple(tuple(map(Reference, tasks)) for tasks in lists)
    return Meaning(readings, (), doubt, must_ask or len(readings) > 1)


def spell(reading: Reading) -> str:
    """'task 4', or 'tasks 4 and 10'."""
    words = [f"{task}@{route}" if route else task for task, route in reading]
    if len(words) > 8:
        words[7:] = [f"{len(words) - 7} more"]
    return ("task " if len(words) == 1 else "tasks ") + listed(words) if words else "none"

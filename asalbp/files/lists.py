"""What a cell of predecessors or successors can mean."""

import re
from dataclasses import dataclass
from itertools import chain

from asalbp.files.findings import listed, quoted
from asalbp.files.grid import Date, Number, one_line
from asalbp.files.ids import Ids, Reference
from asalbp.files.words import fold, means_none

Reading = tuple[Reference, ...]

_HARD_BREAK = re.compile(r"[;；\n]")
_SOFT_BREAK = re.compile(r"([\s,，、/|+&\[\](){}\"'“”‘’])")
_CONJUNCTIONS = {"and", "y", "e", "und", "u.", "et", "0", "-"}
_MONTHS = "jan|ene feb|fev mar|mrz apr|abr|avr ma[yi] jun|juin jul|juil aug|ago|aou sep|set o[ck]t|out nov de[cz]|dic"
_MAX_PIECES = 40  # of one id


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
    parts = [_parse_part(part, ids) for part in map(one_line, _HARD_BREAK.split(cell)) if part]
    if len(parts) == 1:
        return parts[0]
    doubtful = [part for part in parts if part.doubt]
    sure = tuple(chain.from_iterable(part.references for part in parts if not part.doubt))
    unknown = tuple(chain.from_iterable(part.unknown for part in parts))
    if unknown and (whole := ids.task(text)) is not None:
        return Meaning(((Reference(whole),),))
    if len(doubtful) == 1:
        only = doubtful[0]
        return Meaning(tuple(sure + reading for reading in only.readings), unknown, only.doubt, only.must_ask)
    if doubtful:
        first = sure + tuple(chain.from_iterable(part.references for part in doubtful))
        last = sure + tuple(chain.from_iterable(part.readings[-1] for part in doubtful if part.readings))
        must_ask = any(part.must_ask for part in doubtful)
        return Meaning(tuple(dict.fromkeys([first, last])), unknown, doubtful[0].doubt, must_ask)
    return Meaning((sure,), unknown)


def _parse_part(text: str, ids: Ids) -> Meaning:
    if (reference := ids.find(text)) is not None:
        return Meaning(((reference,),))
    if means_none(text):
        return Meaning()
    if len(text) < 30 and (special := _from_number(text, ids) or _from_range(text, ids)):
        return special
    found = _segment(text, ids)
    return (found.unknown and len(text) < 30 and _from_date(text, ids)) or found


def _segment(text: str, ids: Ids) -> Meaning:
    """Cut the text into ids, which may hold spaces and commas themselves: fewest unknown words, then fewest ids."""
    pieces = [piece for piece in _SOFT_BREAK.split(text) if piece]
    # From each piece on: the cost, the next piece, what lies between, and whether another cut is as good.
    best: list[tuple[tuple[int, int], int, list[Reference] | str, bool]] = [((0, 0), 0, [], False)] * (len(pieces) + 1)
    for start in reversed(range(len(pieces))):
        piece = pieces[start]
        (unknown, count), _, _, tied = best[start + 1]
        if _SOFT_BREAK.match(piece):
            steps = [((unknown, count), start + 1, [], tied)]
        else:
            inner = _within_word(piece, ids)
            skipped = piece.casefold() in _CONJUNCTIONS
            cost = (unknown + (not inner and not skipped), count + len(inner) + 2)
            steps = [(cost, start + 1, inner or ([] if skipped else piece), tied)]  # type: ignore[list-item]
        word = ""
        for end in range(start + 1, min(start + _MAX_PIECES, len(pieces)) + 1):
            word += pieces[end - 1]
            if word[0] in " ," or (len(word) > ids.longest + 4 and "@" not in word and end > start + 1):
                break
            if not word.endswith(" ") and not (word[0] == "'" and len(pieces) > 2) and (found := ids.find(word)):
                if not found.route or not _SOFT_BREAK.search(found.route.replace(" ", "")):
                    (unknown, count), _, _, tied = best[end]
                    steps.append(((unknown, count + 1), end, [found], tied))  # type: ignore[list-item]
        cost, end, between, tied = min(steps, key=lambda step: step[0])
        best[start] = (cost, end, between, tied or sum(step[0] == cost for step in steps) > 1)
    references: list[Reference] = []
    unknown_words: list[str] = []
    start = 0
    while start < len(pieces):
        _, end, step, _ = best[start]
        if isinstance(step, str):
            unknown_words.append(step)
        else:
            references += step
        start = end
    if unknown_words:
        return _with_unknown_words(text, ids, references, unknown_words)
    if best[0][3]:
        return Meaning((tuple(references),), (), f"{quoted(text)} can be cut into tasks in several ways", True)
    return Meaning((tuple(references),))


def _with_unknown_words(text: str, ids: Ids, references: list[Reference], words: list[str]) -> Meaning:
    """Name a mistyped 'Fit moter' whole, not word by word."""
    if not any(char.isdigit() for word in words for char in word) and " " in text:
        parts = [part.strip(" []'\"") for part in text.split(",")]
        words = [part for part in parts if not set(words).isdisjoint(part.split())] or words
    return Meaning((tuple(references),), tuple(words))


def _within_word(word: str, ids: Ids) -> list[Reference]:
    """The tasks in 4-6-7, 4.6.7 or a project plan's 4FS."""
    parts = [word[:-2]] if re.fullmatch(r"\d+FS", word) else re.split(r"[-–.]", word)
    found = [ids.find(part) for part in parts] if parts != [word] and len(parts) != 2 else []
    if re.fullmatch(r"\d\d?[-.]\d\d?[-.](19|20)\d\d", word):
        return []
    return [reference for reference in found if reference] if all(found) else []


def _from_number(text: str, ids: Ids) -> Meaning | None:
    """A spreadsheet stores a typed 4,6 as 4.6, a typed 4,10 as 4.1, and a typed 101,102 as 101102."""
    if match := re.fullmatch(r"(\d+)\.(\d+)", text):
        lists = [[match[1], match[2] + zeros] for zeros in ("", "0", "00", "000")]
        if len(match[2]) == 3:
            lists.append([match[1] + match[2]])
    elif (
        text.isdecimal() and len(text) > 3 and min(map(int, (groups := f"{int(text):,}".split(","))[1:] or [0])) >= 100
    ):
        lists = [groups]
    else:
        return None
    tasks = [[ids.task(word) for word in words] for words in lists]
    possible = [[task for task in found if task] for found in tasks if all(found)]
    return _several(f"a list seems to have become the number {text}", possible) if possible else None


def _from_range(text: str, ids: Ids) -> Meaning | None:
    match = re.fullmatch(r"(\S+?) ?([-–~]|\.\.+| to | bis | à ) ?(\S+)", text)
    first, last = (ids.task(match[1]), ids.task(match[3])) if match else (None, None)
    if not match or first is None or last is None:
        return None
    if first.isdecimal() and last.isdecimal() and int(last) - int(first) < 100_000:
        between = [task for number in range(int(first), int(last) + 1) if (task := ids.task(str(number)))]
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
    tasks = [[ids.task(word) for word in words] for words in lists]
    possible = [[task for task in found if task] for found in tasks if all(found)]
    return _several(f"a list seems to have become the date {text}", possible, must_ask=True)


def _several(doubt: str, lists: list[list[str]], *, must_ask: bool = False) -> Meaning:
    readings = tuple(tuple(map(Reference, tasks)) for tasks in lists)
    return Meaning(readings, (), doubt, must_ask or len(readings) > 1)


def spell(reading: Reading) -> str:
    """'task 4', or 'tasks 4 and 10'."""
    words = [f"{task}@{route}" if route else task for task, route in reading]
    if len(words) > 8:
        words[7:] = [f"{len(words) - 7} more"]
    return ("task " if len(words) == 1 else "tasks ") + listed(words) if words else "none"

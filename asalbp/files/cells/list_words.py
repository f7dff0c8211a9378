"""Cutting a list into ids, which may hold spaces, commas and brackets themselves."""

import re
from typing import NamedTuple

from asalbp.files.cells.ids import Ids, Reference

_BREAK = re.compile(r"([\s,，、/|+&\[\](){}\"'“”‘’])")
_FILLERS = {"and", "y", "e", "und", "u.", "et", "0", "-"}
_DATE = re.compile(r"\d\d?[-.]\d\d?[-.](19|20)\d\d")
_MOST_PIECES = 40  # in one id


class Cut(NamedTuple):
    references: tuple[Reference, ...]
    unknown: tuple[str, ...]
    is_one_of_several: bool


class _Step(NamedTuple):
    """The best way on from one piece of the text."""

    cost: tuple[int, int]  # unknown words, then ids, from here to the end
    end: int
    references: tuple[Reference, ...] = ()
    unknown: str = ""
    tied: bool = False


def cut_into_ids(text: str, ids: Ids) -> Cut:
    """The cut with the fewest unknown words, and then with the fewest ids."""
    pieces = [piece for piece in _BREAK.split(text) if piece]
    best = [_Step((0, 0), 0)] * (len(pieces) + 1)
    for start in reversed(range(len(pieces))):
        ways = []
        for step in (_past_one_piece(pieces, start, ids), *_past_one_id(pieces, start, ids)):
            rest = best[step.end]
            ways.append(step._replace(cost=(step.cost[0] + rest.cost[0], step.cost[1] + rest.cost[1]), tied=rest.tied))
        way = min(ways, key=lambda way: way.cost)
        best[start] = way._replace(tied=True) if sum(other.cost == way.cost for other in ways) > 1 else way
    path, start = [], 0
    while start < len(pieces):
        path.append(best[start])
        start = best[start].end
    references = tuple(reference for step in path for reference in step.references)
    unknown = _as_typed([step.unknown for step in path if step.unknown], text)
    return Cut(references, unknown or (() if references else (text,)), best[0].tied)


def _past_one_piece(pieces: list[str], start: int, ids: Ids) -> _Step:
    piece = pieces[start]
    if _BREAK.match(piece):
        return _Step((0, 0), start + 1)
    if inner := _within_word(piece, ids):
        return _Step((0, len(inner) + 2), start + 1, inner)
    return _Step((0, 2), start + 1) if piece.casefold() in _FILLERS else _Step((1, 0), start + 1, unknown=piece)


def _past_one_id(pieces: list[str], start: int, ids: Ids) -> list[_Step]:
    steps, word = [], ""
    if pieces[start] in " ,'":
        return []
    for end in range(start + 1, min(start + _MOST_PIECES, len(pieces)) + 1):
        word += pieces[end - 1]
        if len(word) > ids.longest + 4 and "@" not in word and end > start + 1:
            break
        found = None if word.endswith(" ") else ids.find(word)
        # Among the tasks A to K, the e of "D e F" is Portuguese.
        joins = word in _FILLERS and 0 < start < len(pieces) - 1 and pieces[start - 1] == pieces[start + 1] == " "
        if found and not (joins and ids.exactly(word) is None):
            steps.append(_Step((0, 1), end, (found,)))
    return steps


def _within_word(word: str, ids: Ids) -> tuple[Reference, ...]:
    """The tasks in 4-6-7, 4.6.7 or a project plan's 4FS. Two numbers alone may be a range or a decimal."""
    parts = [word[:-2]] if re.fullmatch(r"\d+FS", word) else re.split(r"[-–.]", word)
    if parts == [word] or len(parts) == 2 or _DATE.fullmatch(word):
        return ()
    found = tuple(filter(None, map(ids.find, parts)))
    return found if len(found) == len(parts) else ()


def _as_typed(words: list[str], text: str) -> tuple[str, ...]:
    """A mistyped 'Fit moter' is told whole, not word by word."""
    if words and not re.search(r"[\s,/|+]", text):
        return (text.strip("[](){}") or text,)
    if any(char.isdigit() for word in words for char in word):
        return tuple(words)
    unknown = set(words)
    parts = [part.strip(" []'\"") for part in text.split(",")]
    return tuple([part for part in parts if not unknown.isdisjoint(part.split())] or words)

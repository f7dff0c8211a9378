"""What one cell can mean as a time: 24, 0,4 min, 1.234,5, 1:15, 1 min 15 s."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from asalbp.files.cells.words import fold, is_blank
from asalbp.files.sheets.grid import Number

SECONDS = {
    unit: Decimal(seconds)
    for unit, seconds in {"ms": "0.001", "TMU": "0.036", "cmin": "0.6", "s": "1", "min": "60", "h": "3600"}.items()
}
_UNIT_WORDS = {
    "ms": r"ms|msecs?|millise[ck]\w+",
    "TMU": r"tmus?",
    "cmin": r"cmin|centimin\w*",
    "s": r"s|secs?|seconds?|secondes?|segs?|segundos?|sek|sekunden?|sn|saniye|detik|с|сек|秒",
    "min": r"m|mn|mins?|minut[eo]s?|minuten|dk|dakika|menit|мин|分|分钟",
    "h": r"h|hrs?|hours?|horas?|heures?|std|stunden?",
}
_UNIT = re.compile("|".join(f"(?P<{unit}>{words})" for unit, words in _UNIT_WORDS.items()))
_SIGN_UNITS = {'"': "s", "''": "s", "′′": "s", "”": "s", "'": "min", "′": "min", "’": "min"}
_PART = re.compile(
    r"((?:\d|[.,](?=\d))(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*+(?:[eE][-+]?\d{1,3})?) ?([^\W\d]+\.?|[\"'′’”]+)? ?"
)
_CLOCK = re.compile(r"(?:(\d{1,6}):)?(\d{1,6}):([0-5]\d(?:[.,]\d+)?)(?: ?(?:min|s|h))?")
_FRACTION = re.compile(r"(\d{1,9}) ?(?:/|:|in|of) ?([1-9]\d{0,8})")
_BRACKETED = re.compile(r"[(\[] ?(?:(?:in|en|em) )?([^\W\d_]+)\.? ?(?:(?:/|per |each)[^)\]]*)?[)\]]")
_BEFORE_A_NAME = re.compile(r"size|model+o?|type?|variante?|version|class|series|line|gr(ö|oe)(ß|ss)e|talla|taille")
_SPELLINGS = {
    point: re.compile(rf"([1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+|\d*)(?:[{point}](\d*))?([eE][-+]?\d+)?")
    for point, group in (".,", ",.")
}


class Time(NamedTuple):
    amount: Decimal
    unit: str = ""


def readings(cell: str, clock: str = "m:ss") -> dict[str, Time]:
    """The cell's time under each decimal sign with which it makes sense. '1,234' has two; a word has none."""
    if len(cell) > 40:
        return {}
    if cell.isdecimal() or isinstance(cell, Number):
        return dict.fromkeys(".,", Time(Decimal(cell))) if Decimal(cell).is_finite() else {}
    text = " ".join(unicodedata.normalize("NFKC", cell).split())
    sign = -1 if text.startswith(("-", "−")) else 1
    text = text[1:] if text.startswith(("-", "−", "+")) else text
    if match := _CLOCK.fullmatch(text):
        seconds = int(match[1] or 0) * 3600 + int(match[2]) * 60 + Decimal(match[3].replace(",", "."))
        in_hours = match[1] is None and (clock == "h:mm" or text.endswith("h"))
        return dict.fromkeys(".,", Time(sign * seconds, "min" if in_hours else "s"))
    found = {point: _with_units(text, point) for point in ".,"}
    return {point: Time(sign * time.amount, time.unit) for point, time in found.items() if time}


def _with_units(text: str, point: str) -> Time | None:
    parts, position = [], 0
    while position < len(text):
        part = _PART.match(text, position)
        number = part and _SPELLINGS[point].fullmatch(part[1])
        if not part or not number or (part[2] and not unit_named(part[2])):
            return None
        digits = re.sub(r"\D", "", number[1])
        parts.append(Time(Decimal(f"{digits or 0}.{number[2] or 0}{number[3] or ''}"), unit_named(part[2] or "")))
        position = part.end()
    if len(parts) < 2:
        return parts[0] if parts else None
    sizes = [SECONDS.get(part.unit, Decimal(0)) for part in parts]
    if not all(sizes) or sizes != sorted(set(sizes), reverse=True):
        return None
    return Time(sum((part.amount * size for part, size in zip(parts, sizes, strict=True)), Decimal(0)), "s")


@lru_cache(maxsize=4096, typed=True)
def looks_like_time(cell: str) -> bool:
    return bool(cell) and not cell[0].isalpha() and bool(readings(cell))


@lru_cache(maxsize=4096, typed=True)
def rough_time(cell: str) -> Decimal | None:
    """A likely value, good enough to tell a total from a task."""
    time = next(iter(readings(cell).values()), None)
    return time.amount * SECONDS.get(time.unit, 1) if time else None


def split_quantity(cell: str) -> tuple[str, int]:
    """3, 3x, 1/5 or 20%, as a number and its divisor. An empty cell means once."""
    if is_blank(cell):
        return "1", 1
    if fraction := _FRACTION.fullmatch(cell):
        return fraction[1], int(fraction[2])
    bare = cell.strip("x×% ")
    return (bare, 100 if "%" in cell else 1) if bare and bare != cell else (cell, 1)


def rough_quantity(cell: str) -> float | None:
    text, divisor = split_quantity(cell)
    return None if (amount := rough_time(text)) is None else float(amount) / divisor


def unit_named(text: str) -> str:
    """The unit that the whole text names, or ""."""
    match = _UNIT.fullmatch(fold(text.lower()))
    return _SIGN_UNITS.get(text) or (match and match.lastgroup) or ""


def unit_in_heading(text: str) -> str:
    """Only a word that is a unit counts: not the M of 'M200', nor the H of 'size H'."""
    folded = fold(text)
    if re.search(r"\b(1 100|0 01) min", folded):
        return "cmin"
    if re.search(r"\b(m+|min) (ss|sec|seg|sek)\b|\bh+ mm\b", folded):
        return ""
    text = unicodedata.normalize("NFKC", text[:120])
    if bracketed := [unit for match in _BRACKETED.finditer(text) if (unit := unit_named(match[1]))]:
        return bracketed[-1]
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", re.sub(r"(?<=\w)['’]s\b", "", text))
    words = re.findall(r"\w+(?:-\d\w*)?", spaced)
    named = (unit_named(word) for index, word in enumerate(words) if _may_be_unit(words, index, text.isupper()))
    return next(filter(None, named), "min" if folded.split()[:1] in (["sam"], ["smv"]) else "")


def _may_be_unit(words: list[str], index: int, all_capitals: bool) -> bool:
    word, rest = words[index], words[index + 1 :]
    before = words[index - 1].casefold() if index else ""
    # 'Std time' is the standard time, and 'Min time' the least.
    if word.casefold() == "std" or _BEFORE_A_NAME.fullmatch(before) or (rest and rest[0].isdecimal() and len(word) < 3):
        return False
    if not index:
        is_rate = rest[:1] in (["per"], ["pc"])
        return word.casefold() != "m" and (not rest or is_rate or len(word) > 3 or word.casefold() == "sec")
    return len(word) > 2 or not word.isupper() or before in ("in", "en", "em") or (all_capitals and word == "S")


def without_unit(text: str) -> str:
    """The heading without its unit in brackets."""
    return _BRACKETED.sub(lambda match: "" if unit_named(match[1]) else match[0], text).strip()

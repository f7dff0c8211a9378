"""Literal text in a cell: an apostrophe, then the text with %XX for each byte that could not stand there.

`'=1+1` is no formula, `'7.0` is not task 7, and `'x%3By` is one task, x;y. Other cells are never decoded.
"""

import re
import unicodedata
from urllib.parse import quote, unquote

from asalbp.errors import InputError
from asalbp.files.sheets.grid import clean, one_line

_LITERAL = re.compile(r"'[^']+")
# Where lists are separated by semicolons, a spreadsheet starts a new cell at each one, even inside quotes.
_UNSAFE = re.compile(r"^'|(^|;)[ \"]*[=+\-@＝＋－＠]")
_ENCODED = re.compile(r"[%';@]|^ | $| (?= )|[^ -~]")


def is_literal(cell: str) -> bool:
    return cell.startswith("'") and bool(_LITERAL.fullmatch(cell))


def text_of(cell: str) -> str:
    if not is_literal(cell):
        return one_line(cell)
    try:
        return unquote(cell[1:], errors="strict")
    except UnicodeDecodeError:
        return cell[1:]


def escaped(text: str, *, always: bool = False) -> str:
    """A cell from which `text_of` gives the text back, and that no spreadsheet takes for a formula."""
    if re.search(r"[\ud800-\udfff]", text):
        raise InputError(f"{text[:60]!a} holds half of a character, and cannot be written")
    if not text or not (always or _UNSAFE.search(text) or one_line(clean(text)) != text):
        return text
    literal = _encoded(text, keep_letters=True)
    return literal if unicodedata.is_normalized("NFC", literal) else _encoded(text, keep_letters=False)


def _encoded(text: str, *, keep_letters: bool) -> str:
    def encode(match: re.Match[str]) -> str:
        char = match[0]
        if keep_letters and char > "\x7f" and char.isprintable():
            return char
        return quote(char, safe="")

    return "'" + _ENCODED.sub(encode, text)

"""Bytes to text."""

import codecs
import re
from contextlib import suppress

from asalbp.errors import InputError
from asalbp.files.findings import Choice, Findings

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNS = "°ºª€£µ×±½¼–—‘’“”„«»…·•\xa0"
_WESTERN = "áàâãäåæçéèêëíìîïñóòôõöøœúùûüß"
# The letters that each code page's languages use, likeliest page first.
LATIN_PAGES = {
    "cp1252": _WESTERN,
    "cp1254": "âçğıİîöşûü",
    "cp1250": "áăâäąćčçďđéęěëíîĺľłńňóôőöŕřśşšţťúůűüýźżžß",
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
}
OTHER_PAGES = ("cp1251", "gbk", "cp932", "cp949", "cp950", "cp1253", "cp1255", "cp1256", "cp874")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_DECLARED = re.compile(rb"""<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?(?!utf)([\w-]+)""", re.IGNORECASE)
_SAMPLE = 100_000


def decode(data: bytes | str, encoding: str | None, findings: Findings) -> str:
    text = data if isinstance(data, str) else _decoded(data, encoding or _marked_encoding(data), findings)
    start = text[:_SAMPLE].rstrip("\0")
    if len(_CONTROL.findall(start)) > 2 + len(start) // 20 or start.startswith("%PDF"):
        raise InputError("the file is neither text nor an .xlsx, .xls or .ods workbook")
    return text.removeprefix("\ufeff")


def _decoded(data: bytes, encoding: str | None, findings: Findings) -> str:
    try:
        return data.decode(encoding) if encoding else _decode_unmarked(data, findings)
    except LookupError:
        raise InputError(f"'{encoding}' is not the name of an encoding, such as utf-8 or cp1252") from None
    except ValueError:
        raise InputError(f"the file is damaged, or is not written in {encoding}") from None


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of each Latin letter and digit.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 5 and min(even, odd) < max(even, odd) / 5:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_unmarked(data: bytes, findings: Findings) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        pass
    if declared := _DECLARED.search(data[:2000]):
        with suppress(LookupError, ValueError):
            name = declared[1].decode().lower()
            return data.decode("cp1252" if name == "iso-8859-1" else name)  # as browsers do
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE]
    as_utf8 = sample.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(as_utf8))
    if sum(char > "\x7f" for char in as_utf8) >= 2 * strays:
        findings.warn("the file mixes UTF-8 with another encoding, which was read as cp1252: check the names")
        western = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
        return data.decode("utf-8", "surrogateescape").translate(western)
    page = _code_page(sample)
    other = "cp1250" if page == "cp1252" else "cp1252"
    findings.warn(f"the file is not UTF-8, and was read as {page}", choices=[Choice(other, "encoding", other)])
    return data.decode(page, "replace")


def _code_page(sample: bytes) -> str:
    high = re.findall(rb"[\x80-\xff]+", sample)
    latin = min(LATIN_PAGES, key=lambda page: _oddness(sample.decode(page, "replace"), LATIN_PAGES[page]))
    # Accents stand alone among ASCII letters, while other scripts come in runs. Statistics fail on a few accents.
    if sum(len(run) for run in high if len(run) > 2) * 2 < sum(map(len, high)):
        return latin
    from charset_normalizer import from_bytes

    # Read as Cyrillic, an alphabet gives words with at most a first capital. Two-byte characters do not.
    alphabetic = all(re.fullmatch("[А-ЯЁ]?[а-яёіїє]*|[№«»]", run.decode("cp1251", "replace")) for run in high)
    if alphabetic and sum(map(len, high)) < 100:
        return "cp1251"
    best = from_bytes(sample, cp_isolation=list(OTHER_PAGES)).best()
    if best and best.encoding == "cp949" and re.search("[一-龥]|[^\0-\x7f]{9}", str(best)):
        return "gbk"  # Korean has spaces and hardly any Chinese characters
    return best.encoding if best else latin


def _oddness(text: str, letters: str) -> int:
    usual = set(letters + letters.upper() + _SIGNS)
    foreign = sum(char > "\x7f" and char not in usual for char in text)
    return foreign + len(re.findall(r"[a-z][À-ÞŒŠŽ]|[a-z][‘“”„–—…·•£\xa0][a-z]", text))

"""The SVG elements that a picture is made of, in the light theme."""

import re
import unicodedata
from collections.abc import Iterator
from html import escape

from asalbp.project.layout.geometry import Curve, Rect
from asalbp.views.graph.scene import drawing_theme

THEME = drawing_theme(dark=False)
PAGE, TEXT = THEME["page"], THEME["text"]
FADED = 0.3
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def document(content: str, view: Rect, title: str, scale: float = 1) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{view.width * scale:.0f}" '
        f'height="{view.height * scale:.0f}" viewBox="{_view_box(view)}" font-family="{THEME["font"]}">'
        f"<title>{xml(title)}</title>{rect(view, 0, PAGE)}\n{content}</svg>"
    )


def clipped(content: str, view: Rect) -> str:
    return (
        f'<svg x="{view.left:.1f}" y="{view.top:.1f}" width="{view.width:.1f}" height="{view.height:.1f}" '
        f'viewBox="{_view_box(view)}">{content}</svg>'
    )


def _view_box(view: Rect) -> str:
    return f"{view.left:.1f} {view.top:.1f} {view.width:.1f} {view.height:.1f}"


def path(curve: Curve, colour: str, width: float = 1.4, dash: str = "none") -> str:
    steps = "".join("C" + " ".join(f"{x:.1f} {y:.1f}" for x, y in piece[1:]) for piece in curve)
    return (
        f'<path d="M{curve[0][0][0]:.1f} {curve[0][0][1]:.1f}{steps}" fill="none" stroke="{colour}" '
        f'stroke-width="{width}" stroke-dasharray="{dash}" stroke-linecap="round"/>'
    )


def group(content: str, faded: bool = False) -> str:
    return f'<g opacity="{FADED}">{content}</g>' if faded else f"<g>{content}</g>"


def rect(area: Rect, radius: float, fill: str, stroke: str = "none", width: float = 1.25, dash: str = "none") -> str:
    return (
        f'<rect x="{area.left:.1f}" y="{area.top:.1f}" width="{area.width:.1f}" height="{area.height:.1f}" '
        f'rx="{radius}" fill="{fill}" stroke="{stroke}" stroke-width="{width}" stroke-dasharray="{dash}"/>'
    )


def text(
    words: str,
    x: float,
    y: float,
    size: float,
    room: float,
    weight: int = 400,
    colour: str = TEXT,
    anchor: str = "start",
    lines: int = 1,
) -> str:
    rows = list(_wrap(" ".join(words.split()), size, room, lines))
    top = y + size * (0.35 - 0.53 * (len(rows) - 1))
    return "".join(
        f'<text x="{x:.1f}" y="{top + place * size * 1.06:.1f}" font-size="{size}" font-weight="{weight}" '
        f'fill="{colour}" text-anchor="{anchor}">{xml(row)}</text>'
        for place, row in enumerate(rows)
    )


def _wrap(text: str, size: float, room: float, lines: int) -> Iterator[str]:
    for line in range(1, lines + 1):
        if text_width(text[:400], size) <= room:
            yield text
            return
        count = next(count for count in range(1, len(text) + 1) if text_width(text[:count], size) > room) - 1
        if line == lines:
            yield text[: max(count - 1, 1)].rstrip() + "…"
        else:
            cut = text.rfind(" ", 0, count + 1)
            cut = cut if cut > 0 else count
            yield text[:cut]
            text = text[cut:].lstrip()


def text_width(text: str, size: float) -> float:
    """An estimate: the reader's font is not known here."""
    return size * sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.29 if letter in " .,:;'!|()-fijlrtI" else 0.75 if letter.isupper() or letter in "mw" else 0.56


def mix(base: str, added: str, share: float) -> str:
    pairs = zip(bytes.fromhex(base[1:]), bytes.fromhex(added[1:]), strict=True)
    return "#" + bytes(round(first + (second - first) * share) for first, second in pairs).hex()


def xml(words: str) -> str:
    return escape(NOT_XML.sub("\ufffd", words))

"""Users' text in Streamlit's labels and messages, which are Markdown."""

import re

# No more than needs escaping: screen readers are given a label's Markdown as it is.
_MARKUP = re.compile(r"[\\`*_\[\]<>&$~|#:{]|^[-+=]")
_LIST_NUMBER = re.compile(r"^(\d+)(?=[.)](?: |$))")

# Emoji, icons, links and arrows are found after backslashes have been read, so escaping does not stop them.
# An empty span inside each does, and adds no character.
_INSIDE_SHORTHAND = re.compile(r"(?<=[:@])(?=\S)|(?<=www)(?=\.)|(?<=[<-])(?=-)|(?<=-)(?=>)|(?<=[<>~])(?==)", re.I)
_EMPTY_SPAN = ":color[]"


def plain(text: str) -> str:
    """Markdown that shows `text` just as it is, on one line."""
    pieces = _INSIDE_SHORTHAND.split(" ".join(text.split()))
    escaped = _EMPTY_SPAN.join(_MARKUP.sub(r"\\\g<0>", piece) for piece in pieces)
    return _LIST_NUMBER.sub(r"\1\\", escaped)

"""Users' text in Streamlit's labels and messages, which are Markdown."""

import re

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")

# Emoji, icons, links and arrows are found after backslashes have been read, so escaping does not stop them.
# An empty span inside each does, and adds no character.
_INSIDE_SHORTHAND = re.compile(r"(?<=[:@])(?=\S)|(?<=www)(?=\.)|(?<=[<-])(?=-)|(?<=-)(?=>)|(?<=[<>~])(?==)", re.I)
_EMPTY_SPAN = ":color[]"


def plain(text: str) -> str:
    """Markdown that shows `text` just as it is, on one line."""
    pieces = _INSIDE_SHORTHAND.split(" ".join(text.split()))
    return _EMPTY_SPAN.join(_PUNCTUATION.sub(r"\\\g<0>", piece) for piece in pieces)

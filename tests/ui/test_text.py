from asalbp.ui.text import plain


def test_ordinary_words_are_left_alone():
    assert plain("Fit motor 组装") == "Fit motor 组装"


def test_markup_is_escaped_and_kept_on_one_line():
    assert plain("**x**\n\n# $y$") == r"\*\*x\*\* \# \$y\$"


def test_shorthand_that_escaping_does_not_stop_is_split():
    assert plain(":tada:") == r"\::color[]tada\:"
    assert plain("a -> b") == r"a \-:color[]\> b"

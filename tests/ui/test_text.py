from asalbp.ui.shared.text import plain


def test_ordinary_words_are_left_alone():
    assert plain("Fit motor (2.5 s), 组装") == "Fit motor (2.5 s), 组装"


def test_markup_is_escaped_and_kept_on_one_line():
    assert plain("**x**\n\n# $y$") == r"\*\*x\*\* \# \$y\$"


def test_text_never_starts_a_list():
    assert [plain(text) for text in ("- a", "1. a", "12) a", "1.5 a")] == [r"\- a", r"1\. a", r"12\) a", "1.5 a"]


def test_shorthand_that_escaping_does_not_stop_is_split():
    assert plain(":tada:") == r"\::color[]tada\:"
    assert plain("a -> b") == r"a -:color[]\> b"

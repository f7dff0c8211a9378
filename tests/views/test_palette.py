import tomllib

from asalbp.files.samples import SAMPLES
from asalbp.paths import app_root
from asalbp.views.palette import COMMON_COLOUR, ROUTE_COLOURS, ink_on, page_colour, route_colours


def luminance(colour):
    linear = [c / 255 / 12.92 if c <= 10 else ((c / 255 + 0.055) / 1.055) ** 2.4 for c in bytes.fromhex(colour[1:])]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def test_every_route_of_a_sample_has_a_colour_of_its_own():
    for sample in SAMPLES:
        colours = list(route_colours(sample.graph).values())
        assert len({COMMON_COLOUR, *colours}) == len(colours) + 1


def test_two_graphs_share_one_set_of_colours():
    lamp, bike = SAMPLES[0].graph, SAMPLES[2].graph
    both = route_colours(lamp, bike, lamp)
    assert route_colours(lamp).items() <= both.items()
    assert len(set(both.values())) == 9


def test_labels_have_the_contrast_that_wcag_asks():
    for fill in (COMMON_COLOUR, *ROUTE_COLOURS):
        darker, lighter = sorted([luminance(fill), luminance(ink_on(fill))])
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, fill


def test_the_page_colours_are_the_themes():
    theme = tomllib.loads((app_root() / ".streamlit" / "config.toml").read_text(encoding="utf-8"))["theme"]
    assert [page_colour(False), page_colour(True)] == [theme[mode]["backgroundColor"] for mode in ("light", "dark")]

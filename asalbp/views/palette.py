"""The colours that the canvas, the charts and the reports share."""

from itertools import cycle

from asalbp.domain.sgraph import SGraph

COMMON_COLOUR = "#b8c2cf"
DARK_COMMON_COLOUR = "#4b5768"  # for large fills on the dark theme
ACCENT_COLOUR = "#2f7bd6"
LIMIT_COLOUR = "#d6453d"
MUTED_COLOUR = "#7d8898"

# Six of Okabe and Ito's colours, then six of Paul Tol's: both sets are made for colour-blind readers.
ROUTE_COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"),
    *("#ddcc77", "#aa4499", "#999933", "#117733", "#ee8866", "#882255"),
)


def route_colours(*graphs: SGraph) -> dict[tuple[str, str], str]:
    """A colour for each (subassembly, route). It depends on the graphs alone, so it is the same in every line."""
    routes = [(name, route) for graph in graphs for name, routes in graph.subassemblies for route in routes]
    return dict(zip(dict.fromkeys(routes), cycle(ROUTE_COLOURS)))


def ink_on(fill: str) -> str:
    """The colour of text that reads best on a "#rrggbb" fill."""
    red, green, blue = ((channel / 255) ** 2.2 for channel in bytes.fromhex(fill[1:]))
    return "#10151c" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.2 else "#ffffff"


def page_colour(dark: bool) -> str:
    """The background of the app's theme."""
    return "#11161d" if dark else "#ffffff"

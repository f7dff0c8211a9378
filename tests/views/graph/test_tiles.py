from collections import Counter
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from asalbp.files.samples import SAMPLES
from asalbp.project import Project
from asalbp.views.graph.tiles import PAGE_HEIGHT, PAGE_WIDTH, SMALLEST_SCALE, graph_tiles
from tests.project.edits.products import key, product

SVG = "{http://www.w3.org/2000/svg}"
CHAIN = " ".join(map(str, range(1, 13)))
PROJECTS = {sample.title: sample.project for sample in SAMPLES} | {
    "tall": product(*(f"0 {task} 99" for task in range(1, 50))),
    "far apart": replace(product("1 2"), positions={key("1"): (10**7, 10**7), key("2"): (0, 0)}),
}


def whole_cards(tile):
    """The ids of the tasks whose cards lie wholly in view."""
    left, top, width, height = map(float, tile.get("viewBox").split())
    for card in tile.iterfind(f".//{SVG}g[{SVG}title]"):
        x, y, across, down = (float(card.find(f"{SVG}rect").get(name)) for name in ("x", "y", "width", "height"))
        if left <= x and x + across <= left + width and top <= y and y + down <= top + height:
            yield card.findtext(f"{SVG}title").split()[0]


def words(tile):
    return {text.text for text in ElementTree.fromstring(tile).iter(f"{SVG}text")}


@pytest.mark.parametrize("project", PROJECTS.values(), ids=PROJECTS)
def test_each_tile_fits_a_page_at_a_size_that_prints_and_each_task_is_whole_on_one(project):
    tiles = list(map(ElementTree.fromstring, graph_tiles(project)))
    for tile in tiles:
        width, height = float(tile.get("width")), float(tile.get("height"))
        assert width <= PAGE_WIDTH and height <= PAGE_HEIGHT
        assert width / float(tile.get("viewBox").split()[2]) >= SMALLEST_SCALE
        assert list(whole_cards(tile))
    shown = Counter(task for tile in tiles for task in whole_cards(tile))
    assert shown == Counter(node.task for node in project.graph.nodes)


def test_a_line_that_is_cut_names_its_other_end_on_both_sides():
    project = product(CHAIN, "1 12")
    project = replace(project, graph=replace(project.graph, apart=((key("2"), key("11")),)))
    first, *_, last = map(words, graph_tiles(project))
    assert {"to 12", "≠ 11"} <= first
    assert {"from 1", "≠ 2"} <= last


def test_a_small_graph_is_one_tile_and_an_empty_one_none():
    assert len(graph_tiles(product("1 2 3"))) == 1
    assert graph_tiles(Project()) == []

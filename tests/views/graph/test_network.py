import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import asalbp
from asalbp.domain.sgraph import Node, NodeKey, SGraph, Subassembly
from asalbp.project import Project
from asalbp.views.graph.network import network_html
from asalbp.views.graph.svg import graph_svg
from tests.project.edits.products import two_routes

SVG = "{http://www.w3.org/2000/svg}"


def page_data(page):
    return json.loads(re.search(r'id="data">(.*?)</script>', page, re.DOTALL)[1])


def solved():
    project = two_routes()
    return project, asalbp.solve(project.graph, cycle_time=2, engine="rules", routes={"A": "S2"})


def test_the_page_has_the_canvass_positions_the_chosen_routes_and_each_tasks_station():
    project, result = solved()
    data = page_data(network_html(project, result))
    assert [(node["x"], node["y"]) for node in data["nodes"]] == [project.positions[key] for key in project.graph.node]
    assert [route["chosen"] for route in data["scene"]["subassemblies"][0]["routes"]] == [False, True]
    assert {task["task"]: task["station"] for task in data["scene"]["tasks"]} == {
        "1": 1,
        "2": 0,
        "3": 1,
        "4": 2,
        "5": 2,
    }


def test_the_page_links_to_nothing_and_writes_no_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert not re.search(r"<(script|link|img)[^>]*\b(src|href)=", network_html(two_routes()))
    assert list(tmp_path.iterdir()) == []


def test_the_svg_fades_the_other_routes_and_shows_stations():
    picture = ElementTree.fromstring(graph_svg(*solved()))
    assert [group.findtext(f"{SVG}title") for group in picture.findall(f"{SVG}g[@opacity][{SVG}title]")] == ["2"]
    assert (
        sorted(text.text for text in picture.iter(f"{SVG}text") if "Station" in text.text)
        == ["Station 1"] * 2 + ["Station 2"] * 2
    )


@pytest.mark.parametrize("name", ["</script><b>", "=1+1 & {{x}}", "組立" * 300, "a\x00b"], ids=len)
def test_names_stay_text(name):
    project = Project(SGraph([Node(name, 1, name, name, name)], subassemblies=[Subassembly(name, ("empty",))]), name)
    assert page_data(network_html(project))["scene"]["tasks"][0]["name"] == name
    assert ElementTree.fromstring(graph_svg(project)).findtext(f"{SVG}title") == name.replace("\x00", "\ufffd")


def test_an_empty_graph_has_a_picture():
    assert page_data(network_html(Project()))["nodes"] == []
    assert ElementTree.fromstring(graph_svg(Project())).tag == f"{SVG}svg"


def test_restrictions_show_as_a_badge_a_signed_line_and_notes_in_both_pictures():
    press = Node("1", 1, name="Press", allowed_stations=(2, 3, 4, 7), station_type="pit", measures={"Space": 2})
    project = Project(SGraph([press, Node("2", 1, name="Grease")], apart=[(press.key, NodeKey("2"))]))
    scene = page_data(network_html(project))["scene"]
    assert scene["pairs"] == [["apart", "1", "", "2", ""]]
    assert scene["tasks"][0]["badge"] == "at 2–4, 7 · pit"
    assert scene["tasks"][0]["notes"][-2:] == ["Space: 2", "Apart from Grease"]
    assert {"at 2–4, 7 · pit", "≠"} <= set(ElementTree.fromstring(graph_svg(project)).itertext())


def test_a_collapsed_box_hides_its_tasks_and_names_the_chosen_route():
    project, result = solved()
    project = replace(project, collapsed=frozenset("A"))
    assert [node["label"] for node in page_data(network_html(project))["nodes"]] == ["1", "5"]
    words = set(ElementTree.fromstring(graph_svg(project, result)).itertext())
    assert "✓ S2" in words and "Task 3" not in words

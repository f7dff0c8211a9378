from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import asalbp
from asalbp.files.formats import project_file
from asalbp.project.layout import geometry
from tests.browser.canvas import Canvas, task

TRAP = Path(__file__).parents[1] / "data" / "traps" / "longer-route-wins.csv"


@pytest.fixture
def canvas(page, server_url):
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    yield Canvas.visit(page, server_url)
    assert errors == []


def test_a_product_drawn_by_hand_survives_a_reload_and_is_balanced(canvas, page):
    expect(canvas.root.get_by_text("Draw your product")).to_be_visible()
    canvas.add_chain("6", "7")
    canvas.button("Make alternatives").click()
    canvas.type("A", "S1")
    canvas.button("Add route").click()
    page.keyboard.type("S2")
    canvas.button("Empty").click()
    page.mouse.dblclick(*canvas.settled().place(("route", "A", "S2")))
    canvas.type("4")
    canvas.settled().add_follower(task("3", "S2"), 110, "4")
    canvas.settled().add_follower(("subassembly", "A"), 140, "6")
    canvas.settled()

    page.reload()
    saved = project_file.loads(canvas.settled().download("Save"))
    assert saved.graph.fingerprint == asalbp.read(TRAP).fingerprint
    drawn = canvas.ask("editor.drawing.routes.map(({rect: r}) => [r.left, r.top, r.right, r.bottom])")
    assert list(map(tuple, drawn)) == list(geometry.boxes(saved.graph, saved.positions).routes.values())

    page.get_by_role("button", name="Balance").click()
    page.get_by_role("spinbutton", name="Exact cycle time").fill("10")
    page.keyboard.press("Enter")
    expect(page.locator(".st-key-status")).to_contain_text("2 stations, proven best")
    expect(page.frame_locator("iframe").locator("canvas")).to_be_attached()

    page.get_by_role("link", name="Editor").click()
    expect(canvas.root).to_be_visible()
    page.reload()
    assert project_file.loads(canvas.settled().download("Save")).settings.cycle_time == 10


def test_a_cycle_is_refused_on_the_spot_and_edits_can_be_undone(canvas, page):
    canvas.add_chain("1", "2", "3")
    canvas.drag_handle(task("3"), canvas.place(task("1")))
    expect(canvas.root.get_by_role("alert")).to_have_text("That arc would close a cycle: 1 → 2 → 3 → 1.")
    assert canvas.arcs() == ["1>2", "2>3"]

    canvas.click(task("2"))
    page.keyboard.press("Delete")
    canvas.button("Keep the order").click()
    assert canvas.arcs() == ["1>3"]
    page.keyboard.press("Control+z")
    assert canvas.arcs() == ["1>2", "2>3"]
    page.keyboard.press("Control+z")
    canvas.button("Undo").click()
    assert canvas.tasks() == ["1"]
    page.keyboard.press("Control+y")
    assert canvas.tasks() == ["1", "2"]

    canvas.click(("arc", "1", "", "2", ""))
    canvas.button("Delete").click()
    canvas.button("Add arc").click()
    canvas.drag(canvas.place(task("2")), canvas.place(task("1")))
    assert canvas.arcs() == ["2>1"]


def test_ten_quick_edits_all_arrive_in_order_and_the_zoom_stays(canvas, page):
    canvas.button("Zoom out").click()
    zoom = canvas.ask("editor.camera.scale")
    for time in range(1, 11):
        page.keyboard.type(f"t{time}\n")
    expect(page.get_by_text("10 tasks · total work 55")).to_be_visible()
    assert canvas.arcs() == sorted(f"{number}>{number + 1}" for number in range(1, 10))
    assert canvas.ask("editor.drawing.tasks.map((task) => task.time)") == [str(time) for time in range(1, 11)]
    assert canvas.ask("editor.camera.scale") == zoom < 1


def test_selecting_moving_between_routes_copying_and_downloading(canvas, page):
    canvas.add_chain("1", "2", "3")
    canvas.drag(canvas.point(250, 120), canvas.point(640, 330))
    page.keyboard.type("a\nr\n")
    assert canvas.tasks() == ["1", "2@Route 1", "3@Route 1", "2@Route 2", "3@Route 2"]
    canvas.drag_handle(task("2", "Route 1"), canvas.place(task("3", "Route 2")))
    expect(canvas.root.get_by_role("alert")).to_contain_text("cannot join two routes")

    canvas.drag(canvas.place(task("3", "Route 2")), canvas.point(950, 400))
    assert canvas.tasks()[-1] == "4"
    expect(canvas.root.get_by_role("status")).to_contain_text("Route “Route 1” of Subassembly 1 lets")
    canvas.drag(canvas.place(task("4")), canvas.place(("route", "Subassembly 1", "Route 2")))
    assert canvas.tasks()[-1] == "4@Route 2"

    canvas.click(task("1"))
    page.keyboard.down("Shift")
    canvas.click(task("2", "Route 1"))
    page.keyboard.up("Shift")
    page.keyboard.press("Control+c")
    page.mouse.move(*canvas.point(950, 150))
    page.keyboard.press("Control+v")
    assert "5>6" in canvas.arcs()
    page.keyboard.type("/4")
    assert canvas.ask("editor.selected.map((shape) => shape.ref)") == [["task", "4", "Route 2"]]

    assert canvas.download("Picture as PNG").startswith(b"\x89PNG")
    assert "Subassembly 1" in ElementTree.fromstring(canvas.download("Picture as SVG")).itertext()
    assert b"6,2,5," in canvas.download("Table as CSV")

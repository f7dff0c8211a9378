import json
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect

from asalbp.files.formats import project_file
from benchmarks.harness import app_server
from tests.browser.canvas import Canvas
from tests.browser.grid import TIME, Grid

FORMAT_1 = Path(__file__).parents[1] / "data" / "format-1.json"


def test_two_tabs_keep_their_own_work_and_opening_can_be_undone(page, server_url):
    first = Canvas.visit(page, server_url).add_chain("1")
    second = Canvas.visit(page.context.new_page(), server_url)
    assert second.tasks() == ["1"]
    second.add_task(600, 400, "2")
    expect(page.get_by_text("also being used in another tab")).to_be_visible()

    page.reload()
    assert first.tasks() == ["1"]
    first.open_sample("Desk lamp")
    first.button("Undo").click()
    assert first.tasks() == ["1"]


def test_the_graph_and_an_edit_made_meanwhile_outlive_a_restart_of_the_server(page):
    with app_server() as server:
        canvas = Canvas.visit(page, server.url).add_chain("1", "2")
    canvas.add_task(600, 400, "3")
    with app_server(port=urlsplit(server.url).port):
        expect(page.get_by_text("3 tasks · total work 6")).to_be_visible(timeout=90_000)
        assert canvas.arcs() == ["1>2"]


def test_start_lists_changed_work_but_no_untouched_sample_and_draws_on_an_empty_canvas(page, server_url):
    canvas = Canvas.visit(page, server_url).add_chain("1", "2")
    canvas.open_sample("Desk lamp")
    page.get_by_role("link", name="Start").click()
    page.get_by_role("button", name="Draw it in the Editor").click()
    expect(page.get_by_text("0 tasks · total work 0")).to_be_visible()

    page.get_by_role("link", name="Start").click()
    recent = page.locator(".st-key-recent")
    expect(recent.get_by_role("listitem")).to_contain_text(["Untitled product"])
    expect(recent.get_by_role("listitem")).to_have_count(1)
    recent.get_by_role("button", name="Remove Untitled product").click()
    recent.get_by_role("button", name="Keep").click()
    recent.get_by_role("button", name="2 tasks").click()
    expect(page.get_by_role("spinbutton", name="Exact cycle time")).to_have_value("2")
    expect(page.get_by_text("Changes not in a file")).to_be_visible()


def test_a_copy_of_format_1_opens_whole_and_save_takes_what_was_just_typed(page, server_url):
    text = FORMAT_1.read_text(encoding="utf-8")
    entry = json.dumps({"slot": "old", "saved": 1, "title": "Old", "tasks": 4, "text": text})
    page.goto(f"{server_url}/_stcore/health")
    page.evaluate("entry => localStorage.setItem('asalbp.copy.1.old', entry)", entry)
    canvas, note = Canvas.visit(page, server_url), page.get_by_text("Changes not in a file")
    expect(note).to_be_visible()
    assert project_file.loads(canvas.download("Save")) == project_file.loads(text)
    expect(note).to_be_hidden()

    page.get_by_role("textbox", name="Product").fill("Renamed")
    with page.expect_download() as download:
        page.keyboard.press("Control+s")
    assert download.value.suggested_filename == "renamed.json"
    page.reload()
    expect(page.get_by_role("textbox", name="Product")).to_have_value("Renamed")
    expect(note).to_be_hidden()


def test_a_change_of_unit_asks_whether_to_convert_and_the_heading_fits_a_narrow_window(new_visitor, server_url):
    page = new_visitor(viewport={"width": 683, "height": 768})
    Canvas.visit(page, server_url).open_sample("Desk lamp")
    for control in (page.get_by_role("button", name="Balance"), page.get_by_text("11 tasks · total work 196 to 200 s")):
        expect(control).to_be_in_viewport(ratio=1)
    grid = Grid(page)
    for unit, answer, time in (("min", "Convert", "0.4"), ("h", "Keep the numbers", "0.4")):
        page.get_by_role("combobox", name="Unit of time").click()
        page.get_by_role("option", name=f"Times in {unit}").click()
        page.get_by_role("dialog").get_by_role("button", name=answer).click()
        expect(grid.root.get_by_role("columnheader").nth(TIME)).to_have_text(f"Time ({unit})")
        expect(grid.cell(0, TIME)).to_have_text(time)

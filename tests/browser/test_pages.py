"""What only a browser shows about the pages: what covers what, and clicks that meet a redraw."""

from playwright.sync_api import expect

from asalbp.files.samples import SAMPLES
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph.network import network_html
from tests.browser.canvas import Canvas, task
from tests.browser.test_balance import LAMP_CSV, chart, enter, expect_line, expect_settled, open_lamp, upload

FIELD = "document.querySelector('input[aria-label^=Exact]')"


def test_a_click_on_the_staircase_outlasts_a_redraw(page, server_url):
    open_lamp(page, server_url)
    expect_settled(page)
    page.get_by_role("spinbutton", name="Exact cycle time").fill("60")
    chart(page, "staircase").locator(".scatterlayer .point").nth(1).hover(force=True)
    page.mouse.down()
    enter(page, "Exact cycle time", 60)
    expect_line(page, 4, "60 s")
    expect(page.get_by_text("8 s more saves a station.")).to_be_visible()
    page.mouse.up()
    expect_line(page, 3, "68 s")


def test_nothing_is_covered_or_cut_off_and_no_table_downloads_itself(page, server_url):
    upload(page, server_url, LAMP_CSV, "A very long name " * 7 + ".csv")
    expect_line(page, 10, "26 s")
    expect_settled(page)
    takt, download = (page.get_by_role("button", name=name, exact=True) for name in ("Takt", "Download"))
    assert takt.bounding_box()["y"] == download.bounding_box()["y"]

    page.get_by_role("button", name="Save scenario").click()
    page.get_by_role("button", name="Save", exact=True).click()
    assert page.get_by_test_id("stToast").bounding_box()["y"] > download.bounding_box()["y"] + 200
    page.keyboard.press("Escape")

    enter(page, "Exact cycle time", 1234567890)
    expect(page.locator(".st-key-status")).to_contain_text("1 station, proven best")
    page.wait_for_function(f"() => {FIELD}.scrollWidth <= {FIELD}.clientWidth")

    page.get_by_role("tab", name="Tasks").click()
    table = page.get_by_test_id("stDataFrame")
    table.hover()
    expect(table.get_by_role("button", name="Search")).to_be_visible()
    expect(table.get_by_role("button", name="Download")).to_have_count(0)

    page.set_viewport_size({"width": 820, "height": 1100})
    page.get_by_role("link", name="Compare").click()
    assert page.locator(".st-key-differences").get_by_test_id("stColumn").first.bounding_box()["width"] > 700


def test_a_new_subassembly_says_what_comes_next(page, server_url):
    canvas = Canvas.visit(page, server_url).add_chain("5")
    canvas.click(task("1"))
    canvas.button("Make alternatives").click()
    page.keyboard.press("Enter")
    expect(canvas.root.get_by_role("alert")).to_contain_text("Add route")


def test_a_big_picture_opens_at_its_beginning_and_a_small_one_whole(new_visitor):
    for sample, is_part in ((SAMPLES[0], False), (SAMPLES[3], True)):
        page = new_visitor()
        page.set_content(network_html(laid_out(sample.project)))
        hint = page.get_by_text("Drag to see the rest")
        expect(page.locator("canvas")).to_be_visible()
        expect(hint).to_be_visible(visible=is_part)
        page.get_by_role("button", name="Fit").click()
        expect(hint).to_be_hidden()

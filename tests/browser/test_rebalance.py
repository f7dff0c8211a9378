import re

import pytest
from playwright.sync_api import expect

SHEET = """task,name,time,predecessors,unit,current_station
1,Set base,30,,s,OP10
2,Fit shaft,20,1,s,OP20
3,Fit seal,10,2,s,OP20
4,Wire motor,25,1,s,OP30
5,Close cover,15,3;4,s,OP30
6,Test,20,5,s,OP40
"""
TODAY = [["1"], ["2", "3"], ["4", "5"], ["6"]]
STATIONS = """lanes => lanes.map((lane) => [...lane.querySelectorAll(".task")].map((task) => task.dataset.task))"""


@pytest.fixture
def open_by_hand(new_visitor, server_url, tmp_path):
    def open_page(**options):
        page = new_visitor(**options)
        (tmp_path / "pump.csv").write_text(SHEET)
        page.goto(server_url)
        expect(page.get_by_role("link", name="Editor").first).to_be_visible()
        expect(page.get_by_role("link", name="Rebalance")).to_have_count(0)
        page.locator("input[type=file]").first.set_input_files(tmp_path / "pump.csv")
        expect(page.get_by_text("proven best").first).to_be_visible()
        page.get_by_role("link", name="Rebalance").first.click()
        expect(page.get_by_text("4 stations at 75% today")).to_be_visible()
        page.get_by_role("spinbutton").fill("60")
        page.keyboard.press("Enter")
        expect(page.get_by_text(re.compile(r"4 stations at 50% today; 2 would do, by moving \d tasks"))).to_be_visible()
        page.get_by_role("button", name="Adjust by hand").first.click()
        expect(page.get_by_text("4 stations; at least 2 are needed")).to_be_visible()
        assert stations(page) == TODAY
        return page

    return open_page


def stations(page):
    page.locator('.board[data-pending="0"]').wait_for()
    return page.locator(".lane").evaluate_all(STATIONS)


def task(page, number):
    return page.locator(f'[data-task="{number}"]')


def lane(page, number):
    return page.locator(".lane").nth(number - 1)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def centre(locator):
    box = locator.bounding_box()
    return {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}


def test_a_drag_breaks_a_rule_and_is_undone_and_the_rest_is_balanced_around_a_pin(open_by_hand):
    page = open_by_hand()
    page.mouse.move(**centre(task(page, 3)))
    page.mouse.down()
    page.mouse.move(**centre(lane(page, 1)), steps=5)
    notes = ["Must come after Fit shaft", "Fits: 30 s", "Fits: 50 s", "Must come before Close cover"]
    expect(page.locator(".lane .note")).to_have_text(notes)
    expect(page.locator('[data-tone="takes"] .name')).to_have_text(["OP202", "OP303"])
    page.mouse.up()
    expect(page.locator(".load")).to_have_text(["40s", "20s", "40s", "20s"])
    expect(page.locator(".task.broken .title")).to_have_text(["Fit seal", "Fit shaft"])
    expect(page.get_by_text("Fit seal comes before its predecessor Fit shaft.")).to_be_visible()
    expect(page.get_by_text("4 stations, with 1 broken rule")).to_be_visible()

    page.get_by_role("button", name="Download").first.click()
    with page.expect_download() as download:
        page.get_by_role("button", name="HTML report").click()
    assert "Fit seal comes before its predecessor Fit shaft" in download.value.path().read_text(encoding="utf-8")
    page.keyboard.press("Escape")

    button(page, "Undo").click()
    expect(page.get_by_text("No rule is broken")).to_be_visible()
    assert stations(page) == TODAY

    task(page, 5).click()
    button(page, "Pin").click()
    button(page, "Balance the rest").click()
    expect(page.get_by_text("Balanced around 1 pinned task: 3 stations, the best with this pin.")).to_be_visible()
    expect(page.get_by_text("3 stations; at least 2 are needed")).to_be_visible()
    expect(page.locator(".lane")).to_have_count(3)
    balanced = stations(page)
    assert "5" in balanced[2]

    page.reload()
    expect(lane(page, 3).locator(".task.pinned .title")).to_have_text("Close cover")
    assert stations(page) == balanced
    button(page, "Free all").click()
    button(page, "Balance the rest").click()
    expect(page.get_by_text("2 stations, proven best")).to_be_visible()


def test_a_click_on_the_gains_opens_that_line(open_by_hand):
    page = open_by_hand()
    page.get_by_text("Shortest cycle time").click()
    page.get_by_text("Gain by moves").click()
    expect(page.get_by_text("At most 1 move: 35 s, proven best")).to_be_visible()
    page.mouse.click(**centre(page.locator(".st-key-gains .scatterlayer .point").first))
    expect(page.get_by_text("No moves: 40 s, proven best")).to_be_visible()


def test_the_keyboard_and_a_finger_do_the_same(open_by_hand):
    page = open_by_hand(has_touch=True, color_scheme="dark")
    button(page, "Balance the rest").focus()
    for key in ("Tab", "ArrowDown", "ArrowDown", "ArrowDown", "Space", "ArrowUp"):
        page.keyboard.press(key)
    expect(page.locator(".status")).to_have_text("Wire motor to station 2, place 1. It fits, for a load of 55 s.")
    page.keyboard.press("Space")
    assert stations(page) == [["1"], ["4", "2", "3"], ["5"], ["6"]]
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Delete")
    assert stations(page) == [["1"], ["4", "2", "3"], ["5", "6"]]
    page.keyboard.press("Control+z")
    page.keyboard.press("Control+z")
    assert stations(page) == TODAY

    page.get_by_text("Upright").tap()
    expect(page.locator(".chart.upright")).to_be_visible()
    screen = page.context.new_cdp_session(page)
    start, end = centre(task(page, 4)), centre(lane(page, 1))
    for kind, points in (("touchStart", [start]), ("touchMove", [centre(lane(page, 2))]), ("touchMove", [end])):
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect(page.locator(".lane.target .note")).to_have_text("Fits: 55 s")
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert stations(page) == [["1", "4"], ["2", "3"], ["5"], ["6"]]
    task(page, 6).tap()
    button(page, "Pin").tap()
    expect(page.locator(".task.pinned .title")).to_have_text("Test")

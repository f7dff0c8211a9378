import csv
import io
import re
import zipfile
from xml.etree import ElementTree

from playwright.sync_api import expect

from asalbp.paths import app_root
from benchmarks.harness import running_app
from tests.waiting import wait_until

LAMP_CSV = (app_root() / "sample_graphs" / "desk-lamp.csv").read_bytes()
NAMES = ["=1+1", "<b>x</b>", "**x**", "$x$", ":red[x]", "#000001"]
ROUTE = "**x** <b>y</b> :red[z] $a$ :tada: :material/home: a -> b www.example.org me@example.org"


def upload(page, server_url, content, name="line.csv"):
    page.goto(server_url)
    page.locator("input[type=file]").first.set_input_files({"name": name, "mimeType": "text/csv", "buffer": content})


def open_lamp(page, server_url):
    page.goto(server_url)
    page.get_by_role("button", name="Balance the desk lamp").click()
    expect_line(page, 4, "55 s")


def enter(page, label, value):
    page.get_by_role("spinbutton", name=label).fill(str(value))
    page.keyboard.press("Enter")


def chart(page, key="gantt"):
    return page.locator(f".st-key-{key}").first


def expect_chart(page, key, stations, cycle_time):
    expect(chart(page, key).locator(".annotation-text")).to_have_text(f"Cycle time {cycle_time}")
    expect(chart(page, key).locator(".ytick")).to_have_count(stations)


def expect_line(page, stations, cycle_time):
    expect(page.locator(".st-key-status")).to_contain_text(f"{stations} stations, proven best")
    expect_chart(page, "gantt", stations, cycle_time)


def expect_settled(page):
    """Nothing on the page will be replaced any more, not even by the search once it is compiled."""
    expect(page.get_by_text("The search engine takes over")).to_have_count(0, timeout=180_000)
    expect(page.get_by_role("progressbar")).to_have_count(0)
    expect(page.locator("[data-test-script-state=notRunning]")).to_be_attached()


def hover_until(page, step, text):
    """A chart that is still being sharpened may move its points from under the mouse."""

    def shows_the_text():
        step.hover(force=True)
        page.wait_for_timeout(100)
        return text in "".join(chart(page, "staircase").locator(".hovertext").all_text_contents())

    wait_until(shows_the_text)


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return download.value.path().read_bytes()


def test_an_uploaded_line_follows_the_cycle_time(page, server_url):
    upload(page, server_url, LAMP_CSV)
    expect_line(page, 10, "26 s")
    enter(page, "Exact cycle time", 67)
    expect_line(page, 4, "67 s")
    expect_settled(page)
    page.get_by_role("slider").press("ArrowRight")
    expect_line(page, 3, "68 s")
    expect(page.get_by_role("spinbutton", name="Exact cycle time")).to_have_value("68")
    for part in (page.get_by_test_id("stSlider"), page.locator(".st-key-status"), chart(page)):
        expect(part).to_be_in_viewport()

    page.get_by_text("Shortest cycle time").click()
    enter(page, "Exact number of stations", 5)
    expect(page.locator(".st-key-status")).to_contain_text("Cycle time 42 s, proven best")
    page.get_by_text("Upright").click()
    expect(chart(page).locator(".xtitle")).to_have_text("Station")


def test_the_line_follows_clicks_on_the_staircase(page, server_url):
    open_lamp(page, server_url)
    expect(page.get_by_text("13 s more saves a station.")).to_be_visible()
    # The first click is on a step's corner; the second in the open, above the middle of a step.
    for layer, index, stations, cycle_time in ((".scatterlayer", 1, 3, "68"), (".barlayer", 3, 5, "42")):
        expect_settled(page)
        step = chart(page, "staircase").locator(f"{layer} .point").nth(index)
        hover_until(page, step, f"{stations} stations at {cycle_time} s")
        step.click(force=True)
        expect_line(page, stations, f"{cycle_time} s")
        expect(page.get_by_role("spinbutton", name="Exact cycle time")).to_have_value(cycle_time)
        expect(page.get_by_role("slider")).to_have_value(cycle_time)


def test_compare_shows_both_problems(page, server_url):
    open_lamp(page, server_url)
    page.get_by_role("link", name="Compare").click()
    conclusion = page.locator(".st-key-conclusion")
    expect(conclusion).to_have_text("The same 4 stations can run at 54 s instead of 55 s: 1.9% more output.")
    expect_chart(page, "problem_first", 4, "55 s")
    expect_chart(page, "problem_second", 4, "54 s")
    enter(page, "Stations", 5)
    expect(conclusion).to_contain_text("5 stations instead of 4 can run at 42 s")
    expect_chart(page, "problem_first", 5, "55 s")  # one scale for both


def test_the_line_can_be_taken_away(page, server_url):
    open_lamp(page, server_url)
    expect_settled(page)
    buttons = chart(page)
    buttons.get_by_role("button", name="Image").click()
    assert downloaded(page, buttons.get_by_role("button", name="PNG")).startswith(b"\x89PNG")
    drawing = ElementTree.fromstring(downloaded(page, buttons.get_by_role("button", name="SVG")))
    assert "Screw on head" in drawing.itertext()

    page.get_by_role("button", name="Download", exact=True).click()
    workbook = downloaded(page, page.get_by_role("button", name="Excel workbook"))
    assert b"Screw on head" in zipfile.ZipFile(io.BytesIO(workbook)).read("xl/sharedStrings.xml")
    assert b"4 stations, proven best" in downloaded(page, page.get_by_role("button", name="HTML report"))
    table = downloaded(page, page.get_by_role("button", name="Station table"))
    assert sum(int(row["Load"]) for row in csv.DictReader(io.StringIO(table.decode("utf-8-sig")))) == 200


def test_names_stay_text(page, server_url):
    rows = [f"t{task},5,,,,{name}" for task, name in enumerate(NAMES)]
    rows += [f"a,5,,<i>S</i>,{ROUTE},", "b,4,,<i>S</i>,Other,"]
    upload(page, server_url, "\n".join(["task,time,predecessors,subassembly,route,name", *rows]).encode())
    expect_line(page, 7, "5")
    for name in NAMES:
        expect(chart(page).locator(".bartext").get_by_text(name, exact=True)).to_be_visible()
    expect_settled(page)
    page.get_by_role("combobox", name="Fixed routes").click()
    page.get_by_role("option", name="**x**").click()
    expect(chart(page).locator(".legend")).to_contain_text("<i>S</i>: **x** <b>y</b>")
    page.keyboard.press("Escape")
    page.get_by_role("link", name="Compare").click()
    caption = page.get_by_test_id("stCaptionContainer").filter(has_text="fixed route").first
    expect(caption).to_have_text(f"With fixed route <i>S</i>: {ROUTE}.")
    expect(caption.locator("a")).to_have_count(0)


def test_a_long_solve_shows_its_best_line_and_can_be_stopped(page, server_url):
    # Even times under an odd cycle time, about three to a station: far too much for MM to prove in its time.
    rows = [f"{task},{202 + task * task * 14 % 296},{1 if task > 1 else ''}" for task in range(1, 121)]
    upload(page, server_url, "\n".join(["task,time,predecessors", *rows]).encode())
    expect(page.locator(".st-key-status")).to_be_visible()
    page.get_by_text("Use MM, the paper's model").click()
    enter(page, "Exact cycle time", 1001)
    progress = page.locator(".st-key-line_progress")
    expect(chart(page).locator(".annotation-text")).to_have_text("Cycle time 1001")
    expect(progress.get_by_role("progressbar")).to_be_visible()
    progress.get_by_role("button", name="Stop").click()
    expect(progress).to_contain_text("Stopped")
    expect(page.locator(".st-key-status")).to_contain_text(re.compile(r"\d+ stations; at least \d+ are needed"))


def test_the_first_visitor_of_a_server_can_come_by_a_link(page):
    with running_app() as url:
        page.goto(f"{url}/balance")
        expect(page.get_by_test_id("stTopNavLink")).to_have_count(5)
        expect(page.get_by_test_id("stSidebar")).to_have_count(0)
        page.get_by_role("button", name="Try a sample").click()
        expect(page.locator(".st-key-status")).to_contain_text("4 stations")


def test_a_scenario_is_reopened_on_balance_and_a_comparison_is_downloaded(page, server_url):
    open_lamp(page, server_url)
    expect_settled(page)
    page.get_by_role("button", name="Save scenario").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("in the project.")).to_be_visible()
    page.keyboard.press("Escape")
    enter(page, "Exact cycle time", 70)
    expect_line(page, 3, "70 s")
    page.get_by_role("link", name="Compare").first.click()
    expect(page.locator(".st-key-conclusion")).to_contain_text("3 stations")
    expect_settled(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Report").click()
    assert download.value.path().read_text(encoding="utf-8").count('<div class="row">') == 6
    page.get_by_role("tab", name="Scenarios").click()
    page.locator("[class*=st-key-open_First]").get_by_role("button").first.click()
    expect_line(page, 4, "55 s")

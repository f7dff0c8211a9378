"""Balance with product models and copies, and what it shows to someone who uses neither."""

import pytest
from playwright.sync_api import expect

from asalbp.files.samples import SAMPLES
from tests.browser.test_balance import chart, enter, expect_settled, open_lamp, upload

CONTROLS_OF_A_PLAIN_LINE = 33  # before restrictions, product models and copies
COUNT_CONTROLS = """() => {
  const kinds = "button, a[href], input, select, [role=tab]";
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((each) => [each, ...(each.shadowRoot ? within(each.shadowRoot) : [])]);
  return within(document).filter((each) => {
    const box = each.getBoundingClientRect();
    const isSeen = each.checkVisibility({ visibilityProperty: true }) && box.width && box.top < innerHeight;
    return each.matches(kinds) && isSeen;
  }).length;
}"""
THREE_MODELS = b"""\
task,time:Basic,time:Comfort,time:Top,predecessors,name,unit
1,20,20,20,,Fit base,s
2,10,20,51,1,Fit arms,s
3,70,70,70,2,Glue seat,s
4,25,25,25,3,Pack,s
"""


def test_a_mix_is_changed_its_overload_seen_and_a_station_doubled(page, server_url):
    upload(page, server_url, THREE_MODELS)
    status, about = page.locator(".st-key-status"), page.locator(".st-key-about_the_line")
    expect(about).to_contain_text("With an equal mix of Basic, Comfort, Top.")
    expect_settled(page)

    page.get_by_role("button", name="Takt and mix").click()
    for model, units in (("Basic", 300), ("Comfort", 100), ("Top", 50)):
        enter(page, model, units)
        expect(about).to_contain_text(f"{units} {model}")
    expect(about).to_contain_text("Misses the demand by 65 of 450 units a shift")
    page.get_by_role("button", name="Use as cycle time").click()
    page.keyboard.press("Escape")

    page.get_by_role("button", name="Build its station twice").click()
    expect(status).to_contain_text("3 stations, proven best")
    expect(chart(page).locator(".ytick").last).to_contain_text("built twice")
    expect(about).to_contain_text("Top takes 71 s at station 1, 18% over the cycle time.")
    expect(page.get_by_role("slider")).to_have_attribute("min", "35")

    page.get_by_role("combobox", name="Product model shown").click()
    page.get_by_role("option", name="Top alone").click()
    expect(chart(page).locator(".textpoint").get_by_text("71 s")).to_be_visible()

    page.get_by_role("button", name="Limits").click()
    expect(page.get_by_role("row", name="10% 4 stations 1 station more")).to_be_visible()
    enter(page, "Most that a product model", 10)
    expect(status).to_contain_text("4 stations, proven best")
    expect(about).to_contain_text("no product model more than 10% over the cycle time")


def test_a_plain_line_has_no_more_controls_than_it_needs(page, server_url):
    open_lamp(page, server_url)
    expect_settled(page)
    expect(page.get_by_role("tab", name="Routes")).to_be_in_viewport()
    assert page.evaluate(COUNT_CONTROLS) <= CONTROLS_OF_A_PLAIN_LINE


@pytest.mark.parametrize("sample", SAMPLES[3:], ids=lambda sample: sample.title)
def test_the_whole_chart_is_in_view_on_a_laptop(new_visitor, server_url, sample):
    page = new_visitor(viewport={"width": 1366, "height": 657})  # what a browser leaves of 768
    page.goto(server_url)
    page.get_by_role("button", name=f"Balance the {sample.title.lower()}").click()
    expect_settled(page)
    expect(chart(page).locator(".main-svg").first).to_be_in_viewport(ratio=1)


def test_a_chart_follows_a_change_of_theme(page, server_url):
    open_lamp(page, server_url)
    page.emulate_media(color_scheme="dark")
    expect(chart(page).locator(".main-svg").first).to_have_css("background-color", "rgb(17, 22, 29)")

from playwright.sync_api import expect

from asalbp.files.formats.instance_csv import to_csv
from tests.browser.test_balance import enter, expect_settled, open_lamp, upload
from tests.engines.milp.cases import hard_graph


def open_models(page):
    page.get_by_role("link", name="Models").click()
    expect(page.locator(".st-key-model_size_chart .bartext")).to_have_count(6)


def test_the_equations_the_race_and_the_files(page, server_url):
    open_lamp(page, server_url)
    open_models(page)
    expect(page.locator(".katex")).to_have_count(12)
    expect(page.locator(".katex-error")).to_have_count(0)
    page.get_by_text("MM, tuned").and_(page.locator(".st-key-model_form *")).last.click()
    expect(page.get_by_text("This is not in the paper")).to_be_visible()

    page.get_by_role("button", name="Run the engines").click()
    expect(page.get_by_text("engines proved the same optimum")).to_be_visible()
    expect_settled(page)

    page.get_by_role("button", name="Download", exact=True).click()
    with page.expect_download() as download:
        page.locator(".st-key-download_mp_lp button").click()
    assert download.value.suggested_filename == "desk-lamp-mp.lp"
    assert download.value.path().read_text(encoding="ascii").startswith("\\ MP, for ASALBP-1")


def test_stop_ends_the_race_and_keeps_its_lines(page, server_url):
    upload(page, server_url, to_csv(hard_graph()).encode())
    expect(page.locator(".st-key-status")).to_be_visible()
    open_models(page)
    page.get_by_text("Shortest cycle time").click()
    enter(page, "Stations", 14)
    expect_settled(page)
    page.get_by_role("button", name="Run the engines").click()
    expect(page.get_by_role("row").filter(has_text="MM, tuned")).to_contain_text("Running")
    page.locator(".st-key-race_stop button").click()
    expect(page.get_by_role("row").filter(has_text="MM, tuned")).to_contain_text("Not proven")
    expect(page.get_by_role("row").last).to_contain_text("Not run")

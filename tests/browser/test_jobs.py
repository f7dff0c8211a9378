import re
from pathlib import Path
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from benchmarks.harness import app_server, streamlit_run
from tests.waiting import wait_until


def jobs_server(request, **settings):
    settings |= {"ASALBP_MAX_SOLVES": "1", "ASALBP_MAX_SECONDS": "90", "PYTHONPATH": str(request.config.rootpath)}
    return app_server(streamlit_run(Path(__file__).with_name("jobs_app.py")), environment=settings)


@pytest.fixture(scope="module")
def address(browser, request):
    with jobs_server(request) as server:
        yield lambda **query: f"{server.url}/?{urlencode(query)}"


def stop(page):
    """A solve whose tab is only closed would hold the one place for a while."""
    page.get_by_role("button", name="Stop").last.click()
    expect(page.get_by_text("Stopped. This is the best found so far.")).to_be_visible()


def test_a_long_solve_shows_its_progress_stops_and_starts_again(page, address):
    page.goto(address(function="until_stopped"))
    expect(page.get_by_text("Latest: first")).to_be_visible()
    expect(page.get_by_text("of at most 90 s")).to_be_visible()

    stop(page)
    expect(page.get_by_text("Latest: last")).to_be_visible()

    page.get_by_role("button", name="Solve again").click()
    expect(page.get_by_text("Latest: first")).to_be_visible()
    stop(page)


def test_a_solve_says_that_it_waits_and_starts_when_another_visitor_closes_their_tab(new_visitor, address, tmp_path):
    first, second = new_visitor(), new_visitor()
    first.goto(address(function="until_stopped", trace=tmp_path / "stopped"))
    expect(first.get_by_text("Solving: ")).to_be_visible()
    second.goto(address(function="until_stopped"))
    expect(second.get_by_text("Waiting for a free solver to improve on this first answer")).to_be_visible()
    expect(second.get_by_text("Latest: ")).to_be_visible()

    assert not (tmp_path / "stopped").exists()
    first.close()
    wait_until((tmp_path / "stopped").exists)
    expect(second.get_by_text("Solving: ")).to_be_visible()
    stop(second)


def test_a_long_solve_goes_on_through_a_dropped_connection(page, address, tmp_path):
    page.add_init_script(
        "window.sockets = []; window.WebSocket = class extends WebSocket "
        "{ constructor(...options) { super(...options); sockets.push(this); } };"
    )
    page.goto(address(function="until_stopped", trace=tmp_path / "stopped"))
    expect(page.get_by_text(re.compile("Solving: [4-9]"))).to_be_visible()
    (tmp_path / "stopped").unlink(missing_ok=True)  # It may have had to wait for its place.
    page.context.set_offline(True)
    page.evaluate("sockets.at(-1).close()")
    page.wait_for_timeout(1000)
    page.context.set_offline(False)
    page.wait_for_function("sockets.length > 1 && sockets.at(-1).readyState === WebSocket.OPEN")
    assert not (tmp_path / "stopped").exists()
    stop(page)
    assert (tmp_path / "stopped").exists()


def test_a_solve_is_followed_without_streamlits_internals(page, request):
    with jobs_server(request, HIDE_INTERNALS="yes") as server:
        page.goto(f"{server.url}/?function=until_stopped")
        expect(page.get_by_text("Latest: first")).to_be_visible()
        expect(page.get_by_text(re.compile("Solving: [2-9]"))).to_be_visible()


def test_a_crash_gives_a_message_and_the_best_so_far(page, address):
    page.goto(address(function="crash"))
    expect(page.get_by_role("alert")).to_contain_text("The solver crashed")
    expect(page.get_by_text("Latest: best so far")).to_be_visible()


def test_each_poll_renews_its_timer(page, address):
    """An overloaded server may lose the message that first set it."""
    timers, polls = [], []

    def note(frame):
        message = ForwardMsg.FromString(frame)
        if message.HasField("auto_rerun"):
            timers.append(message.auto_rerun.fragment_id)
        if message.script_finished == ForwardMsg.FINISHED_FRAGMENT_RUN_SUCCESSFULLY:
            polls.append(message)

    page.on("websocket", lambda socket: socket.on("framereceived", note))
    page.goto(address(function="until_stopped"))
    wait_until(lambda: page.wait_for_timeout(50) or len(polls) >= 6)
    assert len(timers) >= len(polls)

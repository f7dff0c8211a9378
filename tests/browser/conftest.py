import os
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks.harness import HOST, NoBrowserError, app_server, chromium

PATIENCE_MS = 30_000
# An exception may be gone by the end of a test, so each one is reported as it appears.
REPORT_EXCEPTIONS = """
new MutationObserver(() => {
  for (const box of document.querySelectorAll('[data-testid="stException"]:not([data-reported])')) {
    box.dataset.reported = "yes";
    window.reportException(box.textContent);
  }
}).observe(document, { childList: true, subtree: true });
"""

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def browser():
    with ExitStack() as stack:
        try:
            found = stack.enter_context(chromium())
        except NoBrowserError as error:
            (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(str(error))
        yield found


@pytest.fixture(scope="package")
def server(browser):
    with app_server() as started:
        yield started
        assert list(started.folder.iterdir()) == [], "the app wrote into its working folder"


@pytest.fixture(scope="package")
def server_url(server):
    return server.url


@pytest.fixture
def new_visitor(browser):
    """Opens a page in a browser profile of its own; it takes Playwright's context options, such as color_scheme.

    The test fails if any such page asks another host for anything, or shows an exception.
    """
    contexts, faults = [], []

    def check_host(request):
        address = urlsplit(request.url)
        if address.scheme in ("http", "https") and address.hostname != HOST:
            faults.append(f"a request went to {request.url}")

    def open_page(**options):
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", check_host)
        context.expose_function("reportException", lambda text: faults.append(f"the page showed: {text}"))
        context.add_init_script(REPORT_EXCEPTIONS)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_visitor):
    return new_visitor()

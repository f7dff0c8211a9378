"""A real server and a real browser, for the benchmarks and the browser tests."""

import http.client
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

from asalbp.paths import app_root

HOST = "127.0.0.1"
START_SECONDS = 120
BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge")
BROWSER_FLAGS = (
    "--disable-gpu",  # emulating one takes a quarter of the processor time
    # The browser can reach this machine only, whatever a page or the browser itself asks for.
    "--no-proxy-server",
    f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE {HOST}",
)


class NoBrowserError(RuntimeError):
    """This machine has no Chromium."""


@dataclass(frozen=True)
class Server:
    url: str
    process: subprocess.Popen[bytes]
    folder: Path  # its working folder, empty at the start
    log_file: Path

    def log(self) -> str:
        return self.log_file.read_text(encoding="utf-8", errors="replace")


@contextmanager
def app_server(
    command: Sequence[str] | None = None, *, port: int | None = None, environment: Mapping[str, str] | None = None
) -> Iterator[Server]:
    """Run the app, or another command that takes Streamlit's options, in an empty folder until the block ends."""
    port = port or _free_port()
    command = command or streamlit_run(app_root() / "app.py")
    options = [
        f"--server.port={port}",
        f"--server.address={HOST}",
        "--server.headless=true",
        "--server.fileWatcherType=none",
        "--browser.gatherUsageStats=false",
    ]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder, log_file = Path(scratch, "work"), Path(scratch, "server.log")
        folder.mkdir()
        with log_file.open("wb") as log:
            process = subprocess.Popen(
                [*command, *options],
                cwd=folder,
                env={**os.environ, **(environment or {})},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
            )
        try:
            server = Server(f"http://{HOST}:{port}", process, folder, log_file)
            _wait_until_healthy(server, port)
            yield server
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()


@contextmanager
def running_app() -> Iterator[str]:
    """The address of the app, served until the block ends."""
    with app_server() as server:
        yield server.url


def streamlit_run(script: Path) -> list[str]:
    return [sys.executable, "-m", "streamlit", "run", str(script)]


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=_find_chromium(playwright), args=BROWSER_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


def _find_chromium(playwright: Playwright) -> str:
    if setting := os.environ.get("ASALBP_CHROMIUM"):
        candidates = [setting]
    else:
        candidates = [*BROWSER_NAMES, playwright.chromium.executable_path]
    for candidate in candidates:
        if path := shutil.which(candidate):
            return path
    raise NoBrowserError(
        "no Chromium was found: put it on PATH, name it in ASALBP_CHROMIUM, or run `playwright install chromium`"
    )


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]


def _wait_until_healthy(server: Server, port: int) -> None:
    deadline = time.monotonic() + START_SECONDS
    while server.process.poll() is None and time.monotonic() < deadline:
        connection = http.client.HTTPConnection(HOST, port, timeout=5)
        try:
            connection.request("GET", "/_stcore/health")
            if connection.getresponse().status == 200:
                return
        except OSError:
            pass
        finally:
            connection.close()
        time.sleep(0.05)
    raise RuntimeError(f"the server did not start:\n{server.log()}")

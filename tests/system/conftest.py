"""Tests that need more than cargo: a browser, Slurm, Wine, a DXF library and a fresh installation."""

import json
import os
import shutil
import subprocess
import time
import urllib.request
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright
from workbench import Server, User

ROOT = Path(__file__).resolve().parents[2]
# A busy machine may take seconds to save a file.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def binary():
    return os.environ.get("HUMPYARD", str(ROOT / "target/release/humpyard"))


@pytest.fixture(scope="session")
def humpyard(binary):
    def run(*words):
        return subprocess.run([binary, *map(str, words)], cwd=ROOT, check=True, capture_output=True, text=True).stdout

    return run


@pytest.fixture(scope="session")
def browser():
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
    with sync_playwright() as playwright:
        path = os.environ.get("CHROMIUM") or shutil.which("chromium")
        yield playwright.chromium.launch(executable_path=path, args=quiet)


@pytest.fixture(scope="session")
def dist():
    """The one file of `scripts/dist.sh` that a pattern matches."""

    def find(pattern):
        (path,) = (ROOT / "dist").glob(pattern)
        return path

    return find


@pytest.fixture(scope="session")
def quick_build():
    """Tests of installing share one build folder, so that the dependencies are compiled once."""
    return {"CARGO_TARGET_DIR": str(ROOT / "target/install")}


@pytest.fixture(scope="session")
def run_in_workbench():
    """Starts a workbench, has it check the ready hump, and returns the state of that run."""

    def run(start, folder, is_whole=False):
        words = start if is_whole else [*start, "app", "--port", "0", "--no-open"]
        with subprocess.Popen(words, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as server:
            try:
                address = server.stdout.readline().decode().strip()
                direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                assert address.startswith("http://127.0.0.1:") and b"main.js" in direct.open(address).read()

                def call(name, **asked):
                    return json.load(direct.open(address.replace("/?", f"/api/{name}?"), json.dumps(asked).encode()))

                state = call("run", command="check", files=[call("start", question="check")["file"]])
                while state["state"] == "going":
                    time.sleep(0.1)
                    state = call("state", run=state["run"])
                return state
            finally:
                server.kill()

    return run


@pytest.fixture
def work(tmp_path):
    return tmp_path / "моя станція"


@pytest.fixture
def server(binary, work):
    server = Server(binary, work)
    yield server
    server.kill()


@pytest.fixture
def page(browser, server):
    """The workbench on an empty folder, in Ukrainian. Afterwards it has logged nothing, and asked nobody else."""
    faults, size = [], {"width": 1366, "height": 768}
    with browser.new_context(viewport=size, permissions=["clipboard-read", "clipboard-write"]) as context:
        page = context.new_page()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: faults.append(dialog))
        page.on("request", lambda own: own.url.startswith(server.origin) or faults.append(own.url))
        page.goto(server.address + "&lang=uk")
        yield page
    assert faults == []


@pytest.fixture
def user(page, request):
    return User(page, by_keyboard=getattr(request, "param", "pointer") == "keyboard")

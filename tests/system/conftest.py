"""Tests that need more than cargo: a browser, Slurm, a DXF library and a fresh installation."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]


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

"""Tests that need more than cargo: a browser, Slurm, a DXF library and a fresh installation."""

import os
import subprocess
from pathlib import Path

import pytest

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

"""An installed copy needs no checkout."""

import os
import subprocess
import sys
import tarfile

import pytest


def cargo(root, *words):
    # One build folder for both installations, so that the dependencies are compiled once.
    subprocess.run(
        ["cargo", *words], cwd=root, env={**os.environ, "CARGO_TARGET_DIR": str(root / "target/install")}, check=True
    )


@pytest.mark.parametrize("source", ["git", "package"])
def test_an_installed_binary_runs_the_reference_yard_and_the_flagship_study(source, root, tmp_path):
    if source == "git":
        origin = ["--git", root.as_uri()]
    else:
        cargo(root, "package", "--locked", "--no-verify", "--allow-dirty")
        newest = max((root / "target/install/package").glob("*.crate"), key=lambda path: path.stat().st_mtime)
        with tarfile.open(newest) as archive:
            archive.extractall(tmp_path / "unpacked")
        origin = ["--path", tmp_path / "unpacked" / newest.stem]
    cargo(root, "install", "--locked", "--root", tmp_path, *origin)

    empty = tmp_path / "empty"
    empty.mkdir()

    def printed(*words):
        return subprocess.check_output(words, cwd=empty, text=True)

    assert printed(tmp_path / "bin/humpyard", "run").startswith("The yard can take")
    answer = printed(tmp_path / "bin/humpyard", "study", "flagship", "--out", "flagship", "--set", "tuning.budget=6")
    best = printed(sys.executable, root / "examples/read_study.py", "flagship").splitlines()[0]
    assert best.removeprefix("Best: ") in answer.splitlines()[0]

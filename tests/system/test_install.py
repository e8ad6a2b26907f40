"""An installed copy needs no checkout."""

import os
import subprocess
import sys
import tarfile

import pytest


@pytest.mark.parametrize("source", ["git", "package"])
def test_an_installed_binary_runs_the_reference_yard_and_the_flagship_study(source, root, quick_build, tmp_path):
    def cargo(*words):
        subprocess.run(["cargo", *words], cwd=root, env={**os.environ, **quick_build}, check=True)

    if source == "git":
        origin = ["--git", root.as_uri()]
    else:
        cargo("package", "--locked", "--no-verify", "--allow-dirty")
        newest = max((root / "target/install/package").glob("*.crate"), key=lambda path: path.stat().st_mtime)
        with tarfile.open(newest) as archive:
            archive.extractall(tmp_path / "unpacked")
        origin = ["--path", tmp_path / "unpacked" / newest.stem]
    cargo("install", "--profile", "quick", "--locked", "--root", tmp_path, *origin)

    empty = tmp_path / "empty"
    empty.mkdir()

    def printed(*words):
        return subprocess.check_output(words, cwd=empty, text=True)

    assert printed(tmp_path / "bin/humpyard", "run").startswith("The yard can take")
    brief = ["tuning.budget=2", "trains_per_day=[]", "run={days: 3, replications: 2, saturated_trains: 12}"]
    brief.append("doubt_sample={draws: 12, leaders: 1}")
    answer = printed(
        tmp_path / "bin/humpyard", "study", "flagship", "--out=flagship", *(f"--set={own}" for own in brief)
    )
    best = printed(sys.executable, root / "examples/read_study.py", "flagship").splitlines()[0]
    assert best.removeprefix("Best: ") in answer.splitlines()[0]

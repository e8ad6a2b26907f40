"""What `scripts/dist.sh` wrote. The Windows program runs under Wine."""

import os
import shutil
import subprocess
import tarfile
import zipfile

import pytest

SHORT = ["--set", "run={days: 10, replications: 3, saturated_trains: 60}"]
BRIEF_STUDY = ["tuning.budget=5", "trains_per_day=[30]", "growth_per_year=0.3", "doubt_sample={draws: 12, leaders: 2}"]
COMMANDS = [
    ["run"],
    ["run", "whole-station", *SHORT, "--set", "rolling=whole_route", "--set", "weather.climate=cold"],
    ["capacity", "station", *SHORT],
    ["fill", "published-track"],
    ["roll", "medium-special"],
    ["check", "hump-case"],
    ["design", "hump-brief"],
    ["calibrate", "station", "--records", "station-log.csv", *SHORT],
    ["study", "flagship", *SHORT, *(f"--set={key}" for key in BRIEF_STUDY), "--out"],
]


@pytest.fixture(scope="module")
def wine(dist, root, tmp_path_factory):
    """The start of a command line that runs the program, unpacked under a Cyrillic name."""
    folder = tmp_path_factory.mktemp("wine")
    with zipfile.ZipFile(dist("*windows*.zip")) as archive:
        archive.extractall(folder / "Мої програми")
    (program,) = folder.glob("*/*/humpyard.exe")
    library = ["-shared", "-o", program.parent / "bcryptprimitives.dll", root / "tests/system/bcryptprimitives.c"]
    subprocess.run(["x86_64-w64-mingw32-gcc", *library, "-ladvapi32"], check=True)
    # With no .NET and no browser engine, Wine does not offer to fetch them.
    variables = [
        f"WINEPREFIX={folder / 'prefix'}",
        "WINEDEBUG=-all",
        "WINEDLLOVERRIDES=mscoree,mshtml=",
        "LC_ALL=C.UTF-8",
    ]
    (folder / "prefix").mkdir()
    subprocess.run(["env", *variables, "wineserver", "--persistent"], check=True)
    subprocess.run(["env", *variables, "wine", "wineboot"], check=True)
    yield ["env", *variables, "wine", program]
    subprocess.run(["env", *variables, "wineserver", "--kill"], check=False)


@pytest.fixture
def printed(tmp_path):
    folder = tmp_path / "Станція Основа"
    folder.mkdir()

    def run(*words):
        return subprocess.check_output(words, cwd=folder, stdin=subprocess.DEVNULL)

    run.folder = folder
    return run


def test_the_checksums_hold_and_the_linux_archive_runs(dist, tmp_path):
    checked = subprocess.check_output(["sha256sum", "--check", "SHA256SUMS"], cwd=dist("SHA256SUMS").parent, text=True)
    assert checked.count(": OK") == 3
    with tarfile.open(dist("*linux*.tar.gz")) as archive:
        archive.extractall(tmp_path)
    (program,) = tmp_path.glob("*/humpyard")
    assert subprocess.check_output([program, "run"], env={}, text=True).startswith("The yard can take")


@pytest.mark.parametrize("words", COMMANDS, ids=lambda words: "-".join(words[:2]))
def test_windows_gives_the_same_json(words, wine, binary, printed, root):
    shutil.copy(root / "configs/station-log.csv", printed.folder)
    outs = [["на Windows"], ["на Linux"]] if words[-1] == "--out" else [[], []]
    assert printed(*wine, *words, *outs[0], "--json") == printed(binary, *words, *outs[1], "--json")


def test_shards_from_both_systems_merge_on_both(wine, binary, printed, root):
    (printed.folder / "дані/вхідні").mkdir(parents=True)
    shutil.copy(root / "tests/examples/trains.csv", printed.folder / "дані/вхідні/поїзди.csv")
    (printed.folder / "дані/парк.yaml").write_text("format: 1\ntraffic: {timetable: вхідні\\поїзди.csv}")
    (printed.folder / "дані/план.yaml").write_text(
        "format: 1\nscenario: парк.yaml\nvary: {hump.locomotives: [1, 2, 3]}"
    )
    printed(*wine, "study", "дані\\план.yaml", *SHORT, "--shard", "1/2", "--out", "частина 1")
    printed(binary, "study", "дані/план.yaml", *SHORT, "--shard", "2/2", "--out", "частина 2")
    whole = printed(binary, "study", "дані/план.yaml", *SHORT, "--out", "усе", "--json")
    assert printed(binary, "merge", "частина 1", "частина 2", "--out", "Linux", "--json") == whole
    assert printed(*wine, "merge", "частина 2", "частина 1", "--out", "Windows", "--json") == whole
    assert zipfile.is_zipfile(printed.folder / "Windows/result.xlsx")


def test_a_double_click_serves_the_workbench(wine, run_in_workbench, printed):
    # No browser is to open, so Wine is given none.
    start = [wine[0], *wine[1:-2], "WINEDLLOVERRIDES=mscoree,mshtml,winebrowser.exe=", "wine", "cmd", "/c"]
    script = os.path.relpath(wine[-1].with_name("Workbench.cmd"), printed.folder).replace("/", "\\")
    state = run_in_workbench([*start, "call", script, "мої файли"], printed.folder, is_whole=True)
    assert state["state"] == "done" and (printed.folder / "мої файли/runs/0001-check/report.html").exists()

"""What `scripts/dist.sh` wrote. The Windows program runs under Wine."""

import os
import re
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


def test_the_linux_program_and_the_wheel_need_glibc_2_28_at_most(dist, tmp_path):
    with tarfile.open(dist("*linux*.tar.gz")) as archive, zipfile.ZipFile(dist("*manylinux_2_28*.whl")) as wheel:
        archive.extractall(tmp_path)
        wheel.extractall(tmp_path)
    for pattern in ["*/humpyard", "humpyard/_native*.so"]:
        (program,) = tmp_path.glob(pattern)
        needs = subprocess.check_output(["objdump", "--private-headers", program], text=True)
        versions = [tuple(map(int, version.split("."))) for version in re.findall(r"GLIBC_([\d.]+)", needs)]
        assert max(versions) <= (2, 28) and "GLIBC_ABI" not in needs


def test_windows_writes_a_result_to_a_path_of_over_260_characters(wine, printed):
    out = "/".join(["дуже довга назва теки " * 3 + "кінець"] * 4)
    for _ in ["new files", "over the old ones"]:
        printed(*wine, "check", "hump-case", "--out", out)
    assert len(out) > 260 and zipfile.is_zipfile(printed.folder / out / "result.xlsx")
    assert not list((printed.folder / out).glob(".*"))


def test_windows_says_to_close_a_workbook_that_another_program_holds(wine, printed):
    printed(*wine, "check", "hump-case", "--out", "out")
    program = os.path.relpath(wine[-1], printed.folder).replace("/", "\\")
    # The shell holds a file that it reads from, as Excel does.
    (printed.folder / "held.cmd").write_text('@"%PROGRAM%" check hump-case --out out <out\\result.xlsx\r\n')
    words = [*wine[:-2], f"PROGRAM={program}", "wine", "cmd", "/c", "held.cmd"]
    said = subprocess.run(words, cwd=printed.folder, capture_output=True, check=False).stderr
    assert b"result.xlsx" in said and b"close it" in said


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


def launch(wine, run_in_workbench, folder, arguments, *more_variables):
    """Returns the state of a run in the workbench that the launcher opens. A script gives it the exact arguments."""
    launcher = os.path.relpath(wine[-1].with_name("Workbench.cmd"), folder).replace("/", "\\")
    # No browser is to open, so Wine is given none.
    variables = ["WINEDLLOVERRIDES=mscoree,mshtml,winebrowser.exe=", f"LAUNCHER={launcher}", f"ARGUMENTS={arguments}"]
    variables += more_variables
    (folder / "drop.cmd").write_text('@call "%LAUNCHER%" %ARGUMENTS%\r\n')
    return run_in_workbench([*wine[:-2], *variables, "wine", "cmd", "/c", "drop.cmd"], folder, is_whole=True)["state"]


@pytest.mark.parametrize("dropped", ['"мої файли"', '"a,b&c"', "a,b=c;d"])
def test_the_launcher_opens_the_folder_that_is_dropped_on_it(dropped, wine, run_in_workbench, printed):
    assert launch(wine, run_in_workbench, printed.folder, dropped) == "done"
    assert [path.name for path in printed.folder.iterdir() if path.is_dir()] == [dropped.strip('"')]


def test_the_launcher_finds_in_explorers_line_what_the_shell_has_cut_off(wine, run_in_workbench, printed):
    # Wine has no Explorer that drops, so the line that Windows would give is set by hand.
    line = r'cmdcmdline=C:\WINDOWS\system32\cmd.exe /c ""C:\Мої програми\Workbench.cmd" a,b&c"'
    assert launch(wine, run_in_workbench, printed.folder, "a,b", line) == "done"
    assert [path.name for path in printed.folder.iterdir() if path.is_dir()] == ["a,b&c"]


def test_a_double_click_opens_documents_where_they_have_been_moved(wine, run_in_workbench, printed):
    moved = printed.folder / "OneDrive"
    moved.mkdir()
    key = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
    printed(*wine[:-1], "reg", "add", key, "/v", "Personal", "/d", "Z:" + str(moved).replace("/", "\\"), "/f")
    assert launch(wine, run_in_workbench, printed.folder, "") == "done"
    assert (moved / "humpyard/runs/0001-check/report.html").exists()

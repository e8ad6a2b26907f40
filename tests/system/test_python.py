"""The wheel, in environments that have no Rust."""

import json
import os
import signal
import subprocess
import sys
import textwrap
import time

import pytest

SHORT = "run={days: 5, replications: 2, saturated_trains: 24}"
START = "import humpyard, json\nSHORT = {'run': {'days': 5, 'replications': 2, 'saturated_trains': 24}}\n"


def environment(folder, *packages, **variables):
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    subprocess.run([folder / "bin/pip", "install", "--quiet", *packages], check=True, env={**os.environ, **variables})
    return folder / "bin"


@pytest.fixture(scope="module")
def bare(dist, tmp_path_factory):
    return environment(tmp_path_factory.mktemp("bare"), "--no-index", dist("*abi3*.whl"), PATH="")


@pytest.fixture(scope="module")
def with_pandas(dist, root, tmp_path_factory):
    return environment(tmp_path_factory.mktemp("pandas"), dist("*.whl"), "pandas", "-c", root / ".ci/requirements.txt")


def python(programs, folder, code):
    words = [programs / "python", "-c", START + textwrap.dedent(code)]
    return subprocess.check_output(words, cwd=folder, env={"PATH": str(programs)}, text=True)


def test_the_module_and_its_command_give_the_programs_figures(bare, humpyard, tmp_path):
    expected = humpyard("run", "--json", "--set", "run.days=5")
    code = 'print(humpyard.run("reference", set={"run.days": 5}).metrics["yard_dwell_h"].mean)'
    assert float(python(bare, tmp_path, code)) == json.loads(expected)["metrics"]["yard_dwell_h"]["mean"]
    words = [bare / "humpyard", "run", "--json", "--set", "run.days=5"]
    assert subprocess.check_output(words, env={"PATH": str(bare)}, text=True) == expected
    assert subprocess.run([bare / "humpyard", "run", "nothing"], capture_output=True).returncode == 2


def test_every_command_is_a_function(bare, humpyard, root, tmp_path):
    costs, log = root / "tests/reference/economics", root / "configs/station-log.csv"
    calls = {
        "capacity(set=SHORT, locomotives=range(1, 3))": ["capacity", "--locomotives=1,2", "--set", SHORT],
        "fill(cuts=500, seed=3)": ["fill", "--cuts=500", "--seed=3"],
        "roll('medium', at=[20, 46.88])": ["roll", "medium", "--at=20,46.88"],
        "check('hump-case')": ["check", "hump-case"],
        "design('hump-brief')": ["design", "hump-brief"],
        f"cost('{costs}/variants.csv', '{costs}/rates.yaml')": [
            "cost",
            costs / "variants.csv",
            "--rates",
            costs / "rates.yaml",
        ],
        f"calibrate('station', '{log}', set=SHORT)": ["calibrate", "station", "--records", log, "--set", SHORT],
        f"sort('{root}/tests/examples/pick-up.csv', order=['A', 'B', 'C'], tracks=3)": [
            "sort",
            root / "tests/examples/pick-up.csv",
            "--order",
            "A,B,C",
            "--tracks",
            3,
        ],
        f"mix('{root}/tests/examples/trains.csv')": ["mix", root / "tests/examples/trains.csv"],
        "schema('brief')": ["schema", "brief"],
        "validate('station')": ["validate", "station"],
    }
    for call, words in calls.items():
        found = python(bare, tmp_path, f"print(json.dumps(humpyard.{call}))")
        assert json.loads(found) == json.loads(humpyard(*words, "--json")), call
    code = """
        study = {"scenario": {"rolling": "norms", **SHORT}, "vary": {"hump.locomotives": [1, 2]}}
        for part in "12":
            humpyard.study(study, shard=f"{part}/2", out=part)
        whole = humpyard.study(study)
        assert humpyard.merge("12", out="merged") == whole and whole.best == "locomotives=2"
        assert humpyard.merge("merged", out="again") == whole
        assert [row["hump.locomotives"] for row in whole.tables["results"]] == [1, 2]
        assert "reference" in [entry.name for entry in humpyard.catalogue()] and "format: 1" in humpyard.init()
    """
    python(bare, tmp_path, code)


def test_errors_are_the_commands_own(bare, binary, tmp_path):
    code = """
        for call in [
            lambda: humpyard.run(set={"hump.locomotivs": 2}, lang="uk"),
            lambda: humpyard.design("hump-brief", set={"height_m": 8}),
            lambda: humpyard.fill(cuts=0),
        ]:
            try:
                call()
            except humpyard.Error as error:
                print(type(error).__name__, error)
    """
    unknown, unmet, zero = python(bare, tmp_path, code).splitlines()
    said = subprocess.run(
        [binary, "run", "--set=hump.locomotivs=2", "--lang=uk"], capture_output=True, text=True
    ).stderr
    assert unknown.replace("InputError", "помилка:") == said.strip()
    assert unmet.startswith("RunError no hump fits") and zero.startswith("InputError invalid value '0'")


def test_the_program_stored_for_0_2_0_runs(bare, root, tmp_path):
    subprocess.run([bare / "python", root / "tests/stored/0.2.0/program.py"], cwd=tmp_path, check=True)


def test_errors_carry_their_codes_through_a_pickle(bare, tmp_path):
    (tmp_path / "yard.yaml").write_text("format: 1\nhump:\n  locomotivs: 2\n  locomotives: 0\n")
    code = """
        import pickle
        for call in [
            lambda: humpyard.run("yard.yaml", lang="ru"),
            lambda: humpyard.design("hump-brief", set={"height_m": 8}),
            lambda: humpyard.fill(cuts="many"),
        ]:
            try:
                call()
            except humpyard.Error as error:
                error = pickle.loads(pickle.dumps(error))
                print(error.code, [(cause["code"], cause["line"], cause["key"]) for cause in error.causes])
    """
    assert python(bare, tmp_path, code).splitlines() == [
        "unknown_key [('unknown_key', 3, 'hump.locomotivs'), ('out_of_range', 4, 'hump.locomotives')]",
        "no_hump_fits [('no_hump_fits', None, None)]",
        "invalid_value [('invalid_value', None, None)]",
    ]


def test_an_argument_of_the_wrong_kind_is_refused_and_nothing_is_written(bare, root, tmp_path):
    code = f"""
        import os
        for call in [
            lambda: humpyard.roll("medium", out=""),
            lambda: humpyard.roll("medium", out=True),
            lambda: humpyard.run(events=True),
            lambda: humpyard.run(set=["rolling=norms"]),
            lambda: humpyard.capacity(locomotives=[]),
            lambda: humpyard.cost("{root}/tests/stored/released/inputs/costs.csv", "uah-2012", existing="no"),
        ]:
            try:
                call()
            except humpyard.InputError as error:
                print(error.code)
        assert not os.listdir()
    """
    choice = "invalid_choice"
    assert python(bare, tmp_path, code).split() == ["empty_value", choice, choice, choice, "invalid_value", choice]


def test_a_notebook_gets_the_report_that_out_would_write(bare, tmp_path):
    code = """
        import html, pickle
        humpyard.run(set=SHORT, out="run", lang="uk")
        result = humpyard.run(set=SHORT, lang="uk")
        for shown in [pickle.loads(pickle.dumps(result)), result]:
            page = html.unescape(shown._repr_html_().split('srcdoc="')[1].split('"')[0])
            assert page == open("run/report.html", encoding="utf-8").read()
        assert dir(humpyard) == sorted(humpyard.__all__) and "tables" in dir(result)
    """
    python(bare, tmp_path, code)


def test_a_notebooks_bar_is_one_output_that_ends_empty(bare, tmp_path):
    code = """
        import sys, types
        drawn = []
        output = types.SimpleNamespace(update=lambda bundle, raw: drawn.append(bundle["text/plain"]))
        shell = types.SimpleNamespace(kernel=None)
        sys.modules["IPython"] = types.SimpleNamespace(get_ipython=lambda: shell)
        sys.modules["IPython.display"] = types.SimpleNamespace(display=lambda *_, **__: print("new") or output)
        humpyard.run(set={"run.days": 365}, progress=True)
        assert "] 100%" in drawn[-2] and drawn[-1] == ""
    """
    assert python(bare, tmp_path, code) == "new\n"


def test_progress_is_told_or_drawn_and_can_stop_the_work(bare, tmp_path):
    code = """
        import contextlib, io
        shares = []
        humpyard.run(set={"run.days": 365}, progress=shares.append)
        assert len(shares) > 2 and shares == sorted(shares) and shares[-1] == 1, shares
        for progress, is_drawn in [(True, True), (False, False), (None, False)]:
            with contextlib.redirect_stderr(io.StringIO()) as drawn:
                humpyard.run(set=SHORT, progress=progress)
            assert ("] 100%" in drawn.getvalue()) == is_drawn
        try:
            humpyard.fill(cuts=10**9, progress=lambda share: 1 / 0)
        except ZeroDivisionError:
            print("stopped")
    """
    assert python(bare, tmp_path, code) == "stopped\n"


def test_data_frames_go_in_and_come_out(with_pandas, root, tmp_path):
    code = f"""
        import pandas
        path = "{root}/tests/examples/trains.csv"
        by_file = humpyard.run({{"traffic": {{"timetable": path}}, **SHORT}})
        by_frame = humpyard.run({{"traffic": {{"timetable": pandas.read_csv(path)}}, **SHORT}})
        assert by_frame.metrics == by_file.metrics and str(by_frame).startswith("The yard can take")
        means = by_frame.tables["metrics"].set_index("metric")["estimate"]
        assert means["hump_load"] == by_file.metrics["hump_load"].mean
        log = pandas.read_csv("{root}/configs/station-log.csv", sep=None, engine="python")
        humpyard.calibrate({{"rolling": "norms", **SHORT}}, log, out="fit")
        assert humpyard.run("fit/calibrated.yaml").metrics["hump_load"].mean > 0
    """
    python(with_pandas, tmp_path, code)


@pytest.mark.parametrize(
    "call",
    [
        "run(set={'run': {'days': 30000, 'replications': 1000}})",
        "fill(cuts=10**9)",
        "study('flagship', out='study')",
    ],
)
def test_other_threads_go_on_and_ctrl_c_stops_the_work(call, bare, tmp_path):
    code = f"""
        import os, signal, threading, time
        signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job inherits it ignored
        threading.Timer(1, lambda: print("alive", flush=True)).start()
        try:
            humpyard.{call}
        except KeyboardInterrupt:
            while len(os.listdir("/proc/self/task")) > 1:
                time.sleep(0.05)
            print(humpyard.check("hump-case").passed)
    """
    words = [bare / "python", "-c", START + textwrap.dedent(code)]
    with subprocess.Popen(words, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline() == "alive\n"
            time.sleep(0.2)
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60) == ("True\n", "")
        finally:
            process.kill()
    assert all(
        '"error":null' in line for own in tmp_path.glob("study/*.jsonl") for line in own.read_text().splitlines()
    )


def test_the_wheels_workbench_runs_a_command(bare, run_in_workbench, tmp_path):
    assert run_in_workbench([bare / "humpyard"], tmp_path)["state"] == "done"


def test_pip_installs_from_git(root, quick_build, tmp_path):
    programs = environment(
        tmp_path / "git", f"git+{root.as_uri()}", MATURIN_PEP517_ARGS="--profile quick", **quick_build
    )
    assert python(programs, tmp_path, "print(humpyard.run(set=SHORT))").startswith("The yard can take")

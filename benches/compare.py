"""Measures humpyard against SimPy, against itself and, if one is named, against another build of it.

    python benches/compare.py [path to humpyard] [path to another build]

Each time is the least of several rounds that take turns on one core, so that a busy machine
slows both sides alike. humpyard's times are of the whole command, with its companion runs.
Build both as the downloads are built: `cargo build --profile dist`.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import fmean, stdev

from simpy_yard import simulate

ROOT = Path(__file__).resolve().parent.parent
BINARY = sys.argv[1] if len(sys.argv) > 1 else str(ROOT / "target/dist/humpyard")
YARD, TRACK = (str(ROOT / "tests/examples" / name) for name in ("yard-norms.yaml", "track.yaml"))
CORES = sorted(os.sched_getaffinity(0))
YEAR = ["run.days=365", "run.replications=1"]
ON_DEMAND = ["hump.trimming.policy=on_demand"]
RETARDERS = ["rolling=sorting_tracks", "sorting_park.gradient_permille=3", "sorting_park.point_retarders.per_m=0.5"]
# Ten times the trains through the same locomotives, so every operation takes a tenth of the time.
TENFOLD = [
    "traffic={trains_per_day: 600, destinations: 200}",
    "sorting_park.tracks=220",
    "receiving_park.inspection_min.mean=2",
    "hump={approach_min: 0.5, push_min: 0.6, humping_min: 1, gap_min: 0.1, trimming: {per_train_min: 0.4}}",
    "forming={forming_min: 0.64, transfer_min: 2}",
    "run={days: 36.5, warm_up_days: 1}",
]

WINDY = ["weather.climate=temperate"]

Job = Callable[[], object]


def command(words: list[str], settings: list[str], jobs: int = 1) -> list[str]:
    return [BINARY, *words, "--jobs", str(jobs), *(word for setting in settings for word in ("--set", setting))]


def peak_mb(words: list[str], settings: list[str], jobs: int = 1) -> float:
    """Runs humpyard, and returns its peak memory. GNU time starts it, so that Python's own does not count."""
    os.sched_setaffinity(0, CORES[:jobs])
    with tempfile.TemporaryDirectory() as folder:
        timed = ["time", "-f", "%M", *command(words + (["--out", folder] if "study" in words else []), settings, jobs)]
        ended = subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    os.sched_setaffinity(0, CORES[:1])
    return int(ended.stderr.split()[-1]) / 1024


def least_times_s(jobs: list[Job], rounds: int) -> list[float]:
    least = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            least[index] = min(least[index], time.perf_counter() - start)
    return least


def show(what: str, ratio: float) -> None:
    print(f"{what:<64} {ratio:7.2f}")


def results_agree() -> bool:
    """Whether each mean of eight replications differs by less than four standard errors."""
    ours = json.loads(subprocess.check_output(command(["run", YARD, "--json"], [])))["metrics"]
    theirs = [simulate(120, 10, seed) for seed in range(8)]
    agree = True
    for metric in theirs[0]:
        values = [means[metric] for means in theirs]
        error = ((ours[metric]["ci95"] / 2.365) ** 2 + stdev(values) ** 2 / len(values)) ** 0.5
        agree &= abs(ours[metric]["mean"] - fmean(values)) < 4 * error
        print(f"{metric:<24} humpyard {ours[metric]['mean']:7.3f}   SimPy {fmean(values):7.3f}")
    return agree


def against_other_build(other: str) -> None:
    for name, words, settings in [
        ("capacity station", ["capacity", "station"], []),
        ("norms", ["run", "reference"], ["rolling=norms"]),
        ("sorting_tracks", ["run", "reference"], []),
        ("sorting_tracks, in a climate", ["run", "reference"], WINDY),
        ("whole_route", ["run", "reference"], ["rolling=whole_route"]),
        ("whole_route, in a climate", ["run", "reference"], ["rolling=whole_route", *WINDY]),
    ]:
        arguments = command(words, settings)[1:]
        jobs: list[Job] = [partial(subprocess.check_output, [binary, *arguments]) for binary in (other, BINARY)]
        other_s, own_s = least_times_s(jobs, 5)
        show(f"{name}: times as fast as the other build ({own_s:.2f} s)", other_s / own_s)


def against_simpy() -> None:
    def year(settings: list[str]) -> Job:
        return lambda: peak_mb(["run", YARD], YEAR + settings)

    settings = [[], RETARDERS + ON_DEMAND, ["rolling=whole_route", *ON_DEMAND], TENFOLD, ["run.days=3650"]]
    simpy_s, norms_s, tracks_s, route_s, wide_s, decade_s = least_times_s(
        [lambda: simulate(365, 10, 1), *map(year, settings)], 5
    )
    trains = 375 * 60
    costs = ", ".join(f"{1e6 * seconds / trains:.1f}" for seconds in (simpy_s, norms_s, tracks_s, route_s))
    print(f"Microseconds a train (SimPy, norms, sorting_tracks, whole_route): {costs}")
    show("norms: times faster than SimPy", simpy_s / norms_s)
    show("sorting_tracks: times faster than SimPy's norms", simpy_s / tracks_s)
    show("whole_route: times faster than SimPy's norms", simpy_s / route_s)
    show("Ten times the tracks and traffic: cost of a cut", wide_s / norms_s)
    show("Ten times the days: time", decade_s / norms_s)
    year_mb, decade_mb = (peak_mb(["run", YARD], YEAR + days) for days in ([], ["run.days=3650"]))
    show(f"Ten times the days: memory ({year_mb:.0f} MB)", decade_mb / year_mb)


def against_itself() -> None:
    def fill(integrator: str) -> Job:
        return lambda: peak_mb(["fill", TRACK], [f"sorting_park.integrator={integrator}"])

    averaged_s, axle_s = least_times_s([fill("averaged"), fill("axle")], 2)
    show("averaged: times faster than axle", axle_s / averaged_s)
    if len(CORES) > 1:
        study = ["study", str(ROOT / "tests/examples/study-locomotives.yaml")]
        one_s, two_s = least_times_s([lambda: peak_mb(study, [], 1), lambda: peak_mb(study, [], 2)], 3)
        show("A study: two cores over one", one_s / two_s)

    def grid(variants: int) -> tuple[float, float]:
        step = f"vary.sorting_park.gradient_permille={{from: 0.003, to: 3, step: {3 / (variants / 10)}}}"
        density = "vary.sorting_park.point_retarders.per_m={from: 0.1, to: 1, step: 0.1}"
        start = time.perf_counter()
        memory_mb = peak_mb(["study", str(ROOT / "tests/examples/study-fill.yaml")], [step, density, "cuts=500"])
        return time.perf_counter() - start, memory_mb

    (few_s, few_mb), (many_s, many_mb) = grid(1000), grid(10_000)
    show("10,000 variants over 1,000: time", many_s / few_s)
    show(f"Memory for each further variant, kB ({few_mb:.0f} to {many_mb:.0f} MB)", (many_mb - few_mb) / 9)


def main() -> int:
    os.sched_setaffinity(0, CORES[:1])
    if not results_agree():
        print("The two models disagree, so their times cannot be compared.")
        return 1
    if len(sys.argv) > 2:
        against_other_build(sys.argv[2])
    against_simpy()
    against_itself()
    return 0


if __name__ == "__main__":
    sys.exit(main())

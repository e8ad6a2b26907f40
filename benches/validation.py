"""Prints how far humpyard is from each published figure. The tests hold the tolerances.

python benches/validation.py [path to humpyard]
"""

import csv
import json
import subprocess
import sys
from pathlib import Path
from statistics import NormalDist, fmean
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
BINARY = sys.argv[1] if len(sys.argv) > 1 else str(ROOT / "target/release/humpyard")
REFERENCE = ROOT / "tests/reference"


def result(words: list[str], *settings: str) -> Any:
    """A command's JSON. A hump that fails its check has one too."""
    line = [BINARY, *words, "--json", *(word for setting in settings for word in ("--set", setting))]
    return json.loads(subprocess.run(line, stdout=subprocess.PIPE, check=False).stdout)


def rows(name: str) -> list[dict[str, str]]:
    with (REFERENCE / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def track(scenario: str, kind: str, gradient: object, per_m: object, *settings: str) -> dict[str, float]:
    cell = f"sorting_park={{gradient_permille: {gradient}, point_retarders: {{kind: {kind}, per_m: {per_m}}}}}"
    return {name: own["mean"] for name, own in result(["fill", scenario], cell, *settings)["metrics"].items()}


def show(what: str, errors: list[float]) -> None:
    sizes = [abs(error) for error in errors]
    print(f"{what}: mean error {fmean(sizes):.3f}, worst {max(sizes):.3f}, bias {fmean(errors):+.3f}")


def rollouts() -> None:
    for case in [*(row["case"] for row in rows("rolling/summary.expected.csv")), "tabular"]:
        published, path = rows(f"rolling/{case}.expected.csv"), str(REFERENCE / f"rolling/{case}.yaml")
        runs = result(["roll", path, "--at", ",".join(row["at_m"] for row in published)])["runs"]
        points = {run["runner"]: run["points"] for run in runs}
        for column in ("speed_m_s", "time_s"):
            given = [(points[row["runner"]][index], row) for index, row in enumerate(published) if row[column]]
            show(f"{case} {column}", [point[column] - float(row[column]) for point, row in given])
        speed_m_s = result(["check", path])["max_humping_speed_m_s"]
        print(f"{case}: detach {[run['detach_m'] for run in runs]}, stop {runs[0]['stop_m']}, humping {speed_m_s:.3f}")


def filling() -> None:
    metrics = [("safe_coupling_share", "up_to_1_4", 10_000), ("window_m_per_wagon", "window_m_per_wagon", 1)]
    for kind in ("retarder", "booster"):
        published = rows(f"filling/{kind}s.expected.csv")
        cells = [track("published-track", kind, row["gradient_permille"], row["per_m"]) for row in published]
        for metric, column, per in [*metrics, ("trimmings_per_1000_cuts", "trimmings", 10)]:
            if column in published[0]:
                pairs = zip(cells, published, strict=True)
                show(f"{kind}s {metric}", [cell[metric] - float(row[column]) / per for cell, row in pairs])


def trimming() -> None:
    def share(row: dict[str, str]) -> float:
        cell = f"{{gradient_permille: {row['gradient_permille']}, point_retarders: {{per_m: {row['per_m']}}}}}"
        own = result(["run", "published-track"], f"sorting_park={cell}", "run={days: 40, saturated_trains: 12}")
        return float(own["metrics"]["trimming_min_per_train"]["mean"]) / float(row["trimming_min_per_train"]) - 1

    show("trimming time, as a share", [share(row) for row in rows("filling/trimming.expected.csv")])


def integrators() -> None:
    def safe(kind: str, gradient: float, per_m: float, integrator: str) -> float:
        settings = (f"sorting_park.integrator={integrator}", "run.replications=1")
        return track(str(ROOT / "tests/examples/track.yaml"), kind, gradient, per_m, *settings)["safe_coupling_share"]

    for kind in ("retarder", "booster"):
        grid = [(kind, gradient, per_m) for gradient in (0.6, 1.5, 2.5, 3.5) for per_m in (0, 0.1, 0.3, 0.6, 1)]
        show(f"averaged against axle, {kind}s", [safe(*cell, "averaged") - safe(*cell, "axle") for cell in grid])


def aimed_braking() -> None:
    observed = [float(row["speed_m_s"]) for row in rows("filling/observed-coupling-speeds.csv")]
    filled = result(["fill", "reference"])
    counts, mean = filled["couplings"]["histogram"], filled["metrics"]["coupling_speed_m_s"]["mean"]
    simulated, seen = sum(counts), len(observed)
    lower = sum(sum(counts[: round(10 * speed)]) for speed in observed)
    z = (lower - simulated * seen / 2) / (simulated * seen * (simulated + seen + 1) / 12) ** 0.5
    sd = (sum(count * (index / 10 + 0.05 - mean) ** 2 for index, count in enumerate(counts)) / simulated) ** 0.5
    print(f"aimed braking: mean {mean:.3f}, sd {sd:.3f}, rank-sum p {2 * NormalDist().cdf(-abs(z)):.2f}")


def economics() -> None:
    table, rates = (str(REFERENCE / "economics" / name) for name in ("variants.csv", "rates.yaml"))
    pairs = zip(
        result(["cost", table, "--rates", rates])["variants"], rows("economics/variants.expected.csv"), strict=True
    )
    show("operating saving", [own["operating_saving"] - float(row["operating_saving"]) for own, row in pairs])


if __name__ == "__main__":
    for part in (rollouts, filling, trimming, integrators, aimed_braking, economics):
        part()

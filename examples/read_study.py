"""Lists the five feasible variants of a finished study that save most.

humpyard study flagship --out flagship
python examples/read_study.py flagship
"""

import csv
import json
import sys
from pathlib import Path


def main(folder: Path) -> None:
    result = json.loads((folder / "result.json").read_text(encoding="utf-8"))
    with (folder / "results.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["status"] == "feasible"]
    print(f"Best: {result['best']}")
    for row in sorted(rows, key=lambda row: -float(row["net_saving"]))[:5]:
        saving, half_width = float(row["net_saving"]), float(row["net_saving_ci95"] or "nan")
        print(f"{saving:12,.0f} ± {half_width:,.0f} {result['currency']} a year: {row['variant']}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

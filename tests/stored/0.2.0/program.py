"""A program written against the Python module of version 0.2.0. Never change this file."""

import copy
import os
import pathlib
import pickle

import humpyard

SHORT = {"rolling": "norms", "run": {"days": 4, "replications": 2, "saturated_trains": 24}}

result = humpyard.run(
    SHORT, day=2, seed="3", jobs=1, lang="uk", events=pathlib.Path("e.csv"), wagons="w.csv", out="run"
)
assert isinstance(result, humpyard.Result) and isinstance(result.metrics["hump_load"], humpyard.Estimate)
assert result.metrics.hump_load.mean > 0 and isinstance(result.warnings, list) and "metrics" in result.tables
assert all(os.path.isfile(name) for name in ["e.csv", "w.csv", "run/report.html"]) and not str(result).isascii()
for twin in [pickle.loads(pickle.dumps(result)), copy.deepcopy(result)]:
    assert twin == result and str(twin) == str(result)

for counts in [[1, 2], range(1, 3), "1,2", (count for count in (1, 2))]:
    rows = humpyard.capacity(SHORT, locomotives=counts, tail_locomotives=2, crews=None, traffic=20.5).rows
    assert {row.locomotives for row in rows} == {1, 2}
assert humpyard.fill(set={"run.replications": 2}, cuts="50", seed=False, lang=None).cuts == 50
assert [point.at_m for point in humpyard.roll("medium", at=20).runs[0].points] == [20]
assert humpyard.check("hump-case", set={"check.random_cuts": 0}).passed

study = {"scenario": SHORT, "vary": {"hump.locomotives": [1, 2]}}
assert [humpyard.study(study, shard=f"{part}/2", out=part).shard.part for part in "12"] == [1, 2]
assert humpyard.merge([pathlib.Path("1"), "2"], out="merged").best == humpyard.study(study).best

pathlib.Path("costs.csv").write_text("name,2020\n1,0.3\n2,0.1\n")
rates = {"extends": "uah-2012", "wagons_per_day": 3000}
columns = {"variant": "name", "damaged_per_1000": {"header": 2020}}
assert humpyard.cost("costs.csv", rates, baseline=1, existing=True, columns=columns).best == "2"

pathlib.Path("trains.csv").write_text(humpyard.init("station-trains.csv"), encoding="utf-8")
assert humpyard.mix(pathlib.Path("trains.csv"), period_days=None).trains > 0
assert [file.kind for file in humpyard.validate("trains.csv", SHORT).files] == ["timetable", "scenario"]
assert "properties" in humpyard.schema("brief", lang="ru") and humpyard.catalogue()[0].kind == "scenario"

if os.name == "posix":
    folder = os.fsdecode("станція".encode("cp1251"))
    humpyard.run(SHORT, out=folder, events=f"{folder}/e.csv")
    assert os.path.isfile(f"{folder}/e.csv") and os.path.isfile(f"{folder}/result.json")

for call in [
    lambda: humpyard.run(set={"hump.locomotivs": 2}),
    lambda: humpyard.run(set={"name": object()}),
    lambda: humpyard.run(lang="de"),
    lambda: humpyard.run(jobs=0),
    lambda: humpyard.run(seed=-1),
    lambda: humpyard.run(day=10**12),
    lambda: humpyard.fill(cuts=1.5),
    lambda: humpyard.roll("medium", at=float("nan")),
    lambda: humpyard.study(study, shard="1/2"),
    lambda: humpyard.study(study, shard="3/2", out="3"),
    lambda: humpyard.merge([], out="none"),
    lambda: humpyard.schema("yard"),
    lambda: humpyard.validate(),
]:
    try:
        call()
    except humpyard.InputError as error:
        assert isinstance(error, humpyard.Error) and str(error)
    else:
        raise AssertionError("it was accepted")
assert issubclass(humpyard.RunError, humpyard.Error) and humpyard.__version__

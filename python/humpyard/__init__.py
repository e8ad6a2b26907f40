"""A simulator of railway hump yards. Each function is the command of its name, and its keywords are the flags.

>>> humpyard.run("reference", set={"run.days": 5}).metrics["yard_dwell_h"].mean

A YAML file may be a path, a built-in name or a dict, whose own paths are relative to the working folder. A table may
be a path or a data frame, also inside a dict or `set`. Bad input raises `InputError`, and failed work `RunError`.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from typing import Any, Literal, Union

from ._calls import Call
from ._native import Error, InputError, RunError, __version__
from ._results import Estimate, Record, Result, parse

__all__ = [
    "Error",
    "Estimate",
    "InputError",
    "Record",
    "Result",
    "RunError",
    "__version__",
    "calibrate",
    "capacity",
    "catalogue",
    "check",
    "cost",
    "design",
    "fill",
    "init",
    "merge",
    "mix",
    "roll",
    "run",
    "schema",
    "study",
    "validate",
]

Path = Union[str, "os.PathLike[str]"]
Document = Union[Path, Mapping[str, Any]]
Table = Any
Language = Literal["en", "uk", "ru"]


def run(
    scenario: Document = "reference",
    *,
    events: Path | None = None,
    wagons: Path | None = None,
    day: int | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """How does this yard work?"""
    return Result(
        *Call("run")
        .add(events=events, wagons=wagons, day=day, set=set, seed=seed, jobs=jobs, lang=lang, out=out)
        .on(scenario)
    )


def capacity(
    scenario: Document = "reference",
    *,
    locomotives: Iterable[int] | int | None = None,
    tail_locomotives: Iterable[int] | int | None = None,
    crews: Iterable[int] | int | None = None,
    traffic: Iterable[float] | float | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """How much can it take, and how many locomotives does it need?"""
    return Result(
        *Call("capacity")
        .add(
            locomotives=locomotives,
            tail_locomotives=tail_locomotives,
            crews=crews,
            traffic=traffic,
            set=set,
            seed=seed,
            jobs=jobs,
            lang=lang,
            out=out,
        )
        .on(scenario)
    )


def study(
    study: Document,
    *,
    shard: str | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """Which variant is best? With `out`, a study that was stopped goes on from where it was."""
    if shard and out is None:
        raise InputError("a shard needs `out`, a folder to be merged from")
    with tempfile.TemporaryDirectory() as folder:
        out = folder if out is None else out
        return Result(*Call("study").add(shard=shard, set=set, seed=seed, jobs=jobs, lang=lang, out=out).on(study))


def merge(
    folders: Iterable[Path],
    *,
    out: Path,
    jobs: int | None = None,
    lang: Language = "en",
) -> Result:
    """Joins the shards of a study."""
    return Result(*Call("merge").add(out=out, jobs=jobs, lang=lang).on(*folders))


def cost(
    table: Table,
    rates: Document,
    *,
    baseline: str | None = None,
    existing: bool = False,
    sheet: str | None = None,
    columns: Mapping[str, Any] | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """What do variants computed elsewhere save?"""
    return Result(
        *Call("cost")
        .add(
            rates=rates,
            baseline=baseline,
            existing=existing,
            sheet=sheet,
            columns=columns,
            set=set,
            seed=seed,
            jobs=jobs,
            lang=lang,
            out=out,
        )
        .on(table)
    )


def fill(
    scenario: Document = "reference",
    *,
    cuts: int | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """How does one sorting track fill?"""
    return Result(*Call("fill").add(cuts=cuts, set=set, seed=seed, jobs=jobs, lang=lang, out=out).on(scenario))


def roll(
    case: Document,
    *,
    at: Iterable[float] | float | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """How does this runner roll down this route? `at` has distances from the crest, in metres."""
    return Result(*Call("roll").add(at=at, set=set, seed=seed, jobs=jobs, lang=lang, out=out).on(case))


def check(
    case: Document,
    *,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """Does this hump pass? One that does not raises nothing, and has `passed` false."""
    return Result(*Call("check").add(set=set, seed=seed, jobs=jobs, lang=lang, out=out).on(case))


def design(
    brief: Document,
    *,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """What plan, height, profile and retarders does a hump need?"""
    return Result(*Call("design").add(set=set, seed=seed, jobs=jobs, lang=lang, out=out).on(brief))


def calibrate(
    scenario: Document,
    records: Table,
    *,
    sheet: str | None = None,
    columns: Mapping[str, Any] | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """Does the model agree with this station's log? `records` may be a list, with coupling speeds."""
    return Result(
        *Call("calibrate")
        .add(records=records, sheet=sheet, columns=columns, set=set, seed=seed, jobs=jobs, lang=lang, out=out)
        .on(scenario)
    )


def mix(
    timetable: Table,
    *,
    formation_plan: Table | None = None,
    period_days: int | None = None,
    sheet: str | None = None,
    columns: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
) -> Result:
    """Derives a traffic mix from a timetable or from train lists."""
    return Result(
        *Call("mix")
        .add(
            formation_plan=formation_plan,
            period_days=period_days,
            sheet=sheet,
            columns=columns,
            jobs=jobs,
            lang=lang,
            out=out,
        )
        .on(timetable)
    )


def validate(
    *files: Document | Table,
    set: Mapping[str, Any] | None = None,
    sheet: str | None = None,
    columns: Mapping[str, Any] | None = None,
    period_days: int | None = None,
    lang: Language = "en",
) -> Record:
    """Checks files without running them, and says how each table was read."""
    call = Call("validate").add(set=set, sheet=sheet, columns=columns, period_days=period_days, lang=lang)
    return Record(parse(call.on(*files)[0]))


def schema(kind: str = "scenario", *, lang: Language = "en") -> Record:
    """The JSON Schema of a kind of file."""
    return Record(parse(Call("schema").add(lang=lang).on(kind)[0]))


def catalogue() -> list[Record]:
    """The built-in files, each with its `kind`, `name` and `title`."""
    return list(parse(Call("catalogue").on()[0])["entries"])


def init(template: str = "scenario") -> str:
    """The commented text of a built-in file, by its name or its kind."""
    return Call("init").on(template)[0]

"""A simulator of railway hump yards. Each function is the command of its name, and its keywords are the flags.

>>> humpyard.run("reference", set={"run.days": 5}).metrics["yard_dwell_h"].mean

A YAML file may be a path, a built-in name or a dict, whose own paths are relative to the working folder. A table may
be a path or a data frame, also inside a dict or `set`. Bad input raises `InputError`, and failed work `RunError`.
Each has a `code`, and `causes`.

Long work shows a bar in a terminal or a notebook. `progress` turns that on or off, or is a function that is told the
share that is done.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from typing import Any, Literal, Union

from ._calls import MOST_DAYS, Call, is_given, items, paths
from ._native import KINDS, Error, InputError, Misuse, RunError, __version__
from ._progress import Progress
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
    "sort",
    "study",
    "validate",
]

Path = Union[str, "os.PathLike[str]"]
Document = Union[Path, Mapping[str, Any]]
Table = Any
Language = Literal["en", "uk", "ru"]


def __dir__() -> list[str]:
    """The module's own names, without what it imports."""
    return list(__all__)


# Each function names its main file last: see `Call.file`.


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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """How does this yard work?"""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    options = {
        "events": call.path("--events", events),
        "wagons": call.path("--wagons", wagons),
        "day": call.whole("--day", day, MOST_DAYS),
    }
    return call.result("run", **options, **call.changes(set, seed), scenario=call.file(scenario))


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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """How much can it take, and how many locomotives does it need?"""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result(
        "capacity",
        locomotives=call.wholes("--locomotives", locomotives),
        tail_locomotives=call.wholes("--tail-locomotives", tail_locomotives),
        crews=call.wholes("--crews", crews),
        traffic=call.numbers("--traffic", traffic),
        **call.changes(set, seed),
        scenario=call.file(scenario),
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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """Which variant is best? With `out`, a study that was stopped goes on from where it was."""
    with tempfile.TemporaryDirectory() as folder:
        call = Call(lang, jobs, folder if out is None else out, progress, (author, organisation, date))
        request = {**call.changes(set, seed), "study": call.file(study)}
        if not is_given(shard):
            return call.result("study", **request)
        if out is None:
            raise call.refusal(Misuse.ShardWithoutFolder)
        return call.result("study_shard", study=request, **call.shard(shard))


def merge(
    folders: Path | Iterable[Path],
    *,
    out: Path,
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    progress: Progress = None,
) -> Result:
    """Joins the shards of a study."""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result("merge", folders=[call.path("<DIR>", folder) for folder in paths(folders)])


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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """What do variants computed elsewhere save?"""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result(
        "cost",
        rates=call.file(rates),
        baseline=call.text("--baseline", baseline),
        existing=call.yes_no("--existing", existing),
        reading=call.reading(sheet, columns),
        **call.changes(set, seed),
        table=call.file(table),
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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """How does one sorting track fill?"""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result("fill", cuts=call.whole("--cuts", cuts), **call.changes(set, seed), scenario=call.file(scenario))


def roll(
    case: Document,
    *,
    at: Iterable[float] | float | None = None,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """How does this runner roll down this route? `at` has distances from the crest, in metres."""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result("roll", at_m=call.numbers("--at", at), **call.changes(set, seed), case=call.file(case))


def check(
    case: Document,
    *,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """Does this hump pass? One that does not raises nothing, and has `passed` false."""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result("check", **call.changes(set, seed), case=call.file(case))


def design(
    brief: Document,
    *,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """What plan, height, profile and retarders does a hump need?"""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result("design", **call.changes(set, seed), brief=call.file(brief))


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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """Does the model agree with this station's log? `records` may be a list, with coupling speeds."""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    tables = records if isinstance(records, (list, tuple)) else [records]
    return call.result(
        "calibrate",
        records=[call.file(table) for table in tables],
        reading=call.reading(sheet, columns),
        **call.changes(set, seed),
        scenario=call.file(scenario),
    )


def sort(
    table: Table,
    *,
    order: Iterable[str] | str,
    tracks: int,
    method: Literal["pushing", "kicking"] = "pushing",
    lead_permille: float | None = None,
    formation_plan: Table | None = None,
    train: str | int | None = None,
    sheet: str | None = None,
    columns: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    lang: Language = "en",
    out: Path | None = None,
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """How is this train sorted into order, and how long does that take? Its first wagon is at the far end."""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    if method not in ("pushing", "kicking"):
        raise call.refusal(Misuse.NotAChoice, "--method", method)
    return call.result(
        "sort",
        order=[str(name) for name in items(order)],
        tracks=call.whole("--tracks", tracks) or 0,
        method=method,
        lead_permille=call.numbers("--lead-permille", [lead_permille])[0] if is_given(lead_permille) else None,
        formation_plan=call.file(formation_plan) if is_given(formation_plan) else None,
        train=call.text("--train", train),
        reading=call.reading(sheet, columns),
        table=call.file(table),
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
    author: str | None = None,
    organisation: str | None = None,
    date: str | None = None,
    progress: Progress = None,
) -> Result:
    """Derives a traffic mix from a timetable or from train lists."""
    call = Call(lang, jobs, out, progress, (author, organisation, date))
    return call.result(
        "mix",
        formation_plan=call.file(formation_plan) if is_given(formation_plan) else None,
        reading=call.reading(sheet, columns, period_days),
        timetable=call.file(timetable),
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
    call = Call(lang)
    outcome = call.perform(
        "validate",
        **call.changes(set, None),
        reading=call.reading(sheet, columns, period_days),
        files=[call.file(file) for file in files],
    )
    return Record(parse(outcome.json()))


def schema(kind: str = "scenario", *, lang: Language = "en") -> Record:
    """The JSON Schema of a kind of file."""
    call = Call(lang)
    if kind not in KINDS:
        raise call.refusal(Misuse.NotAChoice, "[KIND]", kind)
    return Record(parse(call.perform("schema", kind=kind).json()))


def catalogue() -> list[Record]:
    """The built-in files, each with its `kind`, `name` and `title`."""
    return list(parse(Call().perform("catalogue").json())["entries"])


def init(template: str = "scenario") -> str:
    """The commented text of a built-in file, by its name or its kind."""
    call = Call()
    if str(template).endswith((".yaml", ".yml")):
        # As with the command, this is the file to create.
        return call.perform("init", template="scenario", file=call.path("[FILE]", template)).json()
    return call.perform("init", template=str(template)).json()

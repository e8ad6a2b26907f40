"""From Python's values to a job, with dicts and data frames as files that are only in memory."""

from __future__ import annotations

import json
import math
import os
import sys
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native
from ._native import Misuse
from ._progress import Progress, listening
from ._results import Result

MOST_WHOLE = 2**64 - 1
MOST_DAYS = 2**32 - 1


def is_frame(value: Any) -> bool:
    return hasattr(value, "to_csv") and hasattr(value, "columns")


def is_given(value: Any) -> bool:
    return value is not None and value is not False


def items(values: Any) -> list[Any]:
    """Several values, one, or a text with commas between them."""
    if not is_given(values):
        return []
    if isinstance(values, str):
        return list(values.split(","))
    # An empty list is refused as an empty value, and not taken for the default.
    return (list(values) or [""]) if isinstance(values, Iterable) else [values]


def paths(values: Any) -> list[Any]:
    """Several paths or one. A text whose letters are each a folder, such as "12", is those folders."""
    is_one = isinstance(values, str) and not all(os.path.isdir(letter) for letter in values)
    return [values] if is_one or isinstance(values, os.PathLike) else list(values)


class Call:
    """One job: how it is to be done, and the files that its arguments have become."""

    def __init__(
        self,
        lang: str = "en",
        jobs: Any = None,
        out: Any = None,
        progress: Progress = False,
        title_block: tuple[Any, Any, Any] = (None, None, None),
    ) -> None:
        self.lang = str(lang or "en")
        self.threads = self.whole("--jobs", jobs)
        self.out = self.text("--out", out)
        self.progress = progress
        self.title_block = ["" if words is None else str(words) for words in title_block]
        self.files: dict[str, str] = {}

    def refusal(self, misuse: Misuse, flag: str = "", typed: Any = "") -> _native.InputError:
        return misuse.error(str(typed), flag, self.lang)

    def text(self, flag: str, value: Any) -> str | None:
        if value is True:
            raise self.refusal(Misuse.NotAChoice, flag, value)
        if not is_given(value):
            return None
        return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)

    def path(self, flag: str, value: Any) -> Any:
        """JSON cannot spell a name that is not Unicode, so that goes as the system's raw units."""
        name = self.text(flag, value)
        if name is None or name.encode(errors="ignore").decode() == name:
            return name
        if sys.platform == "win32":
            return {"Windows": memoryview(name.encode("utf-16-le", "surrogatepass")).cast("H").tolist()}
        return {"Unix": list(os.fsencode(name))}

    def yes_no(self, flag: str, value: Any) -> bool:
        """Python would take any text for yes, even "no"."""
        if value not in (True, False, None):
            raise self.refusal(Misuse.NotAChoice, flag, value)
        return bool(value)

    def entries(self, flag: str, mapping: Any) -> list[tuple[Any, Any]]:
        if is_given(mapping) and not hasattr(mapping, "items"):
            raise self.refusal(Misuse.NotAChoice, flag, mapping)
        return list(mapping.items()) if is_given(mapping) else []

    def whole(self, flag: str, value: Any, most: int = MOST_WHOLE) -> int | None:
        """The job checks its range. This only refuses what the job's type cannot hold."""
        if not is_given(value):
            return None
        if not str(value).isdecimal() or int(str(value)) > most:
            raise self.refusal(Misuse.NotWhole, flag, value)
        return int(str(value))

    def wholes(self, flag: str, values: Any) -> list[int | None]:
        return [self.whole(flag, str(value)) for value in items(values)]

    def numbers(self, flag: str, values: Any) -> list[float]:
        numbers = []
        for value in items(values):
            try:
                number = float(str(value))
            except ValueError:
                number = math.nan
            if not math.isfinite(number):
                raise self.refusal(Misuse.NotANumber, flag, value)
            numbers.append(number)
        return numbers

    def shard(self, typed: Any) -> dict[str, int]:
        numbers = [number.strip() for number in str(typed).split("/")]
        if len(numbers) != 2 or not all(number.isdecimal() and int(number) <= MOST_WHOLE for number in numbers):
            raise self.refusal(Misuse.NotAShard, "--shard", typed)
        return {"part": int(numbers[0]), "parts": int(numbers[1])}

    def changes(self, changes: Mapping[str, Any] | None, seed: Any) -> dict[str, Any]:
        """The `set` and `seed` of a request."""
        settings = [f"{key}={self.yaml(value)}" for key, value in self.entries("--set", changes)]
        return {"set": settings, "seed": self.whole("--seed", seed)}

    def reading(self, sheet: Any, columns: Mapping[str, Any] | None, period_days: Any = None) -> dict[str, Any]:
        headers = {
            str(name): header if isinstance(header, str) else self.yaml(header)
            for name, header in self.entries("--column", columns)
        }
        days = self.whole("--period-days", period_days, MOST_DAYS)
        return {"sheet": self.text("--sheet", sheet), "columns": headers, "period_days": days}

    def hold(self, name: str, contents: str) -> str:
        name = name.format(len(self.files) + 1)
        self.files[name] = contents
        return name

    def plain(self, value: Any) -> Any:
        """What JSON lacks."""
        if is_frame(value):
            # An index with a name is a column of the table, such as the train.
            return self.hold("(frame {}).csv", value.to_csv(index=any(value.index.names)))
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if hasattr(value, "tolist"):
            return value.tolist()
        if hasattr(value, "isoformat"):
            return value.isoformat()
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, (range, frozenset, set)):
            return list(value)
        raise self.refusal(Misuse.UnfitValue, typed=type(value).__name__)

    def yaml(self, value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, default=self.plain)

    def file(self, source: Any) -> str:
        """A path or a built-in name as it is; a dict or a data frame under a name of its own.

        Those names are numbered in the order of the calls, and a stored study knows its files by them. So a job's
        main file is always named last.
        """
        if isinstance(source, Mapping):
            keys = {"format": 1, **source}
            # These keys name a file, and a dict may stand in its place.
            named = {key: self.file(keys[key]) for key in ("scenario", "rates", "plan", "extends") if keys.get(key)}
            return self.hold("(dict {}).yaml", self.yaml({**keys, **named}))
        if isinstance(source, (list, tuple)) and len(source) == 1:
            return self.file(source[0])
        return source if isinstance(source, str) else str(self.plain(source))

    def perform(self, command: str, **request: Any) -> _native.Outcome:
        job = json.dumps({"command": command, **request})
        with listening(self.progress, command) as listener:
            return _native.perform(job, self.files, self.lang, self.out, self.title_block, self.threads, listener)

    def result(self, command: str, **request: Any) -> Result:
        outcome = self.perform(command, **request)
        return Result(outcome.json(), outcome.report(), outcome.html)

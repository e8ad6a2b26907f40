"""What the commands return."""

from __future__ import annotations

import importlib
import importlib.util
import json
from functools import cached_property
from typing import Any


class Record(dict[str, Any]):
    """An object of the command's JSON, whose keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


class Estimate(Record):
    """A mean over replications, or None if none observed it; and the half-width of its 95% interval."""

    mean: float
    ci95: float | None


class Result(Record):
    """A command's JSON. It prints as the command's summary."""

    metrics: dict[str, Estimate]
    warnings: list[str]

    def __init__(self, printed: str, report: str) -> None:
        super().__init__(parse(printed))
        self._report = report

    @cached_property
    def tables(self) -> dict[str, Any]:
        """The CSV files of `out` by name: data frames if pandas is installed, and else lists of dicts."""
        tables = json.loads(self._report)["tables"].items()
        if importlib.util.find_spec("pandas"):
            frame = importlib.import_module("pandas").DataFrame
            return {name: frame(table["rows"], columns=table["columns"]) for name, table in tables}
        return {name: [dict(zip(table["columns"], row)) for row in table["rows"]] for name, table in tables}

    def __repr__(self) -> str:
        return str(json.loads(self._report)["summary"]).rstrip()


def parse(printed: str) -> Any:
    return json.loads(printed, object_hook=lambda own: (Estimate if own.keys() == {"mean", "ci95"} else Record)(own))

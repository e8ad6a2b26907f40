"""What the commands return."""

from __future__ import annotations

import html
import importlib
import importlib.util
import json
from functools import cached_property
from typing import Any, Callable

NOTEBOOK_HEIGHT_PX = 700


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
    """A command's JSON. It prints as the command's summary, and a notebook shows its report."""

    metrics: dict[str, Estimate]
    warnings: list[str]
    warning_codes: list[str]
    # The report's page, or what draws it. A result that version 0.2.0 pickled has neither.
    _page: Callable[[], str | None] | str | None = None

    def __init__(self, printed: str, report: str, page: Callable[[], str | None] | None = None) -> None:
        super().__init__(parse(printed))
        self._report = report
        self._page = page

    @cached_property
    def tables(self) -> dict[str, Any]:
        """The CSV files of `out` by name: data frames if pandas is installed, and else lists of dicts."""
        tables = json.loads(self._report)["tables"].items()
        if importlib.util.find_spec("pandas"):
            frame = importlib.import_module("pandas").DataFrame
            return {name: frame(table["rows"], columns=table["columns"]) for name, table in tables}
        return {name: [dict(zip(table["columns"], row)) for row in table["rows"]] for name, table in tables}

    def _drawn_page(self) -> str | None:
        """The page costs time, so it is drawn only when it is first wanted."""
        if callable(self._page):
            self._page = self._page()
        return self._page

    def __getstate__(self) -> dict[str, Any]:
        # What draws the page is native, and cannot be pickled or copied.
        return {**vars(self), "_page": self._drawn_page()}

    def _repr_html_(self) -> str | None:
        page = self._drawn_page()
        if page is None:
            return None
        # A frame keeps the report's styles and script apart from the notebook's.
        style = f"width: 100%; height: {NOTEBOOK_HEIGHT_PX}px; border: 0"
        return (
            f'<iframe title="humpyard" sandbox="allow-scripts" style="{style}" srcdoc="{html.escape(page)}"></iframe>'
        )

    def __repr__(self) -> str:
        return str(json.loads(self._report)["summary"]).rstrip()


def parse(printed: str) -> Any:
    return json.loads(printed, object_hook=lambda own: (Estimate if own.keys() == {"mean", "ci95"} else Record)(own))

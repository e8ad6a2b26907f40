"""A line that shows how far long work is, in a terminal or a notebook."""

from __future__ import annotations

import importlib
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable, Union

Listener = Callable[[float], object]
Progress = Union[bool, Listener, None]

# Work that is over sooner than this shows nothing, unless a bar was asked for.
QUIET_S = 1.0
WIDTH = 30


class Bar:
    """On standard error."""

    def __init__(self, label: str, quiet_s: float) -> None:
        self.label = label
        self.quiet_s = quiet_s
        self.started = time.monotonic()
        self.line = ""

    def show(self, share: float) -> None:
        # The seconds show that work goes on where it cannot be counted.
        seconds = time.monotonic() - self.started
        line = f"{self.label} [{'#' * int(WIDTH * share):-<{WIDTH}}] {int(100 * share):3}% {int(seconds)} s"
        if line != self.line and seconds >= self.quiet_s:
            self.draw(line)
            self.line = line

    def clear(self) -> None:
        if self.line:
            self.draw("")

    def draw(self, line: str) -> None:
        print(f"\r{line:{len(self.line)}}\r", end="", file=sys.stderr, flush=True)


class NotebookBar(Bar):
    """One output that is updated in place, so that a saved notebook keeps none of its frames."""

    output: Any = None

    def draw(self, line: str) -> None:
        if self.output is None:
            display = importlib.import_module("IPython.display").display
            self.output = display({"text/plain": line}, raw=True, display_id=True)
        else:
            self.output.update({"text/plain": line}, raw=True)


@contextmanager
def listening(progress: Progress, label: str) -> Iterator[Listener | None]:
    """Who is told the share of the work that is done: the user's function, a bar, or nobody."""
    if callable(progress):
        yield progress
        return
    is_notebook = hasattr(getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)(), "kernel")
    is_watched = is_notebook or getattr(sys.stderr, "isatty", lambda: False)()
    if not (is_watched if progress is None else progress):
        yield None
        return
    bar = (NotebookBar if is_notebook else Bar)(label, quiet_s=0.0 if progress else QUIET_S)
    try:
        yield bar.show
    finally:
        bar.clear()

"""A line that shows how far long work is, in a terminal or a notebook."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable, TextIO, Union

Listener = Callable[[float], object]
Progress = Union[bool, Listener, None]

# Work that is over sooner than this shows nothing, unless a bar was asked for.
QUIET_S = 1.0
WIDTH = 30


class Bar:
    def __init__(self, stream: TextIO, label: str, quiet_s: float) -> None:
        self.stream = stream
        self.label = label
        self.quiet_s = quiet_s
        self.started = time.monotonic()
        self.line = ""

    def show(self, share: float) -> None:
        # The seconds show that work goes on where it cannot be counted.
        seconds = time.monotonic() - self.started
        line = f"{self.label} [{'#' * int(WIDTH * share):-<{WIDTH}}] {int(100 * share):3}% {int(seconds)} s"
        if line != self.line and seconds >= self.quiet_s:
            self.line = line
            print(f"\r{line}", end="", file=self.stream, flush=True)

    def clear(self) -> None:
        if self.line:
            print(f"\r{' ' * len(self.line)}\r", end="", file=self.stream, flush=True)


@contextmanager
def listening(progress: Progress, label: str) -> Iterator[Listener | None]:
    """Who is told the share of the work that is done: the user's function, a bar, or nobody."""
    if callable(progress):
        yield progress
        return
    is_notebook = "ipykernel" in sys.modules
    # A notebook shows standard error in red, as if something were wrong.
    stream = sys.stdout if is_notebook else sys.stderr
    is_watched = is_notebook or getattr(stream, "isatty", lambda: False)()
    if stream is None or not (is_watched if progress is None else progress):
        yield None
        return
    bar = Bar(stream, label, quiet_s=0.0 if progress else QUIET_S)
    try:
        yield bar.show
    finally:
        bar.clear()

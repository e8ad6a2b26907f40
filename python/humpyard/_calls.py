"""From Python's values to a command line, with dicts and data frames as files that are only in memory."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native


def is_frame(value: Any) -> bool:
    return hasattr(value, "to_csv") and hasattr(value, "columns")


class Call:
    def __init__(self, command: str) -> None:
        self.options = [command, "--json"]
        self.files: dict[str, str] = {}

    def hold(self, name: str, text: str) -> str:
        name = name.format(len(self.files) + 1)
        self.files[name] = text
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
        raise _native.InputError(f"a {type(value).__name__} cannot stand in a file")

    def yaml(self, value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, default=self.plain)

    def file(self, source: Any) -> str:
        """A path or a built-in name as it is; a dict or a data frame under a name of its own."""
        if isinstance(source, Mapping):
            keys = {"format": 1, **source}
            # These keys name a file, and a dict may stand in its place.
            named = {key: self.file(keys[key]) for key in ("scenario", "rates", "plan", "extends") if keys.get(key)}
            return self.hold("(dict {}).yaml", self.yaml({**keys, **named}))
        return source if isinstance(source, str) else str(self.plain(source))

    def add(self, **options: Any) -> Call:
        for name, value in options.items():
            flag = "--" + name.replace("_", "-")
            if value is None or value is False:
                continue
            if value is True:
                self.options.append(flag)
            elif name == "set":
                self.options += [f"--set={key}={self.yaml(own)}" for key, own in value.items()]
            elif name == "columns":
                typed = {key: own if isinstance(own, str) else self.yaml(own) for key, own in value.items()}
                self.options += [f"--column={key}={own}" for key, own in typed.items()]
            elif name in ("rates", "records", "formation_plan"):
                sources = value if isinstance(value, (list, tuple)) else [value]
                self.options += [f"{flag}={self.file(own)}" for own in sources]
            elif isinstance(value, Iterable) and not isinstance(value, str):
                self.options.append(f"{flag}={','.join(map(str, value))}")
            else:
                self.options.append(f"{flag}={value}")
        return self

    def on(self, *sources: Any) -> tuple[str, str]:
        """What the command prints, and its report."""
        return _native.call(["humpyard", *self.options, "--", *map(self.file, sources)], self.files)

from collections.abc import Callable
from typing import Any, ClassVar

__version__: str
KINDS: list[str]

class Error(Exception):
    code: str
    causes: tuple[dict[str, Any], ...]

class InputError(Error): ...
class RunError(Error): ...

class Misuse:
    NotWhole: ClassVar[Misuse]
    NotANumber: ClassVar[Misuse]
    NotAChoice: ClassVar[Misuse]
    NotAShard: ClassVar[Misuse]
    ShardWithoutFolder: ClassVar[Misuse]
    UnfitValue: ClassVar[Misuse]
    def error(self, typed: str, flag: str, lang: str) -> InputError: ...

class Outcome:
    def json(self) -> str: ...
    def report(self) -> str: ...
    def html(self) -> str | None: ...

def perform(
    job: str,
    files: dict[str, str],
    lang: str,
    out: str | None,
    title_block: list[str],
    threads: int | None,
    progress: Callable[[float], object] | None,
) -> Outcome: ...
def main(arguments: list[str], launcher: list[str]) -> int: ...

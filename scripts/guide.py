"""Makes the guide's pictures, and brings the output that its pages show up to date.

    python scripts/guide.py [path to humpyard]

A `text` block shows the start of what the last command before it prints: as many paragraphs as the block has now.
A `yaml` block that begins with a file's name, as a comment, is written to that file.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from yard_picture import yard_picture

ROOT = Path(__file__).resolve().parent.parent
BINARY = Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/humpyard").resolve()
BLOCK = re.compile(r"```(\w+)\n(.*?)```", re.DOTALL)
# The drawings that the pages' commands write, by the names that they have in the guide.
DRAWINGS = {
    "cycle-1.svg": "one-locomotive/cycle.svg",
    "cycle-2.svg": "two-locomotives/cycle.svg",
    "sheet.svg": "new-hump/sheet.svg",
}


def refreshed(page: str, folder: Path) -> str:
    """Runs a page's commands in a folder."""
    printed = ""

    def refresh(block: re.Match[str]) -> str:
        nonlocal printed
        kind, body = block.groups()
        if kind == "yaml":
            (folder / body.splitlines()[0].removeprefix("# ")).write_text(body, encoding="utf-8")
        elif kind == "sh":
            for line in body.splitlines():
                ended = subprocess.run([BINARY, *line.split()[1:]], cwd=folder, capture_output=True, check=False)
                # A hump that fails its check ends with 1.
                if ended.returncode > 1:
                    sys.exit(f"{line}: {ended.stderr.decode()}")
                printed = ended.stdout.decode()
        else:
            body = "\n\n".join(printed.split("\n\n")[: body.count("\n\n") + 1]).rstrip() + "\n"
        return f"```{kind}\n{body}```"

    return BLOCK.sub(refresh, page)


def main() -> None:
    for language in ["en", "uk", "ru"]:
        guide = ROOT / "docs/guide" / language
        (guide / "pictures").mkdir(exist_ok=True)
        (guide / "pictures/yard.svg").write_text(yard_picture(language), encoding="utf-8")
        with tempfile.TemporaryDirectory() as folder:
            for page in sorted(guide.glob("*.md")):
                page.write_text(refreshed(page.read_text(encoding="utf-8"), Path(folder)), encoding="utf-8")
            for name, written in DRAWINGS.items():
                shutil.copyfile(Path(folder, written), guide / "pictures" / name)


if __name__ == "__main__":
    main()

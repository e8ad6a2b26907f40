"""The `humpyard` command."""

import signal
import sys

from . import _native

# Not `-m`, which would import from the workbench's folder.
START = "import sys; sys.path[:] = filter(None, sys.path); from humpyard.__main__ import main; main()"


def main() -> None:
    # Python's own handler would wait until the command had ended.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_native.main(["humpyard", *sys.argv[1:]], [sys.executable, "-c", START]))


if __name__ == "__main__":
    main()

"""The `crosslink` command, for those who have only this package."""

import os
import signal
import subprocess
import sys

from ._errors import CrosslinkError
from ._launcher import environment, launcher


def main() -> int:
    variables = environment()
    del variables["CROSSLINK_SUPERVISED"]
    # It may name this very script, which would then start itself for ever.
    variables.pop("CROSSLINK_COMMAND", None)
    try:
        command = [*launcher(), *sys.argv[1:]]
        if os.name == "posix":
            os.execvpe(command[0], command, variables)
        # Ctrl-C reaches the command too, which may still save its plan.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.call(command, env=variables)
    except (CrosslinkError, OSError) as error:
        print(f"error: cannot start Crosslink: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())

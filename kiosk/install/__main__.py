"""The second half of the `install` script, which runs in the version that has just been built."""

import signal
import sys
from contextlib import suppress
from getpass import getpass
from pathlib import Path

from kiosk.config import SettingsError
from kiosk.config.loading import read_users_file
from kiosk.deploy import DeployError, Machine
from kiosk.install.bootstrap import InstallError, parse_arguments
from kiosk.install.installer import Administrator, Installer
from kiosk.install.service import Service
from kiosk.install.system import System


def _say(line: str) -> None:
    with suppress(OSError):  # The work goes on if the terminal has gone.
        print(line, flush=True)


def _administrator(name: str) -> Administrator:
    password = getpass(f"Password for {name}: ") if sys.stdin.isatty() else sys.stdin.readline()
    return Administrator(name.strip(), password.rstrip("\r\n"))


def main() -> None:
    options = parse_arguments(sys.argv[1:])
    # A dropped SSH connection must not leave the kiosk stopped.
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    system = System(Machine(Path("/")), _say)
    installer = Installer(system, Service(system, None if options.now else options.wait))
    try:
        if options.roll_back:
            installer.roll_back(leaves_unfinished=options.leave_unfinished)
        else:
            installer.install(
                Path(sys.prefix).name,
                options.settings and read_users_file(options.settings),
                None if options.administrator is None else _administrator(options.administrator),
            )
    except (InstallError, DeployError, SettingsError, OSError, UnicodeError) as error:
        sys.exit(f"Error: {str(error).rstrip('.')}.")
    except (KeyboardInterrupt, EOFError):
        sys.exit("Interrupted. Run the same command again to finish.")


main()

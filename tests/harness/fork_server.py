"""Imports the kiosk once, and forks a Python for each request that `forked` sends to its input."""

import os
import pickle
import runpy
import signal
import socket
import sys
from importlib import import_module

from kiosk.runtime.loading import load_qt, loading

PRELOADED = (
    "cryptography.hazmat.primitives.ciphers.aead",
    "kiosk.cli.backup",
    "kiosk.cli.records",
    "kiosk.cli.screen",
    "kiosk.supervisor.agent",
    "kiosk.supervisor.console_process",
    "kiosk.supervisor.supervisor",
)
_LONGEST_REQUEST = 2**18
# The console yields to all other work, so beside other tests it would hardly run at all.
_CONSOLE_AT_USUAL_PRIORITY = (
    "import os, runpy; os.nice = lambda _steps: 0; "
    "runpy.run_module('kiosk.console', run_name='__main__', alter_sys=True)"
)


def preload():
    with loading():
        load_qt()
        for name in PRELOADED:
            import_module(name)
        import_module("kiosk.config").Settings.model_rebuild()
    console_process = import_module("kiosk.supervisor.console_process")
    console_process._COMMAND = (sys.executable, "-P", "-c", _CONSOLE_AT_USUAL_PRIORITY)


def serve(requests):
    """Returns only in a new process, with its arguments. It exits when the tests hang up."""
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # The system reaps the watchers.
    while descriptors := socket.recv_fds(requests, 1, 3)[1]:
        if os.fork() == 0:
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            return start_and_watch(*descriptors)
        for descriptor in descriptors:
            os.close(descriptor)
    sys.exit()


def start_and_watch(channel, stdout, stderr):
    with socket.socket(fileno=channel) as test:
        arguments, folder, environment = pickle.loads(test.recv(_LONGEST_REQUEST))
        if pid := os.fork():
            try:
                watch(pid, test)
            finally:
                os._exit(0)
    for target, descriptor in enumerate((os.open(os.devnull, os.O_RDONLY), stdout, stderr)):
        os.dup2(descriptor, target)
        os.close(descriptor)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    return arguments


def watch(pid, test):
    """Sends the process's id, and then its exit status."""
    test.send(b"%d" % pid)
    # It is not reaped, so its id is nobody else's for as long as the test could signal it.
    ended = os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    test.send(b"%d" % (ended.si_status * (1 if ended.si_code == os.CLD_EXITED else -1)))
    test.recv(1)
    os.waitpid(pid, 0)


def run_as_python(option, target, *arguments):
    sys.argv[:] = [option, *arguments]
    if option == "-m":
        runpy.run_module(target, run_name="__main__", alter_sys=True)
    else:
        exec(target, {"__name__": "__main__"})


if __name__ == "__main__":
    preload()
    with socket.socket(fileno=os.dup(0)) as tests:
        asked = serve(tests)
    run_as_python(*asked)

"""What `deploy` writes for a turned monitor, run with stand-ins for cage and wlr-randr."""

import re
import shutil
import subprocess

import pytest

from tests.kiosk.deploy.test_deploy import DATA_DIR, ILS, UNITS, machine, with_systemd  # noqa: F401

SCRIPT = "usr/local/sbin/lendstand-turned-screen"
RULES = "etc/udev/rules.d/99-lendstand-touch.rules"
OLD_HELP, NEW_HELP = " -r\t Rotate the output", " -s\t Allow VT switching"
OUTPUTS = 'HDMI-A-1 "Acme"\n  Enabled: yes\n  Transform: normal\nDP-1 "Acme"\n  Enabled: no\n'

each_turn = pytest.mark.parametrize("degrees", [90, 180, 270])


@pytest.fixture
def terminal(with_systemd):  # noqa: F811
    return with_systemd


def turned(degrees):
    return f"{DATA_DIR}{ILS}[screen]\nrotation = {degrees}\n"


def run_screen(terminal, cage_help, *options, has_wlr_randr=True):
    """Returns the commands that were run. The stand-in for sleep ends the script's loop."""
    programs = {
        "cage": f'[ "$1" = -h ] && echo "{cage_help}" && exit\necho cage "$@"\n'
        'while [ "$1" != -- ]; do shift; done; shift; exec "$@"',
        "systemd-notify": "echo ready",
        "sleep": "exit 1",
    }
    if has_wlr_randr:
        programs["wlr-randr"] = f"[ $# = 0 ] && echo '{OUTPUTS}' && exit\necho wlr-randr \"$@\""
    for name, text in programs.items():
        terminal.put(f"fake/{name}", f"#!/bin/sh\n{text}\n", 0o755)
    for name in ("awk", "grep"):
        (terminal.root / "fake" / name).symlink_to(shutil.which(name))
    command, path = [terminal.root / SCRIPT, *options], {"PATH": str(terminal.root / "fake")}
    done = subprocess.run(command, env=path, capture_output=True, text=True, timeout=30)
    return [line.partition(" -- ")[0] for line in (done.stdout + done.stderr).splitlines()]


@each_turn
def test_debian_12s_cage_turns_the_picture_itself(terminal, degrees):
    terminal.deploy(turned(degrees))
    flag = {90: "-r", 180: "-rr", 270: "-rrr"}[degrees]
    assert run_screen(terminal, OLD_HELP, "-r", "-d") == [f"cage -d {flag}", "ready"]


@each_turn
def test_a_newer_cage_is_turned_before_the_kiosk_starts(terminal, degrees):
    terminal.deploy(turned(degrees))
    turn = f"wlr-randr --output HDMI-A-1 --transform {degrees}"
    assert run_screen(terminal, NEW_HELP, "-r", "-d") == ["cage -d", turn, "ready"]


def test_a_missing_wlr_randr_is_named_and_the_kiosk_still_starts(terminal):
    assert re.search("still needs: .* wlr-randr", terminal.deploy(turned(90)))
    _, ready, complaint = run_screen(terminal, NEW_HELP, has_wlr_randr=False)
    assert (ready, "apt-get install wlr-randr" in complaint) == ("ready", True)


@pytest.mark.parametrize(
    ("degrees", "top_left", "top_right"),
    [(90, (0, 1), (0, 0)), (180, (1, 1), (0, 1)), (270, (1, 0), (1, 1))],
)
def test_a_touch_lands_where_the_picture_is(terminal, degrees, top_left, top_right):
    """The corners are those of the panel that are uppermost once the monitor is turned."""
    terminal.deploy(turned(degrees))
    rule = next(line for line in terminal.lines(RULES) if "TOUCHSCREEN" in line)
    a, b, c, d, e, f = map(int, re.search('MATRIX}="(.*?)"', rule)[1].split())
    landed = [(a * x + b * y + c, d * x + e * y + f) for x, y in (top_left, top_right)]
    assert landed == [(0, 0), (1, 0)]


def test_turning_back_undoes_it_all(terminal):
    terminal.deploy(turned(0))
    upright = terminal.unit("lendstand-screen.service")
    terminal.deploy(turned(90))
    assert f"    /{SCRIPT} $CAGE_OPTIONS" in terminal.unit("lendstand-screen.service")
    assert terminal.tool("systemd-analyze", "verify", "--man=no", *UNITS) == ""
    terminal.deploy(turned(0))
    assert terminal.unit("lendstand-screen.service") == upright
    assert not any((terminal.root / name).exists() for name in (SCRIPT, RULES))


@pytest.mark.parametrize("degrees", [45, -90, 360, '"left"'])
def test_another_angle_is_refused(terminal, degrees):
    assert "screen.rotation" in terminal.refusal(turned(degrees))

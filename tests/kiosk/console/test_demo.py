import re
import subprocess
import sys

from tests.support.console import ROOT, Browser, is_listening
from tests.support.library import eventually


def test_the_demo_shows_an_address_and_an_account_that_work():
    command = [sys.executable, "-m", "kiosk", "demo"]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as demo:
        try:
            address = next(line for line in demo.stderr if line.startswith("The console is at"))
            port = int(re.search(r"https://127\.0\.0\.1:(\d+)/", address)[1])
            account = re.fullmatch(r"Sign in as (.+), password (.+)\n", demo.stderr.readline())
            eventually(lambda: is_listening(port), 60)
            browser = Browser(port)
            browser.sign_in(*account.groups())
            assert "Elm Street Library" in browser.wait_for("/", "Online.").text
        finally:
            demo.terminate()
    assert demo.returncode == 0

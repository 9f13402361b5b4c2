"""Ten signed-in members of staff, whose pages ask for what the console's script asks for."""

import os
import sys
import threading
import time

from tests.support.console import Browser

BROWSERS, PAUSE_SECONDS = 10, 2


def keep_asking(browser, path):
    while True:
        print(browser.get(path).status, flush=True)
        time.sleep(PAUSE_SECONDS)


def main(port):
    os.nice(19)  # Real browsers would be on other machines.
    for number in range(BROWSERS):
        browser = Browser(port)
        assert browser.sign_in().status == 200
        for path in ("/now/banner", ("/now/cards", "/help/cards")[number % 2]):
            threading.Thread(target=keep_asking, args=(browser, path)).start()
    print("ready", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]))

"""`lendstand tag station`, in a process of its own."""

import subprocess
import sys
from contextlib import closing

from drivers.simulators import FeigSimulator, ScannerSimulator, SimulatedTag
from kiosk.journal import Store
from tests.support.library import eventually, write_settings


def test_the_station_runs_alone_with_no_sign_in_and_audits_its_work(server, tmp_path):
    config, tag = write_settings(tmp_path, server), SimulatedTag("", model="blank", secured=False)
    with FeigSimulator() as pad, ScannerSimulator() as scanner:
        with config.open("a") as file:
            file.write(f'\n[rfid]\ndriver = "feig"\nport = "{pad.port}"\n')
            file.write(f'[scanner]\ndriver = "serial"\nport = "{scanner.port}"\n')
        command = [sys.executable, "-m", "kiosk", "tag", "station", "--config", config]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as station:
            try:
                log = tmp_path / "data" / "lendstand.log"
                eventually(lambda: log.exists() and "is running" in log.read_text(), 60)
                pad.put(tag)
                eventually(lambda: scanner.scan("B1") or tag.secured, 30)
                station.terminate()
                errors = station.communicate(timeout=30)[1]
            finally:
                station.kill()
    assert (station.returncode, "Traceback" in errors) == (0, False)
    assert tag.memory.startswith(b"\x71\x02B1")
    with closing(Store(tmp_path / "data")) as store:
        assert [line.deed for line in store.audit.newest()] == ["end_tagging", "start_tagging"]

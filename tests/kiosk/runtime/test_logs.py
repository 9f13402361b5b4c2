import subprocess
import sys


def run_logging(folder, script):
    """In a process of its own, since starting the log changes the whole of it."""
    opening = (
        "import logging, pathlib, sys; from kiosk.logs import start_logging\n"
        "start_logging(pathlib.Path(sys.argv[1])); log = logging.getLogger('kiosk')\n"
    )
    command = [sys.executable, "-c", opening + script, folder]
    return subprocess.run(command, capture_output=True, text=True, timeout=60, check=True).stderr


def test_the_log_is_bounded_however_much_is_said(tmp_path):
    flood = "for n in range(700): log.info('%d %s', n, 'x' * 19_000)\n"
    run_logging(tmp_path, flood + "log.info('y' * 3_000_000 + ' the end \\udcff')")
    sizes = [file.stat().st_size for file in tmp_path.iterdir()]
    assert len(sizes) == 5
    assert max(sizes) <= 2_000_000
    assert (tmp_path / "lendstand.log").read_text().endswith("y the end \\udcff\n")


def test_a_full_disk_does_not_make_the_log_quote_an_exception(tmp_path):
    (tmp_path / "lendstand.log").symlink_to("/dev/full")
    said = run_logging(tmp_path, "try: {}[str(7000 + 391)]\nexcept KeyError: log.exception('Oh')")
    assert "KeyError" in said
    assert "7391" not in said

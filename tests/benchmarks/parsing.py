"""Parsing with checksum verification, beside pysip2."""

import json
from functools import partial
from timeit import Timer

from pysip2 import decode_message

from sip_client.wire import Sip2Codec
from tests.benchmarks.figures import report
from tests.support.scripted import DATE, signed
from tests.support.shared_data import FOLDER

ROUNDS, ROUND_SECONDS = 40, 0.02
RECORDED = {"checkout reply": "checkout", "100-item patron reply": "patron_info_100_charged"}
COMPOSED = {
    "checkout reply": f"121NNY{DATE}AOELM|AAC1|ABB1|AJWinter Bees|AH{DATE}|CK001|",
    "100-item patron reply": f"64{'':14}001{DATE}{'0100':0>12}{'':0>12}AOELM|AAC1|AEInes|BLY|CQY|"
    + "".join(f"AU{number:014}|" for number in range(100)),
}


def replies():
    path = FOLDER / "koha-19.05.jsonl"
    if not path.exists():
        print("The recorded replies are not here, so these are composed ones of the same shape.")
        return {name: signed(text, 3) for name, text in COMPOSED.items()}
    rows = [json.loads(line) for line in path.read_text().splitlines()]
    first = {row["case"]: row["reply"].encode("latin-1").rstrip(b"\n") for row in reversed(rows)}
    return {name: first[case] for name, case in RECORDED.items()}


def fastest(*calls):
    """Seconds for each call. They take turns, so that a busy moment slows all alike."""
    timers = [Timer(call) for call in calls]
    number = max(1, round(ROUND_SECONDS * 100 / timers[0].timeit(100)))
    rounds = [[timer.timeit(number) / number for timer in timers] for _ in range(ROUNDS)]
    return [min(times) for times in zip(*rounds, strict=True)]


def main():
    for name, frame in replies().items():
        ours, theirs = fastest(
            partial(Sip2Codec().decode, frame[:-1]), partial(decode_message, frame)
        )
        detail = f"{ours * 1e6:.1f} µs; pysip2 {theirs * 1e6:.1f} µs"
        report(f"Parsing a {name}", ours / theirs, 1, detail)


if __name__ == "__main__":
    main()

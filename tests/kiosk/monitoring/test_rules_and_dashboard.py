import json
import math
import re
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

from assets import ASSETS
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.ports.receipts import MailState
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.condition import Condition
from kiosk.monitoring.prometheus import Metrics
from kiosk.monitoring.staff_call import CALL_STAFF, StaffCall
from tests.support.library import FakeClock
from tests.support.monitoring import promtool, samples_in

RULES, DASHBOARD = ASSETS / "monitoring" / "rules.yml", ASSETS / "monitoring" / "dashboard.json"
CASES = Path(__file__).with_name("rule_cases.yml")
MANUAL = Path(__file__).parents[3] / "docs/it/monitoring.md"
EQUIPPED = Condition(
    devices=Devices(dict.fromkeys(Device, True)),
    has_printer=True,
    responding={"desk": True},
    mail=MailState(),
)


def page(condition=EQUIPPED):
    mail = SimpleNamespace(channel=SimpleNamespace(kind="mail"), waiting=1)
    return Metrics(lambda: condition, StaffCall(FakeClock()), [mail, mail], 15).page().body.decode()


def queries():
    panels = json.loads(DASHBOARD.read_text())["panels"]
    return [target["expr"] for panel in panels for target in panel["targets"]]


def test_the_rules_are_sound_and_each_has_a_case():
    promtool("check", "rules", "--lint-fatal", RULES)
    promtool("test", "rules", CASES)
    named = [set(re.findall(r"Lendstand\w+", file.read_text())) for file in (RULES, CASES, MANUAL)]
    assert named[0] == named[1] == named[2]


def test_the_metrics_are_sound():
    assert promtool("check", "metrics", given=page()) == ""


def test_counts_start_from_zero():
    samples = samples_in(page())
    counts = {name: value for name, value in samples.items() if "_total" in name}
    assert (len(counts), set(counts.values())) == (6 * 6 + 1 + 2, {0})
    assert (samples["alerts_waiting mail"], samples["offline_limit_seconds"]) == (2, 900)


def test_an_unreadable_journal_does_not_pass_for_an_empty_one():
    assert math.isnan(samples_in(page(replace(EQUIPPED, backlog=None)))["queue_entries"])


def test_every_series_and_label_value_that_is_asked_for_is_exported():
    exported, asked = page(), "\n".join([*re.findall("expr: (.*)", RULES.read_text()), *queries()])
    selectors = re.findall(r"(lendstand_\w+)(\{.*?\})?", asked)
    assert len(selectors) > 30
    for name, matchers in selectors:
        lines = "".join(re.findall(rf"^{name}[{{ ].*", exported, re.MULTILINE))
        assert lines, name
        for label, values in re.findall(r'(\w+)[=!~]+"([\w|]+)"', matchers):
            assert [value for value in values.split("|") if f'{label}="{value}"' not in lines] == []


def test_each_query_of_the_dashboard_parses(tmp_path):
    rules = [
        {"record": f"query_{number}", "expr": query.replace("$kiosk", ".*")}
        for number, query in enumerate(queries())
    ]
    (file := tmp_path / "q.yml").write_text(json.dumps({"groups": [{"name": "q", "rules": rules}]}))
    assert f"{len(rules)} rules found" in promtool("check", "rules", file)


def test_a_fleet_and_a_single_kiosk_get_the_same_alerts():
    own = {trouble.name for trouble in alert_causes_in(EQUIPPED, 15)} | {CALL_STAFF}
    rules = re.findall(r'labels: .*alert: "?(.+?)"?}$', RULES.read_text(), re.MULTILINE)
    devices = EQUIPPED.devices_up
    assert own == {rule.replace("{{ $labels.device }}", one) for rule in rules for one in devices}


def test_the_manual_lists_every_series():
    exported = set(re.findall(r"# TYPE lendstand_(\w+)", page()))
    assert {name for name in exported if f"`{name}`" not in MANUAL.read_text()} == set()

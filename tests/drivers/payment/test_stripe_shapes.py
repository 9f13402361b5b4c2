"""Every request and reply, against the types that Stripe generates from its OpenAPI file."""

import ast
import json
import re
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest
import stripe

from drivers.payment import Attendant
from drivers.payment.stripe_api import API_VERSION, StripeApi
from drivers.payment.stripe_setup import present_test_card, register_reader
from drivers.payment.stripe_terminal import StripeTerminal
from drivers.simulators.stripe_account import PAIRING_CODE, READER
from drivers.simulators.stripe_service import StripeSimulator

PACKAGE = Path(stripe.__file__).parent
PARAMETERS = {
    "create_intent": "_payment_intent_create",
    "show_intent": "_payment_intent_retrieve",
    "capture": "_payment_intent_capture",
    "cancel": "_payment_intent_cancel",
    "list_locations": "terminal/_location_list",
    "register": "terminal/_reader_create",
    "show_reader": "terminal/_reader_retrieve",
    "process": "terminal/_reader_process_payment_intent",
    "cancel_action": "terminal/_reader_cancel_action",
    "present_payment_method": "test_helpers/terminal/_reader_present_payment_method",
}
OBJECTS = {
    "payment_intent": "_payment_intent",
    "charge": "_charge",
    "terminal.reader": "terminal/_reader",
    "terminal.location": "terminal/_location",
}


def every_exchange():
    with StripeSimulator("GBP") as simulator:
        api = StripeApi(simulator.key, simulator.url)
        register_reader(api, PAIRING_CODE)
        terminal = StripeTerminal(api, READER, "GBP")
        paid, declined, cancelled = (terminal.prepare(Decimal(5), key, key) for key in "abc")
        terminal.authorise(paid, Attendant(lambda _: present_test_card(api, READER)))
        terminal.capture(paid, Decimal(5))
        terminal.authorise(
            declined, Attendant(lambda _: present_test_card(api, READER, declined=True))
        )
        terminal.authorise(cancelled, Attendant(cancelled=lambda: True))
        return list(simulator.requests)


@pytest.fixture(scope="module")
def exchanges():
    return every_exchange()


@cache
def classes_in(module):
    tree = ast.parse((PACKAGE / f"{module}.py").read_text(encoding="utf-8"))
    return [node for node in tree.body if isinstance(node, ast.ClassDef)]


def fields_of(kind):
    fields = (node for node in kind.body if isinstance(node, ast.AnnAssign))
    return {field.target.id: ast.unparse(field.annotation) for field in fields}


def class_named_in(annotation, candidates):
    names = re.findall(r"\w+", annotation)
    return next((c for c in candidates if isinstance(c, ast.ClassDef) and c.name in names), None)


def assert_is_a_choice(value, annotation):
    assert "Literal[" not in annotation.replace("Literal['']", "") or f"'{value}'" in annotation


def assert_fits(value, kind=None):
    kind = kind or classes_in(OBJECTS[value["object"]])[0]
    fields = fields_of(kind)
    for name, part in value.items():
        annotation = fields[name]
        if part is None:
            assert annotation.startswith("Optional["), name
        elif isinstance(part, dict) and part:
            assert_fits(part, class_named_in(annotation, kind.body))
        elif isinstance(part, str) and "Literal[" in annotation:
            assert_is_a_choice(part, annotation)
        elif not isinstance(part, dict):
            plain = annotation.replace("ExpandableField", "str")
            assert type(part).__name__ in re.findall(r"\w+", plain), name


def test_the_types_are_those_of_the_version_that_is_asked_for():
    assert stripe.api_version == API_VERSION


def test_each_request_has_only_stripes_parameters_and_all_that_it_needs(exchanges):
    assert {request.operation for request in exchanges} == set(PARAMETERS)
    for request in exchanges:
        classes = classes_in(f"params/{PARAMETERS[request.operation]}_params")
        needed = {name for name, kind in fields_of(classes[0]).items() if "NotRequired" not in kind}
        assert needed <= set(request.form)
        assert ("idempotency-key" in request.headers) == request.route.startswith("POST")
        for key, value in request.form.items():
            kind = classes[0]
            for name in re.findall(r"\w+", key):
                if kind is not None:
                    annotation = fields_of(kind)[name]
                    kind = class_named_in(annotation, classes)
            assert_is_a_choice(value, annotation)


def test_each_reply_has_only_stripes_fields(exchanges):
    for request in exchanges:
        reply = json.loads(request.reply.body)
        assert request.reply.status == 200
        for value in reply.get("data", [reply]):
            assert_fits(value)

import dataclasses
import sys
from dataclasses import FrozenInstanceError, make_dataclass

import pytest

from kiosk.runtime import generated_code
from kiosk.runtime.generated_code import GeneratedCode


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    return tmp_path / "kept"


@pytest.fixture
def compiled(monkeypatch):
    sources = []

    def counting(source, *rest):
        sources.append(source)
        return compile(source, *rest)

    monkeypatch.setattr(generated_code, "compile", counting, raising=False)
    return sources


def loan_class(path, *more_fields, days=21):
    with GeneratedCode(path).reused():
        return make_dataclass("Loan", ["item", ("days", int, days), *more_fields], frozen=True)


def test_a_second_run_compiles_nothing_and_its_classes_are_whole(path, compiled):
    loan_class(path)
    assert compiled
    compiled.clear()
    loan = loan_class(path)
    assert compiled == []
    assert repr(loan("31")) == "Loan(item='31', days=21)"
    assert {loan("31"), loan("31", 21), loan("32")} == {loan("31"), loan("32")}
    with pytest.raises(FrozenInstanceError):
        loan("31").days = 7


def test_a_class_that_has_changed_gets_nothing_of_the_old_one(path):
    loan_class(path)
    assert loan_class(path, days=7)("31").days == 7
    assert loan_class(path, ("fee", int, 2))("31").fee == 2


@pytest.mark.parametrize("kept", [0, 3, 40, -1])
def test_a_file_that_was_cut_short_is_written_again(path, compiled, kept):
    loan_class(path)
    path.write_bytes(path.read_bytes()[:kept])
    assert loan_class(path)("31").item == "31"
    compiled.clear()
    loan_class(path)
    assert compiled == []


def test_it_does_without_a_place_to_write(path):
    assert loan_class(path / "missing" / "kept")("31").item == "31"


def test_it_writes_nothing_where_python_would_not(path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    loan_class(path)
    assert list(path.parent.iterdir()) == []


def test_dataclasses_is_left_as_it_was(path):
    before = dict(vars(dataclasses))
    with pytest.raises(TypeError):
        loan_class(path, "without_a_default")
    assert vars(dataclasses) == before

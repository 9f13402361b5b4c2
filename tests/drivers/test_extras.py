import json

import pytest

from drivers import DeviceError
from drivers.extras import import_extra


def test_an_installed_library_is_imported():
    assert import_extra("json", "stripe") is json


def test_a_missing_library_says_which_extra_brings_it():
    with pytest.raises(DeviceError, match=r"library absent is not installed.*'\.\[camera\]'"):
        import_extra("absent.inner", "camera")

import pytest

from tests.support.branch import Branch


@pytest.fixture
def open_branch(server, protocol, tmp_path):
    yield from Branch.opener(server, protocol, tmp_path)


@pytest.fixture
def branch(open_branch):
    return open_branch()

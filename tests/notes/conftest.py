import pytest

from bn2o_core import built_in
from tests.naming.conftest import clinic, hpo

__all__ = ["clinic", "general", "hpo"]


@pytest.fixture(scope="package")
def general():
    return built_in("general")

from tests.naming.conftest import clinic, hpo

__all__ = ["clinic", "hpo"]

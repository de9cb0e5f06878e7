"""Exact and approximate diagnosis in two-layer noisy-OR (BN2O) networks."""

import sys

import lazy_loader

from bn2o_core.legacy.moved import MovedModules

sys.meta_path.append(MovedModules())

# `__init__.pyi` lists the names. Each loads on first use, so the server can listen before that.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)

"""Tick findings, move the slider, and compare the methods."""

from bn2o_core.ui import practice
from bn2o_core.ui.diagnose import page
from bn2o_core.ui.session import current_visit

if current_visit().practice is None:
    page.show(
        "Tick findings, and compare exact inference with two approximations from Kozlov and Singh "
        "(1996)."
    )
else:
    practice.show()

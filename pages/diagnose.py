"""Tick findings, move the slider, and compare the methods."""

from bn2o_core.ui import practice
from bn2o_core.ui.diagnose import page
from bn2o_core.ui.session import current_visit

if current_visit().practice is None:
    page.show("Exact inference beside the two approximations of Kozlov and Singh (1996).")
else:
    practice.show()

"""The left column: one box to search, paste and tick findings."""

from functools import partial

from bn2o_core.ui.components.base import mount
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.finding_box.actions import apply
from bn2o_core.visit.finding_box.listing import box_view
from bn2o_core.visit.finding_box.messages import BoxEvent


def show() -> None:
    visit = current_visit()
    mount("finding_box", box_view(visit, progress_bar), BoxEvent, partial(apply, visit))

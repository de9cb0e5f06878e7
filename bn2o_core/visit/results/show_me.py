"""The Show me menu: it sets up a demonstration, and knows when one is on the page."""

from dataclasses import dataclass
from functools import cache

from bn2o_core.analysis.accuracy.demonstrations import DEMONSTRATIONS, FIRST_SCREEN, Demonstration
from bn2o_core.catalog import built_in
from bn2o_core.inference.rules import Lambda
from bn2o_core.model.evidence import Evidence
from bn2o_core.progress import no_progress
from bn2o_core.visit import links
from bn2o_core.visit.results.messages import Control, ShowMe
from bn2o_core.visit.state import Visit

MENU = [Control(ShowMe(name), shown.title) for name, shown in DEMONSTRATIONS.items()]


@dataclass
class _Latest:
    shown: Demonstration | None = None


def set_up(visit: Visit, shown: Demonstration) -> None:
    """It is followed like a link, so the visitor's edits and findings are kept."""
    evidence = _evidence(shown)
    query = {
        "network": [shown.network],
        "present": list(evidence.present),
        "absent": list(evidence.absent),
        "view": ["compare"],
        "lambda" if isinstance(shown.rule, Lambda) else "d_max": [str(shown.rule.value)],
    }
    visit.notices.clear()
    links.follow(visit, query, no_progress)


def on_the_page(visit: Visit) -> Demonstration | None:
    """The one whose patient and setting are shown. It then stays while the slider moves."""
    latest, settings = visit.part(_Latest), visit.settings
    if settings.shows_differential or settings.unfolded or visit.document.state.changes:
        return None
    matching = (
        shown
        for shown in (FIRST_SCREEN, *DEMONSTRATIONS.values())
        if shown.network == visit.document.key
        and (shown is latest.shown or shown.rule == visit.rule)
        and _evidence(shown) == visit.evidence
    )
    latest.shown = next(matching, None)
    return latest.shown


@cache
def _evidence(shown: Demonstration) -> Evidence:
    return shown.case(built_in(shown.network)).evidence

"""What the finding box remembers between clicks."""

from dataclasses import dataclass, field

from bn2o_core.errors import Bn2oError
from bn2o_core.visit.finding_box.typed import Typed, understand
from bn2o_core.visit.marks import Mark
from bn2o_core.visit.result_cache import Waiting, unseen
from bn2o_core.visit.state import Visit

MORE_ROWS = 40


@dataclass
class Box:
    network: tuple[str, tuple[str, ...]] = ("", ())
    """The key and the findings of the network that it lists."""
    query: str = ""
    around: str | None = None
    """The term whose broader and narrower ones are listed."""
    path: tuple[str, ...] = ()
    """The folder that is open."""
    n_rows: int = MORE_ROWS
    message: str = ""
    emptied: int = 0
    corrections: list[Mark] = field(default_factory=list)
    """To the note in `query`."""
    looked_up: str = ""
    """The words of that note whose matches are listed."""

    def ask(self, query: str) -> None:
        if query != self.query:
            self.corrections, self.looked_up = [], ""
        self.query, self.around, self.path = query, None, ()
        self.n_rows, self.message = MORE_ROWS, ""


def box_of(visit: Visit) -> Box:
    """Its text is the open network's stored note, so it comes back after a reload."""
    box, document = visit.part(Box), visit.document
    network = (document.key, visit.network.findings)
    if (box.network, box.query) != (network, document.note):
        box.ask(document.note)
        box.network, box.emptied = network, box.emptied + 1
    return box


def read_text(visit: Visit, text: str, waiting: Waiting = unseen) -> Typed | Bn2oError:
    if not text.strip():
        return []
    key = (visit.network, text)
    return visit.results.get("Reading", key, lambda _: understand(*key), waiting)


def shows_example(visit: Visit) -> bool:
    """Whether the patient is one that came with the network, untouched. A paste replaces it."""
    case = visit.case
    return case is not None and case.evidence == visit.evidence and case in visit.network.cases

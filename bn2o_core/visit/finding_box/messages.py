"""What finding_box.js draws and sends."""

from msgspec import field

from bn2o_core.visit.marks import Mark
from bn2o_core.visit.messages import Event, View


class Tick(Event, tag="mark"):
    marks: list[Mark]


class Pick(Event, tag="pick"):
    """Ticks a match, and is done with the search."""

    marks: list[Mark]


class Accept(Event, tag="accept"):
    """Ticks what a note says."""

    marks: list[Mark]


class AcceptAfresh(Event, tag="afresh"):
    """Makes what a note says a new patient."""

    marks: list[Mark]


class Clear(Event, tag="clear"):
    pass


class Search(Event, tag="search"):
    text: str


class Paste(Event, tag="paste"):
    text: str


class Enter(Event, tag="enter"):
    text: str
    present: bool


class ListAround(Event, tag="around"):
    """Asks for the broader and narrower findings."""

    finding: str


class ListMore(Event, tag="more"):
    pass


BoxEvent = (
    Tick | Pick | Accept | AcceptAfresh | Clear | Search | Paste | Enter | ListAround | ListMore
)


class FindingRow(View):
    id: str
    name: str
    hint: str
    heading: str
    steps: bool
    """Whether it offers its broader and narrower findings."""


class Piece(View):
    """A stretch of a note, and the finding that it mentions."""

    text: str
    finding: str | None = None


class NoteView(View):
    pieces: list[Piece]
    marks: list[Mark]


class Chip(View):
    id: str
    name: str
    present: bool


class BoxView(View):
    query: str
    """The text that the rows answer."""
    emptied: int
    """Grows when Python has replaced the box's text."""
    ticked: list[Chip]
    summary: str
    message: str
    placeholder: str = "Type a finding, or paste a note"
    rows: list[FindingRow] = field(default_factory=list)
    more: bool = False
    """Whether scrolling on brings more rows."""
    ending: str = ""
    back: str = ""
    """The label of the way back to the whole list, if any."""
    afresh: str = ""
    """The label for making a note a patient of its own, if that is offered."""
    note: NoteView | None = None

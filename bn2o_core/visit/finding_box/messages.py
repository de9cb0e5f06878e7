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


class Correct(Event, tag="correct"):
    """Changes what a note is taken to say, before it is accepted."""

    marks: list[Mark]


class SetAge(Event, tag="age"):
    text: str


class LookUp(Event, tag="look_up"):
    """Searches for some words of a note, and keeps the note."""

    text: str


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


class Browse(Event, tag="browse"):
    """Opens a folder of findings. The empty path is the first list."""

    path: list[str]


class ReadWith(Event, tag="read_with"):
    """Opens a built-in network, with the note as its patient."""

    network: str


BoxEvent = (
    Tick
    | Pick
    | Accept
    | AcceptAfresh
    | Correct
    | SetAge
    | LookUp
    | Clear
    | Search
    | Paste
    | Enter
    | ListAround
    | ListMore
    | Browse
    | ReadWith
)


class Choice(View):
    """A level of a finding, or an answer of a factor."""

    entry: str
    label: str
    name: str
    """In full, such as "Fever: high"."""


class FindingRow(View):
    id: str
    """A finding, a factor, or one level or answer of either."""
    name: str
    hint: str
    marks: list[bool]
    """Which of present and absent it can be marked."""
    choices: list[Choice]
    steps: bool
    """Whether it offers its broader and narrower findings."""
    heading: str = ""
    depth: int = 0


class Folder(View):
    label: str
    path: list[str]


class Piece(View):
    """A stretch of a note, and what was made of it."""

    text: str
    kind: str = ""
    """A `SpanKind`, or empty for the text between."""
    entry: str = ""
    title: str = ""


class NoteView(View):
    pieces: list[Piece]
    marks: list[Mark]
    legend: list[Piece]
    is_long: bool
    """It needs more room than the box's column has."""
    is_of_another: bool
    """Its age or sex differs from that of the patient on the page."""


class Misfit(View):
    """That the network suits the patient badly, and which one may suit them better."""

    text: str
    event: ReadWith | None = None
    label: str = ""


class Person(View):
    """The line for age and sex."""

    age: str | None
    """None if the network does not use it."""
    sexes: list[Choice]


class Chip(View):
    id: str
    name: str
    present: bool


class BoxView(View):
    query: str
    """The text that the rows answer."""
    emptied: int
    """Grows when Python has replaced the box's text."""
    marks: list[Mark]
    """All that is ticked."""
    ticked: list[Chip]
    """The same, without what the line for age and sex shows."""
    summary: str
    message: str
    placeholder: str = "Type a finding, or paste a note"
    person: Person | None = None
    subjects: dict[str, str] = field(default_factory=dict)
    """The finding or factor of each level and answer in this view."""
    folders: list[Folder] = field(default_factory=list)
    rows: list[FindingRow] = field(default_factory=list)
    more: bool = False
    """Whether there are more rows to ask for."""
    ending: str = ""
    back: Folder | None = None
    """The way back, if any."""
    afresh: str = ""
    """The label for making a note a patient of its own, if that is offered."""
    note: NoteView | None = None
    misfit: Misfit | None = None

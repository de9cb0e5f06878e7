"""What results.js, bars.js and slider.js draw and send."""

from msgspec import field

from bn2o_core.visit.finding_box.messages import Misfit, ReadWith
from bn2o_core.visit.marks import Mark
from bn2o_core.visit.messages import Event, View


class Switch(Event, tag="switch"):
    """Turns a yes/no field of `Settings` on or off, or else to the other of the two."""

    setting: str
    on: bool | None = None


class Slide(Event, tag="slide"):
    value: int | float


class Want(Event, tag="want"):
    """The visitor stopped dragging here, so compute this stop even if it is slow."""

    value: int | float


class SelectDisease(Event, tag="select"):
    disease: str
    reveal: bool = False
    """The page is about to scroll to its reasons, so their tab must be open."""


class OpenFamily(Event, tag="family"):
    family: str
    on: bool
    disease: str
    """Its likeliest member, which is selected."""


class Unfold(Event, tag="unfold"):
    on: bool


class Filter(Event, tag="filter"):
    mode: str
    genes: str


class Narrow(Event, tag="narrow"):
    pass


class RunExact(Event, tag="exact"):
    pass


class ShowMe(Event, tag="show_me"):
    demonstration: str


class Preview(Event, tag="preview"):
    """Asks for the bars ahead of the rerun. It holds everything that is ticked."""

    marks: list[Mark]


ResultsEvent = (
    Switch
    | Slide
    | Want
    | SelectDisease
    | Filter
    | Narrow
    | RunExact
    | ShowMe
    | OpenFamily
    | Unfold
    | ReadWith
)


class Control(View):
    """A button, and the event that it sends."""

    event: ResultsEvent
    label: str
    pressed: bool | None = None
    title: str = ""


class Method(View):
    name: str
    label: str
    colour: str


class DiseaseRow(View):
    id: str
    name: str
    about: str
    url: str | None
    prior: float | None
    flags: list[str] = field(default_factory=list)
    """What speaks against it in a patient of this sex and age."""
    family: str = ""
    """The family that the row stands for, or lies inside."""
    is_open: bool | None = None
    """None unless the row stands for a family."""
    likeliest: str = ""
    """Of that family's members."""


class Scale(View):
    log: bool
    low: float
    high: float
    ticks: list[tuple[float, str]]


class Chart(View):
    rows: list[DiseaseRow]
    methods: list[Method]
    scale: Scale


class Series(View):
    """One method's bars, with one entry a row."""

    values: list[float]
    texts: list[str]
    noise: list[float] | None = None


class Figure(View):
    """A number in large type, and the words after it."""

    value: str
    label: str


class Readout(View):
    does: str
    figures: list[Figure]
    note: str
    series: Series | str
    """A word stands in where there are no numbers."""


class Saving(View):
    figure: Figure
    detail: str
    share: float | None


class Intervals(View):
    """Where the exact answer is proved to lie, with one entry a row."""

    low: list[float]
    high: list[float]
    texts: list[str]


class Stop(View):
    made: float
    savings: list[Saving]
    readouts: list[Readout]
    verdicts: list[str]
    intervals: Intervals | None


class Stops(View):
    token: str
    """The same for all the stops of one slider and patient."""
    stops: dict[int, Stop]
    """By position on the slider."""


class Position(View):
    value: float
    label: str


class SliderView(View):
    name: str
    positions: list[Position]
    at: int
    waiting: Stop
    """Shown for a stop that is not ready."""


class FilterView(View):
    modes: list[str]
    mode: str
    genes: str


class ResultsView(View):
    switches: list[list[Control]]
    """Groups of buttons, always in sight."""
    options: list[Control]
    """Behind one button."""
    demonstrations: list[Control] = field(default_factory=list)
    """The Show me menu."""
    offers: list[Control] = field(default_factory=list)
    error: str = ""
    notices: list[str] = field(default_factory=list)
    misfit: Misfit | None = None
    heading: str = ""
    """What the bars mean, where they all come from one method."""
    fold: Control | None = None
    empty: str = ""
    """Stands in for the bars."""
    leader: str = ""
    """The first bar in words, which a phone keeps in sight."""
    caption: str = ""
    selected: str = ""
    chart: Chart | None = None
    series: Series | None = None
    """The bars, where there is no slider."""
    slider: SliderView | None = None
    stops: Stops | None = None
    filter: FilterView | None = None
    preview_address: str = ""
    receipts: dict[str, int] = field(default_factory=dict)
    """By sender, how many events the view reflects."""

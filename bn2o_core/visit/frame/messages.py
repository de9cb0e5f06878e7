"""What frame.js and its parts draw and send."""

from typing import Literal

from bn2o_core.visit.messages import Event, View
from bn2o_core.visit.storage.messages import Wanted


class Undo(Event, tag="undo"):
    pass


class Redo(Event, tag="redo"):
    pass


class ChooseNetwork(Event, tag="choose"):
    pass


class Return(Event, tag="return"):
    """The browser's Back or Forward button led to this query."""

    query: str


class Nothing(Event, tag="nothing"):
    """Only starts a run."""


class StorageEvent(Event):
    session: str
    """The session that it is meant for. After a restart, an older one's is ignored."""


class Hello(StorageEvent, tag="hello"):
    """The browser's first word to a session: its address, and all that it has stored."""

    found: dict[str, tuple[str, str]]
    """Each entry's revision and text."""
    query: str
    own: bool
    """This tab wrote the address, and its visitor has reloaded."""
    unsaved: dict[str, str | None]
    """What the last session changed and the browser could not store."""
    replaces: str = ""
    """The session that this tab had before it was reloaded."""
    withheld: Literal["", "skipped", "too large"] = ""
    """Why the browser has not sent what it has stored."""


class FoundEntries(StorageEvent, tag="found"):
    """Another tab has changed these entries."""

    found: dict[str, tuple[str, str]]
    seen: dict[str, str]
    """The revisions before it did."""


class MissingTexts(StorageEvent, tag="missing"):
    keys: list[str]


class StorageFailure(StorageEvent, tag="storage"):
    failure: str
    """Either "full" or "blocked", or nothing once storage works again."""


FrameEvent = (
    Undo
    | Redo
    | ChooseNetwork
    | Return
    | Nothing
    | Hello
    | FoundEntries
    | MissingTexts
    | StorageFailure
)


class PageLink(View):
    path: str
    title: str


class AddressView(View):
    query: str
    stop: int
    """Grows when the Back button should get a new place to return to."""
    network: str


class FrameView(View):
    session: str
    waiting: bool
    """For the stored work."""
    storage: Wanted
    receipts: dict[str, int]
    """By sender, how many events the stored work reflects."""
    trouble: str
    """Why work is not being saved."""
    pages: list[PageLink]
    page: str
    network: str
    edited: bool
    undo: str
    """What it would take back."""
    redo: str
    address: AddressView
    serial: int = 0
    max_bytes: int = 0
    """The largest message that the server takes."""

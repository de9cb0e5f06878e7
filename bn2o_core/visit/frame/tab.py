"""The server's side of one browser tab: its events, its address and its stored work."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple
from urllib.parse import parse_qs, urlencode

from bn2o_core.progress import Progress
from bn2o_core.visit import links
from bn2o_core.visit.entries import StoredView, Value
from bn2o_core.visit.frame.messages import (
    AddressView,
    ChooseNetwork,
    FoundEntries,
    FrameEvent,
    FrameView,
    Hello,
    MissingTexts,
    PageLink,
    Redo,
    Return,
    StorageEvent,
    StorageFailure,
    Undo,
)
from bn2o_core.visit.settings import Query
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.sync import Found, StorageSync

_WITHHELD = {"skipped": "was not opened", "too large": "is more than this server takes at once"}


class _Arrival(NamedTuple):
    query: Query
    own: bool = False
    view: StoredView | None = None


class Tab:
    def __init__(self, visit: Visit, query: Query, *, has_browser: bool, has_work: bool) -> None:
        """`has_work`: a cookie says that the browser has stored something."""
        self.visit, self.sync = visit, StorageSync(visit)
        self.serial = 0
        self.replaces = ""
        """The session that this tab had before it was reloaded."""
        self.waiting = has_work or (has_browser and bool(query.keys() & {"own", "edited"}))
        """For the stored work, which the page must not be drawn without."""
        self.dismissed = ""
        """The trouble with storage that the visitor has read."""
        if "forgotten" in query and not has_work:
            visit.notices.append("Everything is forgotten: this browser holds none of your work.")
        self._arrival: _Arrival | None = _Arrival(query)
        self._later: list[Callable[[Progress], None]] = []
        """What the visitor did that must wait for the page's own run."""
        self._untouched: dict[str, Value] | None = None
        self._lock = threading.Lock()  # An outdated run can still be on its way out.

    def view(self, pages: list[PageLink], page: str, receipts: dict[str, int]) -> FrameView:
        storage, visit = self.sync.view(), self.visit
        document = visit.document
        return FrameView(
            session=self.sync.session,
            waiting=self.waiting,
            storage=storage,
            receipts=receipts,
            trouble=self.sync.trouble(),
            pages=pages,
            page=page,
            network="Opening…" if self.waiting else document.title[:200],
            edited=bool(document.state.changes),
            undo=document.done[-1].description[:200] if document.done else "",
            redo=document.undone[-1].description[:200] if document.undone else "",
            address=AddressView(urlencode(links.query_of(visit), True), visit.stop, document.key),
        )

    def release(self) -> None:
        """Let go of the visitor's work, once the tab has closed."""
        self.visit.forget()
        self.sync, self._untouched, self._later = StorageSync(self.visit), None, []

    @property
    def is_behind(self) -> bool:
        return bool(self._arrival or self._later)

    def catch_up(self, progress: Progress) -> None:
        """Open what the address asks for. A new click may cut this short, and repeat it."""
        with self._lock:
            self._catch_up(progress)

    def _catch_up(self, progress: Progress) -> None:
        if arrival := self._arrival:
            with self._opening():
                if arrival.view and not links.names_network(arrival.query):
                    self.visit.resume(arrival.view, progress)
                self.visit.reopen()
                links.follow(self.visit, arrival.query, progress, own=arrival.own)
            self._arrival, self._untouched = None, self.visit.values()
        while self._later:
            self._later[0](progress)
            del self._later[0]

    def on_event(self, event: FrameEvent) -> None:
        visit, sync = self.visit, self.sync
        if isinstance(event, StorageEvent) and event.session != sync.session:
            return
        match event:
            case Undo() | Redo():
                travel = visit.undo if isinstance(event, Undo) else visit.redo
                if self.is_behind:
                    self._later.append(lambda _: travel())
                else:
                    travel()
            case ChooseNetwork():
                visit.choosing = True
            case Return(query=query):
                self._later.append(partial(links.go_back, visit, parse_qs(query)))
            case Hello():
                with self._lock, self._opening():
                    self._greet(event)
            case FoundEntries(found=found, seen=seen):
                sync.merge(_found(found), seen)
            case MissingTexts(keys=keys):
                sync.resend(keys)
            case StorageFailure(failure=failure):
                sync.failure, self.dismissed = failure, ""

    @contextmanager
    def _opening(self) -> Iterator[None]:
        """A failure here would come again with every visit, and so lock the visitor out."""
        try:
            yield
        except Exception as error:
            logging.getLogger(__name__).exception("A visitor's stored work could not be opened")
            self.sync.go_on_without(f"could not be opened ({type(error).__name__})")

    def _greet(self, hello: Hello) -> None:
        self.waiting, self.replaces = False, hello.replaces
        if hello.withheld:
            self.sync.go_on_without(_WITHHELD[hello.withheld])
            self._arrival = _Arrival(parse_qs(hello.query))
            return
        if self._untouched not in (None, self.visit.values()):
            self.sync.merge(_found(hello.found), {})
            return
        view = self.sync.restore(_found(hello.found), hello.unsaved)
        self._arrival = _Arrival(parse_qs(hello.query), hello.own, view)


def _found(entries: dict[str, tuple[str, str]]) -> dict[str, Found]:
    return {key: Found(*pair) for key, pair in entries.items()}

"""What every page has around it: the header, the address, notices and the footer."""

import html
import time
from urllib.parse import parse_qs

import streamlit as st
from msgspec.structs import replace

from bn2o_core.hpo import credit
from bn2o_core.ui.components.base import mount, receipts
from bn2o_core.ui.navigation import ADDRESS, HOME, TITLES
from bn2o_core.ui.opening import chooser
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.serving import closed_tabs
from bn2o_core.ui.session import current_tab
from bn2o_core.ui.text import markdown_text
from bn2o_core.ui.workspace import panel
from bn2o_core.visit.caveats import caveats
from bn2o_core.visit.frame.messages import FrameEvent, FrameView, PageLink
from bn2o_core.visit.frame.tab import Tab
from bn2o_core.visit.state import Visit

_PAGES = [PageLink("" if name == HOME else name, title) for name, title in TITLES.items()]
_PATIENCE_SECONDS = 15
_MAX_NOTICES = 4


def show(page: st.Page) -> None:
    tab = current_tab()
    closed_tabs.watch(tab.sync.session, tab.replaces, tab.release)
    header, notices, late = st.empty(), st.container(key="notices", gap="xsmall"), st.empty()
    if tab.waiting:
        with header:
            _mount("frame", _view(tab, page), tab)
        _wait_for_storage(tab)
        st.rerun()
    # This bar is for a wait on the compiler where the work has no bar of its own.
    with progress_bar("Preparing the page"):
        if tab.is_behind:
            with notices, progress_bar("Opening the network") as progress:
                tab.catch_up(progress)
        view = _view(tab, page)
        with header:
            _mount("frame", view, tab)
        with notices:
            _show_notices(tab)
        chooser.show()
        page.run()
    if _gist(after := _view(tab, page)) != _gist(view):  # The page has changed something itself.
        with late:
            _mount("frame_relay", after, tab)
    _show_footer(tab.visit, page)


def _wait_for_storage(tab: Tab) -> None:
    """The browser's answer starts a new run, which ends this one.

    Until then a page that outlived its server stays up, with the clicks that it has gathered.
    """
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while time.monotonic() < deadline:
        time.sleep(0.005)
        st.session_state.get("visit")  # Reading the state stops an outdated run.
    tab.waiting = False


def _mount(name: str, view: FrameView, tab: Tab) -> None:
    tab.serial += 1
    mount(name, replace(view, serial=tab.serial), FrameEvent, tab.on_event)


def _gist(view: FrameView) -> FrameView:
    return replace(view, storage=replace(view.storage, texts={}))


def _view(tab: Tab, page: st.Page) -> FrameView:
    view = tab.view(_PAGES, page.url_path, receipts())
    view.max_bytes = st.get_option("server.maxWidgetStateSize") * 10**6
    query = st.session_state[ADDRESS] = parse_qs(view.address.query, keep_blank_values=True)
    if st.context.url is None:  # There is no browser to write the address.
        st.query_params.from_dict(query)
    return view


def _show_notices(tab: Tab) -> None:
    visit, trouble = tab.visit, tab.sync.trouble()
    is_new = trouble not in ("", tab.dismissed) and not tab.sync.unopened

    def dismiss() -> None:
        visit.notices, visit.awaited, tab.dismissed = [], None, trouble

    if is_new:
        panel.show_trouble(tab.sync)
    for notice in list(dict.fromkeys(visit.notices))[-_MAX_NOTICES:]:
        st.warning(markdown_text(notice))
    if visit.awaited:
        st.info(
            f"This link needs the file **{markdown_text(visit.awaited[0] or 'of its network')}**, "
            "which a link cannot carry and this browser does not hold. Open it from the header, "
            "and the link's findings will be ticked. "
            f"Until then you see {markdown_text(visit.document.title)}."
        )
    if is_new or visit.notices or visit.awaited:
        with st.container(horizontal=True, horizontal_alignment="right", gap="xsmall"):
            if is_new:
                panel.show_export(tab.sync, "Download my work")
            st.button("Dismiss", on_click=dismiss)


def _show_footer(visit: Visit, page: st.Page) -> None:
    network, about = visit.network, ""
    shows_set_up = st.session_state.get("accuracy_subject", "").startswith("Paper")
    if page.url_path != "how_it_works" and not (page.url_path == "accuracy" and shows_set_up):
        about = credit(network)[:400] or " ".join(caveats(network))
    text = html.escape(f"For teaching and research; not a medical device. {about}")
    st.html(f'<p class="footer" title="{text}">{text}</p>')

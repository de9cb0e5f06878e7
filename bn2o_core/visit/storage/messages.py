"""What frame_storage.js is told."""

from bn2o_core.visit.messages import View


class Wanted(View):
    """What the browser's storage should hold."""

    revisions: dict[str, str]
    """By key. An empty one deletes the entry."""
    texts: dict[str, str]
    """By revision, for the entries just changed."""
    loose: dict[str, str]
    """By key. The last tab to write these wins."""
    forgotten: bool
    too_large: bool
    unopened: str
    """Why the stored work is not open. Nothing may then be written over it."""

"""Where the files beside the package are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# An editable install also has an `_app` folder, but elsewhere, so a checkout uses its own files.
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
UI_FOLDER = _PACKAGE / "ui"
# Streamlit mishandles a first deep link if the router has `pages/` beside it, so it lives apart.
ROUTER = UI_FOLDER / "router" / "main.py"

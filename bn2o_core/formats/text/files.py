"""Reads files within the size limit, and writes them whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bn2o_core.errors import Bn2oError, InvalidNetwork
from bn2o_core.formats.text.limits import MAX_BYTES, require_size

PathLike = str | os.PathLike[str]


@contextmanager
def located(place: str, kind: type[Bn2oError] = InvalidNetwork) -> Iterator[None]:
    """Begin every refusal with the place, and raise it as `kind` unless it is one already."""
    try:
        yield
    except Bn2oError as error:
        raise (type(error) if isinstance(error, kind) else kind)(f"{place}: {error}") from None


def read_file(path: Path) -> bytes:
    try:
        require_size(path.stat().st_size)
        with path.open("rb") as file:
            # A pipe has no size to check beforehand.
            return file.read() if path.is_file() else file.read(MAX_BYTES + 1)
    except Bn2oError:
        raise
    except (OSError, ValueError) as error:
        raise Bn2oError(f"Cannot read it ({_reason(error)}). Check the path.") from None


def write_file(path: Path, content: bytes) -> None:
    """Write beside the target, then rename, so that a failure leaves the old file as it was."""
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError("it is read-only")
        partial = target.with_name(f".bn2o-{secrets.token_hex(8)}.partial")
        try:
            with partial.open("xb") as file:
                if target.exists():
                    shutil.copymode(target, partial)
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        raise Bn2oError(f"Cannot write {path} ({_reason(error)}). Check the path.") from None


def _reason(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)

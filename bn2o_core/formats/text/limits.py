"""The most that a file may hold. Each is well above what people bring."""

from bn2o_core.errors import InvalidNetwork

MAX_BYTES = 100 * 2**20
MAX_EXPANDED_BYTES = 200 * 2**20
MAX_NESTING = 64
MAX_NODES = 200_000
MAX_LINKS = 3_000_000
# JSON values, XML tags or lines of text: each takes memory far beyond its bytes.
MAX_ITEMS = 4_000_000
# A workbook stores no empty cells, but reading it visits them.
MAX_CELLS = 50_000_000
# A full table has 2^parents rows.
MAX_TABLE_PARENTS = 18
MAX_TABLE_ROWS = 2**20
MAX_TABLE_ENTRIES = 2**22
MAX_STATES = 250


def require_at_most(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InvalidNetwork(
            f"There are more than {limit:,} {what}, which is the limit. Use a smaller file."
        )


def require_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InvalidNetwork(
            f"The file is larger than the limit of {MAX_BYTES // 2**20} MiB. Use a smaller one."
        )


def require_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise InvalidNetwork(
            f"The file is nested more than {MAX_NESTING} levels deep, which is the limit. "
            "Check that it is the right file."
        )

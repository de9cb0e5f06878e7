"""A file's content on its way to a reader, and the one place where bytes become text."""

import codecs
import gzip
import io
import re
import zlib
from dataclasses import dataclass, field

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.text.code_pages import decodes, foreign_words, guess_code_page
from bn2o_core.formats.text.limits import MAX_BYTES
from bn2o_core.progress import Progress, no_progress

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_GZIP = b"\x1f\x8b"
_FENCE = re.compile(r"```\w*\n")


@dataclass
class Source:
    content: bytes
    encoding: str | None = None
    """For text that is not Unicode. Without it, the code page is guessed."""
    progress: Progress = no_progress
    guesses: list[str] = field(default_factory=list)
    """What the file left open and the reader had to choose. The user is always told."""
    guessed_encoding: str | None = None

    def unpack(self) -> None:
        """Expand gzipped content, but never past the limit on a file's size."""
        if not self.content.startswith(_GZIP):
            return
        try:
            with gzip.open(io.BytesIO(self.content)) as packed:
                content = packed.read(MAX_BYTES + 1)
        except (OSError, EOFError, zlib.error):
            raise InvalidNetwork(
                "This gzipped file is damaged. Check that it is complete."
            ) from None
        if len(content) > MAX_BYTES:
            raise InvalidNetwork(
                f"Unpacked, the file is larger than the limit of {MAX_BYTES // 2**20} MiB. Use a "
                "smaller one."
            )
        self.content = content

    def text(self, declared: str | None = None) -> str:
        """The content with Unix line ends. `declared` is the encoding that the file names."""
        if self.content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", _GZIP)):
            raise InvalidNetwork(
                "This is a workbook or an archive, not text. Unpack it, or save it as .xlsx."
            )
        text = self._decode(declared).lstrip("\ufeff").rstrip("\x00\x1a")
        if not text or text.isspace():
            raise InvalidNetwork("The file is empty. Check that it was saved.")
        if "\x00" in text:
            raise InvalidNetwork("This is not text: it holds zero bytes. Save it as UTF-8.")
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        if fence := _FENCE.match(text):  # Pasted from a page with its code fence.
            return "\n" + text[fence.end() :].rstrip().removesuffix("```")
        return text

    def _decode(self, declared: str | None) -> str:
        encoding = _marked_encoding(self.content) or self.encoding
        if not encoding:
            try:
                return self.content.decode()
            except UnicodeDecodeError:
                words = foreign_words(self.content)
                is_damaged = 2 * sum(decodes(word, "utf-8") for word in words) >= len(words)
                encoding = "utf-8" if is_damaged else declared or self._guess(words)
        try:
            return self.content.decode(encoding)
        except UnicodeDecodeError as error:
            line = self.content.count(b"\n", 0, error.start) + 1
            raise InvalidNetwork(
                f"Line {line} is not valid {encoding} text. Check that the file is complete, "
                "and save it as UTF-8."
            ) from None
        except (LookupError, ValueError):
            raise InvalidNetwork(
                f"The encoding {encoding!r:.40} is not known; use one such as cp1252."
            ) from None

    def _guess(self, words: list[bytes]) -> str:
        encoding = self.guessed_encoding = guess_code_page(words)
        self.guesses.append(
            f"The file is not Unicode, and was read as {encoding}, which gives "
            f"{words[0][:40].decode(encoding, 'replace')!r}. If that is wrong, give the "
            "encoding or save the file as UTF-8."
        )
        return encoding


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of each digit and separator.
    even, odd = content[:400:2].count(0), content[1:400:2].count(0)
    if max(even, odd) > 3 * min(even, odd) + min(len(content), 400) // 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None

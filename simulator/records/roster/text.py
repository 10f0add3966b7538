"""Which encoding a file is in, where it does not say."""

import codecs
import re

from simulator.records.roster.problems import RosterError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SAVE_AS = 'Save it as "CSV UTF-8" or as an Excel workbook.'
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
# What the letters of other code pages look like in Windows-1252: signs within a word, a capital
# after a small letter, or a run of accents.
_GARBLED = re.compile(
    r"(?<=[A-Za-z])[‚ƒ„†‡ˆ‰‹›˜¡-¨ª-¬¯-³µ¶¸-¿×÷]|[‚ƒ„†‡ˆ‰‹›˜£¤¥¦¨ª¬¯²³¸¹¼-¾×÷](?=[A-Za-z])"
    r"|(?<=[a-z])[À-ÞŠŒŽŸ]|(?<=[a-z])[•‘“”](?=[a-z])|[À-ÿ]{4}"
)


def decode(raw: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and a note for the reader if its encoding had to be assumed."""
    marked = next((name for mark, name in _MARKS.items() if raw.startswith(mark)), None)
    if known := marked or encoding or _unmarked_utf16(raw):
        return _strictly(raw, known), None
    try:
        return raw.decode("utf-8"), None
    except UnicodeDecodeError:
        text = _strictly(raw, "cp1252")
    if mixed := _UTF8_LETTER.search(raw):
        raise RosterError(
            f"Line {_line(text, mixed.start())} mixes two encodings, or uses a rare one. {_SAVE_AS}"
        )
    if odd := _GARBLED.search(text):
        sample = text[max(0, odd.start() - 8) : odd.end() + 8].replace("\n", " ").strip()
        raise RosterError(
            f"Line {_line(text, odd.start())} reads '{sample}', so the file's encoding is not "
            f"UTF-8 or Windows-1252. {_SAVE_AS}"
        )
    return text, "The file names no encoding, and was read as Windows-1252. Check accented names."


def _unmarked_utf16(raw: bytes) -> str | None:
    even, odd = raw[:200:2].count(0), raw[1:200:2].count(0)
    if max(even, odd) * 4 < len(raw[:200]):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _strictly(raw: bytes, encoding: str) -> str:
    try:
        return raw.decode(encoding)
    except LookupError:
        raise RosterError(f"'{encoding}' is not the name of an encoding.") from None
    except UnicodeDecodeError as error:
        before = raw[: error.start].decode(encoding, errors="replace")
        line = _line(before, len(before))
        raise RosterError(
            f"Line {line} is not text in the {encoding} encoding. {_SAVE_AS}"
        ) from None


def _line(text: str, at: int) -> int:
    return len(re.findall(r"\r\n?|\n", text[:at])) + 1

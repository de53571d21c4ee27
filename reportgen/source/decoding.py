"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re
import unicodedata

from reportgen.errors import InputError, Location, error_at

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r\r\n|\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffd-\uffff\U000f0000-\U000fffff]")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u2060\u00ad\u200e\u200f"))
_DIRECTION = re.compile("[\u202a-\u202e\u2066-\u2069]")
# UTF-8 that was read as Windows-1252 and saved again: ² has become Â², and à has become Ã.
_GARBLED = re.compile("[ÂÃÎÏ][\xa0-\xbfƒ‰€™œ‚ˆ]|â[€ˆ‰]")
_SAVE_AS = "Save the file as UTF-8."


def decode(data: bytes, file: str) -> str:
    """Composed characters, with a line feed at each line's end."""
    text = _LINE_END.sub("\n", _characters(data, file)).removesuffix("\x1a")
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
        if match := _GARBLED.search(text):
            cause = f"{match[0]} is a character garbled by an earlier change of encoding"
            raise _error(text, match.start(), file, cause, "Type it again, and save as UTF-8.")
    if match := _CONTROL.search(text) or _DIRECTION.search(text):
        cause = f"there is an unreadable or control character here (U+{ord(match[0]):04X})"
        raise _error(text, match.start(), file, cause, f"Delete it or type it again. {_SAVE_AS}")
    return text


def _characters(data: bytes, file: str) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    encoding = encoding or _unmarked_utf16(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        holds_utf8 = not data.decode("utf-8", "ignore").isascii()
        if encoding or holds_utf8:
            text = data.decode(encoding or "utf-8", "replace")
            cause = "the file's encoding is damaged or mixed here"
            raise _error(text, text.find("\ufffd"), file, cause, _SAVE_AS) from error
    return data.decode("cp1252", "replace")


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:400]
    if len(head) >= 4 and head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    if len(head) >= 4 and head[0::2].count(0) > len(head) // 4:
        return "utf-16-be"
    return None


def _error(text: str, index: int, file: str, cause: str, mend: str) -> InputError:
    start = text.rfind("\n", 0, index) + 1
    line = text[start:].partition("\n")[0]
    return error_at(
        Location(file, text.count("\n", 0, index) + 1, index - start + 1, line), cause, mend
    )

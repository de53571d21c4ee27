"""A digest of all that draws a page: its size, its content, and its fonts and images.

It is taken of pydyf's objects as a PDF is written and of pypdf's as one is read, and survives
saving the file again or signing it. Its recipe is part of record format 1.
"""

import hashlib
import re
from collections.abc import Iterable
from typing import Any

_PAGE_KEYS = ("Contents", "CropBox", "Group", "MediaBox", "Resources", "Rotate", "UserUnit")
_PACKING_KEYS = ("Length", "Filter", "DecodeParms")
_REFERENCE = re.compile(rb"(\d+) \d+ R")
_STRING_OR_TOKEN = re.compile(r"\([^)]*\)|<[^<>]*>|(/[^\s/\[\]<>()]*|[-+.\d]+|true|false)")


class _Digester:
    def __init__(self) -> None:
        self._known: dict[int, str] = {}

    def page(self, entries: dict[str, Any]) -> str:
        return _hashed(self.entries({key: entries[key] for key in _PAGE_KEYS if key in entries}))

    def entries(self, entries: dict[str, Any], stream: bytes | None = None) -> list[str]:
        is_packed = (
            stream is not None and "Width" not in entries
        )  # an image is taken as it is stored
        skipped = _PACKING_KEYS if is_packed else ("Length",)
        tokens = [
            t
            for key in sorted(entries)
            if key not in skipped
            for t in (key, *self.tokens(entries[key]))
        ]
        return tokens if stream is None else [*tokens, hashlib.sha256(stream).hexdigest()]

    def shared(self, number: int, target: Any) -> list[str]:
        """An indirect object, digested once however many pages use it."""
        if number not in self._known:
            self._known[number] = "cycle"
            self._known[number] = " ".join(self.tokens(target))
        return self._known[number].split()

    def tokens(self, value: Any) -> list[str]:
        raise NotImplementedError


def _hashed(tokens: Iterable[str]) -> str:
    return hashlib.sha256(" ".join(tokens).encode()).hexdigest()


def _plain(text: str) -> list[str]:
    """Names and numbers. Strings only label things here, and writers spell them variously."""
    return [
        t if t[0] in "/tf" else f"{float(t) + 0.0:.3f}" for t in _STRING_OR_TOKEN.findall(text) if t
    ]


class _Written(_Digester):
    def __init__(self, pdf: Any) -> None:
        super().__init__()
        self._pdf = pdf

    def tokens(self, value: Any) -> list[str]:
        import pydyf

        if isinstance(value, pydyf.Stream):
            unpacked = (
                pydyf.Stream(value.stream)
                .data.partition(b"stream\n")[2]
                .removesuffix(b"\nendstream")
            )
            return [_hashed(self.entries(value.extra, unpacked))]
        if isinstance(value, dict):
            return [_hashed(self.entries(value))]
        if isinstance(value, list | tuple):
            return [token for item in value for token in self.tokens(item)]
        if isinstance(value, pydyf.String):
            return []
        data = pydyf.Array([value]).data[1:-1].strip()
        if reference := _REFERENCE.fullmatch(data):
            return self.shared(int(reference[1]), self._pdf.objects[int(reference[1])])
        return _plain(data.decode("latin-1"))


class _Read(_Digester):
    def tokens(self, value: Any) -> list[str]:
        from pypdf import generic

        if isinstance(value, generic.IndirectObject):
            return self.shared(value.idnum, value.get_object())
        if isinstance(value, generic.StreamObject):
            data = generic.StreamObject.get_data(value) if "/Width" in value else value.get_data()
            return [_hashed(self.entries(_unslashed(value), data))]
        if isinstance(value, dict):
            return [_hashed(self.entries(_unslashed(value)))]
        if isinstance(value, list):
            return [token for item in value for token in self.tokens(item)]
        if isinstance(value, generic.BooleanObject):
            return [str(value.value).lower()]
        if isinstance(value, generic.NameObject):
            return [str(value)]
        return _plain(f"{value:.6f}") if isinstance(value, int | float) else []


def _unslashed(dictionary: Any) -> dict[str, Any]:
    return {key[1:]: value for key, value in dictionary.items()}


def written_digests(pdf: Any) -> list[str]:
    digester = _Written(pdf)
    return [
        digester.page(pdf.objects[int(reference.split()[0])]) for reference in pdf.page_references
    ]


def read_digests(reader: Any) -> list[str]:
    digester = _Read()
    return [digester.page(_unslashed(page)) for page in reader.pages]

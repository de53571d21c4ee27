"""A short digest of a calculation's sources and results. Its recipe is part of record format 1."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from typing import Any

from reportgen.engine.outcome import Outcome


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def is_own(name: str) -> bool:
    """Whether a value is the main file's, and not a module's or a solver's."""
    return "." not in name


def fingerprint(
    source_digests: Iterable[str],
    overrides: Mapping[str, str],
    values: Mapping[str, Any],
    status: str,
) -> str:
    """Nine digits of each SI value count, so that another machine's round-off does not."""
    numbers = {
        name: [f"{item:.8e}" for item in (si if isinstance(si, list | tuple) else [si])]
        for name, si in values.items()
        if is_own(name)
    }
    text = json.dumps([sorted(source_digests), dict(overrides), numbers, status], sort_keys=True)
    code = digest(text.encode()).upper()
    return "-".join(code[start : start + 4] for start in range(0, 16, 4))


def fingerprint_of(outcome: Outcome) -> str:
    return fingerprint(
        map(digest, outcome.document.files.seen.values()),
        outcome.overrides,
        {name: value.quantity.si for name, value in outcome.values.items()},
        "pass" if outcome.ok else "fail",
    )

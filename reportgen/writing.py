"""Writes outputs whole or not at all, so that a failure never costs an earlier one."""

import os
from pathlib import Path

from reportgen.errors import Location, error_at


def write_atomically(path: Path, data: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".reportgen-{os.urandom(6).hex()}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise error_at(
            Location(str(path)),
            f"cannot write this file: {error.strerror}",
            "Close it if a viewer holds it open, or choose another place with -o.",
        ) from None
    finally:
        if os.path.lexists(draft):
            draft.unlink()

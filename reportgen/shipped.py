"""Folders that stand beside the package in a checkout, and inside it once it is installed."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def shipped_folder(name: str) -> Path:
    installed = _PACKAGE / "_shipped" / name
    in_checkout = _PACKAGE.parent / name
    return installed if installed.is_dir() else in_checkout

"""Lets `python -m reportgen` stand for the command."""

import sys

from reportgen.cli import run

if __name__ == "__main__":
    sys.exit(run())

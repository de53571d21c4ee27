"""The same hundred steps in reportgen, handcalcs and efficalc, as whole processes in one run."""

import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import REPORTGEN, side_by_side
from benchmarks.workload import as_efficalc, as_handcalcs, as_yaml


def main() -> None:
    sources = {
        "calc.yaml": as_yaml(100),
        "long.yaml": as_yaml(1000),
        "h.py": as_handcalcs(100),
        "e.py": as_efficalc(100),
    }
    commands = {
        "reportgen to PDF": (*REPORTGEN, "build", "calc.yaml"),
        "reportgen to HTML": (*REPORTGEN, "build", "calc.yaml", "-o", "calc.html"),
        "reportgen to PDF, 1,000 steps": (*REPORTGEN, "build", "long.yaml"),
        "handcalcs with pint and pdflatex": (sys.executable, "h.py"),
        "efficalc to HTML": (sys.executable, "e.py"),
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, text in sources.items():
            Path(folder, name).write_text(text)
        pdf, html, long, handcalcs, efficalc = (
            cost.seconds for cost in side_by_side(commands, Path(folder)).values()
        )
    print(f"PDF: {handcalcs / pdf:.1f} times as fast as handcalcs")
    print(
        f"HTML: {handcalcs / html:.1f} times as fast as handcalcs, {efficalc / html:.2f} as efficalc"
    )
    print(f"1,000 steps: {long / pdf:.1f} times the time of 100")


if __name__ == "__main__":
    main()

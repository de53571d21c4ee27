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
    to_html = (*REPORTGEN, "build", "calc.yaml", "-o", "calc.html")
    long_runs = {
        "reportgen to PDF": (*REPORTGEN, "build", "calc.yaml"),
        "reportgen to HTML": to_html,
        "reportgen to PDF, 1,000 steps": (*REPORTGEN, "build", "long.yaml"),
        "handcalcs with pint and pdflatex": (sys.executable, "h.py"),
    }
    short_runs = {"reportgen to HTML": to_html, "efficalc to HTML": (sys.executable, "e.py")}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in sources.items():
            (folder / file).write_text(text)
        pdf, html, long, handcalcs = (c.seconds for c in side_by_side(long_runs, folder).values())
        print(f"PDF: {handcalcs / pdf:.1f} times as fast as handcalcs")
        print(f"HTML: {handcalcs / html:.1f} times as fast as handcalcs")
        print(f"1,000 steps: {long / pdf:.1f} times the time of 100")
        # Short runs are noisier, so they get more rounds.
        html, efficalc = (c.seconds for c in side_by_side(short_runs, folder, 31).values())
        print(f"HTML: {efficalc / html:.1f} times as fast as efficalc")


if __name__ == "__main__":
    main()

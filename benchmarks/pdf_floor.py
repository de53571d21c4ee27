"""A hundred steps to PDF, beside WeasyPrint setting the same pages as plain text."""

import html
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import REPORTGEN, process_cost, side_by_side
from benchmarks.workload import as_yaml


def plain_pages(pdf: Path) -> str:
    text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], encoding="utf-8")
    pages = (
        "".join(f"<p>{html.escape(line)}</p>" for line in page.splitlines() if line.strip())
        for page in text.split("\f")[:-1]
    )
    style = "p { margin: 0; font-size: 9pt } div + div { break-before: page }"
    return f'<meta charset="utf-8"><style>{style}</style><div>{"</div><div>".join(pages)}</div>'


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "calc.yaml").write_text(as_yaml(100))
        build = (*REPORTGEN, "build", "calc.yaml")
        process_cost(build, folder)
        (folder / "plain.html").write_text(plain_pages(folder / "calc.pdf"), encoding="utf-8")
        plain = (sys.executable, "-m", "weasyprint", "plain.html", "plain.pdf")
        ours, floor = side_by_side(
            {"reportgen": build, "WeasyPrint, plain text": plain}, folder, 15
        ).values()
    print(f"ratio {ours.seconds / floor.seconds:.2f}")


if __name__ == "__main__":
    main()

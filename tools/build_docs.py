"""Rewrite the generated parts of the manual, which stand between reference marks."""

import re
from collections.abc import Iterator
from pathlib import Path

from reportgen.reference import Rows, library_module, solver_tables
from reportgen.solvers.registry import BUILT_IN, find_solver
from reportgen.source.files import library_names

ROOT = Path(__file__).parent.parent
_MARKED = re.compile(r"(?<=<!-- reference -->\n).*(?=<!-- /reference -->)", re.DOTALL)


def markdown(table: Rows) -> str:
    heads, *rows = table
    lines = [heads, ["---"] * len(heads), *((f"`{first}`", *rest) for first, *rest in rows)]
    return "".join(
        "| " + " | ".join(c.replace("|", r"\|") for c in line) + " |\n" for line in lines
    )


def generated_parts() -> Iterator[tuple[str, str]]:
    for name in BUILT_IN:
        yield f"solvers/{name}.md", "\n".join(map(markdown, solver_tables(find_solver(name))))
    modules = [(name, library_module(name).settings.title) for name in library_names()]
    yield "modules.md", markdown([("module", "gives"), *modules])


def current_pages() -> dict[Path, str]:
    pages = {}
    for name, part in generated_parts():
        page = ROOT / "docs" / name
        before, after = _MARKED.split(page.read_text(encoding="utf-8"))
        pages[page] = f"{before}\n{part}\n{after}"
    return pages


if __name__ == "__main__":
    for path, text in current_pages().items():
        path.write_text(text, encoding="utf-8")

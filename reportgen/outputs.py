"""A run's report in each format, chosen by the output's ending."""

from pathlib import Path

from reportgen.audit.record import record_of, to_json
from reportgen.engine.outcome import Outcome
from reportgen.errors import Location, error_at
from reportgen.source.files import Files, Folder
from reportgen.writing import write_atomically

ENDINGS = (".pdf", ".html", ".tex", ".json")
ENGINES = ("weasyprint", "latex")


def template_folder(path: Path | None) -> Folder | None:
    if path is None:
        return None
    if not path.is_dir():
        raise error_at(Location(str(path)), "this template folder does not exist", "Name a folder.")
    return Folder(path)


def write_report(outcome: Outcome, path: Path, template: Files | None, engine: str) -> None:
    ending = path.suffix.lower()
    place = Location(str(path))
    if ending not in ENDINGS:
        raise error_at(
            place, "the output's ending names no format", f"End it in {', '.join(ENDINGS)}."
        )
    if engine not in ENGINES or (engine == "latex" and ending not in (".pdf", ".tex")):
        raise error_at(place, f"the engine {engine} cannot write this", "Leave the engine out.")
    files = _files(outcome, path, template, engine)
    for folder in (outcome.document.files, template):
        if isinstance(folder, Folder) and folder.has_read(path):
            raise error_at(
                place, "this file is one of the report's own sources", "Choose another name."
            )
    for name, data in files.items():
        write_atomically(path.parent / name, data)


def _files(outcome: Outcome, path: Path, template: Files | None, engine: str) -> dict[str, bytes]:
    """The output, last, and any file that goes with it."""
    ending = path.suffix.lower()
    if ending == ".json":
        return {path.name: to_json(record_of(outcome)).encode()}
    from reportgen.render.report import build_report
    from reportgen.render.templates import Templates

    report, templates = build_report(outcome), Templates(template)
    if ending == ".html":
        from reportgen.render.html import HtmlWriter

        return {path.name: HtmlWriter(report).write(templates).encode()}
    if ending == ".pdf" and engine != "latex":
        from reportgen.render.pdf import PdfWriter

        return {path.name: PdfWriter(report).write_pdf(templates)}
    from reportgen.render.latex import LatexWriter
    from reportgen.render.tex_engine import compile_tex

    writer = LatexWriter(report, path.stem)
    source = writer.write(templates)
    if ending == ".tex":
        return {**writer.images, path.name: source.encode()}
    return {path.name: compile_tex(source, writer.images)}

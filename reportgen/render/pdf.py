"""The report as a PDF: WeasyPrint places the text, and formulas are painted over it."""

from markupsafe import Markup

from reportgen.notation.layout import lay_out
from reportgen.notation.tree import Node
from reportgen.render.elements import Inline
from reportgen.render.figures.formats import paint
from reportgen.render.figures.scene import Scene
from reportgen.render.fitting import TEXT_SIZE
from reportgen.render.fonts import served_font
from reportgen.render.html import HtmlWriter
from reportgen.render.painting import Painter
from reportgen.render.report import Report
from reportgen.render.templates import Templates
from reportgen.render.weasy import lay_out_pages
from reportgen.source.images import Image


class PdfWriter(HtmlWriter):
    medium = "print"
    spread = 1.0

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        self._painter = Painter()
        self._resources: dict[str, tuple[str, bytes]] = {}

    def font_url(self, file: str) -> str:
        return served_font(file, self._resources)

    def image_url(self, image: Image) -> str:
        url = f"resource:{len(self._resources)}"
        self._resources[url] = (image.media_type, image.data)
        return url

    def formula(self, node: Node, width: float = 0.0) -> Markup:
        box = lay_out(node)
        return self._painter.placeholder(
            box._replace(width=max(box.width, width / TEXT_SIZE)), TEXT_SIZE
        )

    def scene(self, scene: Scene) -> Markup:
        return self._painter.reserve(
            scene.width, scene.height, 0, lambda canvas: paint(scene, canvas)
        )

    def inline_math(self, node: Node, size: float) -> Markup:
        return self._painter.placeholder(lay_out(node, display=False), size)

    def inline(self, content: Inline | str, size: float = TEXT_SIZE) -> Markup:
        """Where text just fills a line before a formula, WeasyPrint breaks after its first word,
        unless the space between them is a box of its own."""
        return Markup(
            str(super().inline(content, size)).replace(" <span id=", "<span> </span><span id=")
        )

    def write_pdf(self, templates: Templates) -> bytes:
        document = lay_out_pages(self.write(templates), self._resources)
        self._painter.collect(document)
        data: bytes = document.write_pdf(finisher=self._painter.finisher)
        return data

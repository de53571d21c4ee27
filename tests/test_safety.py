"""A stranger's file: its text stays text, and it reads nothing outside its folder."""

import os
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
import yaml

MARKUP = "<script>a</script><img src=x onerror=b>\"'&amp;{{7*7}}{%x%}"
TEX = r"\input{secret}\write18{x}%#^^5c~_"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'


def every_field(text):
    math = f"${text}$"
    both = f"{text} {math} $\\text{{{text}}}$"
    people = dict.fromkeys(("id", "date", "note", "author", "checker", "approver"), text)
    steps = [
        {"heading": both},
        {
            "text": f"{both}\n\n[link](javascript:alert(1)) ![i](secret.png) <https://example.org/\\input{{secret}}%>\n\n`{text}`"
        },
        {
            "calc": "x = 2*a",
            "symbol": text,
            "note": both,
            "ref": both,
            "expect": {"value": "9", "erratum": both},
        },
        {"check": "x > 0", "note": both},
        {"figure": "f.svg", "caption": both},
        {"data": "d.csv", "as": "d", "note": both},
        {
            "table": [{"value": "d.F", "label": both, "symbol": text}],
            "labels": "d.item",
            "caption": both,
        },
        {
            "plot": {
                "x": {"value": "d.F", "label": both},
                "y": [{"value": "d.F", "label": both}, "2*d.F"],
            }
        },
        {"use": "part.yaml", "as": "p", "note": both, "ref": text},
    ]
    return {
        "title": text,
        "description": both,
        "project": dict.fromkeys(("name", "number", "client", "site", "office"), text),
        "revisions": [people],
        "inputs": {"a": {"value": "1", "note": both, "ref": both, "symbol": math}},
        "steps": steps,
    }


def hostile(desk, text):
    desk.write(SVG.format(""), "f.svg")
    desk.write("SECRETWORD", "secret.tex")
    quoted = text.replace('"', '""')
    desk.write(f'item,F\n"{quoted}",1\nb,2\n', "d.csv")
    desk.write(yaml.safe_dump({"title": text, "steps": ["y = 1"]}, default_style="'"), "part.yaml")
    return yaml.safe_dump(every_field(text), default_style="'", width=9999)


class Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found = []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.found.append((tag, dict(attributes)))


def test_text_stays_text_in_html_and_its_figures(desk):
    page = desk.html(hostile(desk, MARKUP))
    tags = Tags(page).found
    assert "script" not in {tag for tag, _ in tags}
    assert not any(key.startswith("on") for _, attributes in tags for key in attributes)
    assert all(a["src"].startswith("data:") for _, a in tags if "src" in a)
    assert all(a["href"].startswith(("#", "https:")) for _, a in tags if "href" in a)
    assert page.count("&lt;script&gt;a&lt;/script&gt;") > 25
    assert "{{7*7}}" in page


@pytest.mark.parametrize("text", [TEX, MARKUP, r"}\end{document}", "Ж 中 😀 ≤ ß"])
def test_text_stays_text_in_latex(desk, text):
    source = hostile(desk, text)
    assert not re.search(
        r"\\(input|write)|\^\^", desk.build(source, "calc.tex").read_text(encoding="utf-8")
    )
    pages = "".join(desk.pages(desk.build(source, "calc.pdf", "--engine", "latex")))
    assert "SECRETWORD" not in pages
    assert "Printedandcomputedvalues" in pages


def test_text_stays_text_in_the_pdf(desk):
    assert MARKUP.replace(" ", "") in desk.pages(desk.build(hostile(desk, MARKUP)))[0]


@pytest.mark.parametrize(
    "step", ["figure: {}.svg", "{{use: {}.yaml, as: u}}", "{{data: {}.csv, as: d}}"]
)
def test_no_path_or_link_leaves_the_folder(desk, step):
    for ending, content in (("svg", SVG.format("")), ("yaml", "steps: [x = 1]"), ("csv", "a\n1")):
        desk.write(content, f"outside/s.{ending}")
        Path("job").mkdir(exist_ok=True)
        Path(f"job/link.{ending}").symlink_to(f"../outside/s.{ending}")
    Path("job/folder").symlink_to("../outside")
    ways = ["../outside/s", "..\\outside\\s", "link", "folder/s", "a/../../outside/s"]
    for way in [*ways, str(desk.folder / "outside/s")]:
        done = desk.run("check", desk.write(f"steps:\n- {step.format(way)}", "job/calc.yaml"))
        assert (done.status, "outside the calculation's folder" in done.err) == (2, True), done.err
        allowed = desk.run("check", "job/calc.yaml", "--allow", "outside")
        assert allowed.status == (0 if way in ways else 2)


def test_an_address_or_a_pipe_is_not_read(desk):
    assert "network" in desk.refusal("steps: [figure: 'http://127.0.0.1:9/a.png']")
    os.mkfifo("pipe.csv")
    assert "not an ordinary file" in desk.refusal("steps: [{data: pipe.csv, as: d}]")


@pytest.mark.parametrize(
    "content",
    [
        SVG.format('<image href="../secret.png"/>'),
        SVG.format('<style>@import "secret.css";</style>'),
        SVG.format('<rect fill="url(secret.svg#a)"/>'),
        SVG.format("<script>1</script>"),
        '<!DOCTYPE svg [<!ENTITY s SYSTEM "secret.txt">]>' + SVG.format("<text>&s;</text>"),
    ],
)
def test_an_image_refers_to_nothing_outside_itself(desk, content):
    desk.write(content, "f.svg")
    assert "plain SVG" in desk.refusal("steps: [figure: f.svg]")

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest
from pypdf import generic
from pypdf.annotations import FreeText

from reportgen.audit.pages import read_digests
from reportgen.render import fitting

ALL_OK = dict.fromkeys(("sources", "numbers", "pages", "print", "typesetting", "checks"), "ok")


def changed(path, change):
    writer = pypdf.PdfWriter(clone_from=path)
    change(writer)
    writer.write("changed.pdf")
    return "changed.pdf"


def rewrite_attachment(writer, ending, change):
    attachment = next(a for a in writer.attachment_list if a.name.endswith(ending))
    attachment.pdf_object["/EF"]["/F"].set_data(change(attachment.content))


def rewrite_record(writer, change):
    def rewritten(data):
        record = json.loads(data)
        change(record)
        return json.dumps(record).encode()

    rewrite_attachment(writer, "record.json", rewritten)


def draw_on_page(writer):
    stream = writer.pages[1]["/Contents"]
    stream.set_data(stream.get_data() + b" 1 g 100 600 80 20 re f")


def test_a_report_verifies_from_itself_alone(pdf, verify):
    assert verify(pdf) == (0, {**ALL_OK, "signature": "unconfirmed"})


def test_saving_it_again_changes_nothing(pdf, verify):
    assert verify(changed(pdf, lambda writer: None))[0] == 0


def swap_pages(writer):
    kids = writer.root_object["/Pages"]["/Kids"]
    kids[0], kids[1] = kids[1], kids[0]


def change_a_font(writer):
    font = next(iter(writer.pages[0]["/Resources"]["/Font"].values())).get_object()
    font["/ToUnicode"].set_data(font["/ToUnicode"].get_data() + b"\n")


@pytest.mark.parametrize(
    "change",
    [
        draw_on_page,
        swap_pages,
        change_a_font,
        lambda writer: writer.remove_page(1),
        lambda writer: writer.add_blank_page(),
        lambda writer: setattr(
            writer.pages[0], "cropbox", generic.RectangleObject((0, 0, 300, 300))
        ),
        lambda writer: writer.add_annotation(0, FreeText(text="OK", rect=(9, 9, 90, 90))),
        lambda writer: writer.root_object.update(
            {generic.NameObject("/OCProperties"): generic.DictionaryObject()}
        ),
    ],
)
def test_edited_pages_fail_under_intact_attachments(pdf, verify, change):
    status, found = verify(changed(pdf, change))
    assert (status, found["pages"], found["sources"], found["numbers"]) == (1, "failed", "ok", "ok")


def test_edited_pages_fail_even_with_their_digests_mended(pdf, verify):
    digests = read_digests(pypdf.PdfReader(changed(pdf, draw_on_page)))
    forged = changed(
        "changed.pdf", lambda w: rewrite_record(w, lambda r: r["seal"].update(pages=digests))
    )
    status, found = verify(forged)
    assert (status, found["pages"], found["typesetting"]) == (1, "ok", "failed")


def test_a_changed_source_fails(pdf, verify):
    forged = changed(
        pdf, lambda w: rewrite_attachment(w, "loads.csv", lambda d: d.replace(b"3", b"4"))
    )
    status, found = verify(forged)
    assert (status, found["sources"], found["numbers"]) == (1, "failed", "failed")


def test_a_changed_record_fails(pdf, verify):
    forged = changed(pdf, lambda w: rewrite_record(w, lambda r: r["values"]["b.M"].update(si=1.0)))
    assert verify(forged)[1]["numbers"] == "failed"


def test_another_layout_and_library_still_verify_and_say_what_is_unconfirmed(
    pdf, verify, monkeypatch, tmp_path
):
    monkeypatch.setattr("reportgen.audit.visible.typesetter", lambda: "a later one")
    monkeypatch.setattr(fitting, "SIDE_MARGINS", 300)
    monkeypatch.setattr("reportgen.source.files.LIBRARY_FOLDER", tmp_path / "no library")
    assert verify(pdf) == (0, {**ALL_OK, "typesetting": "unconfirmed", "signature": "unconfirmed"})


def test_a_signed_report_of_format_1_verifies(verify):
    kept = Path(__file__).parent / "format-1"
    status, found = verify(kept / "report.pdf", "--trust", kept / "author.pem")
    assert found.pop("typesetting") in ("ok", "unconfirmed")
    assert (status, found) == (
        0,
        {**{k: v for k, v in ALL_OK.items() if k != "typesetting"}, "author": "trusted"},
    )


def test_the_same_sources_give_the_same_bytes(sources, sealed_bytes):
    command = [
        sys.executable,
        "-m",
        "reportgen",
        "build",
        sources,
        "--set",
        "L=6.5 m",
        "-o",
        "again.pdf",
    ]
    subprocess.run(
        command,
        check=True,
        capture_output=True,
        env={**os.environ, "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"},
    )
    assert Path("again.pdf").read_bytes() == sealed_bytes


def test_what_pdf_a_asks_for_is_there(desk, pdf):
    root = pypdf.PdfReader(pdf).root_object
    metadata = root["/Metadata"].get_data()
    assert re.search(rb'part(="|>)3', metadata) and re.search(rb'conformance(="|>)B', metadata)
    assert "/DestOutputProfile" in root["/OutputIntents"][0].get_object()
    assert len(root["/AF"]) == 7
    assert all("/AFRelationship" in spec.get_object() for spec in root["/AF"])
    fonts = subprocess.check_output(["pdffonts", pdf], text=True).splitlines()[2:]
    assert all(line.split()[-5] == "yes" for line in fonts)
    pages = desk.pages(pdf)
    assert len({re.search(r"Fingerprint([-0-9A-F]{19})", page)[1] for page in pages}) == 1
    assert "signed" not in "".join(pages).lower()


def test_without_sources_nothing_of_them_is_left(desk, sources, verify):
    desk.run("build", sources, "--no-sources", "-o", "bare.pdf")
    attachments = pypdf.PdfReader("bare.pdf").attachments
    assert list(attachments) == ["reportgen-record.json"]
    assert b"M/W" not in attachments["reportgen-record.json"][0]
    assert verify("bare.pdf")[1]["numbers"] == "failed"
    assert verify("bare.pdf", "--source", sources) == (0, {**ALL_OK, "signature": "unconfirmed"})
    assert "without its sources" in desk.run("extract", "bare.pdf").err


def test_extracted_sources_build_the_same_report_and_overwrite_nothing(desk, pdf):
    assert desk.run("extract", pdf).status == 0
    desk.run("build", "report-sources/calc.yaml", "--set", "L=6.5 m", "-o", "again.pdf")
    assert Path("again.pdf").read_bytes() == pdf.read_bytes()
    desk.write("mine", "report-sources/loads.csv")
    assert desk.run("extract", pdf).status == 2
    assert Path("report-sources/loads.csv").read_text() == "mine"


def test_a_file_from_an_allowed_folder_is_extracted_inside(desk):
    desk.write("steps: [x = 1 m]", "office/part.yaml")
    desk.write("steps: [{use: ../office/part.yaml, as: p}]", "job/calc.yaml")
    desk.run("build", "job/calc.yaml", "--allow", "office", "-o", "r.pdf")
    desk.run("extract", "r.pdf", "-o", "out")
    assert desk.run("check", "out/calculation/calc.yaml", "--allow", "out").status == 0


@pytest.mark.parametrize(
    "path", ["/escaped.csv", "C:escaped.csv", "..\\escaped.csv", "../" * 30 + "escaped.csv"]
)
def test_extract_refuses_a_path_that_leads_out(desk, pdf, path):
    forged = changed(
        pdf, lambda w: rewrite_record(w, lambda r: r["seal"]["files"][2].update(path=path))
    )
    done = desk.run("extract", forged, "-o", "out")
    assert (done.status, "not safe" in done.err, Path("out").exists()) == (2, True, False)


def without_record(data):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write("other.pdf")
    return Path("other.pdf").read_bytes()


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda data: data[: len(data) // 2], "truncated"),
        (lambda data: data[:200] + data[-30:], "damaged"),
        (lambda data: b"steps: []", "not a PDF"),
        (without_record, "no reportgen record"),
    ],
)
def test_a_bad_pdf_gets_a_plain_message(desk, sealed_bytes, damage, words):
    done = desk.run("verify", desk.write(damage(sealed_bytes), "bad.pdf"))
    assert (done.status, words in done.err) == (2, True), done.err


@pytest.mark.parametrize(
    ("change", "words"), [({"format": 2}, "newer reportgen"), ({"values": 3}, "damaged")]
)
def test_a_record_that_cannot_be_read(desk, pdf, change, words):
    forged = changed(pdf, lambda w: rewrite_record(w, lambda r: r.update(change)))
    assert words in desk.run("verify", forged).err

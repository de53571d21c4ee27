"""Adds a PAdES signature in its role's box, leaving the earlier ones valid."""

import io
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from reportgen.audit.findings import Finding
from reportgen.audit.sealed import SealedPdf, read_file
from reportgen.audit.signatures import name_on, validity_fault
from reportgen.errors import Location, error_at
from reportgen.notation.font import FONT_FOLDER
from reportgen.render.words import words_for
from reportgen.source.document import ROLES
from reportgen.source.languages import LANGUAGES

_STAMP_SIZE = 8
_TIMESTAMP_SECONDS = 20


@dataclass(frozen=True, slots=True)
class Signing:
    role: str
    signer: Any
    despite_failure: bool = False
    timestamp_url: str | None = None


def objections(findings: list[Finding], *, accept_failed_checks: bool) -> list[Finding]:
    """An earlier signer need not be trusted here, but what they signed must be intact."""
    return [
        finding
        for finding in findings
        if finding.result == "failed"
        and finding.state not in ("unknown", "expired")
        and not (finding.subject == "checks" and accept_failed_checks)
    ]


def load_signer(path: Path, password: str) -> Any:
    from asn1crypto import keys, x509
    from cryptography.hazmat.primitives import serialization
    from cryptography.hazmat.primitives.serialization import pkcs12
    from pyhanko.sign.signers import SimpleSigner
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    place, der = Location(str(path)), serialization.Encoding.DER
    try:
        key, own, chain = pkcs12.load_key_and_certificates(
            read_file(path), password.encode() or None
        )
    except ValueError:
        raise error_at(
            place, "the password is wrong, or this is not a PKCS#12 key", "Try again."
        ) from None
    if key is None or own is None:
        raise error_at(place, "this file holds no key with its certificate", "Export both into it.")
    certificate, *others = (x509.Certificate.load(c.public_bytes(der)) for c in (own, *chain))
    if fault := validity_fault(certificate, datetime.now(UTC)):
        raise error_at(place, fault, "Sign with a current key; `reportgen key` makes one.")
    store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    store.register_multiple(others)
    private = key.private_bytes(
        der, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return SimpleSigner(certificate, keys.PrivateKeyInfo.load(private), store)


def signed(pdf: SealedPdf, signing: Signing) -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers, timestamps

    writer = IncrementalPdfFileWriter(io.BytesIO(pdf.data))
    _require_free_field(pdf, writer, signing.role)
    words = words_for(pdf.seal["language"] if pdf.seal["language"] in LANGUAGES else LANGUAGES[0])
    despite = words["signed_despite"] if signing.despite_failure else None
    details = signers.PdfSignatureMetadata(
        field_name=signing.role.title(),
        md_algorithm="sha256",
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=despite,
    )
    url = signing.timestamp_url
    stamper = timestamps.HTTPTimeStamper(url, timeout=_TIMESTAMP_SECONDS) if url else None
    signer = signers.PdfSigner(
        details, signing.signer, timestamper=stamper, stamp_style=_stamp(words, despite)
    )
    try:
        text = {"signer": name_on(signing.signer.signing_cert)}
        return bytes(
            signer.sign_pdf(
                writer, existing_fields_only=True, appearance_text_params=text
            ).getvalue()
        )
    except (timestamps.TimestampRequestError, OSError, ValueError) as error:
        if not url:
            raise
        raise error_at(
            Location(url),
            "this time-stamp server gave no time stamp",
            "Check its address, or leave --timestamp out.",
        ) from error


def _require_free_field(pdf: SealedPdf, writer: Any, role: str) -> None:
    """Every role's field is made before the first signature, which a later field would disturb."""
    from pyhanko.sign import fields

    values = {name: value for name, value, _ in fields.enumerate_sig_fields(writer)}
    if values.get(role.title()) is not None:
        raise error_at(
            Location(pdf.name), f"the {role} has already signed this report", "Choose another role."
        )
    boxes = pdf.seal["signature_boxes"]
    if role not in boxes:
        cause = f"the report's template has no box for the {role}"
        raise error_at(Location(pdf.name), cause, f'Give it an element with id="signature-{role}".')
    for other in ROLES:
        if other in boxes and other.title() not in values:
            page, left, bottom, right, top = map(round, boxes[other])
            fields.append_signature_field(
                writer, fields.SigFieldSpec(other.title(), page, (left, bottom, right, top))
            )


def _stamp(words: dict[str, str], despite: str | None) -> Any:
    """In the report's own font, embedded as PDF/A asks."""
    from pyhanko.pdf_utils.font.opentype import GlyphAccumulatorFactory
    from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
    from pyhanko.pdf_utils.text import TextBoxStyle
    from pyhanko.stamp import TextStampStyle

    font = GlyphAccumulatorFactory(
        str(FONT_FOLDER / "STIXTwoText-Regular.ttf"), font_size=_STAMP_SIZE
    )
    flush_left = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MIN, AxisAlignment.ALIGN_MID, Margins())
    return TextStampStyle(
        stamp_text=f"{words['signed_by']}\n%(signer)s\n%(ts)s"
        + (f", {despite}" if despite else ""),
        timestamp_format="%Y-%m-%d %H:%M %Z",
        border_width=0,
        text_box_style=TextBoxStyle(font, _STAMP_SIZE, _STAMP_SIZE + 1, box_layout_rule=flush_left),
        inner_content_layout=flush_left,
    )

"""Validates a PDF's signatures offline: altered, intact from an unknown signer, expired or trusted."""

import io
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from reportgen.audit.findings import Finding
from reportgen.audit.sealed import SealedPdf, read_file
from reportgen.errors import Location, error_at


def read_certificates(path: Path) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder_data

    data = read_file(path)
    try:
        certificates = list(load_certs_from_pemder_data(data))
        if certificates and all(certificate.subject.native for certificate in certificates):
            return certificates
    except (ValueError, TypeError, KeyError):
        pass
    raise error_at(
        Location(str(path)),
        "this is not a certificate",
        "Name the signer's .pem file, not the key.",
    )


def name_on(certificate: Any) -> str:
    return str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly)


def validity_fault(certificate: Any, moment: datetime) -> str | None:
    if moment > certificate.not_valid_after:
        return f"the certificate expired on {certificate.not_valid_after:%Y-%m-%d}"
    if moment < certificate.not_valid_before:
        return f"the certificate is not valid before {certificate.not_valid_before:%Y-%m-%d}"
    return None


def signature_findings(pdf: SealedPdf, trusted: Sequence[Any]) -> Iterator[Finding]:
    fields = pdf.reader.get_fields() or {}
    signed = [
        name for name, field in fields.items() if field.get("/FT") == "/Sig" and field.get("/V")
    ]
    if not signed:
        if b"/ByteRange" in pdf.data:
            yield Finding("signature", "failed", "a signature has been removed", "altered")
        else:
            # Whoever names a certificate expects a signature, and stripping one must not pass.
            yield Finding(
                "signature", "failed" if trusted else "unconfirmed", "the report is not signed"
            )
        return
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        signatures = PdfFileReader(io.BytesIO(pdf.data)).embedded_regular_signatures
        findings = [_finding(signature, trusted) for signature in signatures]
    except Exception:  # noqa: BLE001  (whatever stops a validation, the signature does not stand)
        findings = []
    yield from findings or [
        Finding("signature", "failed", "ALTERED: the signatures cannot be read", "altered")
    ]


def _status(signature: Any, trusted: Sequence[Any], moment: datetime | None = None) -> Any:
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    context = ValidationContext(trust_roots=list(trusted), allow_fetching=False, moment=moment)
    usage = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"})
    return validate_pdf_signature(signature, context, context, key_usage_settings=usage)


def _is_intact(status: Any) -> bool:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import SignatureCoverageLevel

    return bool(
        status.intact
        and status.valid
        and status.coverage >= SignatureCoverageLevel.ENTIRE_REVISION
        and status.modification_level is not None
        and status.modification_level <= ModificationLevel.FORM_FILLING
        and status.docmdp_ok is not False
    )


def _finding(signature: Any, trusted: Sequence[Any]) -> Finding:
    status = _status(signature, trusted)
    certificate, subject = status.signing_cert, signature.field_name.lower()
    signer = name_on(certificate)
    stamp = status.timestamp_validity
    if not _is_intact(status) or (stamp and not (stamp.intact and stamp.valid)):
        return Finding(
            subject, "failed", f"ALTERED since it was signed by {signer}", "altered", signer
        )
    moment, when = datetime.now(UTC), "at a time that nobody vouches for"
    if stamp and stamp.trusted:
        moment, when = (
            stamp.timestamp,
            f"on {stamp.timestamp:%Y-%m-%d %H:%M} UTC by a trusted time stamp",
        )
        status = _status(signature, trusted, moment)
    elif status.signer_reported_dt:
        clock = "an untrusted time stamp" if stamp else "the signer's own clock"
        when = f"on {(stamp.timestamp if stamp else status.signer_reported_dt):%Y-%m-%d} by {clock}"
    reason = signature.sig_object.get("/Reason")
    said = f"signed by {signer} {when}" + (f" ({reason})" if reason else "")
    if fault := validity_fault(certificate, moment):
        message = (
            f"intact, {said}, but {fault} and no trusted time stamp shows that it was valid then"
        )
        return Finding(subject, "failed", message, "expired", signer)
    if not status.trusted:
        digest = certificate.sha256_fingerprint.replace(" ", "")[:16]
        message = f"intact, but from an UNKNOWN signer: {said}, certificate {digest}; see --trust"
        return Finding(subject, "failed", message, "unknown", signer)
    return Finding(subject, "ok", f"intact and trusted: {said}", "trusted", signer)

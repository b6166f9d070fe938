"""From the bytes of a file to its text."""

import codecs
import re
import unicodedata

from app.schema.faults import InvalidInput, quote

# The UTF-32 marks come first, as one of them begins with a UTF-16 mark.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_BINARY_FORMATS = {
    b"PK\x03\x04": "a zip archive or a workbook; import it, or save each sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Office document; save it as .xlsx, with no password",
    b"\x1f\x8b": "compressed with gzip; unpack it first",
    b"%PDF": "a PDF document, not data",
}
_XML_DECLARATION = re.compile(rb"""\s{0,99}<\?xml[^>]{0,99}encoding\s*=\s*["']([\w.-]+)""")
_NO_BREAK_SPACES = re.compile("[\u00a0\u2007\u202f]")


def decode_text(data: bytes, name: str, encoding: str | None = None) -> str:
    """Decode by the file's own mark, else as `encoding`, else as UTF-8. Nothing is guessed."""
    for signature, what in _BINARY_FORMATS.items():
        if data.startswith(signature):
            raise InvalidInput.because(f"{name} is {what}.")
    try:
        text = _decode(data, name, _marked_encoding(data), encoding)
    except (LookupError, ValueError) as error:
        raise InvalidInput.because(f"{name} cannot be decoded: {quote(error)}.") from None
    text = text.lstrip("\ufeff")
    if not text or text.isspace():
        raise InvalidInput.because(f"{name} is empty.")
    return text


def tidy_text(text: str) -> str:
    """Undo what editors and copying add: line ends, split accents, hard spaces, a code fence."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text.isascii():
        text = _NO_BREAK_SPACES.sub(" ", unicodedata.normalize("NFC", text))
    if text.lstrip().startswith("```") and text.rstrip().endswith("\n```"):
        # The fence's lines stay, empty, so that line numbers in messages hold.
        text = re.sub("```.*", "", text.rstrip().removesuffix("```"), count=1)
    return text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    if re.match(rb"([^\0]\0){2}", data):
        return "utf-16-le"
    if re.match(rb"(\0[^\0]){2}", data):
        return "utf-16-be"
    declared = _XML_DECLARATION.match(data)
    # A declaration that reads as ASCII is not in UTF-16, whatever it says.
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return None


def _decode(data: bytes, name: str, marked: str | None, given: str | None) -> str:
    """UTF-8 is tried before `given`, so that one option serves a mix of old and new files."""
    first, fallback = (marked, None) if marked else ("utf-8", given)
    if codecs.lookup(fallback or first).name in ("punycode", "idna"):
        raise LookupError("not an encoding of files")
    try:
        return data.decode(first)
    except UnicodeDecodeError as error:
        if fallback:
            return _decode(data, name, fallback, None)
        line = data.count(b"\n", 0, error.start) + 1
        raise InvalidInput.because(
            f"{name}, line {line}: byte 0x{data[error.start]:02X} is not {first.upper()} text. "
            "Save the file as UTF-8, or name its encoding, as in --encoding cp1252."
        ) from None

"""Bytes to text: Unicode where the file is Unicode, else the Windows code page that its words fit."""

import codecs
import re

from decide.model.faults import BadValueError

SAVE_AS_UTF8 = 'Save it as "CSV UTF-8" or as an .xlsx workbook.'

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SAMPLE_BYTES = 20_000
_LATIN_PAGES = ("cp1252", "cp1250", "cp1257", "cp1254")
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_RUSSIAN_WORD = re.compile("[А-ЯЁІЇЄЎ]*[а-яёіїєў]*")
# m² and m³, which code page 1250 lacks.
_SQUARE_OR_CUBIC = re.compile(rb"(?<![A-Za-z\x80-\xff])[kN]?m[\xb2\xb3](?![A-Za-z\x80-\xff])")
_SIGNS = set("\xa0\xad«»–—‘’“”„…°±µ·№§•")


def decode(content: bytes) -> tuple[str, str]:
    """The text, and the name of its code page if that had to be assumed."""
    text, assumed = _decode(content)
    sample = text[:_SAMPLE_BYTES]
    if len(_CONTROLS.findall(sample)) * 20 > len(sample) or text.startswith("%PDF"):
        raise BadValueError("this is neither a text table nor a workbook.", SAVE_AS_UTF8)
    return text.replace("\x00", "").removesuffix("\x1a"), assumed


def _decode(content: bytes) -> tuple[str, str]:
    unicode = next((name for mark, name in _MARKS.items() if content.startswith(mark)), "") or _wide(content)
    try:
        return content.decode(unicode or "utf-8"), ""
    except UnicodeDecodeError as error:
        if unicode or _mostly_utf8(content):
            line = content.count(b"\n", 0, error.start) + 1
            cause = f"line {line} is damaged, or in another encoding than the rest of the file."
            raise BadValueError(cause, f"Retype its accented or Cyrillic letters. {SAVE_AS_UTF8}") from error
    page, certain = _code_page(content)
    try:
        return content.decode(page), "" if certain else page
    except UnicodeDecodeError as error:
        raise BadValueError("the encoding of this file cannot be told.", SAVE_AS_UTF8) from error


def _wide(content: bytes) -> str:
    """UTF-16 without a mark shows itself by the zero byte beside every digit and separator."""
    head = content[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) * 8 > len(head) and min(even, odd) * 10 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _mostly_utf8(content: bytes) -> bool:
    letters = re.findall("[\xa0-\u017f\u0400-\u045f\u2010-\u2122\ufffd]", content.decode("utf-8", "replace"))
    return letters.count("\ufffd") * 2 <= len(letters)


def _code_page(content: bytes) -> tuple[str, bool]:
    sample = b"\n".join(dict.fromkeys(line for line in content.splitlines() if not line.isascii()))[:_SAMPLE_BYTES]
    as_russian = sample.decode("cp1251", "replace")
    words = [word for word in re.findall(r"[^\W\d_µ]+", as_russian) if not word.isascii()]
    # Accented letters stand among plain ones, while Cyrillic letters make whole words.
    foreign = [word for word in words if not re.search("[A-Za-z]", word)]
    if len("".join(foreign)) * 2 > sum(not letter.isascii() for letter in "".join(words)):
        signs = {sign for sign in as_russian if not sign.isascii() and not sign.isalpha()}
        if signs <= _SIGNS and all(_RUSSIAN_WORD.fullmatch(word) for word in foreign):
            return "cp1251", True
        return next(iter(_guesses(sample)), "cp1251"), False
    if sample.decode("cp1252", "replace") == sample.decode("cp1250", "replace"):
        return "cp1252", True
    guesses = [page.replace("iso8859-2", "cp1250").replace("iso8859-1", "cp1252") for page in _guesses(sample)]
    fitting = [page for page in _LATIN_PAGES if "\ufffd" not in sample.decode(page, "replace")]
    if _SQUARE_OR_CUBIC.search(sample) and "cp1252" in fitting:
        fitting = [page for page in fitting if page != "cp1250"]
    return next((page for page in guesses if page in fitting), next(iter(fitting or guesses), "cp1252")), False


def _guesses(sample: bytes) -> list[str]:
    import chardet

    pages = []
    for guess in chardet.detect_all(sample, ignore_threshold=True):
        try:
            pages.append(codecs.lookup(guess["encoding"] or "").name)
        except LookupError:
            continue
    return pages

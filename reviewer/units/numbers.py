"""Numbers as people type them: decimal commas, thousands marks, fractions."""

import re
import unicodedata
from typing import NamedTuple

_SIGNS_AND_SPACES = str.maketrans(
    dict.fromkeys("−–‒", "-")
    | dict.fromkeys("\u00a0\u202f\u2009", " ")
    | dict(zip("０１２３４５６７８９．－", "0123456789.-", strict=True))  # as East Asian keyboards type them
)
_LONGEST = 100
_USUAL = re.compile(r"(-?[0-9]+(?:\.[0-9]{1,2})?) ([A-Za-z%°][A-Za-z0-9/]*)")  # nearly all, and beyond doubt
# Only of inches and feet: "3/4 m" is more likely two readings than 0.75 m.
_FRACTION = re.compile(
    r"""([+-]?)(?:([0-9]+)[ -])?([0-9]{1,2})[/⁄](2|4|8|16|32)(?=[ -]*(?:$|["″”'′’]|in|f[teo]|nb))""", re.IGNORECASE
)
_VULGAR_FRACTION = re.compile(r"([+-]?)(?:([0-9]+)[ -]?)?([¼½¾⅛⅜⅝⅞])")
_NUMBER = re.compile(
    r"([+-]?) ?([1-9][0-9]{0,2}(?:[ '’][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[.,]?[0-9][0-9.,]*)([eE][+-]?[0-9]+)?"
)
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_DECIMAL = re.compile(r"[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


# Low numbers only: "80 (95)" is more likely two figures.
_NOTE_MARK = (
    r"(?i)(?<=\S)\s*(?:[(\[](?:notes?\s*)?[12]?[0-9](?:\s*,\s*[12]?[0-9])*[)\]]|(?<=[0-9])[¹²³⁴-⁹]+|\s[¹²³⁴-⁹]+|\*+)$"
)
_AT_LEAST = (">=", ">", "≥")


class Number(NamedTuple):
    value: float  # with a doubtful mark taken as the decimal one
    doubtful_mark: str | None = None  # the "," of 1,200 or the "." of 1.200, which may mark thousands

    @property
    def as_thousands(self) -> float:
        return float(round(self.value * 1000))


def split_number(text: str) -> tuple[Number, str] | None:
    """The number that `text` starts with, and the rest; None if it starts with none.

    >>> split_number("1.256,5 l/s")
    (Number(value=1256.5, doubtful_mark=None), 'l/s')
    >>> split_number("1,200 m3/h")
    (Number(value=1.2, doubtful_mark=','), 'm3/h')
    >>> split_number('1¼"')
    (Number(value=1.25, doubtful_mark=None), '"')
    """
    if len(text) > _LONGEST:
        return None
    if usual := _USUAL.fullmatch(text):
        return Number(float(usual[1])), usual[2]
    text = text.translate(_SIGNS_AND_SPACES).strip()
    if match := _FRACTION.match(text):
        number = _mixed(match[1], match[2], int(match[3]) / int(match[4]))
    elif match := _VULGAR_FRACTION.match(text):
        number = _mixed(match[1], match[2], unicodedata.numeric(match[3]))
    elif match := _NUMBER.match(text):
        number = _decimal(match[1], match[2], match[3] or "")
    else:
        return None
    return None if number is None else (number, text[match.end() :].strip())


class Marked(NamedTuple):
    at_least: str
    figure: str
    note: str


def split_marks(text: str) -> Marked:
    """A figure, apart from a sign that makes it a bound and from the mark of a footnote.

    >>> split_marks("> 28.9 ft (7)")
    Marked(at_least='>', figure='28.9 ft', note='(7)')
    """
    sign = next((sign for sign in _AT_LEAST if text.startswith(sign)), "")
    figure = text[len(sign) :].strip()
    note = None if figure[-1:].isalpha() or len(figure) > _LONGEST else re.search(_NOTE_MARK, figure)
    return Marked(sign, figure[: note.start()], note[0].strip()) if note else Marked(sign, figure, "")


def exact_figure(value: float) -> str:
    """A number written so that its point cannot be taken for a thousands mark.

    >>> exact_figure(1.2), exact_figure(1.234), exact_figure(1234.0)
    ('1.2', '1.2340', '1234')
    """
    figure = f"{value:.12g}"
    return figure + "0" if _EITHER.fullmatch(figure.lstrip("-")) else figure


def _mixed(sign: str, whole: str | None, part: float) -> Number | None:
    if part >= 1:  # 11/2 is a slip for 1-1/2 more often than it is 5.5
        return None
    value = float(whole or 0) + part
    return Number(-value if sign == "-" else value)


def _decimal(sign: str, digits: str, exponent: str) -> Number | None:
    doubt = None if exponent else _EITHER.fullmatch(digits)
    digits = digits.replace(" ", "").replace("'", "").replace("’", "")
    if _DECIMAL.fullmatch(digits):
        return Number(float(sign + digits.replace(",", ".") + exponent), doubt[1] if doubt else None)
    if grouped := _GROUPED.fullmatch(digits):
        return Number(float(f"{sign}{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}{exponent}"))
    return None

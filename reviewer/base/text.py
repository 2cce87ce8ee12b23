"""Plain text: a file's made safe to show, and counts in words."""

import re
from collections.abc import Sequence

# Control codes, the marks that reverse the direction of text, and what XML cannot hold.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"


def printable(value: object) -> str:
    r"""On one line, with nothing that a terminal would obey.

    >>> printable("P-1\x1b[2J\nACCEPT")
    'P-1\\x1b[2J ACCEPT'
    """
    text = "" if value is None else str(value)
    if text.isprintable():
        return text
    return re.sub(_UNPRINTABLE, lambda code: " " if code[0] in "\n\r\t" else ascii(code[0])[1:-1], text)


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "file"), counted(1200, "file")
    ('1 file', '1,200 files')
    """
    return f"{count:,} {noun}{'s' * (count != 1)}"


def in_sentence(label: str) -> str:
    """
    >>> in_sentence("Can depth"), in_sentence("NPSH3 at BEP")
    ('can depth', 'NPSH3 at BEP')
    """
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def some_of(items: Sequence[str], most: int = 10) -> str:
    """
    >>> some_of(["a", "b"]), some_of(["a", "b", "c", "d"], 2)
    ('a, b', 'a, b and 2 more')
    """
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")

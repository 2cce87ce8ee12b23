"""A checksum inside a file, by which a later run knows that it wrote the file and that nobody has changed it."""

import hashlib
import re

BLANK = "pump-review seal 0000000000000000"
_SEAL = re.compile(rb"pump-review seal [0-9a-f]{16}")


def _seal_of(content: bytes) -> bytes:
    plain = _SEAL.sub(b"", content).replace(b"\r\n", b"\n")  # git on Windows changes the line ends
    return b"pump-review seal " + hashlib.sha256(plain).hexdigest()[:16].encode("ascii")


def sealed(content: bytes) -> bytes:
    """Fills in each BLANK. The length stays, as a PDF needs."""
    return content.replace(BLANK.encode("ascii"), _seal_of(content))


def sealed_yaml(text: str) -> str:
    text += f"# {BLANK}: shows whether this file has been edited. Leave it as it is.\n"
    return sealed(text.encode("utf-8", "replace")).decode("utf-8")


def is_intact(content: bytes) -> bool | None:
    """None if it has no seal.

    >>> content = sealed_yaml("tag: P-1\\n").encode()
    >>> is_intact(content), is_intact(content.replace(b"P-1", b"P-2")), is_intact(b"tag: P-1")
    (True, False, None)
    """
    seal = _SEAL.search(content)
    return seal[0] == _seal_of(content) if seal else None

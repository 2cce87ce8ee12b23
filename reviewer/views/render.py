"""Jinja, set up so that text from a file stays text in each kind of output."""

import re
import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click
import jinja2
from jinja2.sandbox import SandboxedEnvironment

from reviewer.base.problems import Place, refusal
from reviewer.base.text import printable
from reviewer.views.style import Style

TEMPLATES = Path(__file__).with_name("templates")

_MARKDOWN = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|^[#+=-](?![0-9])|(?<=:)/(?=/)|(?<=www)\.|@")
_COLOURS = {
    "red": ("error", "reject", "invalid", "incomplete"),
    "yellow": ("warning", "accept_with_comments", "waived", "lapsed", "unused"),
    "green": ("accept", "pass"),
    "cyan": ("info", "enquiry"),
}


class Ready(str):
    """Text that is already fit for its output."""

    __slots__ = ()

    def __html__(self) -> str:
        return self


def markdown_text(value: object) -> str:
    r"""
    >>> print(markdown_text("<b>P|1</b> *x* rated_flow"))
    &lt;b&gt;P\|1&lt;/b&gt; \*x\* rated_flow
    """
    text = _MARKDOWN.sub(r"\\\g<0>", printable(value))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _markdown_code(value: object) -> Ready:
    return Ready("`" + printable(value).replace("`", "'").replace("|", "¦") + "`")


def _html_text(value: object) -> object:
    return value if hasattr(value, "__html__") else printable(value)  # and autoescape does the rest


class Renderer:
    """For one kind of output: "txt", "md" or "html". A template in `folder` replaces the built-in one."""

    def __init__(self, kind: str, folder: Path | None = None, style: Style | None = None) -> None:
        self.kind, self.style = kind, style or Style()
        escapes: dict[str, Callable[[object], object]] = {"txt": printable, "md": markdown_text, "html": _html_text}
        escape = escapes[kind]
        self._environment = (SandboxedEnvironment if folder else jinja2.Environment)(
            loader=jinja2.FileSystemLoader([*([folder] if folder else []), TEMPLATES], encoding="utf-8-sig"),
            autoescape=kind == "html",
            finalize=lambda value: value if isinstance(value, Ready) else escape(value),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            optimized=False,  # it takes longer than it saves
        )
        filters: dict[str, Any] = {"txt": {"paint": self._paint, "wrap": self._wrap}, "md": {"code": _markdown_code}}
        self._environment.filters |= filters.get(kind, {})
        self._folder = folder

    def render(self, name: str, /, **values: Any) -> str:
        name = f"{name}.{self.kind}.j2"
        try:
            return self._environment.get_template(name).render(**values)
        except Exception as error:
            if self._folder is None:
                raise
            file = getattr(error, "filename", None) or self._folder / name
            place = Place(Path(file).as_posix(), getattr(error, "lineno", None))
            raise refusal(place, f"The template cannot be used: {error}") from None

    def _paint(self, text: object, meaning: str = "bold") -> Ready:
        if not self.style.colour:
            return Ready(printable(text))
        colour = next((colour for colour, meanings in _COLOURS.items() if meaning in meanings), None)
        return Ready(click.style(printable(text), fg=colour, bold=meaning != "dim", dim=meaning == "dim" or None))

    def _wrap(self, text: object, indent: int) -> Ready:
        """Breaks a paragraph that starts `indent` columns in, at the terminal's width."""
        if self.style.width is None:
            return Ready(printable(text))
        width = max(self.style.width - indent - 1, 30)
        lines = textwrap.wrap(printable(text), width, break_on_hyphens=False, break_long_words=False)
        return Ready(("\n" + " " * indent).join(lines))

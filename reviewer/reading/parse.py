"""YAML and JSON text as a tree."""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from reviewer.base.problems import Place, Problem, quote, refusal
from reviewer.reading import limits
from reviewer.reading.builder import Builder
from reviewer.reading.text import read_text
from reviewer.reading.tree import Map, Seq, Tree, check_size

_LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "map", "seq")}
_JSON_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[{}\[\]\n]|[^\s,:{}\[\]"]+')
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufdd0\ufdd1\ufffe\uffff]")
# People write "npshr: -" for no value, where YAML sees the start of a list. A stand-in carries it past the parser.
_LONE_DASH = re.compile(r"(:[ \t]++)-(?=[ \t]*+(?:$|[,}]|(?<=[ \t])#))", re.MULTILINE)
_DASH_STAND_IN = "\ufdd0"
# So with "npsha: >10 m", where it sees the start of a block of text.
_AT_LEAST = re.compile(r"(:[ \t]++)>(?==? ?[0-9][0-9.,]*+ *+[A-Za-z])")
_AT_LEAST_STAND_IN = "\ufdd1"
# Text pasted from a document has no-break spaces, which YAML takes for letters.
_NO_BREAK_SPACE = re.compile("[\u00a0\u202f\u3000]")


def read_tree(path: Path) -> Tree:
    return parse(read_text(path), path.as_posix())


def parse(text: str, file: str) -> Tree:
    builder = Builder(file)
    if file.lower().endswith(".json") and text.strip():
        _parse_json(text, builder)
    else:
        _parse_yaml(text, builder)
    documents = [(root, line) for root, line in builder.documents if root is not None]
    if not documents:
        raise refusal(Place(file, 1), "The file is empty.")
    if len(documents) == 1:
        return Tree(file, documents[0][0], tuple(builder.problems))
    # All their keys are kept, so that a folder's scan can tell whether any of the documents is a pump.
    root = Map()
    for document, line in documents:
        for key in document if isinstance(document, Map) else ():
            if key not in root:
                root.put(key, document[key], document.lines[key] or line)
    message = f"The file holds {len(documents)} YAML documents, separated by ---. Give each its own file."
    return Tree(file, root, (Problem("", file, documents[1][1], message),))


def prepared(text: str) -> str:
    """As the YAML parser can take it, with every letter in its place."""
    text = _LONE_DASH.sub(rf"\1{_DASH_STAND_IN}", _NO_BREAK_SPACE.sub(" ", text))
    return _AT_LEAST.sub(rf"\1{_AT_LEAST_STAND_IN}", text) if ">" in text else text


def _parse_yaml(text: str, builder: Builder) -> None:
    if control := _CONTROL.search(text):
        place = Place(builder.file, text.count("\n", 0, control.start()) + 1)
        raise refusal(place, f"The line holds the control character U+{ord(control[0]):04X}. Delete it.")
    text, line = prepared(text), 1
    try:
        next_event = _LOADER(text).get_event
        while event := next_event():
            kind, line = type(event), event.start_mark.line + 1
            if (tag := getattr(event, "tag", None)) and tag not in _PLAIN_TAGS:
                builder.note((), line, f"The YAML tag {quote(tag)} is not accepted. Quote text that begins with !.")
            if kind is yaml.ScalarEvent:
                value = event.value.replace(_DASH_STAND_IN, "-").replace(_AT_LEAST_STAND_IN, ">")
                builder.scalar(value, not event.style, line, event.anchor)
            elif kind is yaml.MappingStartEvent:
                builder.start(Map(), line, event.anchor, inline=bool(event.flow_style))
            elif kind is yaml.SequenceStartEvent:
                builder.start(Seq(), line, event.anchor)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                builder.end()
            elif kind is yaml.AliasEvent:
                builder.alias(event.anchor or "", line)
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in (error.problem or ""):  # the parser looks ahead, so may meet its own limit before ours
            check_size(limits.NESTING + 1, 0, Place(builder.file, line))
        line, cause = _yaml_cause(error, text.split("\n"))
        raise refusal(Place(builder.file, line), f"This is not valid YAML: {cause}") from None
    except (yaml.YAMLError, ValueError) as error:
        raise refusal(Place(builder.file), f"This is not valid YAML: {error}") from None


def _yaml_cause(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[int, str]:
    index = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    start = error.context_mark.line if error.context_mark else index
    problem, context = error.problem or "", error.context or ""
    if re.match(r" *\t", lines[index]):
        return index + 1, "the line is indented with a tab. Use spaces."
    if "mapping values" in problem:
        return index + 1, "check the indentation here and above, and quote any text that holds ': '."
    if "simple key" in context:
        return start + 1, "a key needs a colon and a space after it, as in 'tag: P-101'."
    if "flow" in context or "quoted" in context:
        return start + 1, f"a bracket or quote that opens here is not closed properly ({problem})."
    if "block" in context:
        return index + 1, f"the indentation does not match the lines above ({problem})."
    return index + 1, f"{problem}. If the value is text, quote it."


def _parse_json(text: str, builder: Builder) -> None:
    # The standard parser judges the syntax, but gives no lines: those come from a second pass.
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        line, cause = _json_cause(error)
        raise refusal(Place(builder.file, line), f"This is not valid JSON: {cause}.") from None
    except RecursionError:
        pass  # the builder refuses it, and names the limit
    line = 1
    for match in _JSON_TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in "{[":
            builder.start(Map() if token == "{" else Seq(), line)
        elif token in "}]":
            builder.end()
        elif token[0] == '"':
            # Half of a surrogate pair could not be written to any report.
            builder.scalar(json.loads(token).encode("utf-8", "replace").decode("utf-8"), False, line)
        else:
            builder.scalar(token, True, line)


def _json_cause(error: json.JSONDecodeError) -> tuple[int, str]:
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if after.startswith(("//", "/*", "#")):
        return error.lineno, 'it allows no comments; use a "notes" key, or YAML'
    if (before.endswith(",") and after.startswith(("}", "]"))) or "trailing comma" in error.msg:
        line = error.lineno if after.startswith(",") else before.count("\n") + 1
        return line, "a trailing comma stands before the closing bracket; delete it"
    if before.endswith(",") and before[-2:-1].isdigit() and after[:1].isdigit():
        return error.lineno, "a number holds a comma; quote it, or use a decimal point"
    return error.lineno, error.msg[0].lower() + error.msg[1:].removesuffix(" at")

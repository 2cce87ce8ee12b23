"""The page's routes. They are the page's own, and no interface for other programs."""

from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import quote

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException

from reviewer.base.choices import UnitSystem
from reviewer.base.output import file_stem
from reviewer.base.problems import InputError, Place, refusal, unexpected
from reviewer.batch.one_file import Job
from reviewer.documents.memo.content import memo_of
from reviewer.documents.writers.write import content_of
from reviewer.facts.core.scope import Case
from reviewer.reading import limits
from reviewer.reading.parse import parse
from reviewer.reading.text import decode
from reviewer.reading.tree import Map, Tree
from reviewer.report.render import Renderer
from reviewer.report.view import rules_in_force
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases
from reviewer.tables.liquids import LIQUIDS
from reviewer.web import draft
from reviewer.web.controls import form_controls, row_controls
from reviewer.web.results import remedies_of, results_of

_OWN_HOSTS = ("127.0.0.1", "localhost")
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"
_TYPES = {"yaml": "application/yaml", "html": "text/html", "pdf": "application/pdf"}


def _units() -> UnitSystem:
    return "us" if request.args.get("units") == "us" else "si"


def _posted(name: str) -> Tree:
    return parse(decode(request.get_data(), name), name)


def _draft() -> Tree:
    tree = _posted("datasheet.json")
    if not isinstance(tree.root, Map):
        raise refusal(Place(tree.file), "This is not a datasheet.")
    return tree


def _refuse_strangers() -> None:
    """Another site can make a browser send requests here, under its own name or ours."""
    if request.host.partition(":")[0] not in _OWN_HOSTS:
        abort(403, "This page answers only as 127.0.0.1 or localhost.")
    if request.headers.get("Origin", f"http://{request.host}") != f"http://{request.host}":
        abort(403, "This page answers only its own requests.")


def _secured(response: Response) -> Response:
    response.headers.update(
        {"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
    )
    return response


def _problems(error: Exception) -> tuple[Response, int]:
    if isinstance(error, HTTPException):
        too_large = f"It is larger than the limit of {limits.FILE_BYTES // 2**20} MB."
        message = too_large if error.code == 413 else error.description
        return jsonify(problems=[{"path": "", "message": message}]), error.code or 400
    problems = (error if isinstance(error, InputError) else unexpected(error, "page")).problems
    return jsonify(problems=[{"path": one.path, "line": one.line, "message": one.message} for one in problems]), 422


def create_app(project: Project, start: Any, units: UnitSystem) -> Flask:
    """`start` is the draft that the page opens with."""
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = limits.FILE_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(_refuse_strangers)
    app.after_request(_secured)
    app.register_error_handler(Exception, _problems)
    renderer = Renderer("html", Path(__file__).with_name("templates"))

    def opened(tree: Tree) -> tuple[list[Case], Project]:
        return open_cases(draft.self_contained(tree), replace(project, units=_units())), project

    @app.get("/")
    def page() -> str:
        liquids = [one.name for one in LIQUIDS]
        return renderer.render(
            "page", rulesets=rules_in_force(project.rulebook), controls=form_controls(), liquids=liquids
        )

    @app.get("/start")
    def opening() -> Response:
        return jsonify(datasheet=start, units=units, rows=row_controls())

    @app.post("/review")
    def review() -> Response:
        return jsonify(results_of(*opened(_draft()), renderer))

    @app.post("/remedies")
    def remedies() -> Response:
        return jsonify(remedies=remedies_of(*opened(_draft())))

    @app.post("/convert")
    def convert() -> Response:
        return jsonify(datasheet=draft.converted(draft.draft_of(_draft()), _units()))

    @app.post("/open")
    def open_file() -> Response:
        datasheet = draft.draft_of(_posted("file.json" if request.args.get("json") else "file.yaml"))
        return jsonify(datasheet=datasheet, units=draft.units_of(datasheet))

    @app.post("/curve")
    def curve() -> Response:
        return jsonify(curve=draft.pasted_curve(decode(request.get_data(), "pasted curve"), _units()))

    @app.post("/download/<any(yaml, html, pdf):kind>")
    def download(kind: str) -> Response:
        tree = _draft()
        stem, text = file_stem(str(tree.get(("tag",)) or "")), draft.as_yaml(tree)
        content: str | bytes = text
        warnings: list[str] = []
        if kind != "yaml":
            # Its lines and its digest are then those of the datasheet as it downloads.
            name, stem = f"{stem}.yaml", f"{stem}-memo"
            memo = memo_of(
                Job(project, remedies=True).review_tree(parse(text, name)), project, {name: text.encode("utf-8")}
            )
            content = content_of(memo, Path(f"{stem}.{kind}"), project.templates, warnings.append)
        headers = {
            "Content-Disposition": f"attachment; filename*=UTF-8''{quote(stem)}.{kind}",
            "X-Warning": quote(" ".join(warnings)),
        }
        return Response(content, mimetype=_TYPES[kind], headers=headers)

    return app

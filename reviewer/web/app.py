"""The page's routes."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException

from reviewer.base import files
from reviewer.base.choices import UnitSystem
from reviewer.base.problems import InputError, Place, refusal, unexpected
from reviewer.documents.writers.markup import HELPERS
from reviewer.reading import limits
from reviewer.reading.pdf.guarded import draw_pages
from reviewer.reviewing.project import Project
from reviewer.rules.rulebook import builtin_names, load_rulebook
from reviewer.views.render import Renderer
from reviewer.views.view import rules_in_force
from reviewer.web import draft, lists, opening, results
from reviewer.web.controls import form_definition
from reviewer.web.downloads import download
from reviewer.web.work import Work

_HERE = Path(__file__).parent
_OWN_HOSTS = ("127.0.0.1", "localhost")
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'"
# Not the computer's own table: where Windows maps .js to text/plain, the browser would refuse the scripts.
_TYPES = {".js": "text/javascript", ".css": "text/css"}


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
        too_large = f"It is larger than the limit of {(request.max_content_length or 0) // 2**20} MB."
        message = too_large if error.code == 413 else error.description
        return jsonify(problems=[{"path": "", "message": message}]), error.code or 400
    problems = (error if isinstance(error, InputError) else unexpected(error, "page")).problems
    return jsonify(problems=list(map(results.problem_of, problems))), 422


def _sent() -> dict[str, Any]:
    try:
        sent = json.loads(request.get_data())
    except (ValueError, RecursionError):
        sent = None
    if not (isinstance(sent, dict) and isinstance(sent.setdefault("datasheet", {}), dict)):
        raise refusal(Place("page"), "This is not a datasheet.")
    return sent


def create_app(project: Project, start: Any, is_example: bool = False) -> Flask:
    """`start` is the datasheet that the page opens with. Work that the browser has kept comes before an example."""
    app = Flask(__name__, static_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(_refuse_strangers)
    app.after_request(_secured)
    app.register_error_handler(Exception, _problems)
    renderer = Renderer("html", _HERE / "templates")
    statics = {path.name: path for path in (_HERE / "static").iterdir() if path.suffix in _TYPES}

    @cache
    def choices() -> dict[str, str]:
        """The built-in rulesets that stand by themselves, and when to choose each."""
        return {one.model.name: one.model.choose for one in load_rulebook(builtin_names()).rulesets if one.model.choose}

    @cache
    def chosen(ruleset: str, units: UnitSystem) -> Project:
        if ruleset and ruleset not in choices():  # a request never names a file
            raise refusal(Place("page"), "There is no such ruleset.")
        return replace(project, units=units, rulebook=load_rulebook([ruleset]) if ruleset else project.rulebook)

    def route(name: str, takes_files: bool = False) -> Callable[[Callable[..., Any]], None]:
        def add(answer: Callable[..., Any]) -> None:
            def view(**parts: str) -> Any:
                request.max_content_length = limits.UPLOAD_BYTES if takes_files else limits.FILE_BYTES
                sent = _sent()
                own = chosen(str(sent.get("ruleset") or ""), "us" if sent.get("units") == "us" else "si")
                with files.only({}):
                    return answer(Work(sent, own), **parts)

            app.add_url_rule(name, name, view, methods=["POST"])

        return add

    @app.get("/")
    def page() -> str:
        return renderer.render("page", own_rules=rules_in_force(project.rulebook), rulesets=choices(), **HELPERS)

    @app.get("/static/<name>")
    def static(name: str) -> Response:
        path = statics.get(name) or abort(404)
        return Response(path.read_bytes(), mimetype=_TYPES[path.suffix])

    @app.get("/start")
    def first() -> Response:
        opened = {"datasheet": start, "units": draft.units_of(start), "is_example": is_example}
        return jsonify(**opened, form=form_definition(project.rulebook.known), list_fields=lists.list_fields())

    route("/review")(lambda work: results.results_of(work, renderer))
    route("/remedies")(lambda work: {"remedies": results.remedies_of(work)})
    route("/tender")(lambda work: results.tender_results(work, renderer))
    route("/convert")(lambda work: {"datasheet": draft.converted(work.sent["datasheet"], work.project.units)})
    route("/curve")(lambda work: {"curve": draft.pasted_curve(str(work.sent.get("text")), work.project.units)})
    route("/offers", takes_files=True)(lambda work: {"offers": opening.opened_offers(work)})
    route("/list", takes_files=True)(lists.register_of)

    @route("/open", takes_files=True)
    def open_file(work: Work) -> dict[str, Any]:
        opened = opening.opened_datasheet(work)
        return opened | {"units": draft.units_of(opened["data"])}

    @route("/picture/<int(min=1):number>", takes_files=True)
    def picture(work: Work, number: int) -> Response:
        name, content = next(iter(work.uploads.items()))
        return Response(draw_pages(content, name, [number])[0], mimetype="image/png")

    @route("/download/<what>/<any(yaml, html, pdf, docx, xlsx, zip):kind>", takes_files=True)
    def download_file(work: Work, what: str, kind: str) -> Response:
        warnings: list[str] = []
        name, content = download(what, kind, work, warnings.append)
        headers = {
            "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}",
            "X-Warning": quote(" ".join(dict.fromkeys(warnings))),
        }
        return Response(content, mimetype="application/octet-stream", headers=headers)

    return app

import base64
import hashlib
import json
import mimetypes
import socket
from pathlib import Path

import pytest
import yaml

from reviewer.base.choices import Choices
from reviewer.reviewing.project import load_project
from reviewer.web.app import create_app
from reviewer.web.draft import converted
from reviewer.web.opening import data_of
from reviewer.web.server import listen

from support import EXAMPLES, pump, run, write


@pytest.fixture
def app():
    return create_app(load_project(Choices()), pump())


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8610", "Origin": "http://127.0.0.1:8610"}, 200),
        ({"Host": "localhost:8610"}, 200),
        ({"Host": "other.example:8610"}, 403),
        ({"Host": "127.0.0.1.other.example"}, 403),
        ({"Host": "127.0.0.1:8610", "Origin": "http://other.example"}, 403),
        ({"Host": "127.0.0.1:8610", "Origin": "http://127.0.0.1:9999"}, 403),
        ({"Host": "127.0.0.1:8610", "Origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    assert client.post("/review", json={"datasheet": pump()}, headers=headers).status_code == status


def sent(name, content):
    return {name: base64.b64encode(content if isinstance(content, bytes) else content.encode()).decode()}


@pytest.mark.parametrize("route", ["/review", "/remedies", "/tender", "/download/memo/html", "/offers", "/open"])
def test_no_path_in_a_request_is_read_or_tested_for(client, route):
    """The answer is the same whether or not the files exist."""
    waiver = {"rule": "nss/general", "reason": "x", "approved_by": "y", "proposal": "secret.yaml"}
    offer = {"tag": "P-1", "datasheet": "secret.yaml", "pump": {"curve": "../curve.csv"}}
    origin = {"file": "secret.pdf", "sha256": "00", "confirmed": True}
    requests = [
        {
            "datasheet": pump(changes),
            "offers": [{"name": "a", "data": offer}],
            "files": sent("../a.yaml", json.dumps(offer)),
        }
        for changes in (
            {"pump.curve": "curve.csv"},
            {"suction.line": [{"type": "booster", "curve": "curve.csv"}]},
            {"duty.other_pumps": [{"tag": "P-2", "curve": "curve.csv"}]},
            {"waivers": [waiver, waiver | {"proposal": str(Path("secret.yaml").resolve())}]},
            {"pump.read_from": origin},
            {"datasheet": "secret.yaml"},
        )
    ] + [{"datasheet": pump(), "ruleset": "secret.yaml"}]
    before = [client.post(route, json=one).data for one in requests]
    files = {
        write("curve.csv", "Flow (m3/h),NPSHr (m)\n50,2\n150,4\n"),
        write("secret.yaml", pump()),
        write("secret.pdf", ""),
    }
    assert [client.post(route, json=one).data for one in requests] == before
    assert set(Path().iterdir()) == files and not any(b"itself failed" in one for one in before[:-1])


def test_scripts_have_their_type_whatever_the_computer_says(client, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    assert client.get("/static/page.js").mimetype == "text/javascript"
    assert client.get("/static/app.py").status_code == 404


def test_each_dropped_file_is_an_offer_or_says_why_not(client):
    run("enquiry", write("p.yaml", pump({"pump": None})), "-o", "out")
    files = sent("form.xlsx", Path("out/P-1-proposal.xlsx").read_bytes()) | sent("bad.pdf", "%PDF")
    files |= sent("lone.yaml", "tag: P-1\npump: {curve: c.csv}") | sent("stray.csv", "Flow (m3/h),Head (m)\n1,2")
    offers = {
        one["file"]: one for one in client.post("/offers", json={"datasheet": pump(), "files": files}).json["offers"]
    }
    assert offers["form.xlsx"]["data"]["tag"] == "P-1"
    for name, cause in {
        "bad.pdf": "damaged",
        "lone.yaml": "together with",
        "stray.csv": "Choose a curve together",
    }.items():
        assert cause in offers[name]["problems"][0]


def test_comments_and_values_come_back_from_any_layout(client):
    text = """# top
tag: '0100'  # zeros
title: "a # b: c"
duty: {rated_flow: 5 m3/h}  # agreed
notes: |
  two # not a comment
  lines
protection:
  # needed
  - dry_run_trip  # by the client
cases:
  # first
  - name: hot  # summer
    fluid: {temperature: 30 °C}
# the end
"""
    data = client.post("/open", json={"files": sent("p.yaml", text)}).json["data"]
    again = client.post("/download/datasheet/yaml", json={"datasheet": data}).text
    assert yaml.safe_load(again) == yaml.safe_load(text) | {"schema_version": 1, "notes": "two # not a comment\nlines"}
    assert all(
        f"# {one}\n" in again
        for one in ("top", "zeros", "agreed", "needed", "by the client", "first", "summer", "the end")
    )


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (b" " * (2**21 + 1), 413, "limit of 2 MB"),
        (b'{"datasheet": {"a": ' + b"[" * 40 + b"]" * 40 + b"}}", 422, "limit of 30"),
        (b"[1]", 422, "not a datasheet"),
    ],
    ids=["size", "nesting", "list"],
)
def test_the_limits_apply(client, body, status, cause):
    response = client.post("/review", data=body)
    assert (response.status_code, cause in response.json["problems"][0]["message"]) == (status, True)


def test_text_from_the_datasheet_stays_text(client):
    text = "<img src=x onerror=alert(1)>"
    html = client.post(
        "/review", json={"datasheet": pump({"tag": text, "fluid.name": text, "cases": [{"name": text}]})}
    ).json["html"]
    assert "<img" not in html and "&lt;img" in html


def test_the_memo_records_the_digest_of_the_datasheet_as_it_downloads(client):
    digest = hashlib.sha256(client.post("/download/datasheet/yaml", json={"datasheet": pump()}).data).hexdigest()
    assert digest in client.post("/download/memo/html", json={"datasheet": pump()}).text


def test_a_pasted_curve_without_headings_takes_the_tables_units(client):
    curve = client.post("/curve", json={"units": "us", "text": "0\t180\n400\t150\t12.5\t75\n"}).json["curve"]
    assert curve == [
        {"flow": "0 gpm", "head": "180 ft"},
        {"flow": "400 gpm", "head": "150 ft", "npshr": "12.5 ft", "efficiency": "75 %"},
    ]
    assert client.post("/curve", json={"text": "Durchfluss\tHöhe\n1\t2\n"}).status_code == 422


@pytest.mark.parametrize(
    ("si", "us"),
    [
        ("1.01325 bara", "14.6959 psia"),
        ("1 barg", "14.5038 psig"),
        ("0.5 bar vacuum", "7.25189 psi vacuum"),
        ("saturated",) * 2,
        ("7 bar",) * 2,
    ],
)
def test_converting_keeps_what_a_pressure_counts_from_and_leaves_what_cannot_be_read(si, us):
    assert converted({"suction": {"source_pressure": si}}, "us") == {"suction": {"source_pressure": us}}
    assert converted({"suction": {"source_pressure": us}}, "si") == {"suction": {"source_pressure": si}}


def test_the_file_that_the_user_names_brings_its_curve():
    write("curve.csv", "Flow (m3/h),NPSHr (m)\n50,2\n150,4\n")
    draft = json.loads(json.dumps(data_of(write("p.yaml", pump({"pump.curve": "curve.csv"})), False)[0]))
    assert draft["pump"]["curve"] == [{"flow": "50 m3/h", "npshr": "2 m"}, {"flow": "150 m3/h", "npshr": "4 m"}]
    assert "not a pump's datasheet" in run("serve", EXAMPLES / "tender/bids/vendor-a.yaml", "--no-browser").err


def test_it_listens_on_loopback_only_and_names_a_busy_port(app):
    with listen(app, 0) as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = run("serve", "--port", port, "--no-browser")
    assert ran.code == 2 and f"Port {port} is busy" in ran.err

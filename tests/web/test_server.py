import hashlib
import json
import socket
from pathlib import Path

import pytest

from reviewer.base.choices import Choices
from reviewer.reviewing.project import load_project
from reviewer.web.app import create_app
from reviewer.web.draft import converted, read_draft
from reviewer.web.server import listen

from support import EXAMPLES, pump, run, write


@pytest.fixture
def app():
    return create_app(load_project(Choices()), pump(), "si")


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
    assert client.post("/review", json=pump(), headers=headers).status_code == status


@pytest.mark.parametrize("route", ["/review", "/remedies", "/download/html"])
@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pump({"pump.curve": "curve.csv"}), "opens no other file"),
        (pump({"pump": None, "PUMP": {"Curve": "curve.csv"}}), "opens no other file"),
        ({"tag": "P-1", "Datasheet": "p.yaml", "pump": {"npshr": "3 m"}}, "This is a proposal"),
    ],
)
def test_no_file_that_a_request_names_is_read_and_none_is_written(client, route, data, cause):
    files = {write("curve.csv", "Flow (m3/h),NPSHr (m)\n50,2\n150,4\n"), write("p.yaml", pump())}
    response = client.post(route, json=data)
    assert response.status_code == 422
    assert cause in response.json["problems"][0]["message"]
    assert set(Path().iterdir()) == files


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (b" " * (2**21 + 1), 413, "limit of 2 MB"),
        (b"[" * 40 + b"]" * 40, 422, "limit of 30"),
        (b"[1]", 422, "not a datasheet"),
    ],
    ids=["size", "nesting", "list"],
)
def test_the_limits_apply(client, body, status, cause):
    response = client.post("/review", data=body)
    assert (response.status_code, cause in response.json["problems"][0]["message"]) == (status, True)


def test_text_from_the_datasheet_stays_text(client):
    text = "<img src=x onerror=alert(1)>"
    html = client.post("/review", json=pump({"tag": text, "fluid.name": text, "cases": [{"name": text}]})).json["html"]
    assert "<img" not in html and "&lt;img" in html


def test_the_memo_records_the_digest_of_the_datasheet_as_it_downloads(client):
    digest = hashlib.sha256(client.post("/download/yaml", json=pump()).data).hexdigest()
    assert digest in client.post("/download/html", json=pump()).text


def test_a_pasted_curve_without_headings_takes_the_tables_units(client):
    curve = client.post("/curve?units=us", data="0\t180\n400\t150\t12.5\t75\n").json["curve"]
    assert curve == [
        {"flow": "0 gpm", "head": "180 ft"},
        {"flow": "400 gpm", "head": "150 ft", "npshr": "12.5 ft", "efficiency": "75 %"},
    ]
    assert client.post("/curve", data="Durchfluss\tHöhe\n1\t2\n").status_code == 422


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
    draft = json.loads(json.dumps(read_draft(write("p.yaml", pump({"pump.curve": "curve.csv"})))))
    assert draft["pump"]["curve"] == [{"flow": "50 m3/h", "npshr": "2 m"}, {"flow": "150 m3/h", "npshr": "4 m"}]
    assert "not a pump's datasheet" in run("serve", EXAMPLES / "tender/bids/vendor-a.yaml", "--no-browser").err


def test_it_listens_on_loopback_only_and_names_a_busy_port(app):
    with listen(app, 0) as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = run("serve", "--port", port, "--no-browser")
    assert ran.code == 2 and f"Port {port} is busy" in ran.err

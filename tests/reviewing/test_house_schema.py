"""A company's own JSON Schema for its datasheets."""

import json
import socket

import pytest

from support import pump, run, write

NEEDS_NUMBER = {"required": ["document"], "properties": {"document": {"required": ["number"]}}}


def use(schema, name="house.json"):
    write("pump-review.yaml", f"options: {{schema: specs/{name}}}")
    write(f"specs/{name}", json.dumps(schema, indent=1))


def ran_on(changes, command="check"):
    return run(command, write("p.yaml", pump(changes)))


@pytest.mark.parametrize("command", ["check", "validate"])
@pytest.mark.parametrize("name", ["house.json", "house.yaml"])
def test_datasheets_must_meet_it(command, name):
    use(NEEDS_NUMBER, name)
    assert ran_on({"document.number": "DS-1"}, command).code == 0
    ran = ran_on({"document.revision": "A"}, command)
    assert ran.code == 2
    assert "document.number" in ran.out and f"By the house schema {name}" in ran.out


def test_a_fault_has_its_line():
    use({"properties": {"service": {"enum": ["hydrocarbon"]}}})
    (problem,) = run("check", write("p.yaml", pump()), "--format=json").json["reviews"][0]["problems"]
    assert (problem["path"], problem["file"], problem["line"]) == ("service", "p.yaml", 2)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"Site": {"Altitude": "9 m"}, "x-area": 7}, 0),
        ({"site.altitude": "TBD", "x-area": 7}, 2),
        ({"site.altitude": "9 m"}, 2),
    ],
)
def test_it_sees_tidy_keys_and_own_keys_but_no_unknown_values(changes, code):
    use({"required": ["x-area"], "properties": {"site": {"required": ["altitude"]}, "x-area": {"type": "integer"}}})
    assert ran_on(changes).code == code


@pytest.mark.parametrize("ref", ["#/$defs/numbered", "parts/numbered.json"])
def test_local_references(ref):
    use({"$ref": ref, "$defs": {"numbered": NEEDS_NUMBER}})
    write("specs/parts/numbered.json", json.dumps(NEEDS_NUMBER))
    assert (ran_on({"document.number": "DS-1"}).code, ran_on({}).code) == (0, 2)


def test_a_reference_never_reaches_the_network():
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        use({"$ref": f"http://127.0.0.1:{server.getsockname()[1]}/s.json"})
        ran = ran_on({})
        with pytest.raises(BlockingIOError):
            server.accept()
    assert (ran.code, "local file" in ran.out) == (2, True)


@pytest.mark.parametrize(
    ("schema", "words"),
    [
        ({"type": "objet"}, "house.json:2: type: This is not a valid JSON Schema"),
        ({"properties": {"tag": {"pattern": "("}}}, "house.json:4"),
        ({"properties": {"document": {"requierd": ["number"]}}}, "house.json:4: requierd: JSON Schema would ignore"),
        ({"$ref": "absent.json"}, "absent.json"),
        ({"$ref": "broken.json"}, "broken.json"),
        ({"$ref": "#"}, "cannot be followed"),
        ({"$schema": []}, "not a valid JSON Schema"),
    ],
)
def test_a_faulty_schema_never_passes(schema, words):
    use(schema)
    write("specs/broken.json", '{"required": 5}')
    ran = ran_on({})
    assert ran.code == 2
    assert words in ran.out + ran.err

"""What a release offered stays, and files that were written for it still open. Never edit a release's folder."""

import base64
import io
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import jinja2
import pypdf
import pytest
import yaml
from pytest import approx
from web import conftest as web

import reviewer

from offered import offered, web_app
from support import run, write

address, browser, page = web.address, web.browser, web.page  # fixtures

RELEASES = sorted(folder.name.removeprefix("release-") for folder in Path(__file__).parent.glob("release-*"))
TENDER = "examples/tender/p-401.yaml"
FORMS = {"0.1.0": "form.xlsx", "0.2.0": "enquiry/P-401A-B-proposal.xlsx"}
EXAMPLES = {
    "examples/boiler-feed.yaml": "reject",
    "examples/cooling-water.json": "accept",
    "examples/crude-booster.yaml": "accept_with_comments",
    "examples/river-intake.yaml": "accept_with_comments",
    "examples/tender/bids/vendor-a.yaml": "accept",
    "examples/tender/bids/vendor-b.yaml": "reject",
    "examples/tender/bids/vendor-c.yaml": "incomplete",
    TENDER: "enquiry",
}
NEVER_REPLACED = {"starter.txt.j2", "proof.html.j2", "proof-pages.html.j2"}  # no release has read a copy of these
VERDICTS = {
    "0.1.0": EXAMPLES | {"form.xlsx": "accept"},
    "0.2.0": EXAMPLES
    | {
        "examples/booster-station.yaml": "accept",
        "examples/viscous-oil.yaml": "reject",
        "enquiry/P-401A-B-proposal.xlsx": "accept",
        "enquiry/P-401A-B-proposal.yaml": "accept",
        "listed/P-1.yaml": "incomplete",
        "listed/P-2.yaml": "reject",
        "offers/quote-d.yaml": "accept_with_comments",
        "starter.yaml": "incomplete",
    },
}


def since(first):
    return pytest.mark.parametrize("release", RELEASES[RELEASES.index(first) :], indirect=True)


@pytest.fixture(params=RELEASES)
def release(request):
    """Its pump-review.yaml is in force, with a house ruleset, a house schema and copies of every template."""
    shutil.copytree(Path(__file__).with_name(f"release-{request.param}"), ".", dirs_exist_ok=True)
    return request.param


def reviews(*arguments):
    return run(*arguments, "--format", "json").json["reviews"]


def has_no_error(ran):
    return all(line.startswith("Warning: ") for line in ran.err.splitlines())


def rated(review):
    return review["cases"][0]["points"]["rated"]


# Programs keep working.


# On purpose, and named in the changelog: these rulesets now follow their own standards.
LOOSENED = {
    *(
        (f"nss/{cap} in {ruleset}", was)
        for cap in ("general", "boiler-feedwater")
        for ruleset in ("hi", "nfpa20")
        for was in ("error", "error if missing")
    ),
    *(("operating-range/near-bep in hi", was) for was in ("low=80 %", "high=110 %")),
}


def test_no_name_has_gone_and_no_limit_has_moved(release):
    now, then = offered(), yaml.safe_load(Path("offered.yaml").read_text(encoding="utf-8"))
    gone = {(group, name) for group in then for name in then[group] if name not in now.get(group, ())}
    assert gone <= LOOSENED


@pytest.mark.parametrize(
    ("first", "command", "code"),
    [
        ("0.1.0", "check examples/cooling-water.json", 0),
        ("0.1.0", "check examples/crude-booster.yaml", 0),
        ("0.1.0", "check examples/crude-booster.yaml --fail-on warning", 1),
        ("0.1.0", "check examples/boiler-feed.yaml", 1),
        ("0.1.0", "check examples/tender/bids/vendor-c.yaml", 1),
        ("0.1.0", "check examples/tender/bids/vendor-c.yaml --allow-incomplete", 0),
        ("0.1.0", "check examples/tender/p-401.yaml", 0),
        ("0.1.0", "check house.schema.json", 2),
        ("0.1.0", "validate examples/boiler-feed.yaml", 0),
        ("0.1.0", "validate house.schema.json", 2),
        ("0.1.0", "compare examples/tender/p-401.yaml examples/tender/bids", 0),
        ("0.1.0", "compare examples/tender/p-401.yaml examples/tender/bids/vendor-b.yaml", 1),
        ("0.1.0", "compare house.schema.json examples/tender/bids", 2),
        ("0.2.0", "diff examples/tender/bids/vendor-b.yaml examples/tender/bids/vendor-a.yaml", 0),
        ("0.2.0", "diff examples/tender/bids/vendor-a.yaml examples/tender/bids/vendor-b.yaml", 1),
        ("0.2.0", "diff examples/tender/bids/vendor-a.yaml house.schema.json", 2),
        ("0.2.0", "check examples/bought-pumps.csv --ruleset screening", 1),
        ("0.2.0", "check listed/P-1.yaml --ruleset screening", 0),
    ],
)
def test_exit_codes_with_no_configuration(first, command, code):
    shutil.copytree(Path(__file__).with_name(f"release-{first}"), ".", dirs_exist_ok=True)
    Path("pump-review.yaml").unlink()
    assert run(*command.split()).code == code


def test_python_gives_the_same_review(release):
    result = reviewer.review(path_or_mapping=Path("examples/tender/bids/vendor-b.yaml"), rulesets=["default"])
    (short,) = (one for one in result.findings if one.rule == "design-margin/runout")
    assert (result.verdict, short.status, short.point, short.unit) == ("reject", "fail", "runout", "m")
    # 7.5 − 0.45 × (180/150)²; 1.2 × (3.4 + 3.8 × 25/35)
    assert (short.flow, short.actual, short.limit) == approx((180, 6.852, 7.337), 1e-4)
    with pytest.raises(reviewer.InputError):
        reviewer.review({}, ["no-such-rules"])


def test_its_plugin_adds_a_fact_with_its_working(release):
    write("site/warm_up-1.dist-info/METADATA", "Name: warm-up\nVersion: 1\n")
    write("site/warm_up-1.dist-info/entry_points.txt", "[pump_reviewer.rulesets]\nw = pump_review_warm_up:plugin\n")
    command = [sys.executable, "-Xutf8", "-m", "reviewer", "check", "examples/cooling-water.json", "--ruleset=warm-up"]
    folders = filter(None, ["site", "examples/plugin", os.environ.get("PYTHONPATH")])
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(folders)}
    ran = subprocess.run([*command, "-v"], capture_output=True, encoding="utf-8", env=environment)
    assert "loss for 5 K of warming = vapour pressure × (exp(5000 × (1 / temperature" in ran.stdout, ran.stderr


# Files open whole.


def test_its_datasheets_proposals_and_form_keep_their_verdicts(release):
    found = {one["file"]: one for one in reviews("check", *VERDICTS[release], "--ruleset", "default")}
    assert {file: one["verdict"] for file, one in found.items()} == VERDICTS[release]
    assert [notice for one in found.values() for notice in one["notices"]] == []
    form = rated(found[FORMS[release]])
    assert (form["npshr"], form["efficiency"]) == approx((2.6, 0.715), 1e-3)  # 8.53 ft; 64 % + 9 % × 50/60


@since("0.2.0")
def test_its_excel_form_holds_all_that_its_yaml_form_does(release):
    assert run("diff", *sorted(Path("enquiry").iterdir()), "--format", "json").json["values"] == []


@since("0.2.0")
def test_its_confirmed_proposal_is_still_tied_to_its_pdf(release):
    (before,) = reviews("check", "offers/quote-d.yaml", "--ruleset", "default")
    assert [one["rule"] for one in before["findings"] if one["status"] == "fail" and "quotation" in one["rule"]] == [
        "quotation/temperature"  # 40 °C, where the datasheet has 45 °C
    ]
    with Path("examples/tender/quote-d.pdf").open("ab") as pdf:
        pdf.write(b"\n")
    assert reviews("check", "offers/quote-d.yaml", "--ruleset", "default")[0]["verdict"] == "incomplete"


def test_its_rules_and_their_cases(release):
    assert all(rule in run("rules").out for rule in ("project/slow", "house/hot-margin", "cap 10000 US*"))
    for cases in Path().rglob("*.cases.yaml"):
        assert run("rules", "--test", str(cases).replace(".cases", "")).code == 0


@since("0.2.0")
def test_its_rows_overload_query_and_demand(release):
    (water,) = reviews("check", "examples/cooling-water.json")
    (speed,) = (one for one in water["findings"] if one["rule"] == "company/speed-water")
    assert (speed["status"], speed["limit"]) == ("fail", 1500) and "and we allow" in speed["message"]
    (offer,) = reviews("compare", TENDER, "examples/tender/bids/vendor-b.yaml")
    (overload,) = (one for one in offer["findings"] if one["rule"] == "company/overload")
    assert (overload["flow"], overload["actual"]) == approx((187.5, 6.797), 1e-4)  # 1.25 × 150; 7.5 − 0.45 × 1.25²
    assert any("Offer a pump with a four-pole motor." in query for query in offer["queries"])
    run("enquiry", TENDER, "-o", "out")
    enquiry = Path("out/P-401A-B-enquiry.html").read_text(encoding="utf-8")
    assert "The shaft turns at no more than 2" in enquiry
    assert "Example Engineering" in enquiry and "data:image/svg" in enquiry


def test_its_pump_list_imports(release):
    assert run("import", "examples/pump-list.csv", "-o", "pumps")[:2] == (0, "Wrote 4 datasheets to pumps.\n")


@since("0.2.0")
def test_its_columns_and_labels(release):
    listed = reviews("check", "list.csv", "--ruleset", "screening")
    assert [one["verdict"] for one in listed] == ["accept", "reject"]
    assert (rated(listed[0])["flow"], rated(listed[0])["npsha"]) == approx((90, 9.144))  # 25 × 3.6; 30 × 0.3048
    assert run("import", "sheet.xlsx", "--datasheet", TENDER, "-o", "read").code == 0
    assert rated(reviews("check", "read/sheet.yaml")[0])["npshr"] == approx(2.4)


@pytest.mark.parametrize("verbose", [[], ["-v"]])
@pytest.mark.parametrize("copies", [1, 25])
@pytest.mark.parametrize("name", ["text", "markdown", "html"])
def test_its_templates_render_a_report(release, name, copies, verbose):
    more = [write(f"bad/{number}.yaml", "tag: P-9\n") for number in range(copies)]
    ran = run("check", *VERDICTS[release], *more, "--format", name, *verbose)
    assert has_no_error(ran) and "needs 29.0 ft" in ran.out and "This is required." in ran.out


def test_every_copy_of_a_template_is_used_and_renders(release, monkeypatch):
    """A template that was renamed would still render, but without the user's changes."""
    used, get_source = set(), jinja2.FileSystemLoader.get_source

    def recorded(*arguments):
        source = get_source(*arguments)
        used.add(Path(source[1]).resolve())
        return source

    monkeypatch.setattr(jinja2.FileSystemLoader, "get_source", recorded)
    commands = {
        "validate examples/boiler-feed.yaml house.schema.json": "VALID",
        "rules": "house/hot-margin",
        "rules house/hot-margin": "Two metres",
        f"compare {TENDER} examples/tender/bids": "Queries to Vendor B",
        f"enquiry {TENDER} -o out": "enquiry.md",
        **{f"memo examples/river-intake.yaml -o m.{kind}": "Wrote" for kind in ("html", "md", "pdf")},
        **{f"check examples/boiler-feed.yaml -v --format {name}": "P-201" for name in ("text", "markdown", "html")},
    }
    for command, text in commands.items():
        ran = run(*command.split())
        assert has_no_error(ran) and text in ran.out, command
    copies = {path.resolve() for path in Path("templates").glob("*.j2") if path.name not in NEVER_REPLACED}
    for path in Path("templates").glob("re[pv]*"):  # with these, there is no short report
        path.unlink()
    for name in ("text", "markdown", "html"):
        ran = run("check", *VERDICTS[release], *(write(f"{n}.yaml", "tag: P-9") for n in range(25)), "--format", name)
        assert has_no_error(ran) and "P-201" in ran.out
    assert copies - used == set()


def test_its_copy_of_the_pdf_template_is_used(release):
    with Path("templates/document.typ").open("a", encoding="utf-8") as template:
        template.write("\nOur own last line.\n")
    assert run("memo", "examples/cooling-water.json", "-o", "m.pdf").code == 0
    assert "Our own last line." in pypdf.PdfReader("m.pdf").pages[-1].extract_text()


# The page's tender: 8 m of level, the rules `hi`, and a confirmed PDF whose driver was corrected from 37 to 45 kW.
# NPSHa is 8 − 0.45 = 7.55 m.
RANKED = [("Vendor A", "accept"), ("Vendor D", "accept_with_comments")]


def check_tender_in(archive, monkeypatch):
    with zipfile.ZipFile(archive) as zipped:
        zipped.extractall("unzipped")
    monkeypatch.chdir("unzipped")
    offers = reviews("compare", "P-401A-B.yaml", "bids")
    assert [(one["vendor"], one["verdict"]) for one in offers] == RANKED
    found = {one["rule"]: one for one in offers[1]["findings"]}
    assert (found["hi/margin-hydrocarbon"]["status"], found["pump-ratings/driver"]["actual"]) == ("pass", 45)
    assert (rated(offers[1])["npsha"], offers[1]["notices"]) == (approx(7.55), [])


@since("0.2.0")
def test_the_zip_from_its_page_gives_the_same_ranking(release, monkeypatch):
    """As it was downloaded, less the PDF, Word and other documents, which are never read again."""
    check_tender_in("P-401A-B-tender.zip", monkeypatch)


def kept_work():
    """The browser's record, where {"$file": name} stands for a File; and those files."""
    files = {"quote-d.pdf": "examples/tender/quote-d.pdf", "list.csv": "list.csv"}
    encoded = {name: base64.b64encode(Path(path).read_bytes()).decode() for name, path in files.items()}
    return json.loads(Path("kept-work.json").read_text(encoding="utf-8")), encoded


@since("0.2.0")
def test_the_routes_answer_what_its_page_sent(release, monkeypatch):
    (record, files), client = kept_work(), web_app().test_client()
    work = record["value"]
    sent = {key: work[key] for key in ("datasheet", "units", "ruleset", "offers")}
    sent["files"] = {"quote-d.pdf": files["quote-d.pdf"]}

    def answer(route, **more):
        response = client.post(route, json=sent | more)
        assert response.status_code == 200, (route, response.json)
        return response

    assert {"datasheet", "units", "is_example", "form", "list_fields"} <= set(client.get("/start").json)
    assert {"html", "looked_up", "fails"} <= set(answer("/review").json)
    assert answer("/remedies").json["remedies"] == []
    assert answer("/convert", units="us").json["datasheet"]["fluid"]["temperature"] == "113 °F"
    assert answer("/curve", text="Q (m3/h)\tH (m)\n0\t52\n90\t40\n").json["curve"][1]["head"] == "40 m"
    assert answer("/open").json["data"]["pump"]["npshr"] == "4.25 m"
    assert answer("/offers").json["offers"][0]["data"]["pump"]["vendor"] == "Vendor D"
    assert answer("/picture/1").data.startswith(b"\x89PNG")
    offers = answer("/tender").json["offers"]
    assert [(one["name"], one["verdict"]) for one in offers] == RANKED
    assert {"file", "remarks", "queries", "problems"} <= set(offers[0])
    listed = {"files": {"list.csv": files["list.csv"]}, "columns": work["list"]["columns"], "ruleset": "screening"}
    assert [row["verdict"] for row in answer("/list", **listed).json["rows"]] == ["reject", "accept"]
    answer("/download/register/xlsx", **listed)
    for name in ("datasheet/yaml", "enquiry/zip", "memo/html", "memo/docx", "tabulation/pdf", "tabulation/xlsx"):
        answer(f"/download/{name}")
    check_tender_in(io.BytesIO(answer("/download/everything/zip").data), monkeypatch)


PUT_BACK = """(text, files) => {
const bytes = (name) => Uint8Array.from(atob(files[name]), (letter) => letter.charCodeAt(0));
const record = JSON.parse(text, (_, one) => (one?.$file ? new File([bytes(one.$file)], one.$file, one) : one));
const opening = indexedDB.open(record.database, record.version);
opening.onupgradeneeded = () => opening.result.createObjectStore(record.store).put(record.value, record.key);
opening.onsuccess = () => opening.result.close();
}"""


@since("0.2.0")
def test_the_work_that_its_page_kept_in_the_browser(release, page, address, monkeypatch):
    (record, files), browser = kept_work(), page.driver
    browser.get("about:blank")
    browser.execute_cdp_cmd("Storage.clearDataForOrigin", {"origin": address.rstrip("/"), "storageTypes": "all"})
    source = f"({PUT_BACK})(...{json.dumps([json.dumps(record), files])})"
    before_the_page = browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": source})
    browser.get(address)
    browser.execute_cdp_cmd("Page.removeScriptToEvaluateOnNewDocument", before_the_page)

    page.shows("#tabulation", "Vendor A is recommended")
    Path("P-401A-B-tender.zip").unlink()
    archive = page.download("everything/zip", "P-401A-B-tender.zip")
    page.click('[id="open-quote-d.yaml"]')
    assert page.value("pump.driver_power") == "45" and page.one("#confirm").is_selected()
    assert len(page.all("#proof polyline")) == 4
    page.click("[data-view=list]")
    page.shows("#list-summary", "2 pumps: 1 reject, 1 accept")
    page.click("[data-view=datasheet]")
    page.click("#earlier")
    page.verdict("accept_with_comments")
    assert page.value("tag") == "P-501"
    check_tender_in(archive, monkeypatch)
    assert Path("P-401A-B.yaml").read_text(encoding="utf-8").startswith("# The purchaser's datasheet")

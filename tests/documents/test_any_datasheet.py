"""Whatever a valid datasheet leaves out, every output can be written, and what it promises holds."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

import reviewer

from support import changed, run, write
from varied_datasheets import datasheets, written

EXAMPLES = 20
TRACE = re.compile(r"\b(?:nan|inf)\b|\bNone\b(?!\.| is| will)")


@settings(max_examples=EXAMPLES)
@given(datasheets(), st.booleans())
def test_every_output_is_written_and_holds_no_trace_of_python(data, us):
    data = written(data, us)
    offer = write("offer.yaml", {"tag": data["tag"], "pump": data.get("pump") or {}})
    sheet = write("p.yaml", data)
    runs = [
        run("check", sheet, "-v", *(f"--report={name}=out/{name}" for name in ("markdown", "html", "junit", "sarif"))),
        run("memo", sheet, "-o", "out/memo.md"),
        run("enquiry", sheet, "-o", "out"),
        run("compare", sheet, offer, "-o", "out/bids.html"),
    ]
    assert all(ran.code < 2 for ran in runs), runs
    files = [
        path for path in sheet.with_name("out").iterdir() if path.suffix not in (".xlsx", ".yaml", ".pdf", ".docx")
    ]
    for text in (runs[0].out, *(path.read_text(encoding="utf-8") for path in files)):
        assert not TRACE.findall(re.sub(r"base64,\S+", "", text))


@settings(max_examples=EXAMPLES)
@given(datasheets(gaps=(0, 0.05)), st.booleans())
def test_its_remedies_clear_what_they_name(data, us):
    data = written(data, us)
    result = reviewer.review(data)
    failing = {(one.rule, one.case) for one in result.findings if one.status == "fail"}
    for remedy in (remedy for remedy in result.remedies if remedy.set):
        after = reviewer.review(changed(data, remedy.set))
        still = {(one.rule, one.case) for one in after.findings if one.status == "fail"}
        assert remedy.clears and not after.problems
        assert still <= failing and not {rule for rule, _ in still} & set(remedy.clears)

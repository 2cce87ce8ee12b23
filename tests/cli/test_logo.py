import io
import zipfile
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from support import pump, run, write


def picture(kind, mode="RGB", colour="teal"):
    file = io.BytesIO()
    Image.new(mode, (90, 30), colour).save(file, kind)
    return file.getvalue()


def memo(logo, output):
    Path("logo").write_bytes(logo)
    write("pump-review.yaml", {"options": {"letterhead": {"logo": "logo"}}})
    return run("memo", write("p.yaml", pump()), "-o", output)


@pytest.mark.parametrize(
    "logo",
    [
        picture("JPEG", "CMYK", (0, 255, 255, 0)),
        picture("JPEG", colour="red") + b"what a camera appends",
        b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><path d="M0 0H9V3H0" fill="red"/></svg>',
    ],
    ids=["cmyk", "rgb", "svg"],
)
def test_a_red_logo_is_red_in_the_pdf(logo):
    assert memo(logo, "m.pdf").code == 0
    page = pypdfium2.PdfDocument("m.pdf")[0].render().to_pil().convert("RGB")
    # In points: the top right, inside margins of 48.
    (red, _), (_, green), (_, blue) = page.crop((470, 52, 540, 72)).getextrema()
    assert red > 220 and green < 70 and blue < 70


def test_a_cmyk_logo_has_no_stripes_in_word():
    assert memo(picture("JPEG", "CMYK", (0, 255, 255, 0)), "m.docx").code == 0
    with zipfile.ZipFile("m.docx") as word:
        logo = Image.open(word.open("word/media/image1.png")).convert("RGB")
    (red, _), (_, green), (_, blue) = logo.crop((logo.width // 2, 9, logo.width - 9, logo.height - 9)).getextrema()
    assert red > 220 and green < 70 and blue < 70


@pytest.mark.parametrize("output", ["m.pdf", "m.html"])
@pytest.mark.parametrize(
    "logo",
    [
        picture("PNG")[:70],
        picture("PNG")[:8],
        picture("PNG").replace(b"IDATx", b"IDATy"),
        picture("JPEG")[:-9],
        b"<svg><g",
    ],
    ids=["half a png", "no chunks", "a wrong byte", "half a jpeg", "half an svg"],
)
def test_a_damaged_logo_is_named(logo, output):
    assert memo(logo, output) == (2, "", "logo: The logo is damaged or cut short. Save the picture again.\n")

"""A document as a Word file."""

import io
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from reviewer.base.archive import with_fixed_dates
from reviewer.base.problems import Place
from reviewer.base.text import printable
from reviewer.documents.writers.blocks import TONES, Banner, Block, Document, Grid, Heading, Items, Paragraph, Picture
from reviewer.documents.writers.pdf import legible, png_of

_PAPER = {"a4": (210, 297), "us-letter": (215.9, 279.4)}  # mm
_MARGIN = 17
_INK, _GREY = RGBColor(0x1B, 0x24, 0x30), RGBColor(0x4D, 0x58, 0x66)
_VERDICT_COLOURS = {"accept": "1B6B35", "accept_with_comments": "8A5A00", "enquiry": "1D4E89"}


def write_docx(document: Document, place: Place, warn: Callable[[str], None]) -> bytes:
    word = docx.Document()
    width, height = _PAPER[document.paper]
    section = word.sections[0]
    section.page_width, section.page_height = Mm(width), Mm(height)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(_MARGIN)
    _set_styles(word)
    _set_footer(section.footer.paragraphs[0], document.footer)
    about = word.core_properties
    about.title, about.author, about.comments = printable(document.title)[:250], "pump-reviewer", ""
    about.created = about.modified = document.issued
    if document.company or document.logo:
        _add_letterhead(word, document, width - 2 * _MARGIN, place)
    word.add_heading(printable(document.title), 0)
    pictures = [block.svg for block in document.blocks if isinstance(block, Picture)]
    drawn = iter(legible("\0".join(pictures), place, warn, "write .html").split("\0"))  # they are pixels here
    closing = None
    for block in document.blocks:
        _add(word, replace(block, svg=next(drawn)) if isinstance(block, Picture) else block, width - 2 * _MARGIN, place)
        if isinstance(block, Heading) and block.closes:
            closing = word.paragraphs[-1]._p
        elif isinstance(block, Grid) and block.tall and closing is not None:
            for paragraph in closing.xpath("following::w:p")[: -1 - len(block.widths)]:
                paragraph.get_or_add_pPr().keepNext_val = True
    file = io.BytesIO()
    word.save(file)
    return with_fixed_dates(file.getvalue())


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


def _add_letterhead(word: Any, document: Document, width: float, place: Place) -> None:
    paragraph = word.add_paragraph()
    paragraph.paragraph_format.tab_stops.add_tab_stop(Mm(width), WD_TAB_ALIGNMENT.RIGHT)
    name = paragraph.add_run(printable(document.company) + "\t")
    name.bold, name.font.size, name.font.color.rgb = True, Pt(11), _GREY
    if document.logo:
        paragraph.add_run().add_picture(io.BytesIO(png_of(document.logo, place)), height=Mm(10))


def _set_styles(word: Any) -> None:
    for name, size in (
        ("Normal", 9.5),
        ("Title", 16),
        ("Heading 1", 12),
        ("Heading 2", 10),
        ("Caption", 8),
        ("Footer", 8),
    ):
        font = word.styles[name].font
        font.element.get_or_add_rPr()._remove_rFonts()  # the theme's font would win over ours
        font.name, font.size, font.color.rgb = "Arial", Pt(size), _GREY if size < 9 else _INK
    word.styles["Caption"].font.bold = False
    word.styles["Normal"].paragraph_format.space_after = Pt(5)
    word.styles["Normal"].paragraph_format.line_spacing = 1
    word.styles["Title"].paragraph_format.space_after = word.styles["Caption"].paragraph_format.space_after = Pt(5)
    for name in ("Heading 1", "Heading 2"):
        word.styles[name].paragraph_format.space_before = Pt(9)
        word.styles[name].paragraph_format.space_after = Pt(4)


def _set_footer(paragraph: Any, text: str) -> None:
    paragraph.add_run(f"{printable(text)} · page ")
    paragraph._p.append(_element("fldSimple", instr="PAGE"))


def _add(word: Any, block: Block, width: float, place: Place) -> None:
    match block:
        case Heading():
            word.add_heading(printable(block.text), block.level).paragraph_format.page_break_before = block.starts_page
        case Paragraph():
            word.add_paragraph(printable(block.text), "Caption" if block.small else None)
        case Banner():
            run = word.add_paragraph().add_run(printable(block.text))
            run.bold, run.font.size = True, Pt(14)
            run.font.color.rgb = RGBColor.from_string(_VERDICT_COLOURS.get(block.verdict, "A4161A"))
        case Items():
            for number, item in enumerate(block.items, 1):
                # Typed, since Word's own numbers would run on from one list to the next.
                paragraph = word.add_paragraph(f"{f'{number}.' if block.numbered else '•'}\t{printable(item)}")
                paragraph.paragraph_format.left_indent, paragraph.paragraph_format.first_line_indent = Mm(7), Mm(-7)
        case Grid():
            _add_grid(word, block, width)
        case Picture():
            picture = word.add_picture(io.BytesIO(png_of(block.svg, place)), width=Mm(0.9 * width))
            picture._inline.docPr.set("descr", printable(block.caption))
            layout = word.paragraphs[-1].paragraph_format
            layout.keep_with_next, layout.space_after, layout.alignment = True, Pt(0), WD_ALIGN_PARAGRAPH.CENTER
            word.add_paragraph(printable(block.caption), "Caption")


def _add_grid(word: Any, grid: Grid, width: float) -> None:
    table = word.add_table(0, len(grid.widths))
    table.autofit = False
    borders = _element("tblBorders")
    borders.extend(_element(side, val="single", sz="4", color="B8C0CA") for side in ("bottom", "insideH"))
    table._tbl.tblPr.insert_element_before(borders, "w:tblLayout", "w:tblLook")
    for column, share in zip(table.columns, grid.widths, strict=True):
        column.width = Mm(width * share / sum(grid.widths))
    rows = [grid.headings, *grid.rows] if grid.headings else grid.rows
    for number, texts in enumerate(rows, -bool(grid.headings)):
        row, is_header = table.add_row(), texts is grid.headings
        row._tr.get_or_add_trPr().extend(map(_element, ("cantSplit", "tblHeader") if is_header else ("cantSplit",)))
        if grid.tall and not is_header:
            row.height = Mm(11)
        for index, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
            is_label = is_header or (not grid.headings and index % 2 == 0)
            paragraph = cell.paragraphs[0]
            paragraph.paragraph_format.space_before = paragraph.paragraph_format.space_after = Pt(
                1 if grid.small else 2
            )
            paragraph.paragraph_format.keep_with_next = is_header or (len(rows) < 16 and number < len(grid.rows) - 1)
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if index >= grid.text_columns else None
            tone = TONES.get(grid.tone(number, index))
            for line, words in enumerate(text.split("\n")):
                run, is_fine = paragraph.add_run("\n" * bool(line) + printable(words)), grid.fine_print and line > 0
                run.bold, run.underline = (is_label or bool(tone)) and not is_fine, bool(tone and tone.is_underlined)
                run.font.size = Pt(7 if is_fine else 7.5 if grid.small else 8.5)
                run.font.color.rgb = RGBColor.from_string(tone.ink) if tone else _GREY if is_fine else _INK
            if fill := "eef1f5" if is_label else tone and tone.fill:
                cell._tc.get_or_add_tcPr().append(_element("shd", val="clear", fill=fill))
    spacing = word.add_paragraph().paragraph_format
    spacing.line_spacing, spacing.space_after = Pt(5), Pt(0)

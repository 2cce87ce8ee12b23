// The content arrives as data, and strings are shown as they are.
#let doc = json(bytes(sys.inputs.document))
#let (ink, grey, faint) = (rgb("1b2430"), rgb("4d5866"), rgb("eef1f5"))
#let verdicts = (accept: rgb("1b6b35"), accept_with_comments: rgb("8a5a00"), enquiry: rgb("1d4e89"))

#set document(title: doc.title)
#set text(font: ("Arial", "Helvetica", "Liberation Sans", "DejaVu Sans", "Libertinus Serif"), size: 9.3pt, fill: ink, ligatures: false)
#set page(
  paper: doc.paper,
  margin: 17mm,
  footer: context text(8pt, grey, grid(
    columns: (1fr, auto),
    column-gutter: 8pt,
    doc.footer,
    [page #counter(page).display("1 of 1", both: true)],
  )),
)
#set par(spacing: 8pt, leading: 5.5pt)
#show heading.where(level: 1): it => block(
  above: 14pt, below: 8pt, sticky: true, width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.8pt + ink), text(12.5pt, it.body),
)
#show heading.where(level: 2): set text(10pt)
#show heading.where(level: 2): set block(above: 11pt, below: 6pt)
// A long word with nowhere to break would run out of its cell.
#show regex("[^\s/-]{30,}"): it => it.text.clusters().map(box).join()

#let table-of(grid) = {
  let labelled = grid.headings.len() == 0
  let is-label(x, y) = if labelled { calc.even(x) } else { y == 0 }
  set text(if grid.small { 7.5pt } else { 8.6pt })
  set par(leading: 4pt)
  set table.cell(breakable: false)
  show table.cell: it => if is-label(it.x, it.y) { strong(it) } else { it }
  let cell(y, x, words) = {
    let tone = doc.tones.at(grid.tones.at(y, default: ()).at(x, default: ""), default: none)
    let (first, ..rest) = if grid.fine_print { words.split("\n") } else { (words,) }
    let fine = rest.map(line => linebreak() + text(7pt, if tone == none { grey } else { rgb(tone.ink) }, line)).join()
    if tone == none { first + fine } else {
      let body = text(rgb(tone.ink), weight: "bold", if tone.is_underlined { underline(offset: 2pt, evade: false, first) } else { first })
      table.cell(fill: if tone.fill != "" { rgb(tone.fill) }, body + fine)
    }
  }
  block(breakable: grid.rows.len() > 14 or (grid.fine_print and grid.rows.len() > 2), table(
    columns: grid.widths.map(width => width * 1fr),
    rows: if grid.tall { (auto, 10mm) } else { auto },
    stroke: (x, y) => (bottom: 0.4pt + rgb("b8c0ca")),
    inset: (x: 4pt, y: if grid.small { 3pt } else { 4pt }),
    fill: (x, y) => if is-label(x, y) { faint },
    align: (x, y) => if x >= grid.text_columns { right } else { left },
    ..if not labelled { (table.header(..grid.headings),) },
    ..grid.rows.enumerate().map(((y, row)) => row.enumerate().map(((x, words)) => cell(y, x, words))).flatten(),
  ))
}

#if doc.company != "" or doc.logo != "" {
  grid(
    columns: (1fr, auto),
    align: horizon,
    text(11pt, grey, weight: "bold", doc.company),
    if doc.logo != "" { image(bytes(doc.logo), format: "svg", height: 10mm, alt: "Logo") },
  )
}
#text(16pt, weight: "bold", doc.title)

#let show-all(parts) = for part in parts {
  if part.kind == "heading" {
    if part.starts_page { pagebreak(weak: true) }
    heading(level: part.level, part.text)
  } else if part.kind == "paragraph" {
    par(if part.small { text(8pt, grey, part.text) } else { part.text })
  } else if part.kind == "banner" {
    let colour = verdicts.at(part.verdict, default: rgb("a4161a"))
    block(stroke: 1.2pt + colour, inset: 6pt, radius: 2pt, text(12.5pt, colour, weight: "bold", part.text))
  } else if part.kind == "items" {
    (if part.numbered { enum } else { list })(spacing: 8pt, ..part.items)
  } else if part.kind == "grid" {
    table-of(part)
  } else if part.kind == "picture" {
    block(breakable: false, below: 10pt, {
      set block(below: 3pt)
      image(bytes(part.svg), format: "svg", width: 100%, alt: part.caption)
      text(8pt, grey, part.caption)
    })
  }
}

// The record and the signatures stay on one page, unless they are longer than that.
#let closing = doc.blocks.position(part => part.at("closes", default: false))
#show-all(doc.blocks.slice(0, closing))
#if closing != none {
  let end = doc.blocks.position(part => part.at("tall", default: false)) + 1
  let record = show-all(doc.blocks.slice(closing, end))
  v(6pt)
  layout(page => block(above: 14pt, breakable: measure(record, width: page.width).height > page.height, record))
  show-all(doc.blocks.slice(end))
}

// Lays out any form: a table with a row for each subject, or a sheet for each.
#import "parts.typ": *

// A short figure, such as a latitude, stays on one line.
#let figure-in(cell, longest: 24, separator: " ") = {
  let is-figure = cell.text.len() <= 27 and cell.text.match(regex("^[\d .]+[NSEW]( [\d .]+[EW])?$")) != none
  if is-figure { box(cell.text.replace(" ", "\u{A0}")) } else { wrapped(cell.text, longest: longest) }
  if cell.warning != "" {
    separator
    box(text(fill: colour("incomplete"), weight: "bold", style: "italic", size: 0.9em, cell.warning))
  }
}

#let boxes(entries, across: true) = if entries.len() > 0 {
  block(above: 6pt, below: 6pt, table(
    columns: if across { entries.map(_ => 1fr) } else { 1fr },
    stroke: 0.5pt,
    ..entries.map(entry => [#text(fill: faint, entry.label) \ #entry.cells.map(figure-in).join()#sym.space.nobreak]),
  ))
}

#let ending(form) = block(breakable: form.notes.map(str.len).sum(default: 0) > 3000, above: 6pt, {
  for note in form.notes { block(above: 4pt, below: 4pt, text(size: 8pt, wrapped(note))) }
  if form.signatures.len() > 0 { block(above: 8pt, below: 0pt, strong[Signatures for #form.number, #wrapped(report.name)]) }
  signatures(form.signatures)
})

#let title(form, outlined: true) = heading(outlined: outlined, bookmarked: outlined)[#form.number: #form.title]

// A row stays on one page, unless it might not fit on one.
#let is-long(row) = row.body.any(entry => entry.cells.any(cell => cell.text.len() > 400 or cell.text.split("\n").len() > 12))

#let as-table(form) = {
  if form.has_map and has-map {
    page({
      title(form)
      boxes(form.heading)
      map()
    })
  }
  set page(flipped: true)
  title(form, outlined: not (form.has_map and has-map))
  boxes(form.heading)
  show table: set text(size: 8pt)
  // Typst would give a shared column only what the others leave, so they are capped.
  let fitted(column, body, most: 300mm / (form.columns.len() + 1)) = if column.width > 0 { body } else {
    context block(width: calc.min(measure(body).width, most), body)
  }
  table(
    columns: (..form.columns.map(column => if column.width > 0 { column.width * 1fr } else { auto }), auto),
    stroke: 0.4pt,
    inset: 3pt,
    table.header(
      table.cell(colspan: form.columns.len() + 1, stroke: none, inset: (x: 0pt, y: 3pt), text(fill: faint, form.number)),
      ..form.columns.map(column => table.cell(fill: shade, fitted(column, strong(column.label), most: 190mm / (form.columns.len() + 1)))),
      table.cell(fill: shade)[*Status*],
    ),
    ..form.rows.map(row => (
      ..row.body.map(entry => fitted(entry, [#entry.cells.map(figure-in.with(longest: if entry.width > 0 { 20 } else { 14 }, separator: linebreak())).join()])),
      status(row.status),
    ).map(table.cell.with(breakable: is-long(row)))).flatten(),
  )
  boxes(form.footing, across: false)
  ending(form)
}

#let sheet-line(line, room) = {
  if line.cells.len() == 0 {
    return (table.cell(fill: shade, strong(line.number)), table.cell(fill: shade, colspan: room + 1, strong(line.label)))
  }
  let filled(cell) = if cell.text == "" and cell.warning == "" [–] else [#place(left, line.sign)#figure-in(cell)]
  (line.number, table.cell(colspan: 1 + room - line.cells.len(), line.label), ..line.cells.map(cell => align(right, filled(cell))))
}

#let as-sheets(form) = for (place, row) in form.rows.enumerate() {
  pagebreak(weak: true)
  title(form, outlined: place == 0)
  if place == 0 and form.has_map and has-map { map() }
  [#form.subject #strong(wrapped(row.name)) #h(1fr) #status(row.status)]
  boxes(row.heading)
  table(
    columns: (auto, 2.2fr, ..form.columns.map(_ => 1fr)),
    stroke: 0.4pt,
    inset: (x: 4pt, y: 3.5pt),
    table.header(table.cell(colspan: 2)[], ..form.columns.map(column => align(center, strong(column.label)))),
    ..row.body.map(line => sheet-line(line, form.columns.len())).flatten(),
  )
  boxes(row.footing, across: false)
  ending(form)
}

#let show-form(form) = {
  pagebreak(weak: true)
  if form.is_sheet { as-sheets(form) } else { as-table(form) }
}

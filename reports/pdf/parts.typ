// What the report and the forms share. Strings from the data are only ever shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let map-sheets = json(bytes(sys.inputs.maps))
#let profile-sheets = json(bytes(sys.inputs.profiles))
#let has-map = map-sheets.len() > 0

#let faint = luma(85)
#let shade = luma(236)
#let colours = (fail: rgb("#a4161a"), needs-approval: rgb("#8a4b00"), incomplete: rgb("#5b3a9b"), not-assessed: faint)
#let colour(status) = colours.at(status, default: black)

// Lets a long unbroken word, such as a file name, wrap inside its cell.
#let wrapped(words, longest: 24) = if words.len() < longest { words } else {
  words.replace(regex("[^ \n]{" + str(longest) + ",}"), found => {
    found.text.clusters().chunks(6).map(chunk => chunk.join()).join("\u{200B}")
  })
}

#let status(name) = {
  let (word, mark) = report.statuses.at(name)
  let weight = if name in colours { "bold" } else { "regular" }
  box(text(fill: colour(name), weight: weight, (mark, word).join(" ").trim()))
}

// The map and its enlargements, each as wide as the page unless that would make it too tall for one.
#let map() = for sheet in map-sheets { layout(room => {
  let picture = image.with(bytes(sheet), format: "svg")
  let tallest = 205mm
  let is-tall = measure(picture(width: room.width)).height > tallest
  align(center, if is-tall { picture(height: tallest) } else { picture(width: room.width) })
}) }

// A table with rules between its rows, whose headings repeat on each page.
#let listing(widths, headings, cells, align: left) = table(
  columns: widths,
  align: align,
  inset: (x: 4pt, y: 3pt),
  stroke: (_, _) => (bottom: 0.3pt + luma(185)),
  table.header(..headings.map(heading => table.cell(fill: shade, strong(heading)))),
  ..cells.flatten().map(cell => if type(cell) == str { wrapped(cell) } else { cell }),
)

#let pairs(rows) = grid(
  columns: (32mm, 1fr),
  gutter: 5pt,
  ..rows.map(((label, value)) => (text(fill: faint, label), if type(value) == str { wrapped(value) } else { value })).flatten(),
)

#let signatures(roles) = if roles.len() > 0 {
  let blank(label) = grid(columns: (15mm, 1fr), align: bottom, text(fill: faint, label), line(length: 100%, stroke: 0.4pt))
  block(breakable: false, above: 5pt, table(
    columns: roles.map(_ => 1fr),
    stroke: 0.5pt,
    inset: 5pt,
    ..roles.map(role => table.cell(fill: shade, strong(role))),
    ..roles.map(_ => pad(top: 8pt, stack(spacing: 13pt, blank[Name], blank[Signature], blank[Date]))),
  ))
}

// The report on paper, for any kind of study.
#import "parts.typ": *
#import "forms.typ": show-form

#let made = report.provenance
#set document(title: report.name)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.5em)
#set page(
  paper: "us-letter",
  margin: (x: 15mm, top: 20mm, bottom: 17mm),
  header: text(size: 8pt, fill: faint, grid(
    columns: (1fr, auto),
    gutter: 12pt,
    box(height: 1em, clip: true, inset: (top: 0.1em), report.name),
    text(fill: colour(report.status), report.verdict),
  )),
  footer: context text(size: 8pt, fill: faint)[
    #made.ruleset.id · Clearway #made.version · #made.date #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ],
)
#show heading: set block(above: 14pt, below: 7pt)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show table: set text(size: 8.5pt)

#let cited(words, cite) = [#words #text(fill: faint, cite)]
#let labelled((label, value)) = [#text(fill: faint, label + ":") #wrapped(value)]
#let counted(counts) = counts.map(((name, count)) => box[#status(name): #count]).join(h(10pt))
#let digest(value) = text(font: "DejaVu Sans Mono", size: 6.5pt, value)
#let document-of(edition) = pairs((
  ("Criteria", edition.document),
  ("Edition", edition.edition + ", effective " + edition.effective),
  ("Authority", edition.authority),
  ("Standing", edition.standing),
))

#let concerns(rows) = listing(
  (auto, 36mm, 1fr, 3.6fr),
  ("Status", "Rule and paragraph", "Where", "Finding"),
  rows.map(concern => concern.items.enumerate().map(((place, item)) => (
    status(concern.status),
    if place == 0 { cited(concern.heading, box(concern.cite)) } else { text(fill: faint, concern.cite) },
    if item.subjects.len() > 6 {
      table.cell(colspan: 2)[#wrapped(item.message) \ #text(fill: faint, wrapped(item.subjects.join(", ")))]
    } else { (item.subjects.join(", "), item.message) },
  ))),
)

#let notes(rows) = listing((40mm, 24mm, 1fr), ("Rule", "Paragraph", "What is taken"), rows.map(row => (row.heading, row.cite, row.text)))

#text(fill: faint)[Obstacle clearance report · #report.kind]
#block(above: 8pt, below: 12pt, text(size: 20pt, weight: "bold", wrapped(report.name)))
#block(width: 100%, inset: 9pt, stroke: 1.2pt + colour(report.status))[
  #text(size: 15pt, weight: "bold", fill: colour(report.status), report.verdict)

  #text(fill: faint)[Checks] #h(8pt) #counted(report.counts)
]
#document-of(made.ruleset)
#if made.fallback != none {
  let lender = made.fallback
  pairs((("Borrows from", lender.id + ": " + lender.document + ", " + lender.edition + ". " + lender.standing),))
}

#report.limits_of_use

#block(above: 12pt, outline(title: none, depth: 1))

= What needs attention
#if report.attention.len() > 0 { concerns(report.attention) } else [Nothing: every check passes.]
#if report.remarks.len() > 0 [
  == About the data
  #list(..report.remarks.map(wrapped))
]

#if has-map [
  = Map
  #map()
]

#if profile-sheets.len() > 0 [
  = Profile
  #for sheet in profile-sheets { image(bytes(sheet), format: "svg", width: 100%) }
]

#for kind in report.kinds [
  = #kind.plural
  #listing(
    (auto,) * (kind.columns.len() + 2),
    (kind.heading, "Status", ..kind.columns.map(column => [#column.heading \ #text(weight: "regular", fill: faint, column.cite)])),
    kind.rows.map(row => (row.name, status(row.status), row.cells)),
    align: (left, left, ..kind.columns.map(column => if column.is_number { right } else { left })),
  )
]

= Checks
#listing(
  (1fr, 26mm, auto, 45mm),
  ("Check", "Paragraph", "Level", "Outcome"),
  report.tallies.map(tally => (if tally.says == "" { tally.heading } else { tally.says }, tally.cite, tally.level, counted(tally.counts))),
)

= Approvals and waivers
#if report.approvals.len() > 0 { concerns(report.approvals) } else [The result rests on no approval, judgement or waiver.]

= Readings and assumptions
#if report.readings.len() > 0 [
  == Readings of unclear text
  #notes(report.readings)
]
#if report.assumptions.len() > 0 [
  == Assumptions in place of inputs
  #notes(report.assumptions)
]
#if report.readings.len() + report.assumptions.len() == 0 [The result rests on none.]

= Values and their paragraphs
#for subject in report.subjects {
  // The reason for a lack is given once, at the first value that it spoils.
  let told = ()
  let rows = ()
  for value in subject.values {
    let why = if value.message in told { "" } else { value.message }
    told.push(value.message)
    let lack = if value.status != "pass" [ #h(4pt) #status(value.status) #wrapped(why)]
    rows.push((value.heading, [#wrapped(value.text)#lack], value.cite))
  }
  for check in subject.checks { rows.push((check.heading, [#status(check.status) #wrapped(check.message)], check.cite)) }
  if subject.inputs.len() > 0 {
    rows.push(("Inputs", subject.inputs.map(labelled).join("; "), "as stated"))
  }
  // The table's heading repeats on each page, so its bookmark stands apart.
  block(above: 9pt, below: 0pt, sticky: true, place(hide(heading(level: 2, bookmarked: true, subject.title))))
  block(above: 0pt, listing(
    (55mm, 1fr, 30mm),
    (text(size: 10pt, wrapped(subject.title)), status(subject.status), "Paragraph"),
    rows,
  ))
}

#if report.inputs.len() > 0 [
  = What the study states
  #for (title, fields) in report.inputs { block(above: 9pt, listing((55mm, 1fr), (wrapped(title), ""), fields)) }
]

= Provenance
#pairs((
  ("Ruleset", made.ruleset.id),
  ("Digest of its rules", digest(made.digest)),
  ..made.builds_on.map(edition => ("Builds on", edition.document + ", " + edition.edition + " (" + edition.id + ")")),
  ("Program", "Clearway " + made.version),
  ("Date", made.date),
))
#listing(
  (auto, 1fr, auto, auto),
  ("Input", "File", "Size", "SHA-256"),
  made.files.map(file => (file.role, file.name, file.size, digest(file.checksum))),
)

#if report.forms.all(form => form.signatures.len() == 0) [
  = Signatures
  #signatures(("Prepared by", "Reviewed by", "Approved by"))
]

#for form in report.forms { show-form(form) }

// Title page, credits and contents.

#import "common.typ": *

#let counted(count, noun) = {
  let digits = str(count).replace(regex("(\d)(\d{3})$"), found => found.captures.join(","))
  digits + " " + noun + if count != 1 { "s" }
}

// Signs from all through the list, as many as fit on a line.
#let frieze(height) = {
  let count = calc.min(7, signs.len())
  let room = text-width
  let shown = ()
  for n in range(count) {
    let form = sign-at(calc.quo((2 * n + 1) * signs.len(), 2 * count)).form
    room -= height * (aspect(form-at(form).drawing) + 0.45)
    if room > 0pt { shown.push(box(form-picture(form, height))) }
  }
  shown.join(h(height * 0.45))
}

#let title-page() = page(footer: none, {
  set align(center)
  set text(size: paper.reading-size)
  v(2fr)
  show title: set text(size: paper.reading-size * 3.4, weight: "regular", fill: accent)
  title()
  if data.subtitle != "" { block(above: 1.8em, text(size: 1.6em, style: "italic", data.subtitle)) }
  v(3em)
  line(length: 100%, stroke: rule)
  block(spacing: 1.8em, frieze(paper.reading-size * 4))
  line(length: 100%, stroke: rule)
  v(2.5em)
  if data.description != "" { block(width: 75%, below: 2em, text(size: 1.15em, data.description)) }
  text(tracking: 0.06em, smallcaps(
    counted(signs.len(), "sign") + " in " + counted(forms.len(), "form"),
  ))
  v(4fr)
  block(width: 80%, text(size: 0.9em, for credit in data.credits { par(runs(credit.summary)) }))
  if data.url != "" { block(above: 1.5em, link(data.url)) }
})

#let credits() = part-pages("credits", {
  set text(size: paper.reading-size * 0.95)
  show heading: set text(size: paper.reading-size, weight: "semibold")
  show heading: set block(above: 1.6em, below: 0.7em)
  for credit in data.credits {
    heading(level: 2, credit.title)
    for paragraph in (credit.summary, ..credit.text) { par(runs(paragraph)) }
    if credit.licence != () {
      pad(left: 1.5em, text(size: 0.85em, credit.licence.map(par).join()))
    }
  }
  [
    == The encoding

    Each sign is drawn from a code in the _kadaru_ notation: Daniel M. Stelzer, “A recursive
    encoding for cuneiform signs”, _it – Information Technology_ 66(6), 2024,
    #link("https://doi.org/10.1515/itit-2024-0067")[doi:10.1515/itit-2024-0067]. Counting wedges
    by type is Norbert Gottstein’s method, as that paper describes it.

    == This book

    Made with kadaru-signlist, an independent implementation of Stelzer’s encoding, and set by
    Typst in #serif.
  ]
})

#let contents-line(name, body) = to-heading(name, {
  body
  box(width: 1fr, inset: (x: 0.5em), pdf.artifact(repeat(gap: 0.4em, text(fill: muted, "."))))
  box(width: 1.6em, align(right, str(pages.at(name, default: 0))))
})

#let contents() = part-pages("contents", {
  set text(size: paper.reading-size)
  for part in parts.filter(part => part not in ("title", "contents")) {
    block(above: 1.3em, contents-line("part-" + part, part-titles.at(part)))
    for (n, name) in data.sections.at(part, default: ()).enumerate() {
      block(above: 0.7em, inset: (left: 1.5em), contents-line(part + "-" + str(n), emph(name)))
    }
  }
})

# For a product that passes through stages. The including tree gives: next; otherwise.
# Its root is `all_stages`, and its sources without reports go to `other_rows`.
format: 1
nodes:
  all_stages:
    fact: split_incomplete
    question:
      en: "Do the rows by stage leave out a stage that the whole product's factor held?"
      ru: "Пропущена ли в строках по стадиям стадия, учтённая в коэффициенте для всей продукции?"
    section: "4.1"
    ours: true
    provisional_if: yes
    finding: missing-stages
    yes: $next
    no: $next
    unknown: $next

  # Each pollutant is estimated either by the stages or on the product as a whole, never by both.
  other_rows:
    fact: counted_by_stages
    question:
      en: "Do the other rows for this product already count this pollutant?"
      ru: "Учтено ли это вещество в других строках по той же продукции?"
    section: 3.3.2
    ours: true
    yes: counted_once
    no: $otherwise
    unknown: $otherwise

  counted_once:
    method: counted_elsewhere
    outcome: {en: "Counted in the other rows, not again", ru: "Учтено в других строках, повторно не считается"}
    section: "4.2"
    ours: true

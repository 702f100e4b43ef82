# A factor from the row's own measurements. The including tree asks whether they are given, and gives: tier; section.
format: 1
nodes:
  equation_efficiency:
    fact: efficiency_known
    question: {en: "Is an abatement efficiency known?", ru: "Известна ли эффективность очистки?"}
    section: 3.3.3
    yes: by_equation_abated
    no: by_equation
    unknown: by_equation

  by_equation:
    method: equation
    tier: $tier
    outcome: {en: Factor from the chapter's equation, ru: Коэффициент по уравнению главы}
    section: $section

  by_equation_abated:
    method: equation
    abated: true
    tier: $tier
    outcome: {en: "Factor from the chapter's equation × (1 − η)", ru: "Коэффициент по уравнению главы × (1 − η)"}
    section: 3.3.3

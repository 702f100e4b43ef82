# Tier 2 by the table of a process or technology. The including tree gives: known; otherwise.
format: 1
nodes:
  technology:
    fact: technology_known
    question: {en: "Is the activity split by process or technology?", ru: "Разделена ли деятельность по процессам или технологиям?"}
    needs:
      en: activity split by process or technology (the process and technology columns)
      ru: данные о деятельности по процессам или технологиям (столбцы process и technology)
    section: 3.3.1
    yes: $known
    no: $otherwise
    unknown: $otherwise

  efficiency:
    fact: efficiency_known
    question: {en: "Is an abatement efficiency known?", ru: "Известна ли эффективность очистки?"}
    section: 3.3.3
    yes: by_efficiency
    no: by_technology
    unknown: by_technology

  by_technology:
    method: technology
    tier: T2
    outcome: {en: Factor of the technology, ru: Коэффициент технологии}
    section: 3.3.2

  by_efficiency:
    method: technology
    abated: true
    tier: T2
    outcome: {en: "Factor of the technology × (1 − η)", ru: "Коэффициент технологии × (1 − η)"}
    section: 3.3.3

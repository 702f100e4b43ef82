# For chapters that print whole tables for abated plants. Goes with shared/technology.
format: 1
nodes:
  abatement_table:
    fact: abatement_table
    question: {en: "Does its abatement have a table of its own?", ru: "Есть ли для этой очистки отдельная таблица?"}
    section: 3.3.2
    yes: by_abatement_table
    no: efficiency
    unknown: efficiency

  by_abatement_table:
    method: abatement_table
    tier: T2
    outcome: {en: Factor of the technology with its abatement, ru: Коэффициент технологии с её очисткой}
    section: 3.3.2

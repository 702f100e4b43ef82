# Tier 1, and the two things that rule it out. Where they do, it is still the best figure that the data allow.
format: 1
nodes:
  abatement:
    fact: abatement_known
    question: {en: "Is abatement of this pollutant known?", ru: "Известно ли об очистке от этого вещества?"}
    section: 3.2.1
    yes: tier1_with_abatement
    no: key_category
    unknown: key_category

  key_category:
    fact: key_category
    question: {en: "Is it a key category?", ru: "Является ли категория ключевой?"}
    section: "3.1"
    yes: tier1_for_key_category
    no: tier1
    unknown: tier1_unchecked

  tier1:
    method: tier1
    tier: T1
    outcome: {en: Default factor, ru: Коэффициент по умолчанию}
    section: 3.2.1

  tier1_unchecked:
    method: tier1
    tier: T1
    status: unchecked
    finding: key-status-unknown
    outcome: {en: "Default factor, key status not checked", ru: "Коэффициент по умолчанию, статус категории не проверен"}
    section: 3.2.1
    ours: true

  tier1_for_key_category:
    method: tier1
    tier: T1
    status: provisional
    finding: tier1-for-key-category
    outcome: {en: Default factor until Tier 2 data are collected, ru: Коэффициент по умолчанию до сбора данных для уровня 2}
    section: "3.1"
    ours: true

  tier1_with_abatement:
    method: tier1
    tier: T1
    status: provisional
    finding: tier1-with-abatement
    outcome: {en: "Default factor, abatement not counted", ru: "Коэффициент по умолчанию, очистка не учтена"}
    section: 3.2.1
    ours: true

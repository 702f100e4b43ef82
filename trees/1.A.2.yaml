# Combustion in manufacturing industries and construction, rebuilt from sections 3.1 to 3.4 of the chapter.
format: 1
edition: 2019
root: facility_reports
include:
  shared/facilities:
    section: 3.4.1
    without_reports: fuel_of_a_product
    without_implied_factor: coverage
    coverage_enough: remainder_by_tier1
  shared/country-factor: {otherwise: sulphur}
  # A note to Table 3-2 gives the sum; that it counts as Tier 2 is ours.
  shared/equation: {tier: T2, section: 3.2.2, ours: true}
  shared/technology: {known: efficiency, otherwise: large_plant}
  shared/tier1:
nodes:
  fuel_of_a_product:
    fact: counted_by_product
    question:
      en: "Is this fuel burnt in a process that is estimated by its product?"
      ru: "Сжигается ли это топливо в процессе, оценённом по выпуску продукции?"
    section: "3.1"
    yes: counted_with_product
    no: country_factor
    unknown: country_factor

  counted_with_product:
    method: counted_elsewhere
    outcome: {en: "Counted with the product, not again", ru: "Учтено по продукции, повторно не считается"}
    section: "4.2"

  sulphur:
    fact: equation_inputs_given
    question:
      en: "Is the sulphur content of the fuel, or of the raw material, known?"
      ru: "Известно ли содержание серы в топливе или сырье?"
    needs:
      en: the fuel's sulphur content and calorific value (the sulphur, ncv and retention columns; for bricks, raw_sulphur)
      ru: содержание серы и теплота сгорания топлива (столбцы sulphur, ncv и retention; для кирпича — raw_sulphur)
    section: 3.2.2
    yes: equation_efficiency
    no: technology
    unknown: technology

  large_plant:
    fact: above_50_mw
    test: thermal_input > 50
    question: {en: "Is the plant's thermal input above 50 MW?", ru: "Превышает ли тепловая мощность установки 50 МВт?"}
    section: 3.2.2
    yes: large_plant_table
    no: abatement
    unknown: abatement

  large_plant_table:
    fact: large_plant_table
    question:
      en: "Is there a table of large combustion plants (1A1a) for its fuel?"
      ru: "Есть ли для этого топлива таблица крупных установок сжигания (1A1a)?"
    section: 3.2.2
    provisional_if: no
    finding: large-plant-without-table
    yes: abatement
    no: abatement
    unknown: abatement

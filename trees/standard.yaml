# For the categories of the factor database, whose chapters we do not hold: what the five chapters' trees have in common.
# Its sections are those of these chapters, which are all laid out alike. Using it for any other is our rule.
format: 1
root: facility_reports
include:
  shared/facilities:
    section: 3.4.1
    without_reports: fuel_of_a_product
    without_implied_factor: coverage
    coverage_enough: remainder_by_tier1
  shared/country-factor: {otherwise: measurements}
  shared/equation: {tier: T2, section: 3.3.1, ours: true}
  shared/technology: {known: efficiency, otherwise: abatement}
  shared/tier1:
nodes:
  fuel_of_a_product:
    fact: counted_by_product
    question:
      en: "Is this fuel that a row by product already counts?"
      ru: "Это топливо, уже учтённое в строке по продукции?"
    section: "3.1"
    ours: true
    yes: counted_with_product
    no: country_factor
    unknown: country_factor

  counted_with_product:
    method: counted_elsewhere
    outcome: {en: "Counted with the product, not again", ru: "Учтено по продукции, повторно не считается"}
    section: "4.2"
    ours: true

  measurements:
    fact: equation_inputs_given
    question:
      en: "Does the row have the inputs of a formula, such as the fuel's sulphur?"
      ru: "Заданы ли в строке исходные величины формулы, например сера топлива?"
    needs:
      en: the inputs of the formula, which `decide factors` lists
      ru: исходные величины формулы; их перечисляет `decide factors`
    section: 3.3.1
    ours: true
    yes: equation_efficiency
    no: technology
    unknown: technology

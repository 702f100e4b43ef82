# Coal mining and handling, rebuilt from sections 3.1 to 3.4 of the chapter.
format: 1
edition: 2019
root: facility_reports
include:
  # Section 3.4 of this chapter has no rules for facility data; section 3.1 admits them, so the usual ones apply.
  shared/facilities:
    section: "3.1"
    ours: true
    without_reports: wind_and_moisture
    without_implied_factor: coverage
    coverage_enough: remainder_by_tier1
  shared/equation: {tier: T3, section: "3.4"}
  shared/country-factor: {otherwise: technology}
  shared/technology: {known: abatement_table, otherwise: abatement}
  shared/abatement-table:
  shared/tier1:
nodes:
  wind_and_moisture:
    fact: equation_inputs_given
    question:
      en: "Are the inputs of a dust equation known, such as wind speed and moisture?"
      ru: "Известны ли исходные величины уравнения для пыли, например скорость ветра и влажность?"
    needs:
      en: the inputs of the dust equation (for handling, the wind_speed and moisture columns)
      ru: исходные величины уравнения для пыли (для перегрузки — столбцы wind_speed и moisture)
    section: "3.4"
    yes: equation_efficiency
    no: country_factor
    unknown: country_factor

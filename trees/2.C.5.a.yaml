# Copper production (reported as 2C7a), rebuilt from sections 3.1 to 3.4 of the chapter.
# The plants of Eastern Europe, the Caucasus and Central Asia reach their own tables as abatement.
format: 1
edition: 2009
root: all_stages
include:
  shared/stages: {next: facility_reports, otherwise: country_factor}
  shared/facilities:
    section: 3.4.1.2
    without_reports: other_rows
    without_implied_factor: coverage
    coverage_enough: remainder_by_tier1
  shared/country-factor: {otherwise: metals}
  shared/technology: {known: abatement_table, otherwise: abatement}
  shared/abatement-table:
  shared/tier1:
nodes:
  metals:
    fact: efficiency_of_tier1
    question:
      en: "Is there an efficiency that the chapter relates to the Tier 1 factor?"
      ru: "Есть ли эффективность очистки, которую глава относит к коэффициенту уровня 1?"
    section: 3.3.3
    yes: by_default_abated
    no: technology
    unknown: technology

  by_default_abated:
    method: abated_default
    abated: true
    tier: T2
    outcome: {en: "Default factor × (1 − η)", ru: "Коэффициент по умолчанию × (1 − η)"}
    section: 3.3.3

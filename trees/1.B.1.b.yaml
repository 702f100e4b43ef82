# Solid fuel transformation, rebuilt from sections 3.1 to 3.4 of the chapter.
format: 1
edition: 2016
root: facility_reports
include:
  shared/facilities:
    section: 3.4.1.2
    without_reports: other_rows
    without_implied_factor: stage_defaults
    coverage_enough: remainder_by_tier1
  shared/country-factor: {otherwise: technology}
  shared/technology: {known: efficiency, otherwise: abatement}
  shared/tier1:
nodes:
  stage_defaults:
    fact: stage_defaults_available
    question: {en: "Do the stage tables estimate this pollutant?", ru: "Есть ли это вещество в таблицах стадий?"}
    section: 3.4.1.2
    yes: remainder_by_stage_defaults
    no: coverage
    unknown: coverage

  remainder_by_stage_defaults:
    method: remainder_by_stage_defaults
    tier: T3
    outcome: {en: "Facility reports, remainder by the stages' defaults", ru: "Отчёты предприятий, остаток по коэффициентам стадий"}
    section: 3.4.1.2

  # Each pollutant is estimated either by the stages or on the coke as a whole, never by both.
  other_rows:
    fact: counted_by_stages
    question:
      en: "Do the other rows for this coke already count this pollutant?"
      ru: "Учтено ли это вещество в других строках по тому же коксу?"
    section: 3.3.2
    ours: true
    yes: counted_once
    no: country_factor
    unknown: country_factor

  counted_once:
    method: counted_elsewhere
    outcome: {en: "Counted in the other rows, not again", ru: "Учтено в других строках, повторно не считается"}
    section: "4.2"
    ours: true

# Solid fuel transformation, rebuilt from sections 3.1 to 3.4 of the chapter.
format: 1
edition: 2016
root: all_stages
include:
  shared/stages: {next: facility_reports, otherwise: country_factor}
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

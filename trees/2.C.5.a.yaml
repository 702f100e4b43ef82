# Copper production (reported as 2C7a), rebuilt from sections 3.1 to 3.4 of the chapter.
# The plants of Eastern Europe, the Caucasus and Central Asia reach their own tables as abatement.
format: 1
edition: 2009
root: facility_reports
include:
  shared/facilities:
    section: 3.4.1.2
    without_reports: country_factor
    without_implied_factor: coverage
    coverage_enough: remainder_by_tier1
  shared/country-factor: {otherwise: technology}
  shared/technology: {known: abatement_table, otherwise: abatement}
  shared/abatement-table:
  shared/tier1:

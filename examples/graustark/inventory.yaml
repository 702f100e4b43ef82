# Graustark is an invented country of five million people, and so is every figure and reason here.
# It has every row of Annex I, from ordinary statistics, and names no table or row of the database by its number.
format: 1
country: Graustark
language: en

# The EEA's emission factor database does not ship with decide. Export it from the EEA's emission factor viewer, and
# save it here under this name. `decide init DIR --example --database FILE` copies both.
factor_database: efdb.csv

# What still stands after these answers is the work ahead: key categories that have only Tier 1.
answers:
  - check: double-count-categories
    nfr: 1A2a
    answer: The fuel is burnt in reheating furnaces and foundries, and 2C1 holds only the arc furnaces.
  - check: abatement-baseline
    nfr: 2D3b
    answer: The factors for hot mix plants are for plants without filters.
  - check: database-row-unusable
    nfr: 1A1a
    pollutants: [PCB]
    answer: The database gives PCB from coal as a toxic equivalent. Stack tests are ordered for next year.
  - check: ne-with-factor
    answer: The Tier 1 factors are for other plants than ours, or for fuel that the distances already count.
  - check: source-omitted
    answer: The database has no factors for these. Finding some is in next year's plan.

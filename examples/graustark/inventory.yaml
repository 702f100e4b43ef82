# Graustark is an invented country of five million people, and so is every figure and reason here.
# It has every row of Annex I, from ordinary statistics, and names no table or row of the database by its number.
format: 1
country: Graustark
language: en

# The EEA's emission factor database does not ship with decide. Export it from the EEA's emission factor viewer, and
# save it here under this name. `decide init DIR --example --database FILE` copies both.
factor_database: efdb.csv

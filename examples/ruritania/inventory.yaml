# Ruritania is an invented country, and so is every figure and reason here.
# Between 1990 and 2023 its data improve step by step, so that it reaches every leaf of every tree.
format: 1
country: Ruritania
language: en
national: national.csv

# Remove the # to check the intervals by Monte Carlo, which takes a few seconds more.
# monte_carlo: {draws: 10000, seed: 1}

gap_filling:
  - {nfr: 1A2gviii, fuel: gaseous, technique: interpolation, uncertainty: 15}
  - {nfr: 1A2b, fuel: gaseous, technique: surrogate, series: Non-ferrous metals index, years: 1991-1992, uncertainty: 15}

judgements:
  - nfr: 1A2e
    years: 2015-2018
    fact: implied_factor_representative
    value: false
    reason: The reporting plants had new burners, and the others did not until 2019.
  - nfr: 1B1a
    years: 1996-1997
    fact: implied_factor_representative
    value: false
    reason: The reporting mines were working an unusually gassy seam.
  - nfr: 1B1a
    pollutants: [NMVOC]
    years: 1990
    fact: key_category
    value: unknown
    reason: The national total for 1990 is under revision.
  - nfr: 1B1b
    pollutants: [Cd, Hg, NH3]
    fact: implied_factor_representative
    value: false
    reason: The plants that do not report use imported coal of another composition.
  - nfr: 2C1
    pollutants: [Hg, Pb]
    years: 1996-1999
    fact: implied_factor_representative
    value: false
    reason: The works that do not report melt far more scrap.
  - nfr: 2C1
    years: 1999
    fact: integrated_plant
    value: false
    reason: The first electric steelworks opened in 1999, a year before statistics showed it apart.
  - nfr: 2C1
    pollutants: [PM2.5, PM10, TSP]
    years: 1997-1998
    fact: abatement_known
    value: true
    reason: Filters were fitted in 1997, but their type is not on record.
  - nfr: 2C7a
    pollutants: [Cd, Ni]
    years: 1995-1999
    fact: implied_factor_representative
    value: false
    reason: The plants that do not report refine scrap only.

answers:
  - check: implied-factor-outside-interval
    nfr: 2C7a
    pollutants: [Pb]
    answer: The smelter has used low-lead concentrate since 2012, which stack tests confirm.

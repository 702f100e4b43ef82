# What a review of a whole inventory puts first, and what it takes for granted. All of it is ours.
format: 1

# An inventory with numbers in this many categories is a whole country's, and is held against typical.yaml.
whole_from: 12

# A finding's priority is the share of a national total at stake, times the weights of its check, pollutant and year.
# Below this priority, a warning or note about a whole inventory is a small matter, and is listed only on request.
small_below: 0.005
# An error is never a small matter, unless it is only inferred. Nor are these.
inferred_errors: [tier1-for-key-category]
never_small: [invalid-activity, activity-not-understood, base-year-missing, commitment-exceeded, setting-without-effect]

# Those with reduction commitments, the others that must be reported, and the rest.
pollutants:
  - {weight: 1, of: [NOx, NMVOC, SOx, NH3, PM2.5]}
  - {weight: 0.25, of: [PM10, CO, Pb, Cd, Hg, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB, PCB]}
  - {weight: 0.02, of: [TSP, BC, As, Cr, Cu, Ni, Se, Zn]}

# `latest` is for the last two years and for 2005 in the first group of pollutants, and `recent` for the last ten.
years: {latest: 1, recent: 0.5, earlier: 0.2, before_base: 0.01}

# A step down counts for less than a step up: abatement, cleaner fuels and closures all make them.
falls: 0.3

# `weight` is for how often the check's findings are real faults; it is 1 if not given. `least` stands in for a smaller
# weighted share, where a fault is worth mending whatever its size.
checks:
  year-copied: {weight: 5, least: 1}
  columns-swapped: {weight: 5, least: 1}
  rows-swapped: {weight: 3, least: 0.1}
  rows-shifted: {weight: 5, least: 1}
  column-slip: {weight: 5, least: 1}
  whole-series-slip: {weight: 3}
  level-implausible: {weight: 0.5}
  unit-slip: {weight: 3}
  activity-implausible: {least: 0.2}
  no-beside-activity: {weight: 2}
  fuel-without-emissions: {least: 0.05}
  fuel-used-differs: {weight: 2}
  total-mismatch: {weight: 5, least: 0.1}
  commitment-exceeded: {least: 0.5}
  particle-order: {weight: 5, least: 0.02}
  pah-total: {weight: 5, least: 0.02}
  negative-value: {weight: 5, least: 0.2}
  blank-cell: {least: 0.1}
  invalid-cell: {least: 0.2}
  row-missing: {least: 0.2}
  row-unknown: {least: 0.2}
  invalid-activity: {weight: 0, least: 0.03}
  ie-without-home: {weight: 2, least: 0.02}
  ie-large-source: {weight: 0.7}
  figures-repeated: {weight: 0.3}
  series-jump: {weight: 0.3}
  series-dip: {weight: 0.6}
  activity-jump: {weight: 0.2}
  ne-with-factor: {weight: 0.3}
  implied-factor-outside-interval: {weight: 0.2}
  implied-factor-unlike-peers: {weight: 0.3}
  emissions-without-activity: {weight: 0.05}
  double-count-categories: {weight: 0.3}
  pollutant-not-reported: {weight: 0.1}
  zero-value: {weight: 0}
  method-inferred: {weight: 0}

# Sources that every country has, so that NO is no answer.
everywhere: [1A1a, 1A2gviii, 1A3bi, 1A3bii, 1A3biii, 1A3bv, 1A3bvi, 1A3bvii, 1A4ai, 1A4bi, 1A4cii, 1B2av, 2D3a, 2D3d, 2D3h,
  2H2, 3B1a, 3B1b, 3B3, 3B4gi, 3B4gii, 3Da1, 3Da2a, 3Da3]

# Where a figure that is IE may be, by the beginnings of codes. The longest beginning that fits a category applies.
homes:
  1A1: [1A1, 1A2, 1B, 2C1, 5C]
  1A2: [1A1, 1A2, 1B1b, 2A, 2B, 2C, 2H, 2I]
  1A2gvii: [1A2, 1A3, 1A4, 1A5]
  1A2gviii: [1A1, 1A2, 1B1b, 2A, 2B, 2C, 2H, 2I]
  1A3: [1A3, 1A4, 1A5]
  1A3a: [1A3a, 1A5b]
  1A3b: [1A3b]
  1A3e: [1A1c, 1A2gvii, 1A3, 1A4, 1A5, 1B2]
  1A4: [1A2gvii, 1A3, 1A4, 1A5]
  1A4bi: [1A4, 1A5a]
  1A4bii: [1A2gvii, 1A3, 1A4, 1A5]
  1A5: [1A2gvii, 1A3, 1A4, 1A5]
  1B: [1A1, 1A2a, 1B, 2C1]
  2A: [1A2f, 1A2g, 2A, 2L]
  2B: [1A2c, 1A2gviii, 2B, 2D3g, 2L]
  2C: [1A2a, 1A2b, 1A2gviii, 2C, 2L]
  2D: [2B10, 2D, 2G]
  2D3b: [1A2f, 1A2g, 2A6, 2D, 2G]
  2D3c: [1A2f, 1A2g, 2A6, 2D, 2G]
  "2": [1A2, "2"]
  "3": ["3"]
  "5": [1A1a, 1A2, 1A4ai, "5"]
  "6": ["1", "2", "3", "5"]

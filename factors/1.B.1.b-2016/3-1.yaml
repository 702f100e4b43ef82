format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-1
title: {en: Coke production, ru: Производство кокса}
tier: 1
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  NOx: {value: 0.9, unit: g/Mg, lower: 0.2, upper: 4.6, reference: US EPA (2008)}
  CO: {value: 460, unit: g/Mg, lower: 103, upper: 2110, reference: European Commission (2012)}
  NMVOC: {value: 7.7, unit: g/Mg, lower: 0.6, upper: 77, reference: US EPA (2008)}
  SOx: {value: 0.8, unit: g/Mg, lower: 0.21, upper: 3.5, reference: European Commission (2012)}
  NH3: {value: 3.7, unit: g/Mg, lower: 1, upper: 10, reference: European Commission (2012)}
  TSP: {value: 347, unit: g/Mg, lower: 75, upper: 1666, reference: European Commission (2012)}
  PM10: {value: 146, unit: g/Mg, lower: 31, upper: 714, reference: "European Commission (2012), Klimont et al. (2002)"}
  PM2.5: {value: 61, unit: g/Mg, lower: 13, upper: 290, reference: "European Commission (2012), Klimont et al. (2002)"}
  BC: {value: 49, unit: "% of PM2.5", lower: 33, upper: 74, reference: Kupiainen & Klimont (2004)}
  Pb: {value: 0.38, unit: g/Mg, lower: 0.053, upper: 1.2, reference: Geometric mean of the nine sources in note 1 to the table}
  Cd: {value: 0.007, unit: g/Mg, lower: 0.002, upper: 0.05, reference: Geometric mean of the nine sources in note 1 to the table}
  Hg: {value: 0.012, unit: g/Mg, lower: 0.004, upper: 0.03, reference: Geometric mean of the nine sources in note 1 to the table}
  As: {value: 0.013, unit: g/Mg, lower: 0.002, upper: 0.1, reference: Geometric mean of the nine sources in note 1 to the table}
  Cr: {value: 0.17, unit: g/Mg, lower: 0.003, upper: 0.32, reference: Geometric mean of the nine sources in note 1 to the table}
  Cu: {value: 0.048, unit: g/Mg, lower: 0.007, upper: 0.09, reference: Geometric mean of the nine sources in note 1 to the table}
  Ni: {value: 0.12, unit: g/Mg, lower: 0.003, upper: 0.3, reference: Geometric mean of the nine sources in note 1 to the table}
  Se: {value: 0.016, unit: g/Mg, lower: 0.0016, upper: 0.16, reference: Geometric mean of the nine sources in note 1 to the table}
  Zn: {value: 0.22, unit: g/Mg, lower: 0.072, upper: 0.551, reference: Geometric mean of the nine sources in note 1 to the table}
  PCDD/F: {value: 3, unit: µg I-TEQ/Mg, lower: 0.3, upper: 10, reference: UNEP (2005)}
  BaP: {value: 0.16, unit: g/Mg, lower: 0.011, upper: 7.4, reference: Wenborn (1999)}
  BbF: {value: 0.2, unit: g/Mg, lower: 0.01, upper: 9.1, reference: Wenborn (1999)}
  BkF: {value: 0.1, unit: g/Mg, lower: 0.01, upper: 4.7, reference: Wenborn (1999)}
  IcdP: {value: 0.07, unit: g/Mg, lower: 0.01, upper: 3.4, reference: Wenborn (1999)}
not_applicable: []
not_estimated: [PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.
caveats:
  - pollutants: [SOx, CO]
    check: outlier
    text:
      en: Tier 1 leaves out soaking and decarbonisation, so a Tier 2 estimate with all stages gives far more SOx and CO.
      ru: Уровень 1 не учитывает выдержку и обезуглероживание, поэтому расчёт Уровня 2 по всем стадиям даёт намного больше SOx и CO.

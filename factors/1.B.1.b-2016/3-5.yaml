format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-5
title: {en: Coke quenching, ru: Тушение кокса}
tier: 2
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  CO: {value: 447, unit: g/Mg, lower: 100, upper: 2000, reference: European Commission (2012)}
  NH3: {value: 2.8, unit: g/Mg, lower: 1, upper: 8, reference: European Commission (2012)}
  TSP: {value: 22, unit: g/Mg, lower: 10, upper: 50, reference: European Commission (2012)}
  PM10: {value: 5.1, unit: g/Mg, lower: 2.3, upper: 11, reference: "European Commission (2012), US EPA (2008)"}
  PM2.5: {value: 4.3, unit: g/Mg, lower: 1.9, upper: 10, reference: "European Commission (2012), US EPA (2008)"}
not_applicable: []
not_estimated: [NOx, NMVOC, SOx, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.

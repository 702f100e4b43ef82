format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-4
title: {en: Off-take leaks, ru: Утечки из газоотводов}
tier: 2
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  TSP: {value: 7.7, unit: g/Mg, lower: 1.9, upper: 31, reference: US EPA (2008)}
  PM10: {value: 3.8, unit: g/Mg, lower: 0.9, upper: 15, reference: US EPA (2008)}
  PM2.5: {value: 3, unit: g/Mg, lower: 0.7, upper: 12, reference: US EPA (2008)}
not_applicable: []
not_estimated: [NOx, CO, SOx, NH3, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, NMVOC, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.

format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-6
title: {en: Coke pushing, ru: Выдача кокса}
tier: 2
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  TSP: {value: 314, unit: g/Mg, lower: 63, upper: 1568, reference: US EPA (2008)}
  PM10: {value: 136, unit: g/Mg, lower: 27, upper: 680, reference: US EPA (2008)}
  PM2.5: {value: 52, unit: g/Mg, lower: 10, upper: 260, reference: US EPA (2008)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.

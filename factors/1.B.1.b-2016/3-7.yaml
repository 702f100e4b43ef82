format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-7
title: {en: Soaking, ru: Выдержка (отмачивание)}
tier: 2
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  NOx: {value: 0.5, unit: g/Mg, lower: 0.1, upper: 3, reference: US EPA (2008)}
  CO: {value: 1, unit: g/Mg, lower: 0.2, upper: 5, reference: US EPA (2008)}
  NMVOC: {value: 3, unit: g/Mg, lower: 1, upper: 15, reference: US EPA (2008)}
  SOx: {value: 50, unit: g/Mg, lower: 10, upper: 250, reference: US EPA (2008)}
  TSP: {value: 8, unit: g/Mg, lower: 2, upper: 40, reference: US EPA (2008)}
  PM10: {value: 8, unit: g/Mg, lower: 2, upper: 40, reference: US EPA (2008)}
  PM2.5: {value: 8, unit: g/Mg, lower: 2, upper: 40, reference: US EPA (2008)}
not_applicable: []
not_estimated: [NH3, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.

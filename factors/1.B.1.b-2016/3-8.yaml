format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-8
title: {en: Decarbonisation, ru: Обезуглероживание}
tier: 2
basis: {en: coke, ru: кокса}
factors:
  CO: {value: 15000, unit: g/Mg, lower: 3000, upper: 75000, reference: US EPA (2008)}
not_applicable: []
not_estimated: [NOx, NMVOC, SOx, NH3, TSP, PM2.5, PM10, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.

format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-3
title: {en: Door and lid leaks, ru: Утечки через двери и крышки}
tier: 2
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  NOx: {value: 0.9, unit: g/Mg, lower: 0.18, upper: 4.6, reference: US EPA (2008)}
  CO: {value: 10.4, unit: g/Mg, lower: 3, upper: 39, reference: European Commission (2012)}
  SOx: {value: 0.7, unit: g/Mg, lower: 0.2, upper: 2.5, reference: European Commission (2012)}
  NH3: {value: 0.6, unit: g/Mg, lower: 0.2, upper: 1.8, reference: European Commission (2012)}
  TSP: {value: 1.8, unit: g/Mg, lower: 0.5, upper: 7, reference: European Commission (2012)}
  PM10: {value: 0.9, unit: g/Mg, lower: 0.24, upper: 3.4, reference: "European Commission (2012), US EPA (2008)"}
  PM2.5: {value: 0.7, unit: g/Mg, lower: 0.2, upper: 2.7, reference: "European Commission (2012), US EPA (2008)"}
not_applicable: []
not_estimated: [NMVOC, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.

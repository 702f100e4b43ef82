format: 1
chapter: 1.A.2
edition: 2019
table: 3-26
title: {en: Glass, ru: Стекло}
tier: 2
basis: {en: glass, ru: стекла}
factors:
  NOx: {value: 2930, unit: g/t, lower: 220, upper: 14700, reference: European Commission (2008)}
  CO: {value: 6.13, unit: g/t, lower: 3.07, upper: 258, reference: European Commission (2008)}
  SOx: {value: 1960, unit: g/t, lower: 118, upper: 15100, reference: European Commission (2008)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

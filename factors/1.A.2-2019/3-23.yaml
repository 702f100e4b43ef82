format: 1
chapter: 1.A.2
edition: 2019
table: 3-23
title: {en: Lime, ru: Известь}
tier: 2
basis: {en: lime, ru: извести}
factors:
  NOx: {value: 1369, unit: g/t, lower: 150, upper: 12500, reference: European Commission (2010)}
  CO: {value: 1940, unit: g/t, lower: 300, upper: 12500, reference: European Commission (2010)}
  SOx: {value: 316, unit: g/t, lower: 10, upper: 10000, reference: European Commission (2010)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

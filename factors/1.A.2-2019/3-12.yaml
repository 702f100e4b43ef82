format: 1
chapter: 1.A.2
edition: 2019
table: 3-12
title: {en: Primary copper, ru: Первичная медь}
tier: 2
basis: {en: copper, ru: меди}
factors:
  NOx: {value: 7060, unit: g/t, lower: 4240, upper: 12100, reference: Guidebook (2006) chapter B336}
  SOx: {value: 10300, unit: g/t, lower: 6600, upper: 16000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
errata:
  - field: code
    printed: 1.A.2.a
    corrected: 1.A.2.b
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

format: 1
chapter: 1.A.2
edition: 2019
table: 3-29
title: {en: Fine ceramics, ru: Тонкая керамика}
tier: 2
basis: {en: ceramics, ru: керамики}
factors:
  NOx: {value: 850, unit: g/t, lower: 425, upper: 1275, reference: RIVA (1992)}
  CO: {value: 456, unit: g/t, lower: 130, upper: 1600, reference: RIVA (1992)}
  SOx: {value: 247, unit: g/t, lower: 210, upper: 290, reference: RIVA (1992)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

format: 1
chapter: 1.A.2
edition: 2019
table: 3-22
title: {en: Plaster furnaces, ru: Печи обжига гипса}
tier: 2
basis: {en: plaster, ru: строительного гипса}
factors:
  NOx: {value: 1060, unit: g/t, lower: 800, upper: 1400, reference: US EPA (1990)}
not_applicable: []
not_estimated: [CO, NMVOC, SOx, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

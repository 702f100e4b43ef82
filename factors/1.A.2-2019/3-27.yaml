format: 1
chapter: 1.A.2
edition: 2019
table: 3-27
title: {en: Mineral wool, ru: Минеральная вата}
tier: 2
basis: {en: mineral wool, ru: минеральной ваты}
factors:
  NOx: {value: 1630, unit: g/t, lower: 220, upper: 10600, reference: European Commission (2008)}
  CO: {value: 525, unit: g/t, lower: 1, upper: 149000, reference: European Commission (2008)}
  SOx: {value: 223, unit: g/t, lower: 1, upper: 4800, reference: European Commission (2008)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

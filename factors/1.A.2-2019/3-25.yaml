format: 1
chapter: 1.A.2
edition: 2019
table: 3-25
title: {en: Asphalt plants, ru: Асфальтобетонные заводы}
tier: 2
basis: {en: asphalt, ru: асфальта}
factors:
  NOx: {value: 35.6, unit: g/t, lower: 12.5, upper: 60, reference: US EPA (2004) chapter 11.1}
  CO: {value: 200, unit: g/t, lower: 100, upper: 300, reference: US EPA (2004) chapter 11.1}
  SOx: {value: 17.7, unit: g/t, lower: 2.3, upper: 44, reference: US EPA (2004) chapter 11.1}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

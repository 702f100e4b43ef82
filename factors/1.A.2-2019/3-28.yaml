format: 1
chapter: 1.A.2
edition: 2019
table: 3-28
title: {en: Bricks and tiles, ru: Кирпич и черепица}
tier: 2
basis: {en: bricks and tiles, ru: кирпича и черепицы}
factors:
  NOx: {value: 184, unit: g/Mg, lower: 49, upper: 255, reference: European Commission (2007)}
  CO: {value: 189, unit: g/Mg, lower: 155, upper: 800, reference: European Commission (2007)}
  SOx: {value: 39.6, unit: g/Mg, lower: 2.45, upper: 2550, reference: European Commission (2007)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

format: 1
chapter: 1.A.2
edition: 2019
table: 3-30
title: {en: Enamel, ru: Эмаль}
tier: 2
basis: {en: enamel, ru: эмали}
factors:
  NOx: {value: 12000, unit: g/t, lower: 7100, upper: 29300, reference: European Commission (2012b)}
  CO: {value: 2400, unit: g/t, lower: 1200, upper: 3600, reference: US EPA (1997) chapter 11.14}
  SOx: {value: 1000, unit: g/t, lower: 200, upper: 5000, reference: European Commission (2012b)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]
errata:
  - field: title
    printed: paint
    corrected: enamel
    evidence:
      en: Section 2.7.8 describes the melting and quenching of enamel frit, and SNAP 030325 is enamel production.
      ru: В разделе 2.7.8 описаны плавка и закалка эмалевой фритты, а код ИНЗВ 030325 означает производство эмали.
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

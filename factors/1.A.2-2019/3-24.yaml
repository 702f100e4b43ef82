format: 1
chapter: 1.A.2
edition: 2019
table: 3-24
title: {en: Cement, ru: Цемент}
tier: 2
basis: {en: clinker, ru: клинкера}
factors:
  NOx: {value: 1241, unit: g/t, lower: 330, upper: 4670, reference: European Commission (2010)}
  CO: {value: 1455, unit: g/t, lower: 460, upper: 4600, reference: European Commission (2010)}
  NMVOC: {value: 18, unit: g/t, lower: 2.3, upper: 138, reference: European Commission (2010)}
  SOx: {value: 374, unit: g/t, lower: 20, upper: 11120, reference: European Commission (2010)}
  Pb: {value: 0.098, unit: g/t, lower: 0.024, upper: 0.4, reference: European Commission (2010)}
  Cd: {value: 0.008, unit: g/t, lower: 0.004, upper: 0.016, reference: European Commission (2010)}
  Hg: {value: 0.049, unit: g/t, lower: 0.01, upper: 0.24, reference: European Commission (2010)}
  As: {value: 0.0265, unit: g/t, lower: 0.014, upper: 0.05, reference: European Commission (2010)}
  Cr: {value: 0.041, unit: g/t, lower: 0.028, upper: 0.06, reference: European Commission (2010)}
  Cu: {value: 0.0647, unit: g/t, lower: 0.022, upper: 0.19, reference: European Commission (2010)}
  Ni: {value: 0.049, unit: g/t, lower: 0.016, upper: 0.15, reference: European Commission (2010)}
  Se: {value: 0.0253, unit: g/t, lower: 0.016, upper: 0.04, reference: European Commission (2010)}
  Zn: {value: 0.424, unit: g/t, lower: 0.2, upper: 0.9, reference: European Commission (2010)}
  PCB: {value: 103, unit: µg/t, lower: 46, upper: 230, reference: VDZ (2011)}
  PCDD/F: {value: 4.1, unit: ng I-TEQ/t, lower: 0.0267, upper: 627, reference: European Commission (2010)}
  BaP: {value: 0.000065, unit: g/t, lower: 0.000033, upper: 0.000098, reference: US EPA (1995) chapter 11.6}
  BbF: {value: 0.00028, unit: g/t, lower: 0.00014, upper: 0.00042, reference: US EPA (1995) chapter 11.6}
  BkF: {value: 0.000077, unit: g/t, lower: 0.000039, upper: 0.00012, reference: US EPA (1995) chapter 11.6}
  IcdP: {value: 0.000043, unit: g/t, lower: 0.000022, upper: 0.000065, reference: US EPA (1995) chapter 11.6}
  HCB: {value: 4.6, unit: µg/t, lower: 2.3, upper: 9.2, reference: SINTEF (2006)}
not_applicable: []
not_estimated: [NH3, TSP, PM10, PM2.5, BC]
errata:
  - field: code
    printed: 1.A.2.f.i
    corrected: 1.A.2.f
    evidence:
      en: The chapter's index of tables (Table 3-6).
      ru: Указатель таблиц главы (таблица 3-6).

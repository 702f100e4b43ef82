format: 1
chapter: 2.C.1
edition: 2016
table: 3-3
title: {en: Pellets, ru: Окатыши}
tier: 2
basis: {en: pellets, ru: окатышей}
particles: filterable
factors:
  NMVOC: {value: 14, unit: g/Mg, lower: 5, upper: 40, reference: European Commission (2001)}
  TSP: {value: 50, unit: g/Mg, lower: 20, upper: 130, reference: European Commission (2001)}
  PM10: {value: 25, unit: g/Mg, lower: 10, upper: 70, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 20, unit: g/Mg, lower: 8, upper: 50, reference: Visschedijk et al. (2004) applied to TSP}
  BC: {value: 0.17, unit: "% of PM2.5", lower: 0.09, upper: 0.34, reference: "US EPA (2011, file no.: 91139)"}
  Pb: {value: 20, unit: mg/Mg, lower: 3, upper: 130, reference: European Commission (2001)}
  Cd: {value: 0.1, unit: mg/Mg, lower: 0.02, upper: 0.4, reference: European Commission (2001)}
  Hg: {value: 0.2, unit: mg/Mg, lower: 0.1, upper: 0.4, reference: European Commission (2001)}
  As: {value: 0.018, unit: g/Mg, lower: 0.0089, upper: 0.027, reference: Theloke et al. (2008)}
  Cr: {value: 2.1, unit: mg/Mg, lower: 1, upper: 4.4, reference: European Commission (2001)}
  Cu: {value: 3.6, unit: mg/Mg, lower: 1.7, upper: 7.5, reference: European Commission (2001)}
  Ni: {value: 11, unit: mg/Mg, lower: 5, upper: 25, reference: European Commission (2001)}
  Se: {value: 0.02, unit: g/Mg, lower: 0.002, upper: 0.2, reference: Guidebook (2006)}
  Zn: {value: 16, unit: mg/Mg, lower: 2.4, upper: 110, reference: European Commission (2001)}
  PCB: {value: 0.09, unit: mg/Mg, lower: 0.025, upper: 0.18, reference: European Commission (2012)}
  PCDD/F: {value: 0.10, unit: µg I-TEQ/Mg, lower: 0.008, upper: 0.20, reference: European Commission (2012)}
  PAH4: {value: 0.0009, unit: g/Mg, lower: 0.0007, upper: 0.0011, reference: European Commission (2012)}
  HCB: {value: 0.03, unit: mg/Mg, lower: 0.003, upper: 0.3, reference: Guidebook (2006)}
not_applicable: []
not_estimated: [NOx, CO, SOx, NH3, BaP, BbF, BkF, IcdP]
errata:
  - pollutants: [HCB]
    field: unit
    printed: µg/Mg
    corrected: mg/Mg
    evidence:
      en: Tables 3-2 and 3-4 give the same figures in mg, and the EEA factor database bears this out.
      ru: В таблицах 3-2 и 3-4 те же значения даны в мг; это подтверждает база коэффициентов ЕАОС.

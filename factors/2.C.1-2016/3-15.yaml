format: 1
chapter: 2.C.1
edition: 2016
table: 3-15
title: {en: Electric arc furnace, ru: Электродуговая печь}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  NOx: {value: 130, unit: g/Mg, lower: 120, upper: 140, reference: European Commission (2001)}
  CO: {value: 1.7, unit: kg/Mg, lower: 0.74, upper: 3.9, reference: European Commission (2001)}
  NMVOC: {value: 46, unit: g/Mg, lower: 16, upper: 130, reference: European Commission (2001)}
  SOx: {value: 60, unit: g/Mg, lower: 24, upper: 130, reference: European Commission (2001)}
  TSP: {value: 30, unit: g/Mg, lower: 1, upper: 780, reference: European Commission (2001)}
  PM10: {value: 24, unit: g/Mg, lower: 1, upper: 620, reference: Kakareka (2008) applied to TSP}
  PM2.5: {value: 21, unit: g/Mg, lower: 1, upper: 550, reference: Kakareka (2008) applied to TSP}
  BC: {value: 0.36, unit: "% of PM2.5", lower: 0.18, upper: 0.72, reference: "US EPA (2011, file no.: 91153)"}
  Pb: {value: 2.6, unit: g/Mg, lower: 1.1, upper: 4.4, reference: Theloke et al. (2008)}
  Cd: {value: 0.2, unit: g/Mg, lower: 0.15, upper: 0.29, reference: Theloke et al. (2008)}
  Hg: {value: 0.05, unit: g/Mg, lower: 0.038, upper: 0.057, reference: Theloke et al. (2008)}
  As: {value: 0.015, unit: g/Mg, lower: 0.007, upper: 0.02, reference: Theloke et al. (2008)}
  Cr: {value: 0.1, unit: g/Mg, lower: 0.008, upper: 2.5, reference: European Commission (2001)}
  Cu: {value: 0.02, unit: g/Mg, lower: 0.001, upper: 0.46, reference: European Commission (2001)}
  Ni: {value: 0.7, unit: g/Mg, lower: 0.2, upper: 1.1, reference: Theloke et al. (2008)}
  Zn: {value: 3.6, unit: g/Mg, lower: 0.3, upper: 46, reference: European Commission (2001)}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 3, unit: µg I-TEQ/Mg, lower: 0.04, upper: 6, reference: European Commission (2012)}
  PAH4: {value: 0.48, unit: g/Mg, lower: 0.009, upper: 0.97, reference: European Commission (2012)}
not_applicable: []
not_estimated: [NH3, Se, BaP, BbF, BkF, IcdP, HCB]

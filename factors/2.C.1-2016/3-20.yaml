format: 1
chapter: 2.C.1
edition: 2016
table: 3-20
title: {en: "Electric arc furnace, retrofitted fabric filter", ru: "Электродуговая печь, модернизированный тканевый фильтр"}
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
  Pb: {value: 0.18, unit: g/Mg, lower: 0.075, upper: 0.3, reference: Theloke et al. (2008)}
  Cd: {value: 0.015, unit: g/Mg, lower: 0.01, upper: 0.02, reference: Theloke et al. (2008)}
  Hg: {value: 0.0016, unit: g/Mg, lower: 0.0012, upper: 0.0018, reference: Theloke et al. (2008)}
  As: {value: 0.001, unit: g/Mg, lower: 0.0005, upper: 0.0015, reference: Theloke et al. (2008)}
  Cr: {value: 0.013, unit: g/Mg, lower: 0.005, upper: 0.02, reference: European Commission (2001)}
  Cu: {value: 0.02, unit: g/Mg, lower: 0.001, upper: 0.46, reference: European Commission (2001)}
  Ni: {value: 0.05, unit: g/Mg, lower: 0.015, upper: 0.075, reference: Theloke et al. (2008)}
  Zn: {value: 0.27, unit: g/Mg, lower: 0.11, upper: 0.45, reference: "US EPA (2011, file no.: 2830510) applied to Pb"}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 3.0, unit: µg I-TEQ/Mg, lower: 0.04, upper: 6.0, reference: European Commission (2012)}
  PAH4: {value: 0.48, unit: g/Mg, lower: 0.009, upper: 0.97, reference: European Commission (2012)}
not_applicable: []
not_estimated: [NH3, Se, BaP, BbF, BkF, IcdP, HCB]

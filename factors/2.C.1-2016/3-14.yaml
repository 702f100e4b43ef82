format: 1
chapter: 2.C.1
edition: 2016
table: 3-14
title: {en: Basic oxygen furnace, ru: Кислородный конвертер}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  NOx: {value: 10, unit: g/Mg, lower: 5, upper: 20, reference: European Commission (2001)}
  CO: {value: 3.5, unit: kg/Mg, lower: 1.5, upper: 8, reference: European Commission (2001)}
  TSP: {value: 35, unit: g/Mg, lower: 15, upper: 80, reference: European Commission (2001)}
  PM10: {value: 32, unit: g/Mg, lower: 14, upper: 76, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 28, unit: g/Mg, lower: 12, upper: 72, reference: Visschedijk et al. (2004) applied to TSP}
  BC: {value: 0.36, unit: "% of PM2.5", lower: 0.18, upper: 0.72, reference: "US EPA (2011, file no.: 91153)"}
  Pb: {value: 4, unit: g/Mg, lower: 2.7, upper: 6.7, reference: Theloke et al. (2008)}
  Cd: {value: 0.067, unit: g/Mg, lower: 0.053, upper: 0.08, reference: Theloke et al. (2008)}
  Hg: {value: 0.0014, unit: g/Mg, lower: 0.0007, upper: 0.0021, reference: Theloke et al. (2008)}
  As: {value: 0.4, unit: g/Mg, lower: 0.27, upper: 0.53, reference: Theloke et al. (2008)}
  Cr: {value: 2.3, unit: g/Mg, lower: 1.5, upper: 3.1, reference: Theloke et al. (2008)}
  Cu: {value: 0.02, unit: g/Mg, lower: 0.01, upper: 0.04, reference: European Commission (2001)}
  Ni: {value: 0.13, unit: g/Mg, lower: 0.067, upper: 0.67, reference: Theloke et al. (2008)}
  Se: {value: 0.003, unit: g/Mg, lower: 0.0003, upper: 0.03, reference: Guidebook (2006)}
  Zn: {value: 4, unit: g/Mg, lower: 0.4, upper: 40, reference: Guidebook (2006)}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 0.69, unit: µg I-TEQ/Mg, lower: 0.043, upper: 0.94, reference: European Commission (2012)}
  PAH4: {value: 0.010, unit: g/Mg, lower: 0.005, upper: 0.020, reference: European Commission (2012)}
not_applicable: []
not_estimated: [NMVOC, SOx, NH3, BaP, BbF, BkF, IcdP, HCB]
errata:
  - pollutants: [PCDD/F]
    field: unit
    printed: mg I-TEQ/Mg
    corrected: µg I-TEQ/Mg
    evidence:
      en: Tables 3-16 and 3-17 and the EEA factor database give the same figures in µg.
      ru: В таблицах 3-16, 3-17 и в базе коэффициентов ЕАОС те же значения даны в мкг.
caveats:
  - pollutants: [PCDD/F]
    text:
      en: "The factor may be ten times too high: Table 3-13 has 0.067 (0.043-0.094) from the same source. The EEA factor database also has 0.69."
      ru: "Коэффициент может быть завышен в десять раз: в таблице 3-13 по тому же источнику дано 0,067 (0,043–0,094). В базе коэффициентов ЕАОС также 0,69."

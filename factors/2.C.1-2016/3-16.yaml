format: 1
chapter: 2.C.1
edition: 2016
table: 3-16
title: {en: "Basic oxygen furnace, dry electrostatic precipitator", ru: "Кислородный конвертер, сухой электрофильтр"}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  TSP: {value: 30, unit: g/Mg, lower: 1, upper: 780, reference: European Commission (2001)}
  PM10: {value: 24, unit: g/Mg, lower: 1, upper: 620, reference: Kakareka (2008) applied to TSP}
  PM2.5: {value: 21, unit: g/Mg, lower: 1, upper: 550, reference: Kakareka (2008) applied to TSP}
  BC: {value: 0.36, unit: "% of PM2.5", lower: 0.18, upper: 0.72, reference: "US EPA (2011, file no.: 91153)"}
  Pb: {value: 0.015, unit: g/Mg, lower: 0.01, upper: 0.025, reference: Theloke et al. (2008)}
  Cd: {value: 0.00025, unit: g/Mg, lower: 0.0002, upper: 0.0003, reference: Theloke et al. (2008)}
  Hg: {value: 0.0006, unit: g/Mg, lower: 0.0003, upper: 0.0009, reference: Theloke et al. (2008)}
  As: {value: 0.0015, unit: g/Mg, lower: 0.001, upper: 0.002, reference: Theloke et al. (2008)}
  Cr: {value: 0.0013, unit: g/Mg, lower: 0.0005, upper: 0.002, reference: Theloke et al. (2008)}
  Cu: {value: 0.02, unit: g/Mg, lower: 0.001, upper: 0.46, reference: European Commission (2001)}
  Ni: {value: 0.0005, unit: g/Mg, lower: 0.00025, upper: 0.0025, reference: Theloke et al. (2008)}
  Zn: {value: 0.023, unit: g/Mg, lower: 0.015, upper: 0.038, reference: "US EPA (2011, file no.: 2830510) applied to Pb"}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 0.69, unit: µg I-TEQ/Mg, lower: 0.043, upper: 0.94, reference: European Commission (2012)}
  PAH4: {value: 0.10, unit: g/Mg, lower: 0.05, upper: 0.20, reference: European Commission (2012)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, Se, BaP, BbF, BkF, IcdP, HCB]
caveats:
  - pollutants: [TSP, PM10, PM2.5]
    text:
      en: These particle factors are the electric arc furnace's (Table 3-15), not those of Table 3-14.
      ru: Эти коэффициенты для частиц взяты для электродуговой печи (таблица 3-15), а не из таблицы 3-14.
  - pollutants: [PAH4]
    check: abatement-raises
    text:
      en: The factor is ten times that of the general table (Table 3-14).
      ru: Коэффициент в десять раз больше, чем в общей таблице (таблица 3-14).
  - pollutants: [PCDD/F]
    text:
      en: "The factor may be ten times too high: Table 3-13 has 0.067 (0.043-0.094) from the same source. The EEA factor database also has 0.69."
      ru: "Коэффициент может быть завышен в десять раз: в таблице 3-13 по тому же источнику дано 0,067 (0,043–0,094). В базе коэффициентов ЕАОС также 0,69."

format: 1
chapter: 2.C.1
edition: 2016
table: 3-17
title: {en: "Basic oxygen furnace, wet scrubber", ru: "Кислородный конвертер, мокрый скруббер"}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  TSP: {value: 30, unit: g/Mg, lower: 1, upper: 780, reference: European Commission (2001)}
  PM10: {value: 24, unit: g/Mg, lower: 1, upper: 620, reference: Kakareka (2008) applied to TSP}
  PM2.5: {value: 21, unit: g/Mg, lower: 1, upper: 550, reference: Kakareka (2008) applied to TSP}
  BC: {value: 0.36, unit: "% of PM2.5", lower: 0.18, upper: 0.72, reference: "US EPA (2011, file no.: 91153)"}
  Pb: {value: 1.8, unit: g/Mg, lower: 1.2, upper: 3, reference: Theloke et al. (2008)}
  Cd: {value: 0.03, unit: g/Mg, lower: 0.024, upper: 0.036, reference: Theloke et al. (2008)}
  Hg: {value: 0.0018, unit: g/Mg, lower: 0.00092, upper: 0.0028, reference: Theloke et al. (2008)}
  As: {value: 0.18, unit: g/Mg, lower: 0.12, upper: 0.24, reference: Theloke et al. (2008)}
  Cr: {value: 0.16, unit: g/Mg, lower: 0.1, upper: 0.4, reference: Theloke et al. (2008)}
  Cu: {value: 0.02, unit: g/Mg, lower: 0.001, upper: 0.46, reference: European Commission (2001)}
  Ni: {value: 0.06, unit: g/Mg, lower: 0.03, upper: 0.3, reference: Theloke et al. (2008)}
  Zn: {value: 2.7, unit: g/Mg, lower: 1.8, upper: 4.5, reference: "US EPA (2011, file no.: 2830510) applied to Pb"}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 0.69, unit: µg I-TEQ/Mg, lower: 0.043, upper: 0.94, reference: European Commission (2012)}
  PAH4: {value: 0.10, unit: g/Mg, lower: 0.05, upper: 0.20, reference: European Commission (2012)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, BaP, BbF, BkF, IcdP, HCB]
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
  - pollutants: [Hg]
    check: abatement-raises
    text:
      en: With this abatement the factor is higher than in the general table (Table 3-14).
      ru: При этой очистке коэффициент выше, чем в общей таблице (таблица 3-14).

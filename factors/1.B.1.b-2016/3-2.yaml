format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-2
title: {en: Coal charging, ru: Загрузка угля}
tier: 2
basis: {en: coke, ru: кокса}
particles: unclear
factors:
  CO: {value: 2.7, unit: g/Mg, lower: 0.1, upper: 71, reference: European Commission (2012)}
  NMVOC: {value: 7.7, unit: g/Mg, lower: 0.55, upper: 77, reference: US EPA (2008)}
  SOx: {value: 0.1, unit: g/Mg, lower: 0.01, upper: 1, reference: European Commission (2012)}
  NH3: {value: 0.3, unit: g/Mg, lower: 0.003, upper: 0.3, reference: European Commission (2012)}
  TSP: {value: 1.7, unit: g/Mg, lower: 0.3, upper: 10, reference: European Commission (2012)}
  PM10: {value: 3.7, unit: g/Mg, lower: 0.15, upper: 4.9, reference: "European Commission (2012), US EPA (2008)"}
  PM2.5: {value: 2.9, unit: g/Mg, lower: 0.12, upper: 3.9, reference: "European Commission (2012), US EPA (2008)"}
not_applicable: []
not_estimated: [NOx, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]
errata:
  - field: basis
    printed: coal
    corrected: coke
    evidence:
      en: The EEA factor database gives the same figures per Mg of coke, and section 3.2.3 asks for coke production.
      ru: В базе коэффициентов ЕАОС те же значения даны на Мг кокса, а раздел 3.2.3 требует данных о производстве кокса.
caveats:
  - pollutants: [TSP, PM10, PM2.5]
    check: size-order
    text:
      en: PM10 (3.7) and PM2.5 (2.9) exceed TSP (1.7), in the EEA factor database too. Their intervals suggest 0.86 and 0.68.
      ru: ТЧ10 (3,7) и ТЧ2,5 (2,9) превышают ОКВЧ (1,7), в том числе в базе коэффициентов ЕАОС. Их интервалы указывают на 0,86 и 0,68.
  - pollutants: [NH3]
    text:
      en: The value equals its upper bound. The geometric mean of the bounds, which section 3.3.2 prescribes, is 0.03.
      ru: Значение совпадает с верхней границей. Среднее геометрическое границ, предписанное разделом 3.3.2, равно 0,03.

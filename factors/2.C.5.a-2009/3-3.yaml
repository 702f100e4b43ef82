format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-3
title: {en: "Primary copper, EECCA, limited control", ru: "Первичная медь, ВЕКЦА, ограниченная очистка"}
tier: 2
basis: {en: copper, ru: меди}
particles: unclear
factors:
  TSP: {value: 45, unit: kg/Mg, lower: 15, upper: 140, reference: Kakareka (2008)}
  PM10: {value: 36, unit: kg/Mg, lower: 12, upper: 110, reference: Kakareka (2008)}
  PM2.5: {value: 27, unit: kg/Mg, lower: 9, upper: 81, reference: Kakareka (2008)}
  Pb: {value: 3000, unit: g/Mg, lower: 1000, upper: 9000, reference: Kakareka (2008)}
  Cd: {value: 200, unit: g/Mg, lower: 67, upper: 600, reference: Kakareka (2008)}
  Hg: {value: 10, unit: g/Mg, lower: 3, upper: 30, reference: Kakareka (2008)}
  As: {value: 1000, unit: g/Mg, lower: 330, upper: 3000, reference: Kakareka (2008)}
  Cr: {value: 20, unit: g/Mg, lower: 7, upper: 60, reference: Kakareka (2008)}
  Cu: {value: 4000, unit: g/Mg, lower: 1300, upper: 12000, reference: Kakareka (2008)}
  Ni: {value: 1500, unit: g/Mg, lower: 500, upper: 4500, reference: Kakareka (2008)}
  Se: {value: 100, unit: g/Mg, lower: 33, upper: 300, reference: Kakareka (2008)}
  Zn: {value: 5000, unit: g/Mg, lower: 1700, upper: 15000, reference: Kakareka (2008)}
  PCDD/F: {value: 0.01, unit: µg I-TEQ/Mg, lower: 0.003, upper: 0.03, reference: UNEP (2005)}
not_applicable: [PCB]
not_estimated: [NOx, CO, NMVOC, SOx, NH3, BaP, BbF, BkF, IcdP, PAH4, HCB]
errata:
  - field: unit
    printed: per mg
    corrected: per Mg
    evidence:
      en: No process emits grams for each milligram of product; the EEA factor database gives copper factors per Mg.
      ru: Выброс не может составлять граммы на миллиграмм продукции; в базе коэффициентов ЕАОС коэффициенты для меди даны на Мг.
caveats:
  - text:
      en: This is the 2009 edition. It has no BC, and later editions cut several metal factors (Tier 1 Pb from 160 to 19 g/Mg).
      ru: Это издание 2009 года. В нём нет ЧУ, а в более поздних изданиях ряд коэффициентов для металлов снижен (Pb Уровня 1 — со 160 до 19 г/Мг).
  - pollutants: [TSP, PM10, PM2.5, Pb, Cd, Hg, As, Cu, Ni]
    check: abatement-raises
    text:
      en: The table describes EECCA plants, and its factor is higher than in the general table (Table 3-2).
      ru: Таблица описывает заводы стран ВЕКЦА, и коэффициент в ней выше, чем в общей таблице (таблица 3-2).

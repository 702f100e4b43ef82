format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-6
title: {en: "Secondary copper, EECCA, limited control", ru: "Вторичная медь, ВЕКЦА, ограниченная очистка"}
tier: 2
basis: {en: copper, ru: меди}
particles: unclear
factors:
  TSP: {value: 1.5, unit: kg/Mg, lower: 0.5, upper: 4.5, reference: Kakareka (2008)}
  PM10: {value: 1.2, unit: kg/Mg, lower: 0.4, upper: 3.6, reference: Kakareka (2008)}
  PM2.5: {value: 0.9, unit: kg/Mg, lower: 0.3, upper: 2.7, reference: Kakareka (2008)}
  Pb: {value: 150, unit: g/Mg, lower: 50, upper: 450, reference: Kakareka (2008)}
  Cd: {value: 25, unit: g/Mg, lower: 8, upper: 75, reference: Kakareka (2008)}
  Hg: {value: 1, unit: g/Mg, lower: 0.33, upper: 3, reference: Kakareka (2008)}
  As: {value: 50, unit: g/Mg, lower: 17, upper: 150, reference: Kakareka (2008)}
  Cr: {value: 1, unit: g/Mg, lower: 0.3, upper: 3, reference: Kakareka (2008)}
  Cu: {value: 100, unit: g/Mg, lower: 33, upper: 300, reference: Kakareka (2008)}
  Ni: {value: 10, unit: g/Mg, lower: 3.3, upper: 30, reference: Kakareka (2008)}
  Se: {value: 5, unit: g/Mg, lower: 1.7, upper: 15, reference: Kakareka (2008)}
  Zn: {value: 200, unit: g/Mg, lower: 67, upper: 600, reference: Kakareka (2008)}
  PCB: {value: 3.7, unit: µg/Mg, lower: 2.4, upper: 6, reference: Theloke et al. (2008)}
  PCDD/F: {value: 200, unit: µg I-TEQ/Mg, lower: 67, upper: 600, reference: Kakareka (2008)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, BaP, BbF, BkF, IcdP, PAH4, HCB]
errata:
  - field: unit
    printed: per mg
    corrected: per Mg
    evidence:
      en: No process emits grams for each milligram of product; the EEA factor database gives copper factors per Mg.
      ru: Выброс не может составлять граммы на миллиграмм продукции; в базе коэффициентов ЕАОС коэффициенты для меди даны на Мг.
  - pollutants: [PCB]
    field: unit
    printed: g/Mg
    corrected: µg/Mg
    evidence:
      en: The EEA factor database has the same digits in µg.
      ru: В базе коэффициентов ЕАОС те же цифры даны в мкг.
caveats:
  - text:
      en: This is the 2009 edition. It has no BC, and later editions cut several metal factors (Tier 1 Pb from 160 to 19 g/Mg).
      ru: Это издание 2009 года. В нём нет ЧУ, а в более поздних изданиях ряд коэффициентов для металлов снижен (Pb Уровня 1 — со 160 до 19 г/Мг).
  - pollutants: [TSP, PM10, PM2.5, Pb, Cd, As, Cu, Ni, PCDD/F]
    check: abatement-raises
    text:
      en: The table describes EECCA plants, and its factor is higher than in the general table (Table 3-5).
      ru: Таблица описывает заводы стран ВЕКЦА, и коэффициент в ней выше, чем в общей таблице (таблица 3-5).

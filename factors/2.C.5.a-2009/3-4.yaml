format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-4
title: {en: "Primary copper, EECCA, improved control", ru: "Первичная медь, ВЕКЦА, улучшенная очистка"}
tier: 2
basis: {en: copper, ru: меди}
particles: unclear
factors:
  TSP: {value: 5, unit: kg/Mg, lower: 1.7, upper: 15, reference: Kakareka (2008)}
  PM10: {value: 4, unit: kg/Mg, lower: 1.3, upper: 12, reference: Kakareka (2008)}
  PM2.5: {value: 3, unit: kg/Mg, lower: 1, upper: 9, reference: Kakareka (2008)}
  Pb: {value: 200, unit: g/Mg, lower: 67, upper: 600, reference: Kakareka (2008)}
  Cd: {value: 50, unit: g/Mg, lower: 17, upper: 150, reference: Kakareka (2008)}
  Hg: {value: 5, unit: g/Mg, lower: 1.7, upper: 15, reference: Kakareka (2008)}
  As: {value: 100, unit: g/Mg, lower: 33, upper: 300, reference: Kakareka (2008)}
  Cr: {value: 1, unit: g/Mg, lower: 0.3, upper: 3, reference: Kakareka (2008)}
  Cu: {value: 250, unit: g/Mg, lower: 83, upper: 750, reference: Kakareka (2008)}
  Ni: {value: 50, unit: g/Mg, lower: 17, upper: 150, reference: Kakareka (2008)}
  Se: {value: 15, unit: g/Mg, lower: 5, upper: 45, reference: Kakareka (2008)}
  Zn: {value: 300, unit: g/Mg, lower: 100, upper: 900, reference: Kakareka (2008)}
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
  - pollutants: [Se]
    field: upper
    printed: 450
    corrected: 45
    evidence:
      en: Every other interval in the table runs from a third of the value to three times it.
      ru: Все остальные интервалы таблицы лежат в пределах от трети значения до утроенного значения.
caveats:
  - text:
      en: This is the 2009 edition. It has no BC, and later editions cut several metal factors (Tier 1 Pb from 160 to 19 g/Mg).
      ru: Это издание 2009 года. В нём нет ЧУ, а в более поздних изданиях ряд коэффициентов для металлов снижен (Pb Уровня 1 — со 160 до 19 г/Мг).
  - pollutants: [TSP, PM10, PM2.5, Pb, Cd, Hg, As, Cu, Ni]
    check: abatement-raises
    text:
      en: The table describes EECCA plants, and its factor is higher than in the general table (Table 3-2).
      ru: Таблица описывает заводы стран ВЕКЦА, и коэффициент в ней выше, чем в общей таблице (таблица 3-2).

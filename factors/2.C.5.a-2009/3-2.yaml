format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-2
title: {en: Primary copper, ru: Первичная медь}
tier: 2
basis: {en: copper, ru: меди}
particles: unclear
factors:
  TSP: {value: 400, unit: g/Mg, lower: 160, upper: 1000, reference: European Commission (2001)}
  PM10: {value: 320, unit: g/Mg, lower: 130, upper: 800, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 240, unit: g/Mg, lower: 100, upper: 600, reference: Visschedijk et al. (2004) applied to TSP}
  Pb: {value: 170, unit: g/Mg, lower: 120, upper: 290, reference: Theloke et al. (2008)}
  Cd: {value: 15, unit: g/Mg, lower: 12, upper: 23, reference: Theloke et al. (2008)}
  Hg: {value: 0.031, unit: g/Mg, lower: 0.021, upper: 0.052, reference: Theloke et al. (2008)}
  As: {value: 51, unit: g/Mg, lower: 35, upper: 70, reference: Theloke et al. (2008)}
  Cr: {value: 21, unit: g/Mg, lower: 15, upper: 29, reference: Theloke et al. (2008)}
  Cu: {value: 90, unit: g/Mg, lower: 30, upper: 250, reference: European Commission (2001)}
  Ni: {value: 19, unit: g/Mg, lower: 12, upper: 29, reference: Theloke et al. (2008)}
  PCDD/F: {value: 0.01, unit: µg I-TEQ/Mg, lower: 0.003, upper: 0.03, reference: UNEP (2005)}
not_applicable: [PCB]
not_estimated: [NOx, CO, NMVOC, SOx, NH3, Se, Zn, BaP, BbF, BkF, IcdP, PAH4, HCB]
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
  - pollutants: [PCDD/F]
    check: outlier
    text:
      en: The factor is 500 times below Tier 1 (Table 3-1), which also covers secondary copper.
      ru: Коэффициент в 500 раз ниже, чем на уровне 1 (таблица 3-1), который охватывает и вторичную медь.

format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-1
title: {en: Copper production, ru: Производство меди}
tier: 1
basis: {en: copper, ru: меди}
particles: unclear
factors:
  TSP: {value: 400, unit: g/Mg, lower: 100, upper: 1000, reference: European Commission (2001)}
  PM10: {value: 320, unit: g/Mg, lower: 80, upper: 800, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 240, unit: g/Mg, lower: 60, upper: 600, reference: Visschedijk et al. (2004) applied to TSP}
  Pb: {value: 160, unit: g/Mg, lower: 100, upper: 280, reference: Theloke et al. (2008)}
  Cd: {value: 11, unit: g/Mg, lower: 9, upper: 19, reference: Theloke et al. (2008)}
  Hg: {value: 0.023, unit: g/Mg, lower: 0.016, upper: 0.039, reference: Theloke et al. (2008)}
  As: {value: 39, unit: g/Mg, lower: 26, upper: 53, reference: Theloke et al. (2008)}
  Cr: {value: 16, unit: g/Mg, lower: 11, upper: 22, reference: Theloke et al. (2008)}
  Cu: {value: 70, unit: g/Mg, lower: 8, upper: 250, reference: European Commission (2001)}
  Ni: {value: 14, unit: g/Mg, lower: 8.7, upper: 22, reference: Theloke et al. (2008)}
  PCB: {value: 0.9, unit: µg/Mg, lower: 0.6, upper: 1.5, reference: Theloke et al. (2008)}
  PCDD/F: {value: 5, unit: µg I-TEQ/Mg, lower: 0.01, upper: 800, reference: UNEP (2005)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, Se, Zn, BaP, BbF, BkF, IcdP, PAH4, HCB]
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

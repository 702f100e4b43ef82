format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-5
title: {en: Secondary copper, ru: Вторичная медь}
tier: 2
basis: {en: copper, ru: меди}
particles: unclear
factors:
  TSP: {value: 320, unit: g/Mg, lower: 100, upper: 1000, reference: European Commission (2001)}
  PM10: {value: 260, unit: g/Mg, lower: 80, upper: 800, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 190, unit: g/Mg, lower: 60, upper: 600, reference: Visschedijk et al. (2004) applied to TSP}
  Pb: {value: 110, unit: g/Mg, lower: 57, upper: 230, reference: Theloke et al. (2008)}
  Cd: {value: 2.3, unit: g/Mg, lower: 1.1, upper: 4.6, reference: Theloke et al. (2008)}
  As: {value: 1.4, unit: g/Mg, lower: 0.57, upper: 2.1, reference: Theloke et al. (2008)}
  Cu: {value: 28, unit: g/Mg, lower: 8, upper: 100, reference: European Commission (2001)}
  Ni: {value: 0.13, unit: g/Mg, lower: 0.057, upper: 0.17, reference: Theloke et al. (2008)}
  PCB: {value: 3.7, unit: µg/Mg, lower: 2.4, upper: 6, reference: Theloke et al. (2008)}
  PCDD/F: {value: 50, unit: µg I-TEQ/Mg, lower: 0.03, upper: 800, reference: UNEP (2005)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, Hg, Cr, Se, Zn, BaP, BbF, BkF, IcdP, PAH4, HCB]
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
  - pollutants: [PCB]
    field: not_applicable
    printed: NA
    corrected: ""
    evidence:
      en: The table gives PCB a value; Table 3-6 has PCP at that place in its list.
      ru: Для ПХБ в таблице есть значение; в таблице 3-6 на этом месте списка стоит пентахлорфенол (PCP).
caveats:
  - text:
      en: This is the 2009 edition. It has no BC, and later editions cut several metal factors (Tier 1 Pb from 160 to 19 g/Mg).
      ru: Это издание 2009 года. В нём нет ЧУ, а в более поздних изданиях ряд коэффициентов для металлов снижен (Pb Уровня 1 — со 160 до 19 г/Мг).

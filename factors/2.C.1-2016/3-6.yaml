format: 1
chapter: 2.C.1
edition: 2016
table: 3-6
title: {en: "Sinter, simultaneous control of SO2, NOx and Hg", ru: "Агломерат, совместная очистка от SO2, NOx и Hg"}
tier: 2
basis: {en: sinter, ru: агломерата}
particles: filterable
factors:
  NMVOC: {value: 138, unit: g/Mg, lower: 50, upper: 400, reference: European Commission (2001)}
  TSP: {value: 200, unit: g/Mg, lower: 160, upper: 260, reference: European Commission (2001)}
  PM10: {value: 100, unit: g/Mg, lower: 80, upper: 130, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 80, unit: g/Mg, lower: 70, upper: 110, reference: Visschedijk et al. (2004) applied to TSP}
  BC: {value: 0.17, unit: "% of PM2.5", lower: 0.09, upper: 0.34, reference: "US EPA (2011, file no.: 91139)"}
  Pb: {value: 12, unit: g/Mg, lower: 6, upper: 18, reference: Theloke et al. (2008)}
  Cd: {value: 0.013, unit: g/Mg, lower: 0.006, upper: 0.018, reference: Theloke et al. (2008)}
  Hg: {value: 0, unit: g/Mg, lower: 0, upper: 0, reference: Theloke et al. (2008)}
  As: {value: 0.06, unit: g/Mg, lower: 0.03, upper: 0.09, reference: Theloke et al. (2008)}
  Cr: {value: 1.6, unit: g/Mg, lower: 1, upper: 3, reference: Theloke et al. (2008)}
  Cu: {value: 0.03, unit: g/Mg, lower: 0.007, upper: 0.2, reference: European Commission (2001)}
  Ni: {value: 0.3, unit: g/Mg, lower: 0.18, upper: 0.54, reference: Theloke et al. (2008)}
  Se: {value: 0.02, unit: g/Mg, lower: 0.002, upper: 0.2, reference: Guidebook (2006)}
  Zn: {value: 0.06, unit: g/Mg, lower: 0.002, upper: 1.8, reference: European Commission (2001)}
  PCB: {value: 0.09, unit: mg/Mg, lower: 0.025, upper: 0.18, reference: European Commission (2012)}
  PCDD/F: {value: 8.0, unit: µg I-TEQ/Mg, lower: 0.2, upper: 16, reference: European Commission (2012)}
  PAH4: {value: 0.30, unit: g/Mg, lower: 0.0002, upper: 0.59, reference: European Commission (2012)}
  HCB: {value: 0.03, unit: mg/Mg, lower: 0.003, upper: 0.3, reference: Guidebook (2006)}
not_applicable: []
not_estimated: [NOx, CO, SOx, NH3, BaP, BbF, BkF, IcdP]
errata:
  - pollutants: [PM10]
    field: value
    printed: ""
    corrected: 100
    evidence:
      en: Table 3-2, which this row repeats, and the EEA factor database.
      ru: Таблица 3-2, которую повторяет эта строка, и база коэффициентов ЕАОС.
  - pollutants: [PM10]
    field: interval
    printed: ""
    corrected: 80-130
    evidence:
      en: Table 3-2, which this row repeats, and the EEA factor database.
      ru: Таблица 3-2, которую повторяет эта строка, и база коэффициентов ЕАОС.
  - pollutants: [PM2.5]
    field: value
    printed: ""
    corrected: 80
    evidence:
      en: Table 3-2, which this row repeats, and the EEA factor database.
      ru: Таблица 3-2, которую повторяет эта строка, и база коэффициентов ЕАОС.
  - pollutants: [PM2.5]
    field: interval
    printed: ""
    corrected: 70-110
    evidence:
      en: Table 3-2, which this row repeats, and the EEA factor database.
      ru: Таблица 3-2, которую повторяет эта строка, и база коэффициентов ЕАОС.
  - pollutants: [Zn]
    field: upper
    printed: 0.31.8
    corrected: 1.8
    evidence:
      en: Table 3-2, which this row repeats, and the EEA factor database.
      ru: Таблица 3-2, которую повторяет эта строка, и база коэффициентов ЕАОС.
  - pollutants: [HCB]
    field: upper
    printed: ""
    corrected: 0.3
    evidence:
      en: Table 3-2, which this row repeats, and the EEA factor database.
      ru: Таблица 3-2, которую повторяет эта строка, и база коэффициентов ЕАОС.
caveats:
  - pollutants: [Hg]
    text:
      en: The factor and both its bounds are zero, which means complete removal. The EEA factor database has no such row.
      ru: Коэффициент и обе его границы равны нулю, что означает полное улавливание. В базе коэффициентов ЕАОС такой строки нет.
  - pollutants: [Pb, Cd, As, Cr, Ni]
    check: abatement-raises
    text:
      en: With this abatement the factor is higher than in the general table (Table 3-2).
      ru: При этой очистке коэффициент выше, чем в общей таблице (таблица 3-2).

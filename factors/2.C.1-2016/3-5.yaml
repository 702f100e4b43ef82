format: 1
chapter: 2.C.1
edition: 2016
table: 3-5
title: {en: "Sinter, carbon injection and fabric filter", ru: "Агломерат, вдувание угля и тканевый фильтр"}
tier: 2
basis: {en: sinter, ru: агломерата}
particles: filterable
factors:
  NMVOC: {value: 138, unit: g/Mg, lower: 50, upper: 400, reference: European Commission (2001)}
  TSP: {value: 200, unit: g/Mg, lower: 160, upper: 260, reference: European Commission (2001)}
  PM10: {value: 100, unit: g/Mg, lower: 80, upper: 130, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 80, unit: g/Mg, lower: 70, upper: 110, reference: Visschedijk et al. (2004) applied to TSP}
  BC: {value: 0.17, unit: "% of PM2.5", lower: 0.09, upper: 0.34, reference: "US EPA (2011, file no.: 91139)"}
  Pb: {value: 5.9, unit: g/Mg, lower: 3, upper: 9, reference: Theloke et al. (2008)}
  Cd: {value: 0.0066, unit: g/Mg, lower: 0.003, upper: 0.009, reference: Theloke et al. (2008)}
  Hg: {value: 0.006, unit: g/Mg, lower: 0.004, upper: 0.012, reference: Theloke et al. (2008)}
  As: {value: 0.03, unit: g/Mg, lower: 0.015, upper: 0.045, reference: Theloke et al. (2008)}
  Cr: {value: 0.78, unit: g/Mg, lower: 0.4, upper: 2, reference: Theloke et al. (2008)}
  Cu: {value: 0.03, unit: g/Mg, lower: 0.007, upper: 0.2, reference: European Commission (2001)}
  Ni: {value: 0.15, unit: g/Mg, lower: 0.09, upper: 0.27, reference: Theloke et al. (2008)}
  Se: {value: 0.02, unit: g/Mg, lower: 0.002, upper: 0.2, reference: Guidebook (2006)}
  Zn: {value: 0.06, unit: g/Mg, lower: 0.002, upper: 1.8, reference: European Commission (2001)}
  PCB: {value: 0.09, unit: mg/Mg, lower: 0.025, upper: 0.18, reference: European Commission (2012)}
  PCDD/F: {value: 8.0, unit: µg I-TEQ/Mg, lower: 0.2, upper: 16, reference: European Commission (2012)}
  PAH4: {value: 0.30, unit: g/Mg, lower: 0.0002, upper: 0.59, reference: European Commission (2012)}
  HCB: {value: 0.03, unit: mg/Mg, lower: 0.003, upper: 0.3, reference: Guidebook (2006)}
not_applicable: []
not_estimated: [NOx, CO, SOx, NH3, BaP, BbF, BkF, IcdP]
errata:
  - pollutants: [HCB]
    field: unit
    printed: µg/Mg
    corrected: mg/Mg
    evidence:
      en: Tables 3-2 and 3-4 give the same figures in mg, and the EEA factor database bears this out.
      ru: В таблицах 3-2 и 3-4 те же значения даны в мг; это подтверждает база коэффициентов ЕАОС.
caveats:
  - pollutants: [Pb, Cd, As, Cr, Ni]
    check: abatement-raises
    text:
      en: With this abatement the factor is higher than in the general table (Table 3-2).
      ru: При этой очистке коэффициент выше, чем в общей таблице (таблица 3-2).

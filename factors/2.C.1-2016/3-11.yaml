format: 1
chapter: 2.C.1
edition: 2016
table: 3-11
title: {en: "Pig iron, fabric filter", ru: "Чугун, тканевый фильтр"}
tier: 2
basis: {en: pig iron, ru: чугуна}
particles: filterable
factors:
  TSP: {value: 50, unit: g/Mg, lower: 30, upper: 70, reference: European Commission (2001)}
  PM10: {value: 40, unit: g/Mg, lower: 24, upper: 56, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 25, unit: g/Mg, lower: 15, upper: 35, reference: Visschedijk et al. (2004) applied to TSP}
  BC: {value: 2.4, unit: "% of PM2.5", lower: 0.09, upper: 0.34, reference: Kupiainen & Klimont (2004)}
  Pb: {value: 0.00049, unit: g/Mg, lower: 0.00024, upper: 0.00073, reference: Theloke et al. (2008)}
  Cd: {value: 0.00000081, unit: g/Mg, lower: 0.00000041, upper: 0.0000012, reference: Theloke et al. (2008)}
  Hg: {value: 0.00019, unit: g/Mg, lower: 0.000095, upper: 0.00029, reference: Theloke et al. (2008)}
  As: {value: 0.000024, unit: g/Mg, lower: 0.000012, upper: 0.000037, reference: Theloke et al. (2008)}
  Cr: {value: 0.00024, unit: g/Mg, lower: 0.00012, upper: 0.00037, reference: Theloke et al. (2008)}
  Cu: {value: 0.015, unit: g/Mg, lower: 0.0015, upper: 0.15, reference: Guidebook (2006)}
  Zn: {value: 0.073, unit: g/Mg, lower: 0.0073, upper: 0.73, reference: Guidebook (2006)}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 0.002, unit: µg I-TEQ/Mg, lower: 0.001, upper: 0.004, reference: European Commission (2001)}
  PAH4: {value: 2.5, unit: g/Mg, lower: 0.25, upper: 25, reference: Guidebook (2006)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, SOx, NH3, BaP, BbF, BkF, IcdP]
errata:
  - pollutants: [TSP]
    field: interval
    printed: 160-260
    corrected: 30-70
    evidence:
      en: The printed interval is sinter's (Table 3-2) and misses the value; this one is the EEA factor database's.
      ru: Напечатан интервал для агломерата (таблица 3-2), не содержащий значения; верный взят из базы коэффициентов ЕАОС.
  - pollutants: [PM10]
    field: interval
    printed: 80-130
    corrected: 24-56
    evidence:
      en: The printed interval is sinter's (Table 3-2) and misses the value; this one is the EEA factor database's.
      ru: Напечатан интервал для агломерата (таблица 3-2), не содержащий значения; верный взят из базы коэффициентов ЕАОС.
  - pollutants: [PM2.5]
    field: interval
    printed: 70-110
    corrected: 15-35
    evidence:
      en: The printed interval is sinter's (Table 3-2) and misses the value; this one is the EEA factor database's.
      ru: Напечатан интервал для агломерата (таблица 3-2), не содержащий значения; верный взят из базы коэффициентов ЕАОС.
caveats:
  - pollutants: [BC]
    check: interval
    text:
      en: The value, 2.4 %, lies outside the printed interval (0.09-0.34), which is sinter's and cannot be used.
      ru: "Значение 2,4 % лежит вне напечатанного интервала (0,09–0,34): он относится к агломерату и не может быть использован."
  - pollutants: [Hg]
    check: abatement-raises
    text:
      en: With this abatement the factor is higher than in the general table (Table 3-8).
      ru: При этой очистке коэффициент выше, чем в общей таблице (таблица 3-8).

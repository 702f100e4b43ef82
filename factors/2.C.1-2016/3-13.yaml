format: 1
chapter: 2.C.1
edition: 2016
table: 3-13
title: {en: Open hearth furnace, ru: Мартеновская печь}
tier: 2
basis: {en: steel, ru: стали}
particles: filterable
factors:
  NMVOC: {value: 20, unit: g/Mg, lower: 10, upper: 40, reference: Fudala (1993)}
  TSP: {value: 1000, unit: g/Mg, lower: 100, upper: 11000, reference: US EPA (1986)}
  PM10: {value: 800, unit: g/Mg, lower: 70, upper: 8800, reference: US EPA (1986)}
  PM2.5: {value: 600, unit: g/Mg, lower: 50, upper: 6300, reference: US EPA (1986)}
  BC: {value: 2.4, unit: "% of PM2.5", lower: 0.09, upper: 0.34, reference: Kupiainen & Klimont (2004)}
  Pb: {value: 300, unit: g/Mg, lower: 200, upper: 500, reference: Theloke et al. (2008)}
  Cd: {value: 0.8, unit: g/Mg, lower: 0.5, upper: 1.5, reference: Theloke et al. (2008)}
  As: {value: 30, unit: g/Mg, lower: 20, upper: 50, reference: Theloke et al. (2008)}
  Cr: {value: 2.3, unit: g/Mg, lower: 1.5, upper: 3.8, reference: Theloke et al. (2008)}
  Cu: {value: 0.3, unit: g/Mg, lower: 0.003, upper: 7.8, reference: "Wessely (1983), Kakareka (1998)"}
  Ni: {value: 10, unit: g/Mg, lower: 8, upper: 15, reference: Theloke et al. (2008)}
  Zn: {value: 8.1, unit: g/Mg, lower: 0.52, upper: 150, reference: "Wessely (1983), Kakareka (1998)"}
  PCDD/F: {value: 0.067, unit: µg I-TEQ/Mg, lower: 0.043, upper: 0.094, reference: European Commission (2012)}
  PAH4: {value: 0.01, unit: g/Mg, lower: 0.005, upper: 0.02, reference: European Commission (2012)}
not_applicable: []
not_estimated: [NOx, CO, SOx, NH3, Se, BaP, BbF, BkF, IcdP, HCB]
errata:
  - pollutants: [NMVOC, Ni]
    field: not_estimated
    printed: NE
    corrected: ""
    evidence:
      en: The table gives both a value, as does the EEA factor database; its list of NE pollutants repeats Table 3-9's.
      ru: Для обоих веществ есть значения и в таблице, и в базе коэффициентов ЕАОС; список «не оценено» повторяет таблицу 3-9.
caveats:
  - pollutants: [BC]
    check: interval
    text:
      en: The value, 2.4 %, lies outside the printed interval (0.09-0.34), which is sinter's and cannot be used.
      ru: "Значение 2,4 % лежит вне напечатанного интервала (0,09–0,34): он относится к агломерату и не может быть использован."

format: 1
chapter: 2.C.1
edition: 2016
table: 3-1
title: {en: Integrated iron and steel plant, ru: Металлургический завод полного цикла}
tier: 1
basis: {en: steel, ru: стали}
particles: filterable
factors:
  NMVOC: {value: 150, unit: g/Mg, lower: 55, upper: 440, reference: European Commission (2001)}
  TSP: {value: 300, unit: g/Mg, lower: 90, upper: 1300, reference: European Commission (2001)}
  PM10: {value: 180, unit: g/Mg, lower: 60, upper: 700, reference: Visschedijk et al. (2004) applied to TSP}
  PM2.5: {value: 140, unit: g/Mg, lower: 40, upper: 500, reference: Visschedijk et al. (2004) applied to TSP}
  BC: {value: 0.36, unit: "% of PM2.5", lower: 0.18, upper: 0.72, reference: "US EPA (2011, file no.: 91153)"}
  Pb: {value: 4.6, unit: g/Mg, lower: 0.5, upper: 46, reference: "European Commission (2001), Theloke et al. (2008)"}
  Cd: {value: 0.02, unit: g/Mg, lower: 0.003, upper: 0.1, reference: "European Commission (2001), Theloke et al. (2008)"}
  Hg: {value: 0.1, unit: g/Mg, lower: 0.02, upper: 0.5, reference: "European Commission (2001), Theloke et al. (2008)"}
  As: {value: 0.4, unit: g/Mg, lower: 0.08, upper: 2, reference: Theloke et al. (2008)}
  Cr: {value: 4.5, unit: g/Mg, lower: 0.5, upper: 45, reference: "European Commission (2001), Theloke et al. (2008)"}
  Cu: {value: 0.07, unit: g/Mg, lower: 0.01, upper: 0.3, reference: "European Commission (2001), Theloke et al. (2008)"}
  Ni: {value: 0.14, unit: g/Mg, lower: 0.1, upper: 1.1, reference: "European Commission (2001), Theloke et al. (2008)"}
  Se: {value: 0.02, unit: g/Mg, lower: 0.002, upper: 0.2, reference: Guidebook (2006)}
  Zn: {value: 4, unit: g/Mg, lower: 0.4, upper: 43, reference: "European Commission (2001), Guidebook (2006)"}
  PCB: {value: 2.5, unit: mg/Mg, lower: 0.01, upper: 5.0, reference: European Commission (2012)}
  PCDD/F: {value: 3.0, unit: µg I-TEQ/Mg, lower: 0.04, upper: 6.0, reference: European Commission (2012)}
  PAH4: {value: 0.48, unit: g/Mg, lower: 0.009, upper: 0.97, reference: European Commission (2012)}
  HCB: {value: 0.03, unit: mg/Mg, lower: 0.003, upper: 0.3, reference: Guidebook (2006)}
not_applicable: []
not_estimated: [NOx, CO, SOx, NH3, BaP, BbF, BkF, IcdP]
caveats:
  - pollutants: [PAH4]
    text:
      en: This is the electric arc furnace's factor (Table 3-15). Pig iron alone has 2.5 g/Mg (Table 3-8), so Tier 2 gives several times more.
      ru: Это коэффициент электродуговой печи (таблица 3-15). Для одного чугуна дано 2,5 г/Мг (таблица 3-8), поэтому Уровень 2 даёт в несколько раз больше.

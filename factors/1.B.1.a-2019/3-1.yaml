format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-1
title: {en: Coal mining and handling, ru: Добыча и перегрузка угля}
tier: 1
basis: {en: coal, ru: угля}
particles: unclear
factors:
  NMVOC: {value: 0.8, unit: kg/Mg, lower: 0, upper: 6.4, reference: Guidebook (2006)}
  TSP: {value: 0.089, unit: kg/Mg, lower: 0.0091, upper: 0.91, reference: "US EPA (1998), Visschedijk et al. (2004) applied in Peutz (2006)"}
  PM10: {value: 0.042, unit: kg/Mg, lower: 0.0044, upper: 0.44, reference: "US EPA (1998), Peutz (2006), Vrins (1999)"}
  PM2.5: {value: 0.005, unit: kg/Mg, lower: 0.0007, upper: 0.07, reference: "US EPA (1998), Visschedijk et al. (2004) applied in Peutz (2006)"}
not_applicable: [NOx, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, HCB]
not_estimated: [Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BC]
caveats:
  - pollutants: [PM2.5]
    text:
      en: Section 3.2.2 defines this factor as the sum of Tables 3-2 and 3-6, which is 0.0063 kg/Mg, not 0.005.
      ru: По разделу 3.2.2 этот коэффициент равен сумме таблиц 3-2 и 3-6, то есть 0,0063 кг/Мг, а не 0,005.

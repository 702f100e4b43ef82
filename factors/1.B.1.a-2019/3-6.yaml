format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-6
title: {en: Coal handling, ru: Перегрузка угля}
tier: 2
basis: {en: coal handled, ru: перегруженного угля}
particles: unclear
factors:
  TSP: {value: 7.5, unit: g/Mg, lower: 0.75, upper: 75, reference: Visschedijk et al. (2004) applied in Peutz (2006)}
  PM10: {value: 3, unit: g/Mg, lower: 0.3, upper: 30, reference: "Peutz (2006), Vrins (1999)"}
  PM2.5: {value: 0.3, unit: g/Mg, lower: 0.03, upper: 3, reference: Visschedijk et al. (2004) applied in Peutz (2006)}
not_applicable: [NOx, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, HCB]
not_estimated: [NMVOC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn]

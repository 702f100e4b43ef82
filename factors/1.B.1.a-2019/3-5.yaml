format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-5
title: {en: "Coal storage, controlled", ru: Хранение угля с пылеподавлением}
tier: 2
basis: {en: storage area for a year, ru: площади склада за год}
particles: unclear
factors:
  TSP: {value: 1.025, unit: Mg/ha, lower: 0.1025, upper: 10.25, reference: Visschedijk et al. (2004) applied in Peutz (2006)}
  PM10: {value: 0.41, unit: Mg/ha, lower: 0.041, upper: 4.1, reference: "Peutz (2006), Vrins (1999)"}
  PM2.5: {value: 0.041, unit: Mg/ha, lower: 0.0041, upper: 0.41, reference: Visschedijk et al. (2004) applied in Peutz (2006)}
not_applicable: [NOx, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, HCB]
not_estimated: [NMVOC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn]

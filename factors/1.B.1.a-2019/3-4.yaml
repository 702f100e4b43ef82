format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-4
title: {en: "Coal storage, uncontrolled", ru: Хранение угля без пылеподавления}
tier: 2
basis: {en: storage area for a year, ru: площади склада за год}
particles: unclear
factors:
  TSP: {value: 10.25, unit: Mg/ha, lower: 1.025, upper: 102.5, reference: Visschedijk et al. (2004) applied in Peutz (2006)}
  PM10: {value: 4.1, unit: Mg/ha, lower: 0.41, upper: 41, reference: "Peutz (2006), US EPA (2006)"}
  PM2.5: {value: 0.41, unit: Mg/ha, lower: 0.041, upper: 4.1, reference: Visschedijk et al. (2004) applied in Peutz (2006)}
not_applicable: [NOx, CO, SOx, NH3, PCB, PCDD/F, BaP, BbF, BkF, IcdP, HCB]
not_estimated: [NMVOC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BC]

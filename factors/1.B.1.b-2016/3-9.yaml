format: 1
chapter: 1.B.1.b
edition: 2016
table: 3-9
title: {en: Solid smokeless fuel, ru: Твёрдое бездымное топливо}
tier: 2
basis: {en: coal carbonised, ru: карбонизированного угля}
factors:
  SOx: {value: 2.5, unit: kg/Mg, lower: 0.1, upper: 10, reference: Parker (1978)}
not_applicable: []
not_estimated: [NOx, NMVOC, CO, NH3, TSP, PM2.5, PM10, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, BaP, BbF, BkF, IcdP, PCDD/F, PCB, HCB]

format: 1
chapter: 1.A.2
edition: 2019
table: 3-11
title: {en: Grey iron foundries, ru: Литьё серого чугуна}
tier: 2
basis: {en: furnace charge, ru: шихты}
factors:
  NOx: {value: 548, unit: g/Mg, lower: 300, upper: 1000, reference: European Commission (2005)}
  CO: {value: 2236, unit: g/Mg, lower: 500, upper: 10000, reference: European Commission (2005)}
  SOx: {value: 1732, unit: g/Mg, lower: 1000, upper: 3000, reference: European Commission (2005)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]

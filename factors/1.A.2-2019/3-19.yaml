format: 1
chapter: 1.A.2
edition: 2019
table: 3-19
title: {en: Nickel, ru: Никель}
tier: 2
basis: {en: nickel, ru: никеля}
factors:
  SOx: {value: 18000, unit: g/t, lower: 9000, upper: 27000, reference: European Commission (2001)}
not_applicable: []
not_estimated: [NOx, CO, NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, PCB, HCB, BaP, BbF, BkF, IcdP]

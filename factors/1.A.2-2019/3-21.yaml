format: 1
chapter: 1.A.2
edition: 2019
table: 3-21
title: {en: Alumina, ru: Глинозём}
tier: 2
basis: {en: alumina, ru: глинозёма}
factors:
  NOx: {value: 945, unit: g/t, lower: 660, upper: 1350, reference: CORINAIR (1990)}
  CO: {value: 135, unit: g/t, lower: 55, upper: 330, reference: CORINAIR (1990)}
  SOx: {value: 637, unit: g/t, lower: 88, upper: 4610, reference: CORINAIR (1990)}
not_applicable: []
not_estimated: [NMVOC, NH3, TSP, PM10, PM2.5, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PCB, HCB]

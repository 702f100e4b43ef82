format: 1
chapter: 1.B.1.a
edition: 2019
table: 3-7
title: {en: Abatement in coal storage, ru: Пылеподавление при хранении угля}
tier: 2
unit: "%"
efficiencies:
  water-sprays:
    PM10: {value: 50, lower: 40, upper: 55, reference: Australian Government (2000)}
  binder:
    PM10: {value: 90, lower: 80, upper: 95, reference: US EPA (2006)}

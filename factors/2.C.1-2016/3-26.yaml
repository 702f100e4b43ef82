format: 1
chapter: 2.C.1
edition: 2016
table: 3-26
title: {en: Abatement at open hearth furnaces, ru: Снижение выбросов мартеновских печей}
tier: 2
unit: "%"
efficiencies:
  esp:
    PM>10: {value: 99, lower: 87, upper: 100, reference: US EPA (1986)}
    PM2.5-10: {value: 99, lower: 92, upper: 100, reference: US EPA (1986)}
    PM<2.5: {value: 99, lower: 92, upper: 100, reference: US EPA (1986)}
caveats:
  - text:
      en: The efficiencies are relative to an uncontrolled furnace, while Table 3-13 averages controlled and uncontrolled ones (sections 3.3.2 and 3.3.3).
      ru: Эффективность дана относительно печи без очистки, тогда как таблица 3-13 усредняет печи с очисткой и без неё (разделы 3.3.2 и 3.3.3).

format: 1
chapter: 2.C.1
edition: 2016
table: 3-25
title: {en: Abatement of metals from blast furnace charging, ru: Снижение выбросов металлов при загрузке доменной печи}
tier: 2
unit: "%"
efficiencies:
  venturi-or-esp:
    Cd: {value: 96, lower: 91, upper: 98, reference: Kakareka (1998)}
    Pb: {value: 96, lower: 93, upper: 98, reference: Kakareka (1998)}
    Zn: {value: 95, lower: 90, upper: 98, reference: Kakareka (1998)}
    Ni: {value: 94, lower: 88, upper: 97, reference: Kakareka (1998)}
  dust-suppression:
    Cd: {value: 99.6, lower: 98, upper: 100, reference: Kakareka (1998)}
    Pb: {value: 99.6, lower: 98, upper: 100, reference: Kakareka (1998)}
    Zn: {value: 99.7, lower: 98, upper: 100, reference: Kakareka (1998)}
    Ni: {value: 99.6, lower: 98, upper: 100, reference: Kakareka (1998)}
caveats:
  - text:
      en: The efficiencies are relative to a plant with no abatement, while Table 3-8 assumes an average level of it (sections 3.3.2 and 3.3.3).
      ru: Эффективность дана относительно установки без очистки, тогда как таблица 3-8 предполагает средний уровень очистки (разделы 3.3.2 и 3.3.3).

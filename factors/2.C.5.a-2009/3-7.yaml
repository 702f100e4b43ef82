format: 1
chapter: 2.C.5.a
edition: 2009
table: 3-7
title: {en: Abatement in copper production, ru: Снижение выбросов при производстве меди}
tier: 2
unit: "%"
efficiencies:
  modern:
    PM>10: {value: 95, lower: 85, upper: 98, reference: Visschedijk (2004)}
    PM2.5-10: {value: 84, lower: 53, upper: 95, reference: Visschedijk (2004)}
    PM<2.5: {value: 60, lower: 0, upper: 87, reference: Visschedijk (2004)}
  conventional:
    PM>10: {value: 88, lower: 64, upper: 96, reference: Visschedijk (2004)}
    PM2.5-10: {value: 68, lower: 4, upper: 89, reference: Visschedijk (2004)}
    PM<2.5: {value: 28, lower: 0, upper: 76, reference: Visschedijk (2004)}
  metals-control:
    As: {value: 97, lower: 91, upper: 99, reference: Pacyna (2002)}
    Cd: {value: 99, lower: 96, upper: 100, reference: Pacyna (2002)}
    Cr: {value: 90, lower: 70, upper: 97, reference: Pacyna (2002)}
    Cu: {value: 94, lower: 81, upper: 98, reference: Pacyna (2002)}
    Hg: {value: 0, lower: 0, upper: 67, reference: Pacyna (2002)}
    Ni: {value: 97, lower: 90, upper: 99, reference: Pacyna (2002)}
    Pb: {value: 95, lower: 85, upper: 98, reference: Pacyna (2002)}
    Se: {value: 85, lower: 55, upper: 95, reference: Pacyna (2002)}
    Zn: {value: 80, lower: 40, upper: 93, reference: Pacyna (2002)}
caveats:
  - pollutants: [Ni]
    check: abatement-raises
    text:
      en: The efficiency acts on the Tier 1 factor, which leaves more nickel than secondary copper has without it (Table 3-5).
      ru: Эффективность относится к коэффициенту уровня 1, и никеля остаётся больше, чем у вторичной меди без очистки (таблица 3-5).

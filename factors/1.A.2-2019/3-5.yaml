format: 1
chapter: 1.A.2
edition: 2019
table: 3-5
title: {en: Biomass, ru: Биомасса}
tier: 1
basis: {en: fuel, ru: топлива}
particles: filterable
factors:
  NOx: {value: 91, unit: g/GJ, lower: 20, upper: 120, reference: Lundgren et al. (2004)}
  CO: {value: 570, unit: g/GJ, lower: 50, upper: 4000, reference: "EN 303 class 5 boilers, 150-300 kW"}
  NMVOC: {value: 300, unit: g/GJ, lower: 5, upper: 500, reference: "Naturvårdsverket, Sweden"}
  SOx: {value: 11, unit: g/GJ, lower: 8, upper: 40, reference: "US EPA (1996) AP-42, chapter 1.9"}
  NH3: {value: 37, unit: g/GJ, lower: 18, upper: 74, reference: Roe et al. (2004)}
  TSP: {value: 150, unit: g/GJ, lower: 75, upper: 300, reference: "Naturvårdsverket, Sweden"}
  PM10: {value: 143, unit: g/GJ, lower: 71, upper: 285, reference: "Naturvårdsverket, Sweden"}
  PM2.5: {value: 140, unit: g/GJ, lower: 70, upper: 279, reference: "Naturvårdsverket, Sweden"}
  BC: {value: 28, unit: "% of PM2.5", lower: 11, upper: 39, reference: "Goncalves et al. (2010), Fernandes et al. (2011), Schmidl et al. (2011)"}
  Pb: {value: 27, unit: mg/GJ, lower: 0.5, upper: 118, reference: "Hedberg et al. (2002), Tissari et al. (2007), Struschka et al. (2008), Lamberg et al. (2011)"}
  Cd: {value: 13, unit: mg/GJ, lower: 0.5, upper: 87, reference: "Hedberg et al. (2002), Struschka et al. (2008), Lamberg et al. (2011)"}
  Hg: {value: 0.56, unit: mg/GJ, lower: 0.2, upper: 1, reference: Struschka et al. (2008)}
  As: {value: 0.19, unit: mg/GJ, lower: 0.05, upper: 12, reference: Struschka et al. (2008)}
  Cr: {value: 23, unit: mg/GJ, lower: 1, upper: 100, reference: "Hedberg et al. (2002), Struschka et al. (2008)"}
  Cu: {value: 6, unit: mg/GJ, lower: 4, upper: 89, reference: "Hedberg et al. (2002), Tissari et al. (2007), Struschka et al. (2008), Lamberg et al. (2011)"}
  Ni: {value: 2, unit: mg/GJ, lower: 0.5, upper: 16, reference: "Hedberg et al. (2002), Struschka et al. (2008), Lamberg et al. (2011)"}
  Se: {value: 0.5, unit: mg/GJ, lower: 0.25, upper: 1.1, reference: Hedberg et al. (2002)}
  Zn: {value: 512, unit: mg/GJ, lower: 80, upper: 1300, reference: "Hedberg et al. (2002), Tissari et al. (2007), Struschka et al. (2008), Lamberg et al. (2011)"}
  PCB: {value: 0.06, unit: µg/GJ, lower: 0.006, upper: 0.6, reference: Hedman et al. (2006)}
  PCDD/F: {value: 100, unit: ng I-TEQ/GJ, lower: 30, upper: 500, reference: Hedman et al. (2006)}
  BaP: {value: 10, unit: mg/GJ, lower: 5, upper: 20, reference: Boman et al. (2011); Johansson et al. (2004)}
  BbF: {value: 16, unit: mg/GJ, lower: 8, upper: 32, reference: Boman et al. (2011); Johansson et al. (2004)}
  BkF: {value: 5, unit: mg/GJ, lower: 2, upper: 10, reference: Boman et al. (2011); Johansson et al. (2004)}
  IcdP: {value: 4, unit: mg/GJ, lower: 2, upper: 8, reference: Boman et al. (2011); Johansson et al. (2004)}
  HCB: {value: 5, unit: µg/GJ, lower: 0.1, upper: 30, reference: Syc et al. (2011)}
not_applicable: []
not_estimated: []
caveats:
  - pollutants: [PCB]
    check: outlier
    text:
      en: The factor is 2,800 times below that of solid fuels (Table 3-2). The EEA factor database has the same digits in mg/GJ.
      ru: Коэффициент в 2800 раз ниже, чем для твёрдого топлива (таблица 3-2). В базе коэффициентов ЕАОС те же цифры даны в мг/ГДж.

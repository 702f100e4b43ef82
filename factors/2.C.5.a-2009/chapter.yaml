format: 1
chapter: 2.C.5.a
edition: 2009
title: {en: Copper production, ru: Производство меди}
tree: 2.C.5.a
# Copper is reported as 2C7a today; 2C5 now means lead.
categories: [2C7a]

# For the IIR, in our own words.
descriptions:
  2C7a:
    en: >-
      This category covers process emissions from making primary copper out of ore concentrate and secondary copper
      out of scrap and residues. Smelting, converting and refining release dust that carries heavy metals, and scrap
      can give rise to dioxins. Combustion belongs to 1A2b.
    ru: >-
      Категория охватывает технологические выбросы при производстве первичной меди из рудного концентрата и вторичной
      меди из лома и отходов. При плавке, конвертировании и рафинировании выделяется пыль, содержащая тяжёлые металлы,
      а при переработке лома могут образовываться диоксины. Сжигание топлива относится к категории 1A2b.

errata:
  - field: equation
    printed: national production × EF
    corrected: (national production − production of the facilities) × EF
    evidence:
      en: Equation 5 would count reporting plants twice. Its own legend and equation 5 of chapter 2.C.1 subtract them.
      ru: Уравнение 5 учло бы отчитавшиеся заводы дважды. Их вычитания требуют его обозначения и уравнение 5 главы 2.C.1.

processes:
  copper:
    name: {en: Copper, ru: Медь}
    annex_labels: [copper, copper produced, copper production, медь, производство меди, выплавка меди,
      произведено меди, произведённой меди]
    aliases: [copper production, copper smelting, производство меди, выплавка меди]
    snap: ["040309a"]
    tier1: 3-1
    sends: [{nfr: 1A2b, pollutants: [NOx, SOx, CO], section: 3.2.2}]
    technologies:
      primary:
        name: {en: Primary copper, ru: Первичная медь}
        aliases: [primary copper production, первичная, первичное производство, производство первичной меди]
        table: 3-2
        baseline: conventional
        abatement:
          eecca-limited:
            name: {en: "EECCA plant, limited control", ru: "Завод ВЕКЦА, ограниченная очистка"}
            aliases: [limited control, "ВЕКЦА, ограниченная очистка", ограниченная очистка,
              ограниченное регулирование]
            table: 3-3
          eecca-improved:
            name: {en: "EECCA plant, improved control", ru: "Завод ВЕКЦА, улучшенная очистка"}
            aliases: [improved control, "ВЕКЦА, улучшенная очистка", улучшенная очистка]
            table: 3-4
          conventional: &conventional
            name: {en: Conventional plant, ru: Обычная установка}
            aliases: [conventional installation, обычная, стандартная установка]
            efficiency: 3-7
          modern: &modern
            name: {en: Modern plant, ru: Современная установка}
            aliases: [BAT, современная, НДТ]
            efficiency: 3-7
          metals-control: &metals-control
            name: {en: Control of heavy metals, ru: Улавливание тяжёлых металлов}
            aliases: [abatement in place, улавливание металлов, уменьшение загрязнений на месте]
            efficiency: 3-7
            # Section 3.3.3 relates these efficiencies to the Tier 1 factors.
            of_tier1: true
      secondary:
        name: {en: Secondary copper, ru: Вторичная медь}
        aliases: [secondary copper production, вторичная, вторичное производство, производство вторичной меди]
        table: 3-5
        abatement:
          eecca-limited:
            name: {en: "EECCA plant, limited control", ru: "Завод ВЕКЦА, ограниченная очистка"}
            aliases: [limited control, "ВЕКЦА, ограниченная очистка", ограниченная очистка,
              ограниченное регулирование]
            table: 3-6
          conventional: *conventional
          modern: *modern
          metals-control: *metals-control
  # The steps of section 3.4.1.1, each in tonnes of copper. No table has them: they take own factors and reports.
  roasting:
    name: {en: Roasting or drying, ru: Обжиг или сушка}
    aliases: [drying, concentrate drying, обжиг, сушка, сушка концентрата]
    stage: optional
  smelting:
    name: {en: Smelting, ru: Плавка}
    aliases: [matte smelting, плавка на штейн]
    stage: always
  converting:
    name: {en: Converting, ru: Конвертирование}
    aliases: [converter, конвертер]
    stage: always
  refining:
    name: {en: Fire refining, ru: Огневое рафинирование}
    aliases: [anode furnace, рафинирование]
    stage: always

checks:
  overlaps: [{nfr: 1A2b, section: 4.2}]
  # Section 4.3.1: best available techniques in primary fire refining and melting. Each is the top of a printed range.
  levels:
    - {substance: TSP, upper: 5, unit: mg/Nm3, table: 4.1}
    - {substance: SOx, upper: 200, unit: mg/Nm3, table: 4.1}
    - {substance: NOx, technique: low-nox-burner, upper: 100, unit: mg/Nm3, table: 4.1}
    - {substance: NOx, technique: oxy-fuel-burner, upper: 300, unit: mg/Nm3, table: 4.1}
    - {substance: TOC, technique: afterburner, upper: 15, unit: mg/Nm3, table: 4.1}
    - {substance: TOC, technique: optimised-combustion, upper: 50, unit: mg/Nm3, table: 4.1}
    - substance: PCDD/F
      upper: 0.5
      unit: ng I-TEQ/Nm3
      table: 4.1
      note:
        en: The Russian text prints µg. Reading ng is ours, since in µg one cubic metre would hold what Table 3-2 gives for 50 t of copper.
        ru: В русском тексте напечатано мкг. Мы читаем нг, так как иначе в одном кубометре было бы столько, сколько таблица 3-2 даёт на 50 т меди.

format: 1
chapter: 1.B.1.b
edition: 2016
title: {en: Solid fuel transformation, ru: Преобразование твёрдого топлива}
tree: 1.B.1.b
categories: [1B1b]

# For the IIR, in our own words.
descriptions:
  1B1b:
    en: >-
      This category covers fugitive emissions from making coke and smokeless fuel out of coal. Gas and dust escape
      when ovens are charged, through leaking doors, lids and offtakes, and when the coke is pushed and quenched. The
      fuel that heats the ovens belongs to 1A1c.
    ru: >-
      Категория охватывает неорганизованные выбросы при производстве кокса и бездымного топлива из угля. Газы и пыль
      выделяются при загрузке печей, через неплотности дверей, люков и газоотводов, при выдаче и тушении кокса.
      Топливо, идущее на обогрев печей, относится к категории 1A1c.

rating:
  en: The Guidebook rates the uncertainty of its factors as B to C (chapter 1.B.1.b, section 4.5.1).
  ru: В Руководстве неопределённость этих коэффициентов оценена как B–C (глава 1.B.1.b, раздел 4.5.1).

# Section 3.2.1 allows coal as the activity, but the factors are per tonne of coke and the chapter prints no yield.
# The limits are ours.
charge: {column: coke_yield, words: [coal, charged, угля, уголь, шихты], limits: [0.5, 0.95]}

# Every stage is counted in tonnes of coke. Tier 1 is the sum of the stages marked `always`.
processes:
  coke:
    name: {en: Coke production, ru: Производство кокса}
    annex_labels: [coke, coke produced, coke production, кокс, производство кокса, произведено кокса,
      произведённого кокса, coke produced and stored]
    aliases: [coke produced, coke oven, coke ovens, coking, кокс, коксование, коксовые печи]
    snap: ["040201"]
    tier1: 3-1
  charging:
    name: {en: Coal charging, ru: Загрузка угля}
    aliases: [oven charging, загрузка, угольная загрузка, загрузка коксовых печей]
    stage: always
    table: 3-2
    baseline: unabated
  door-leaks:
    name: {en: Door and lid leaks, ru: Утечки через двери и крышки}
    aliases: [doors, door leakage, lid leaks, утечки через двери]
    stage: always
    table: 3-3
    baseline: unabated
  offtake-leaks:
    name: {en: Off-take leaks, ru: Утечки из газоотводов}
    aliases: [offtakes, ascension pipes, утечки из отводящих труб, утечки из стояков]
    stage: always
    table: 3-4
  quenching:
    name: {en: Coke quenching, ru: Тушение кокса}
    aliases: [тушение, гашение, гашение кокса]
    stage: always
    table: 3-5
    baseline: unabated
    abatement:
      clean-tall-poor:
        name: {en: "Clean water, tall tower, poor maintenance", ru: "Чистая вода, высокая башня, плохое обслуживание"}
        aliases: ["чистая вода, высокая вышка, плохое обслуживание"]
        efficiency: 3-10
      clean-normal-proper:
        name: {en: "Clean water, normal tower, proper maintenance", ru: "Чистая вода, обычная башня, надлежащее обслуживание"}
        aliases: ["чистая вода, нормальная вышка, надлежащее обслуживание"]
        efficiency: 3-10
      dirty-tall-poor:
        name: {en: "Dirty water, tall tower, poor maintenance", ru: "Грязная вода, высокая башня, плохое обслуживание"}
        aliases: ["грязная вода, высокая вышка, плохое обслуживание"]
        efficiency: 3-10
      dirty-normal-proper:
        name: {en: "Dirty water, normal tower, proper maintenance", ru: "Грязная вода, обычная башня, надлежащее обслуживание"}
        aliases: ["грязная вода, нормальная вышка, надлежащее обслуживание"]
        efficiency: 3-10
  pushing:
    name: {en: Coke pushing, ru: Выдача кокса}
    aliases: [выдача, проталкивание, проталкивание кокса, выгрузка кокса]
    stage: always
    table: 3-6
    abatement:
      hood-scrubber:
        name: {en: Hood and scrubber, ru: Вытяжка и скруббер}
        aliases: [зонт и скруббер]
        efficiency: 3-11
      shed-filter:
        name: {en: Shed and fabric filter, ru: Навес и тканевый фильтр}
        aliases: [shed and FF, навес и рукавный фильтр]
        efficiency: 3-11
  soaking:
    name: {en: Soaking, ru: Выдержка}
    aliases: [отмачивание, выдержка кокса]
    stage: optional
    table: 3-7
    baseline: unabated
  decarbonisation:
    name: {en: Decarbonisation, ru: Обезуглероживание}
    aliases: [decarbonization, обезграфичивание]
    stage: optional
    table: 3-8
    baseline: unabated
  # Section 3.4.1.1 lists these three steps. No table has them, so they add to the coke, by own factors or reports.
  coal-handling:
    name: {en: Coal handling and storage, ru: Перегрузка и хранение угля}
    aliases: [coal handling, coal preparation, углеподготовка, подготовка угля]
    on_site: true
  gas-cleaning:
    name: {en: Coke oven gas cleaning, ru: Очистка коксового газа}
    aliases: [gas purification, by-product plant, очистка газа]
    on_site: true
  flaring:
    name: {en: Flaring of coke oven gas, ru: Сжигание коксового газа в факеле}
    aliases: [flare, gas flaring, факел, факельное сжигание]
    on_site: true
  smokeless-fuel:
    name: {en: Solid smokeless fuel, ru: Твёрдое бездымное топливо}
    annex_labels: [coal carbonised for smokeless fuel, уголь для производства бездымного топлива]
    aliases: [бездымное топливо, производство твёрдого бездымного топлива]
    snap: ["040204"]
    table: 3-9

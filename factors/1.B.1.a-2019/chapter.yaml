format: 1
chapter: 1.B.1.a
edition: 2019
title: {en: Coal mining and handling, ru: Добыча и транспортировка угля}
tree: 1.B.1.a
categories: [1B1a]

# For the IIR, in our own words.
descriptions:
  1B1a:
    en: >-
      This category covers fugitive emissions from mining, storing and handling coal. The gas that escapes from the
      seams carries volatile organic compounds, while digging, drilling, loading and wind on stockpiles raise dust.
      Methane belongs to the greenhouse gas inventory, and the fuel burnt by mining equipment to the combustion
      categories.
    ru: >-
      Категория охватывает неорганизованные выбросы при добыче, хранении и перегрузке угля. Газ, выделяющийся из
      пластов, содержит летучие органические соединения, а выемка, бурение, погрузка и ветровая эрозия штабелей
      вызывают пыление. Метан учитывается в кадастре парниковых газов, а топливо, сжигаемое горной техникой, — в
      категориях сжигания.

processes:
  mining:
    name: {en: Coal mining, ru: Добыча угля}
    annex_labels: [coal produced, coal production, coal mined, coal mining, coal extracted, hard coal produced,
      brown coal produced, lignite produced, добыча угля, добытый уголь, добыто угля, добытого угля,
      производство угля]
    aliases: [coal mined, coal produced, coal production, extraction, добыча, добытый уголь, горные работы]
    tier1: 3-1
    # Table 3-3 gives the particles of underground mines for each hole drilled.
    sends: [{process: drilling, pollutants: [PM2.5, PM10, TSP], section: 3.3.2}]
    technologies:
      open-cast:
        name: {en: Open-cast mining, ru: Открытая добыча}
        aliases: [opencast, open pit, surface, surface mining, открытая, открытый способ, открытые горные работы,
          открытые горные выработки, разрез, карьер, добыча открытым способом, добыча угля открытым способом]
        snap: ["050101"]
        table: 3-2
      underground:
        name: {en: Underground mining, ru: Подземная добыча}
        aliases: [deep mining, подземная, подземный способ, подземные горные работы, подземные горные выработки,
          шахта, шахты, добыча подземным способом, добыча угля подземным способом]
        snap: ["050102"]
        table: 3-3
  drilling:
    name: {en: Drilling in underground mines, ru: Бурение в шахтах}
    annex_labels: [holes drilled, boreholes drilled, пробурено скважин, пробуренных скважин]
    aliases: [holes, holes drilled, boreholes, бурение, скважины, бурение скважин]
    measure: holes
    table: 3-3
    sends: [{process: mining, pollutants: [NMVOC], section: 3.3.2}]
  handling:
    name: {en: Coal handling, ru: Перегрузка угля}
    annex_labels: [coal moved, coal handled, coal handling, перевалка угля, перегрузка угля, перегружено угля,
      перегруженного угля, перемещённого угля]
    aliases: [coal handled, coal moved, handling of coal, transshipment, перегрузка, перевалка, перевалка угля,
      транспортировка, транспортировка угля, обработка угля]
    table: 3-6
    baseline: unabated
    # The chapter prints the equation; the multipliers and the ranges it holds for are those of its source.
    equation:
      name: {en: Dust from handling by wind speed and moisture, ru: Пыление при перегрузке по скорости ветра и влажности}
      section: 3.4
      reference: US EPA (2006) AP-42, section 13.2.4
      unit: kg/Mg
      basis: {en: coal handled, ru: перегруженного угля}
      multipliers: {TSP: 0.74, PM10: 0.35, PM2.5: 0.053}
      constant: 0.0016
      inputs:
        wind_speed: {symbol: U, unit: m/s, over: 2.2, power: 1.3, valid: [0.6, 6.7]}
        moisture: {symbol: M, unit: "%", over: 2, power: -1.4, valid: [0.25, 4.8]}
  storage:
    name: {en: Coal storage, ru: Хранение угля}
    annex_labels: [coal storage area, coal stockpile area, площадь угольных складов, площадь хранения угля]
    aliases: [storage of coal, stockpiles, coal piles, хранение, склад угля, угольные склады,
      хранение твёрдого топлива]
    snap: ["050103"]
    measure: area
    table: 3-4
    baseline: unabated
    abatement:
      controlled:
        name: {en: Controlled storage, ru: Хранение с пылеподавлением}
        aliases: [контролируемое, контролируемое хранение, контролируются]
        table: 3-5
      water-sprays:
        name: {en: Water sprays, ru: Орошение водой}
        aliases: [water spray, water spraying, орошение, водяное орошение, использование водных спреев]
        efficiency: 3-7
      binder:
        name: {en: Sprinklers and binding materials, ru: Орошение с вяжущими материалами}
        aliases: [binders, binding materials, вяжущие, вяжущий материал]
        efficiency: 3-7
  # Section 3.4 points to US EPA AP-42 for the single operations of an open-cast mine.
  bulldozing:
    name: {en: Bulldozing of overburden, ru: Бульдозерные работы на вскрыше}
    aliases: [bulldozer, bulldozers, dozing, бульдозер, бульдозеры]
    measure: time
    formula: bulldozing
  grading:
    name: {en: Grading of mine roads, ru: Профилирование карьерных дорог}
    aliases: [grader, graders, грейдер, грейдеры]
    measure: distance
    formula: grading
  haul-roads:
    name: {en: Unpaved haul roads, ru: Карьерные дороги без покрытия}
    aliases: [haul road, unpaved roads, карьерные дороги]
    measure: distance
    formula: haul-roads

checks:
  # The Tier 1 particle factors are the sum of those for open-cast mining and for handling.
  tier1_includes:
    - {process: mining, part: handling, section: 3.2.2}
    # Table 3-2 is for a whole open-cast mine, with its machines and its roads.
    - {process: mining, technologies: [open-cast], part: bulldozing, section: "3.4"}
    - {process: mining, technologies: [open-cast], part: grading, section: "3.4"}
    - {process: mining, technologies: [open-cast], part: haul-roads, section: "3.4"}

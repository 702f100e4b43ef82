format: 1
chapter: 1.A.2
edition: 2019
title:
  en: Combustion in manufacturing industries and construction
  ru: Сжигание в обрабатывающей промышленности и строительстве
tree: 1.A.2
categories: [1A2a, 1A2b, 1A2c, 1A2d, 1A2e, 1A2f, 1A2gviii]
# Section 3.2.2: the factors are for plants up to 50 MW, and those of chapter 1.A.1 may suit larger ones better.
columns: {thermal_input: MW}
large_plants: 1A1a

# For the IIR, in our own words.
descriptions:
  1A2a:
    en: >-
      This category covers the fuel that iron and steel works and iron foundries burn in their boilers, hot-blast
      stoves, sinter and pellet plants and furnaces. Emissions that arise from the materials processed belong to 2C1.
    ru: >-
      Категория охватывает сжигание топлива на предприятиях чёрной металлургии и в чугунолитейном производстве: в
      котлах, воздухонагревателях, печах, на агломерационных фабриках и фабриках окатышей. Выбросы, обусловленные
      перерабатываемым сырьём, относятся к категории 2C1.
  1A2b:
    en: >-
      This category covers the fuel burnt to smelt and refine copper, lead, zinc, aluminium and other non-ferrous
      metals, from ore or from scrap. Emissions that arise from the materials processed belong to the metal industry
      (2C).
    ru: >-
      Категория охватывает сжигание топлива при выплавке и рафинировании меди, свинца, цинка, алюминия и других
      цветных металлов из руды или лома. Выбросы, обусловленные перерабатываемым сырьём, относятся к металлургии (2C).
  1A2c:
    en: >-
      This category covers the fuel that the chemical industry burns for its own steam, process heat and power.
      Emissions from the chemical reactions themselves belong to 2B.
    ru: >-
      Категория охватывает сжигание топлива в химической промышленности для получения пара, технологического тепла и
      электроэнергии для собственных нужд. Выбросы от самих химических процессов относятся к категории 2B.
  1A2d:
    en: >-
      This category covers the fuel that pulp mills, paper mills and printing works burn for steam, drying and power.
      Process emissions from making pulp and paper belong to 2H1.
    ru: >-
      Категория охватывает сжигание топлива на целлюлозно-бумажных и полиграфических предприятиях для получения пара,
      сушки и выработки электроэнергии. Технологические выбросы производства целлюлозы и бумаги относятся к категории
      2H1.
  1A2e:
    en: >-
      This category covers the fuel burnt in the boilers, ovens and dryers of the food, drink and tobacco industries.
      Emissions from the products themselves, as in fermenting or baking, belong to 2H2.
    ru: >-
      Категория охватывает сжигание топлива в котлах, печах и сушилках при производстве пищевых продуктов, напитков и
      табачных изделий. Выбросы от самой продукции, например при брожении или выпечке, относятся к категории 2H2.
  1A2f:
    en: >-
      This category covers the kilns, furnaces and dryers that make cement, lime, glass, bricks, ceramics, asphalt and
      other mineral products. In many of them the flue gas meets the raw material, so emissions depend on the product
      as well as on the fuel.
    ru: >-
      Категория охватывает печи и сушилки, в которых производят цемент, известь, стекло, кирпич, керамику, асфальт и
      другую минеральную продукцию. Во многих из них дымовые газы соприкасаются с сырьём, поэтому выбросы зависят не
      только от топлива, но и от вида продукции.
  1A2gviii:
    en: >-
      This category covers stationary combustion in construction and in the branches of manufacturing that have no
      category of their own. Their mobile machinery belongs to 1A2gvii.
    ru: >-
      Категория охватывает стационарное сжигание топлива в строительстве и в отраслях обрабатывающей промышленности,
      не выделенных в отдельные категории. Передвижная техника этих отраслей относится к категории 1A2gvii.

# Table 3-1. It groups fuels by how they emit, so LPG and biogas are gaseous and petroleum coke is liquid.
# Aliases include the labels and SIEC codes of Eurostat's energy balances, and the IEA's labels.
fuels:
  solid:
    name: {en: Solid fuels, ru: Твёрдое топливо}
    aliases: [solid fuel, твёрдое, твёрдые виды топлива, твёрдые типы топлива, solid fossil fuels, C0000X0350-0370]
    table: 3-2
    members:
      anthracite:
        name: {en: Anthracite, ru: Антрацит}
        aliases: [C0110]
      coking-coal:
        name: {en: Coking coal, ru: Коксующийся уголь}
        aliases: [C0121]
      other-bituminous-coal:
        name: {en: Other bituminous coal, ru: Другой битуминозный уголь}
        aliases: [bituminous coal, битуминозный уголь, прочий битуминозный уголь, C0129, C0120]
      sub-bituminous-coal:
        name: {en: Sub-bituminous coal, ru: Полубитуминозный уголь}
        aliases: [subbituminous coal, суббитуминозный уголь, C0210]
      coke:
        name: {en: Coke, ru: Кокс}
        aliases: [coke oven coke, coke breeze, каменноугольный кокс, коксовая мелочь, металлургический кокс, coal coke,
          C0311, C0310]
      brown-coal:
        name: {en: Brown coal, ru: Бурый уголь}
        aliases: [уголь бурый, brown coal (if no detail), C0200]
      lignite:
        name: {en: Lignite, ru: Лигнит}
        aliases: [C0220]
      oil-shale:
        name: {en: Oil shale, ru: Горючий сланец}
        aliases: [битуминозный сланец, горючие сланцы, сланец, oil shale and oil sands, S2000]
      patent-fuel:
        name: {en: Patent fuel, ru: Каменноугольные брикеты}
        aliases: [manufactured patent fuel, coal briquettes, угольные брикеты, запатентованное топливо,
          запатентованное топливо промышленного производства, C0320]
      peat:
        name: {en: Peat, ru: Торф}
        aliases: [топливный торф, peat and peat products, P1100, P1000]
      # Ours: two everyday names that span several of the fuels above.
      hard-coal:
        name: {en: Hard coal, ru: Каменный уголь}
        aliases: [black coal, steam coal, уголь каменный, hard coal (if no detail), C0100]
      coal:
        name: {en: Coal, ru: Уголь}
      # Ours: products of energy balances that Table 3-1 does not list.
      gas-coke:
        name: {en: Gas coke, ru: Газовый кокс}
        aliases: [C0312]
      brown-coal-briquettes:
        name: {en: Brown coal briquettes, ru: Буроугольные брикеты}
        aliases: [BKB, BKB/peat briquettes, lignite briquettes, C0330]
      peat-products:
        name: {en: Peat products, ru: Торфяные продукты}
        aliases: [peat briquettes, торфяные брикеты, P1200]
  gaseous:
    name: {en: Gaseous fuels, ru: Газообразное топливо}
    aliases: [gaseous fuel, газообразное, газообразные виды топлива, газообразные типы топлива]
    table: 3-3
    gas: true
    members:
      natural-gas:
        name: {en: Natural gas, ru: Природный газ}
        aliases: [gas, газ, газ природный, газ горючий природный, газ горючий природный (естественный), G3000]
      gas-works-gas:
        name: {en: Gas works gas, ru: Заводской газ}
        aliases: [gasworks gas, town gas, C0360]
      coke-oven-gas:
        name: {en: Coke oven gas, ru: Коксовый газ}
        aliases: [COG, газ коксовый, C0350]
      blast-furnace-gas:
        name: {en: Blast furnace gas, ru: Доменный газ}
        aliases: [BFG, газ доменный, колошниковый газ, C0371]
      natural-gas-liquids:
        name: {en: Natural gas liquids, ru: Жидкости из природного газа}
        aliases: [NGL, газоконденсатные жидкости, O4200]
      liquefied-petroleum-gas:
        name: {en: Liquefied petroleum gas, ru: Сжиженный нефтяной газ}
        aliases: [LPG, liquefied petroleum gases, propane, butane, СУГ, сжиженный углеводородный газ, пропан, бутан,
          сжиженный газ, liquefied petroleum gases (LPG), O4630]
      biogas:
        name: {en: Biogas, ru: Биогаз}
        aliases: [biogases, landfill gas, sewage sludge gas, R5300]
      refinery-gas:
        name: {en: Refinery gas, ru: Газ нефтепереработки}
        aliases: [нефтезаводской газ, O4610]
      # Ours: products of energy balances that Table 3-1 does not list.
      converter-gas:
        name: {en: Basic oxygen furnace gas, ru: Конвертерный газ}
        aliases: [BOF gas, oxygen steel furnace gas, basic oxygen steel furnace gas, C0372]
      other-recovered-gases:
        name: {en: Other recovered gases, ru: Прочие утилизируемые газы}
        aliases: [C0379]
      ethane:
        name: {en: Ethane, ru: Этан}
        aliases: [O4620]
  liquid:
    name: {en: Liquid fuels, ru: Жидкое топливо}
    aliases: [liquid fuel, жидкое, жидкие виды топлива, жидкие типы топлива, oil products, oil and petroleum products,
      oil and petroleum products (excluding biofuel portion), O4000XBIO]
    table: 3-4
    members:
      residual-oil:
        name: {en: Residual fuel oil, ru: Мазут}
        aliases: [fuel oil, heavy fuel oil, HFO, mazut, топочный мазут, флотский мазут, остаточный нефтепродукт, O4680]
      refinery-feedstock:
        name: {en: Refinery feedstock, ru: Сырьё нефтепереработки}
        aliases: [refinery feedstocks, O4300]
      petroleum-coke:
        name: {en: Petroleum coke, ru: Нефтяной кокс}
        aliases: [petcoke, pet coke, кокс нефтяной, O4694]
      gas-oil:
        name: {en: Gas oil, ru: Газойль}
        aliases: [gasoil, diesel, diesel oil, gas/diesel oil, light fuel oil, heating oil, газоиль, дизельное топливо,
          дизель, печное топливо, печное бытовое топливо, gas oil and diesel oil,
          gas oil and diesel oil (excluding biofuel portion), gas/diesel oil excl. biofuels, road diesel,
          heating and other gasoil, O4671, O4671XR5220B]
      kerosene:
        name: {en: Kerosene, ru: Керосин}
        aliases: [other kerosene, O4669]
      naphtha:
        name: {en: Naphtha, ru: Нафта}
        aliases: [тяжёлый бензин, лигроин, O4640]
      orimulsion:
        name: {en: Orimulsion, ru: Водно-битумная эмульсия}
        aliases: [оримульсия]
      bitumen:
        name: {en: Bitumen, ru: Битум}
        aliases: [O4695]
      # Ours, as above. Liquid biofuels go by their state, as the table has biogas go.
      coal-tar:
        name: {en: Coal tar, ru: Каменноугольная смола}
        aliases: [C0340]
      crude-oil:
        name: {en: Crude oil, ru: Сырая нефть}
        aliases: [нефть, O4100_TOT]
      other-hydrocarbons:
        name: {en: Other hydrocarbons, ru: Прочие углеводороды}
        aliases: [O4500]
      petrol:
        name: {en: Petrol, ru: Бензин}
        aliases: [gasoline, motor gasoline, автомобильный бензин, motor gasoline (excluding biofuel portion),
          motor gasoline excl. biofuels, O4652, O4652XR5210B]
      aviation-gasoline:
        name: {en: Aviation gasoline, ru: Авиационный бензин}
        aliases: [avgas, O4651]
      gasoline-type-jet-fuel:
        name: {en: Gasoline-type jet fuel, ru: Реактивное топливо бензинового типа}
        aliases: [O4653]
      jet-kerosene:
        name: {en: Kerosene-type jet fuel, ru: Авиационный керосин}
        aliases: [jet fuel, авиакеросин, реактивное топливо, kerosene-type jet fuel (excluding biofuel portion),
          kerosene type jet fuel excl. biofuels, O4661, O4661XR5230B]
      white-spirit:
        name: {en: White spirit, ru: Уайт-спирит}
        aliases: [white spirit & SBP, white spirit and special boiling point industrial spirits, O4691]
      lubricants:
        name: {en: Lubricants, ru: Смазочные материалы}
        aliases: [O4692]
      paraffin-waxes:
        name: {en: Paraffin waxes, ru: Парафины}
        aliases: [O4693]
      other-oil-products:
        name: {en: Other oil products, ru: Прочие нефтепродукты}
        aliases: [other oil products n.e.c., non-specified oil products, O4699]
      biogasoline:
        name: {en: Biogasoline, ru: Биобензин}
        aliases: [pure biogasoline, bioethanol, биоэтанол, R5210, R5210P]
      blended-biogasoline:
        name: {en: Blended biogasoline, ru: Биобензин в смеси}
        aliases: [R5210B]
      biodiesel:
        name: {en: Biodiesel, ru: Биодизель}
        aliases: [biodiesels, pure biodiesels, R5220, R5220P]
      blended-biodiesel:
        name: {en: Blended biodiesel, ru: Биодизель в смеси}
        aliases: [blended biodiesels, R5220B]
      bio-jet-kerosene:
        name: {en: Bio jet kerosene, ru: Авиационный биокеросин}
        aliases: [pure bio jet kerosene, R5230, R5230P]
      blended-bio-jet-kerosene:
        name: {en: Blended bio jet kerosene, ru: Авиационный биокеросин в смеси}
        aliases: [R5230B]
      other-liquid-biofuels:
        name: {en: Other liquid biofuels, ru: Прочее жидкое биотопливо}
        aliases: [R5290]
  biomass:
    name: {en: Biomass, ru: Биомасса}
    aliases: [solid biomass, твёрдая биомасса]
    table: 3-5
    members:
      wood:
        name: {en: Wood, ru: Древесина}
        aliases: [firewood, fuelwood, wood waste, wood chips, wood pellets, дрова, древесные отходы, щепа,
          древесные гранулы, дрова для отопления, primary solid biofuels, solid biofuels,
          "fuelwood, wood residues and byproducts", R5110-5150_W6000RI, R5110]
      charcoal:
        name: {en: Charcoal, ru: Древесный уголь}
        aliases: [уголь древесный, R5160]
      vegetable-waste:
        name: {en: Vegetable waste, ru: Растительные отходы}
        aliases: [agricultural waste, crop residues, straw, сельскохозяйственные отходы, солома,
          растительные (сельскохозяйственные) отходы, other vegetal material and residues, bagasse, R5150]
  # Annex I has a column for other fuels; the chapter has no factors for them.
  other:
    name: {en: Other fuels, ru: Прочее топливо}
    aliases: [other fuel, прочее, прочие виды топлива, другие виды топлива]
    members:
      # Ours, as above.
      industrial-waste:
        name: {en: Industrial waste, ru: Промышленные отходы}
        aliases: [industrial waste (non-renewable), W6100]
      renewable-municipal-waste:
        name: {en: Renewable municipal waste, ru: Возобновляемые коммунальные отходы}
        aliases: [municipal waste (renewable), W6210]
      non-renewable-municipal-waste:
        name: {en: Non-renewable municipal waste, ru: Невозобновляемые коммунальные отходы}
        aliases: [municipal waste (non-renewable), W6220]

processes:
  fuel:
    name: {en: Fuel combustion, ru: Сжигание топлива}
    aliases: [combustion, fuel use, boilers, топливо, сжигание, котлы]
    measure: energy
    # The note to Table 3-2: 1.2 % sulphur, a retention of 0.1 and 24 GJ/t give 900 g/GJ.
    equation:
      name: {en: SOx from the sulphur content of the fuel, ru: SOx по содержанию серы в топливе}
      section: 3.2.2
      reference: Note to Table 3-2; 2 is the mass of SO2 over that of its sulphur
      unit: t/GJ
      basis: {en: fuel, ru: топлива}
      multipliers: {SOx: 2}
      constant: 1
      inputs:
        sulphur: {symbol: S, unit: "%", over: 100}
        retention: {symbol: r, complement: true, default: 0}
        ncv: {symbol: NCV, unit: GJ/t, power: -1}

  cowpers:
    name: {en: Blast furnace cowpers, ru: Кауперы доменных печей}
    aliases: [cowper, hot stoves, blast furnace, pig iron, кауперы, доменные кауперы, воздухонагреватели,
      доменная печь, чугун]
    snap: ["030203"]
    categories: [1A2a]
    table: 3-7
    sends: [{nfr: 2C1, except: [NOx, SOx, CO], section: 3.3.1}]
  # SNAP 030301 covers both sinter and pellets, so it names neither.
  sinter:
    name: {en: Sinter plants, ru: Агломерационные фабрики}
    aliases: [sinter plant, sintering, sinter production, агломерат, агломерация, агломерационная фабрика,
      аглофабрика, производство агломерата]
    categories: [1A2a]
    table: 3-8
    sends: [{nfr: 2C1, except: [NOx, SOx, CO], section: 3.3.1}]
  pellets:
    name: {en: Pellet plants, ru: Фабрики окатышей}
    aliases: [pellet, pellet plant, pelletising, pelletizing, pellet production, окатыши, фабрика окатышей,
      производство окатышей]
    categories: [1A2a]
    table: 3-9
    sends: [{nfr: 2C1, except: [NOx, SOx, CO], section: 3.3.1}]
  reheating:
    name: {en: Reheating furnaces, ru: Нагревательные печи}
    aliases: [reheating furnace, нагревательная печь]
    snap: ["030302"]
    categories: [1A2a]
    table: 3-10
    sends: [{nfr: 2C1, except: [NOx, SOx, CO], section: 3.3.1}]
  iron-foundry:
    name: {en: Grey iron foundries, ru: Чугунолитейное производство}
    aliases: [foundry, foundries, iron foundries, grey iron, gray iron, cast iron, чугунное литьё,
      литьё серого чугуна, печи для серого чугуна]
    snap: ["030303"]
    categories: [1A2a]
    table: 3-11
    # Note 2 to Table 3-11 points to 2.C.2. Chapter 2.C.1 has no foundries, so its figures would not include them.
    sends: [{nfr: 2C2, except: [NOx, SOx, CO], section: 3.3.2}]

  copper:
    name: {en: Copper, ru: Медь}
    aliases: [copper production, производство меди]
    categories: [1A2b]
    sends: [{nfr: 2C7a, except: [NOx, SOx, CO], section: 3.3.1}]
    technologies:
      primary:
        name: {en: Primary copper, ru: Первичная медь}
        aliases: [primary copper production, первичная, первичное производство, производство первичной меди]
        snap: ["030306"]
        table: 3-12
      secondary:
        name: {en: Secondary copper, ru: Вторичная медь}
        aliases: [secondary copper production, вторичная, вторичное производство, производство вторичной меди]
        snap: ["030309"]
        table: 3-13
  lead:
    name: {en: Lead, ru: Свинец}
    aliases: [lead production, производство свинца]
    categories: [1A2b]
    sends: [{nfr: 2C5, except: [NOx, SOx, CO], section: 3.3.1}]
    technologies:
      primary:
        name: {en: Primary lead, ru: Первичный свинец}
        aliases: [primary lead production, первичный, первичное производство, производство первичного свинца]
        snap: ["030304"]
        table: 3-14
      secondary:
        name: {en: Secondary lead, ru: Вторичный свинец}
        aliases: [secondary lead production, вторичный, вторичное производство, производство вторичного свинца]
        snap: ["030307"]
        table: 3-15
  zinc:
    name: {en: Zinc, ru: Цинк}
    aliases: [zinc production, производство цинка]
    categories: [1A2b]
    sends: [{nfr: 2C6, except: [NOx, SOx, CO], section: 3.3.1}]
    technologies:
      primary:
        name: {en: Primary zinc, ru: Первичный цинк}
        aliases: [primary zinc production, первичный, первичное производство, производство первичного цинка]
        snap: ["030305"]
        table: 3-16
      secondary:
        name: {en: Secondary zinc, ru: Вторичный цинк}
        aliases: [secondary zinc production, вторичный, вторичное производство, производство вторичного цинка]
        snap: ["030308"]
        table: 3-17
  aluminium:
    name: {en: Aluminium, ru: Алюминий}
    aliases: [aluminum, aluminium production, производство алюминия]
    categories: [1A2b]
    sends: [{nfr: 2C3, except: [NOx, SOx, CO], section: 3.3.1}]
    technologies:
      secondary:
        name: {en: Secondary aluminium, ru: Вторичный алюминий}
        aliases: [secondary aluminum, secondary aluminium production, вторичный, вторичное производство,
          производство вторичного алюминия]
        snap: ["030310"]
        table: 3-18
  nickel:
    name: {en: Nickel, ru: Никель}
    aliases: [nickel production, производство никеля]
    snap: ["030324"]
    categories: [1A2b]
    table: 3-19
    sends: [{nfr: 2C7b, except: [NOx, SOx, CO], section: 3.3.1}]
  magnesium:
    name: {en: Magnesium, ru: Магний}
    aliases: [magnesium production, производство магния]
    snap: ["030323"]
    categories: [1A2b]
    table: 3-20
    sends: [{nfr: 2C4, except: [NOx, SOx, CO], section: 3.3.1}]
  alumina:
    name: {en: Alumina, ru: Глинозём}
    aliases: [alumina production, aluminium oxide, оксид алюминия, производство оксида алюминия,
      производство глинозёма]
    snap: ["030322"]
    categories: [1A2b]
    table: 3-21
    sends: [{nfr: 2C3, except: [NOx, SOx, CO], section: 3.3.1}]

  plaster:
    name: {en: Plaster furnaces, ru: Печи обжига гипса}
    aliases: [gypsum, plaster production, гипс, штукатурка, печи для штукатурки, производство гипса]
    snap: ["030204"]
    categories: [1A2f]
    table: 3-22
  lime:
    name: {en: Lime, ru: Известь}
    annex_labels: [lime, lime produced, lime production, известь, производство извести]
    aliases: [lime production, lime kilns, quicklime, производство извести]
    snap: ["030312"]
    categories: [1A2f]
    table: 3-23
    sends: [{nfr: 2A2, except: [NOx, SOx, CO], section: 3.3.1}]
  cement:
    name: {en: Cement clinker, ru: Цементный клинкер}
    annex_labels: [clinker, clinker produced, clinker production, клинкер, производство клинкера,
      cement clinker produced]
    aliases: [clinker, cement production, clinker production, cement kilns, цемент, клинкер, производство цемента,
      производство клинкера]
    snap: ["030311"]
    categories: [1A2f]
    table: 3-24
    sends: [{nfr: 2A1, pollutants: [PM2.5, PM10, TSP, BC], section: 3.1}]
  asphalt:
    name: {en: Asphalt plants, ru: Асфальтобетонные заводы}
    aliases: [asphalt concrete, asphalt production, roadstone coating, асфальт, асфальтобетон, производство асфальта]
    snap: ["030313"]
    categories: [1A2f]
    table: 3-25
    sends: [{nfr: 2D3b, except: [NOx, SOx, CO], section: 3.3.1}]
  glass:
    name: {en: Glass, ru: Стекло}
    annex_labels: [glass, glass produced, glass production, стекло, производство стекла]
    aliases: [glass production, производство стекла]
    snap: ["030314", "030315", "030317"]
    categories: [1A2f]
    table: 3-26
    sends: [{nfr: 2A3, except: [NOx, SOx, CO], section: 3.3.1}]
  mineral-wool:
    name: {en: Mineral wool, ru: Минеральная вата}
    aliases: [glass wool, stone wool, rock wool, минвата, стекловата, каменная вата, производство минеральной ваты]
    snap: ["030316", "030318"]
    categories: [1A2f]
    table: 3-27
    sends: [{nfr: 2A3, except: [NOx, SOx, CO], section: 3.3.1}]
  bricks:
    name: {en: Bricks and tiles, ru: Кирпич и черепица}
    aliases: [brick, roof tiles, кирпич, черепица, производство кирпича, производство кирпича и черепицы]
    snap: ["030319"]
    categories: [1A2f]
    table: 3-28
    # The note asks for a balance of materials and prints no sum. Fuel that is tagged with bricks adds its own SOx.
    formula:
      name: {en: SOx from the sulphur of the raw material, ru: SOx по содержанию серы в сырье}
      section: 3.3.2
      reference: Note to Table 3-28
      sourced: ours
      inputs:
        raw_sulphur: {symbol: S, unit: "%", limits: [0, 100], valid: [0, 3]}
        raw_per_product: {symbol: m, unit: t/t, default: 1, limits: [0.5, 3]}
        retention: {symbol: r, default: 0, limits: [0, 1]}
      parameters:
        k: {value: 2, exact: true, name: {en: mass of SO2 over that of its sulphur, ru: отношение массы SO2 к массе серы}}
      steps:
        SOx: {is: k × S × m × (1 − r), unit: g/Mg}
      outputs: {SOx: SOx}
  ceramics:
    name: {en: Fine ceramics, ru: Тонкая керамика}
    aliases: [fine ceramic materials, керамика, тонкокерамические изделия]
    snap: ["030320"]
    categories: [1A2f]
    table: 3-29
  enamel:
    name: {en: Enamel, ru: Эмаль}
    aliases: [enamel production, enamel frit, frit, производство эмали, фритта, краска, производство краски]
    snap: ["030325"]
    categories: [1A2f]
    table: 3-30

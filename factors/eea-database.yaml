# What decide knows about the EEA's emission factor database. It holds no factor. All of it is our reading of the
# export of February 2026, and is model-made. Errata and plain names are in eea-database/, by sector.
# Names are compared without regard to case and punctuation.
format: 1

# Codes that are not one category of Annex I as they stand.
codes:
  1.A.3.d.i: [1A3di(i), 1A3di(ii)]
  1.A.4.a/c: [1A4ai, 1A4ci]
  # One chapter serves both categories.
  "2.D.3.i, 2.G": [2D3i, 2G]
  2.G: [2D3i, 2G]
  3.D.a.2: [3Da2a]
  3.D.a.3.a: [3Da3]
  5.D: [5D1, 5D2, 5D3]

# Beside the usual spellings. A row of NO is usable only where its unit says NO2: see `rows`.
pollutants: {"NO": NOx}

# Whole units that do not read as "mass/unit basis".
units:
  "% of TSP*": "% of TSP"
  I-Teq ng/GJ: ng I-TEQ/GJ
  gTEQ/t PCP applied: g I-TEQ/t PCP applied
  g km-1: g/km driven
  g km-1 vehicle-1: g/km driven
  g/vehicle/day: g/vehicle-day
  kg ha-1: kg/ha
  kg ha–1: kg/ha
  kg AAP–1 a–1: kg/head average population
  kg a–1 AAP–1 NH3: kg NH3/head average population
  kg a–1 AAP–1 NO2: kg NO2/head average population
  kg NH3 capita -1: kg NH3/capita
  kg NO2 capita–1: kg NO2/capita
  g NH3 kg-1 N applied: g NH3/kg N applied
  kg NH3 kg–1 fertiliser N applied: kg NH3/kg N applied
  kg NH3 kg–1 waste N applied: kg NH3/kg waste N applied
  kg NH3 kg-1 crop N residue N on soil surface for 3 days: kg NH3/kg residue N left on the surface
  kg NH3-N per kg N in feedstock: kg NH3-N/kg N in feedstock
  g/(g of S in gas flared): g/g sulphur in the gas flared
  g/(g of NMVOC in gas flared): g/g NMVOC in the gas flared
  kg/t dry: kg/t dry material
  kg/t wet: kg/t wet material
  g/kg raw hid: g/kg raw hide
# The Guidebook's ton is metric: its tables give ton/ha and Mg/ha side by side.
denominators: {te: t, tonnes: t, MG: Mg}
# Efficiencies are fractions of one under either of these.
efficiency_units: ["", "%"]
# Words that do not tell one basis from another.
neutral_words: [produced, product, products, prod, input, throughput, used, applied, handled, of, in, for, a, year]

# Rows that need more than their own columns say. `when` holds patterns for whole cells.
rows:
  # There are no rows for 1.A.2.f: its products, and the Tier 1 tables that all of 1.A.2 shares, stand under g.viii.
  - when: {NFR: 1\.A\.2\.g\.viii, Type: Tier 1.*}
    categories: [1A2f, 1A2gviii]
  - when: {NFR: 1\.A\.2\.g\.viii, Type: Tier 2.*}
    categories: [1A2f]
  - when: {NFR: 3\.D\.a\.1, Abatement: Manure application}
    categories: [3Da2a]
  - when: {NFR: 3\.D\.a\.1, Pollutant: PM.*}
    categories: [3Dc]
  - when: {NFR: 3\.D\.a\.1, Pollutant: NMVOC}
    categories: [3De]
  # Typed as factors. They are the efficiencies of Tables 3-10 and 3-11 of the chapter's 2016 edition.
  - when: {NFR: 1\.B\.1\.b, Abatement: .+, Unit: ""}
    efficiency: true
  - when: {NFR: 3\.B\..*, Abatement: Total}
    left_out:
      en: This total includes spreading and grazing, which are reported under 3Da2a and 3Da3.
      ru: Этот итог включает внесение навоза и выпас, которые относятся к 3Da2a и 3Da3.
  - when: {Pollutant: "NO", Unit: '(?!.*NO2).*'}
    unusable:
      en: The row is for NO, and its unit does not say whether the mass is that of NO, of NO2 or of N.
      ru: Строка относится к NO, а из единицы не ясно, дана ли масса NO, NO2 или N.
  - when: {NFR: 1\.B\.2\..*, Unit: .*kPa TVP}
    unusable:
      en: The factor must be multiplied by the fuel's true vapour pressure. Give the product as a factor of your own.
      ru: Коэффициент нужно умножить на давление паров топлива. Задайте произведение как собственный коэффициент.
  - when: {Pollutant: PCDD/F, Unit: '(?!.*(?i:TEQ)).+/.+'}
    caveat:
      en: The unit does not say I-TEQ. It is taken as I-TEQ, which is how dioxins are reported (our rule).
      ru: В единице не указан I-TEQ. Значение принято в I-TEQ, как диоксины и представляются (наше правило).
  - when: {Type: .*Efficiency, Unit: "%"}
    caveat:
      en: The unit says per cent, but the value is read as a fraction of one, like all other efficiencies (our rule).
      ru: Указаны проценты, но значение прочитано как доля единицы, как и все прочие эффективности (наше правило).
  - when: {NFR: 2\.A\.5\.b}
    caveat:
      en: The factor is for a square metre under construction for a whole year, so activity is area × duration in years.
      ru: Коэффициент дан на квадратный метр стройки за целый год, поэтому деятельность — площадь × срок в годах.
  - when: {NFR: '1\.A\.[45]\..*', Reference: Denier van der Gon.* applied on .*}
    caveat:
      en: This table is derived from another for the same appliance, and gives less particulate matter. Compare the two.
      ru: Эта таблица получена из другой для той же установки и даёт меньше частиц. Сравните обе таблицы.

# Their Tier 2 rows are inputs of a model. With `only`, even Tier 1 must be asked for by name.
models:
  - categories: [1A3bv]
    text:
      en: Beyond Tier 1, evaporation needs a model of the fleet, its trips and its parking, such as COPERT.
      ru: Выше уровня 1 для испарения нужна модель парка, поездок и стоянок, например COPERT.
  - categories: [1A3bvi, 1A3bvii]
    text:
      en: Beyond Tier 1, wear in road transport needs a model of the fleet, its speeds and its loads.
      ru: Выше уровня 1 для износа на автотранспорте нужна модель парка, скоростей и нагрузок.
  - categories: [3B1a, 3B1b, 3B2, 3B3, 3B4a, 3B4d, 3B4e, 3B4f, 3B4gi, 3B4gii, 3B4giii, 3B4giv, 3B4h]
    text:
      en: Beyond Tier 1, manure needs a model. For NH3 and NOx of the common animals, give n_excretion to select the nitrogen flow.
      ru: Выше уровня 1 для навоза нужна модель. Для NH3 и NOx основных видов животных укажите n_excretion, чтобы выбрать поток азота.

# Here Tier 2 tables of one name complete one another, as Tier 1 tables of one name do everywhere.
completing: [3Dc]

# One name for what the Technology column spells in several ways.
names:
  Dairy cattle: [Dairy cows]
  Non-dairy cattle:
    - Other cattle
    - Other cattle (including young cattle, beef cattle and suckling cows)
    - Non-dairy cattle (including young cattle, beef cattle and suckling cows)
  Calves: [Non-dairy cattle (calves)]
  Sows: [Swine (Sows)]
  Fattening pigs: [Swine (finishing pigs), Swine (Fattening pigs), Swine (Fattening pigs (b))]
  Weaners: [Swine (Weaners)]
  Laying hens: [Laying hens (laying hens and parents)]
  Broilers: [Broilers (broilers and parents)]
  Turkeys: [Turkeys3]
  Ducks: [Other poultry (ducks), Ducks and Geese]
  Geese: [Other poultry (geese), Ducks and Geese]
  Fur animals: [Other livestock (fur animals)]
  Red wine: [Red whine]
  Crushing: [Crusher]
  Screening: [Screener]
  Transfer point: [Wet suppression method]
  Batch mix/Hot mix plant: [Batch Mix Hot Mix Plant]
  Leather finishing: [Leather coating]
  Packaging, small flexography: [Small flexography]
  Packaging, large flexography: [Large flexography]
  Packaging, rotogravure: [Rotogravure]
  Preservation of wood (creosote preservative type): [Creosote preservative type]
  Preservation of wood (waterborne preservative): [Preservation of wood (water based preservative type)]
  Application of glues and adhesives (industrial application of adhesives): [Industrial application of adhesives]

# What else an Annex I workbook calls the activity, by its measure or category. A basis such as "clinker" needs no entry.
annex_labels:
  head: [population, population size]
  5C1a: [municipal waste, municipal solid waste, municipal solid waste incinerated, waste incinerated]

# Fuels are those of the chapter that serves this category, and the ones below.
fuels_of: 1A2a
more_fuels:
  petrol:
    name: {en: Petrol, ru: Бензин}
    aliases: [gasoline, motor gasoline, автомобильный бензин]
    group: liquid
    kinds: [petrol-two-stroke, petrol-four-stroke]
  petrol-two-stroke:
    name: {en: Petrol in two-stroke engines, ru: Бензин в двухтактных двигателях}
    aliases: [gasoline two-stroke, gasoline 2-stroke, petrol 2-stroke]
    group: liquid
  petrol-four-stroke:
    name: {en: Petrol in four-stroke engines, ru: Бензин в четырёхтактных двигателях}
    aliases: [gasoline four-stroke, gasoline 4-stroke, petrol 4-stroke]
    group: liquid
  aviation-gasoline:
    name: {en: Aviation gasoline, ru: Авиационный бензин}
    aliases: [avgas, jet gasoline, jet gasoline and aviation gasoline]
    group: liquid
  marine-diesel:
    name: {en: Marine diesel or gas oil, ru: Судовое дизельное топливо}
    aliases: [marine diesel oil, marine gas oil, MDO, MGO, MDO/MGO]
    group: liquid
  converter-gas:
    name: {en: Basic oxygen furnace gas, ru: Конвертерный газ}
    aliases: [BOF gas, oxygen steel furnace gas]
    group: gaseous
fuel_aliases:
  residual-oil: [bunker fuel oil, bunker oil, флотский мазут]
  natural-gas: [CNG]
  liquid: [other liquid fuels]
  petrol: [motor gasoline (excluding biofuel portion), motor gasoline excl. biofuels, O4652, O4652XR5210B]
  aviation-gasoline: [O4651]
  converter-gas: [basic oxygen steel furnace gas, C0372]

# The fuels that each spelling of the Fuel column serves. A group serves its members, unless a table names them.
serves:
  Solid Fuels: [solid]
  Solid Fuel (not biomass): [solid]
  Hard Coal and Brown Coal: [solid]
  Coal Fuels: &coals [coal, hard-coal, anthracite, coking-coal, other-bituminous-coal, sub-bituminous-coal, brown-coal, lignite]
  Coal: *coals
  Hard Coal: [hard-coal, anthracite, coking-coal, other-bituminous-coal, sub-bituminous-coal]
  Coking Coal, Steam Coal & Sub-Bituminous Coal: [hard-coal, coking-coal, other-bituminous-coal, sub-bituminous-coal]
  Brown Coal: [brown-coal, lignite, brown-coal-briquettes]
  Brown Coal/Lignite: [brown-coal, lignite, brown-coal-briquettes]
  Gaseous Fuels: [gaseous]
  Natural Gas: [natural-gas]
  CNG (Buses): [natural-gas]
  LPG: [liquefied-petroleum-gas]
  Biogas: [biogas]
  Refinery Gas: [refinery-gas]
  # The table for this spelling has coke oven gas in its Technology column.
  Blast furnace/Basic O2 furnace gas: [blast-furnace-gas, converter-gas, coke-oven-gas]
  Blast Furnace Gas/Coke Oven Gas/Basic O2 gas: [blast-furnace-gas, converter-gas, coke-oven-gas]
  Liquid Fuels: [liquid]
  Other Liquid Fuels: [liquid]
  Heavy Fuel Oil: [residual-oil]
  Residual Oil: [residual-oil]
  Residual Oil (Refinery Fuel Oil): [residual-oil]
  Fuel oil (Residual fuel oil): [residual-oil]
  Bunker Fuel Oil: [residual-oil]
  Gas Oil: [gas-oil]
  Diesel: [gas-oil]
  Gas Oil/Diesel: [gas-oil]
  Fuel oil (Distillate fuel oil): [gas-oil]
  Marine diesel oil/marine gas oil (MDO/MGO): [marine-diesel]
  Petrol: &petrol [petrol, petrol-two-stroke, petrol-four-stroke]
  Gasoline: *petrol
  Gasoline two-stroke: [petrol-two-stroke]
  Gasoline 2-Stroke: [petrol-two-stroke]
  Gasoline four-stroke: [petrol-four-stroke]
  Gasoline 4-Stroke: [petrol-four-stroke]
  Jet Gasoline and Aviation Gasoline: [aviation-gasoline]
  Biomass: [biomass]
  Wood: [wood]
  Wood and similar wood waste: [wood]
  Wood and wood waste (clean wood waste): [wood]

# The chapter leaves the Tier 2 factors of boilers, turbines and engines to those of these categories.
borrows:
  1.A.2: [1A1a, 1A4ai]

# The database's table for each table of a shipped chapter, by chapter and edition: its number, and how its technology
# (or else its fuel) begins. Both must agree, unless the name alone settles it. An efficiency is by table and technique,
# and its name is how its abatement begins.
successors:
  1.A.2 2019:
    3-2: [3-2, Solid Fuels]
    3-3: [3-3, Gaseous Fuels]
    3-4: [3-4, Other Liquid Fuels]
    3-5: [3-5, Biomass]
    3-7: [3-8, Blast Furnace]
    3-8: [3-9, Sinter Plants]
    3-9: [3-10, Pellitising Plants]
    3-10: [3-11, Reheating Furnace]
    3-11: [3-12, Grey iron furnace]
    3-12: [3-13, Primary copper]
    3-13: [3-14, Secondary copper]
    3-14: [3-15, Primary lead]
    3-15: [3-16, Secondary lead]
    3-16: [3-17, Primary zinc]
    3-17: [3-18, Secondary zinc]
    3-18: [3-19, Secondary Aluminium]
    3-19: [3-20, Nickel]
    3-20: [3-21, Magnesium]
    3-21: [3-22, Alumina]
    3-22: [3-23, Plaster]
    3-23: [3-24, Lime]
    3-24: [3-25, Cement]
    3-25: [3-26, Asphalt]
    3-26: [3-27, Glass]
    3-27: [3-28, Mineral Wool]
    3-28: [3-29, Bricks]
    3-29: [3-30, Fine ceramic]
    3-30: [3-31, Enamel]
  1.B.1.a 2019:
    3-1: [3-1, ""]
    3-2: [3-3, ""]
    3-3: [3-4, ""]
    3-4: [3-5, Storage of coal]
    3-5: [3-6, Storage of coal]
    3-6: [3-7, Handling of coal]
    3-7 water-sprays: [3-8, Use of water sprays]
    3-7 binder: [3-8, Use of sprinklers]
  1.B.1.b 2016:
    3-1: [3-1, ""]
    3-2: [3-4, Coal charging]
    3-3: [3-5, Door and lid leaks]
    3-4: [3-6, Off-take leaks]
    3-5: [3-7, Coke quenching]
    3-6: [3-8, Coke pushing]
    3-7: [3-9, Soaking]
    3-8: [3-10, Decarbonization]
    3-9: [3-11, Solid smokeless fuel]
    3-10 clean-tall-poor: [3-12, Clean water tall tower poor]
    3-10 clean-normal-proper: [3-12, Clean water normal tower proper]
    3-10 dirty-tall-poor: [3-12, Dirty water tall tower poor]
    3-10 dirty-normal-proper: [3-12, Dirty water normal tower proper]
    3-11 hood-scrubber: [3-13, Hood and scrubber]
    3-11 shed-filter: [3-13, Shed and FF]
  2.C.1 2016:
    3-1: [3-1, ""]
    3-2: [3-2, Sinter]
    3-3: [3-3, Pellet]
    3-4: [3-4, Sinter]
    3-5: [3-5, Sinter]
    3-6: [3-6, Sinter]
    3-7: [3-7, Sinter]
    3-8: [3-8, Blast furnace]
    3-9: [3-9, Blast furnace]
    3-10: [3-10, Blast furnace]
    3-11: [3-11, Blast furnace]
    3-12: [3-12, Blast furnace]
    3-13: [3-13, ""]
    3-14: [3-14, Basic oxygen]
    3-15: [3-15, Electric furnace]
    3-16: [3-16, Basic oxygen]
    3-17: [3-17, Basic oxygen]
    3-18: [3-18, Electric furnace]
    3-19: [3-19, Electric furnace]
    3-20: [3-20, Electric furnace]
    3-21: [3-21, Cold rolling]
    3-22: [3-22, Hot rolling]
    3-23 fugitive-moderate: [3-23, Moderate control]
    3-23 fugitive-effective: [3-23, Effective control]
    3-23 moving-esp: [3-23, MEEP]
    3-23 adsorbent-injection: [3-23, injection of adsorbents]
    3-23 airfine: [3-23, high performance washer]
    3-24 conventional: [3-24, Conventional]
    3-24 modern: [3-24, Modern]
    3-25 venturi-or-esp: [3-25, Venturi scrubbers]
    3-25 dust-suppression: [3-25, Includes dust suppression]
    3-26 esp: [3-26, Electrostatic precipitator]
    3-27 conventional: [3-27, Conventional]
    3-27 modern: [3-27, Modern]
  # The database has no tables for the EECCA plants, and other efficiencies than this edition.
  2.C.5.a 2009:
    3-1: [3-1, ""]
    3-2: [3-2, Primary copper]
    3-5: [3-3, Secondary copper]

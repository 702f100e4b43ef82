# The Tier 2 nitrogen flow of manure, for one animal and year. N is nitrogen, and TAN its ammoniacal part.
# The chapter was not at hand: the steps and the animals' defaults follow the R package rEMEP.
format: 1
chapter: 3.B
edition: rEMEP
section: Tier 2
name: {en: Nitrogen flow of manure, ru: Поток азота навоза}
reference: The R package rEMEP
sourced: one-source
applies_to:
  categories: [3B1a, 3B1b, 3B2, 3B3, 3B4d, 3B4e, 3B4gi, 3B4gii, 3B4giii, 3B4giv]
  # With the names that Tables 3-9 and 3-8 of the factor database give each animal. The first that has a row serves.
  processes:
    dairy-cattle: [Dairy cattle, Cattle]
    non-dairy-cattle: ["Non-dairy cattle (young cattle, beef cattle and suckling cows)", Cattle]
    fattening-pigs: ["Swine (finishing pigs, 8-110 kg)", Pig]
    sows: [Swine (sows and piglets to 8 kg), Pig]
    sheep: [Sheep]
    goats: [Goats]
    # Table 3-8 has no row for horses, so they take that of mules and asses (ours).
    horses: [Horses, Mules and asses]
    laying-hens: [Laying hens (laying hens and parents)]
    broilers: [Broilers (broilers and parents), Broiler]
    turkeys: [Turkeys, Turkey]
    ducks: [Ducks]
    geese: [Geese, Goose]

inputs:
  n_excretion: {symbol: N, unit: kg N/head, limits: [0, 400]}
  tan_share: {default: TAN_share, limits: [0, 1]}
  housed_days: {unit: days, default: days_housed, limits: [0, 365]}
  yard_share: {default: share_on_yards, limits: [0, 1]}
  slurry_share: {default: [as_slurry, ever_slurry], limits: [0, 1]}
  straw: {unit: kg/head, default: bedding, limits: [0, 10000]}
  straw_n: {unit: kg N/head, default: N_bedding, limits: [0, 100]}

parameters:
  TAN_share:
    name: {en: TAN in excreted N, ru: доля аммонийного азота в выделенном}
    by: process
    values: {dairy-cattle: 0.6, non-dairy-cattle: 0.6, fattening-pigs: 0.7, sows: 0.7, sheep: 0.5, goats: 0.5, horses: 0.6,
      laying-hens: 0.7, broilers: 0.7, turkeys: 0.7, ducks: 0.7, geese: 0.7}
  days_housed:
    name: {en: housed in a year, ru: в помещении за год}
    unit: days
    by: process
    values: {dairy-cattle: 180, non-dairy-cattle: 180, fattening-pigs: 365, sows: 365, sheep: 30, goats: 30, horses: 180,
      laying-hens: 365, broilers: 365, turkeys: 365, ducks: 365, geese: 365}
  share_on_yards:
    name: {en: N left on yards, ru: доля азота на выгульных площадках}
    by: process
    values: {dairy-cattle: 0.25, non-dairy-cattle: 0.10, fattening-pigs: 0, sows: 0, sheep: 0.02, goats: 0, horses: 0,
      laying-hens: 0, broilers: 0, turkeys: 0, ducks: 0, geese: 0}
  as_slurry:
    name: {en: manure kept as slurry, ru: доля жидкого навоза}
    reference: The row's table column
    exact: true
    by: table
    values: {slurry: 1, solid: 0}
  ever_slurry:
    name: {en: manure kept as slurry, ru: доля жидкого навоза}
    reference: Table 3-9 has only solid manure for this animal
    exact: true
    by: process
    values: {sheep: 0, goats: 0, horses: 0, broilers: 0, turkeys: 0, ducks: 0, geese: 0}
  bedding:
    name: {en: straw in solid manure, ru: солома в твёрдом навозе}
    unit: kg/head
    by: process
    values: {dairy-cattle: 1500, non-dairy-cattle: 500, fattening-pigs: 200, sows: 600, sheep: 20, goats: 20, horses: 500,
      laying-hens: 0, broilers: 0, turkeys: 0, ducks: 0, geese: 0}
  N_bedding:
    name: {en: N in that straw, ru: азот в этой соломе}
    unit: kg N/head
    by: process
    values: {dairy-cattle: 6, non-dairy-cattle: 2, fattening-pigs: 0.8, sows: 2.4, sheep: 0.08, goats: 0.08, horses: 2,
      laying-hens: 0, broilers: 0, turkeys: 0, ducks: 0, geese: 0}
  f_bound: {value: 0.0067, name: {en: TAN that straw binds, ru: "аммонийный азот, связываемый соломой"}, unit: kg/kg}
  f_mineralised: {value: 0.1, name: {en: other N of slurry that becomes TAN, ru: "азот жидкого навоза, переходящий в аммонийный"}}
  NO_slurry: {value: 0.0001, name: &of_tan {en: of TAN, ru: от аммонийного азота}}
  NO_solid: {value: 0.01, name: *of_tan}
  N2_slurry: {value: 0.003, name: *of_tan}
  N2_solid: {value: 0.3, name: *of_tan}

  # The database's shares of TAN. What is left on yards joins the slurry, so an animal that has factors only for solid
  # manure takes those for it (ours).
  EF_yard: {name: *of_tan, database: {table: 3-9, fuel: [Slurry, Solid], abatement: Yard}}
  EF_grazing:
    name: *of_tan
    database: {table: 3-9, fuel: [Slurry, Solid, Outdoor], abatement: Grazing}
    caveats:
      - for: [dairy-cattle, non-dairy-cattle]
        text:
          en: With the default inputs, the flow does not give the database's Tier 1 factor for grazing cattle. The cause is unknown.
          ru: При исходных величинах по умолчанию поток не даёт коэффициента уровня 1 из базы данных для выпаса скота. Причина неизвестна.
  EF_house_slurry: {name: *of_tan, database: {table: 3-9, fuel: Slurry, abatement: Housing}, caveats: [&birds {
    for: [laying-hens, broilers, turkeys, ducks, geese],
    text: {
      en: "With the default inputs, the flow does not give the database's Tier 1 factors for several birds. The cause is unknown.",
      ru: "При исходных величинах по умолчанию поток не даёт коэффициентов уровня 1 из базы данных для ряда видов птицы. Причина неизвестна."}}]}
  EF_house_solid: {name: *of_tan, database: {table: 3-9, fuel: Solid, abatement: Housing}, caveats: [*birds]}
  EF_store_slurry: {name: *of_tan, database: {table: 3-9, fuel: [Slurry, Solid], abatement: Storage}}
  EF_store_solid: {name: *of_tan, database: {table: 3-9, fuel: Solid, abatement: Storage}}
  # Cattle slurry is taken to have a natural crust.
  N2O_slurry: {name: *of_tan, database: {table: 3-8, fuel: [Slurry, Solid], abatement: [With natural, Without natural, Manure heaps]}}
  N2O_solid: {name: *of_tan, database: {table: 3-8, fuel: Solid, abatement: Manure heaps}}
  EF_spread_slurry: {name: *of_tan, database: {table: 3-9, fuel: [Slurry, Solid], abatement: Spreading}}
  EF_spread_solid:
    name: *of_tan
    database: {table: 3-9, fuel: Solid, abatement: Spreading}
    caveats:
      - text:
          en: >-
            With the default inputs, the flow does not give the database's Tier 1 factors for spreading most solid manure
            (dairy cattle: 9.2 kg against 6.0). The cause is unknown.
          ru: >-
            При исходных величинах по умолчанию поток не даёт коэффициентов уровня 1 из базы данных для внесения большинства
            видов твёрдого навоза (молочный скот: 9,2 кг против 6,0). Причина неизвестна.

steps:
  # Where the nitrogen is left.
  housed: housed_days / 365 [days]
  N_yard: {is: N × yard_share, unit: &n kg N/head}
  N_grazing: {is: N × (1 − yard_share) × (1 − housed), unit: *n}
  N_house: {is: N × (1 − yard_share) × housed, unit: *n}
  N_house_slurry: {is: N_house × slurry_share, unit: *n}
  N_house_solid: {is: N_house × (1 − slurry_share), unit: *n}
  # What it loses there as NH3.
  E_yard: {is: N_yard × tan_share × EF_yard, unit: *n}
  E_grazing: {is: N_grazing × tan_share × EF_grazing, unit: *n}
  E_house_slurry: {is: N_house_slurry × tan_share × EF_house_slurry, unit: *n}
  E_house_solid: {is: N_house_solid × tan_share × EF_house_solid, unit: *n}
  # What goes into store.
  N_slurry: {is: N_house_slurry + N_yard − E_house_slurry − E_yard, unit: *n}
  TAN_fresh: {is: (N_house_slurry + N_yard) × tan_share − E_house_slurry − E_yard, unit: *n}
  TAN_slurry: {is: TAN_fresh + (N_slurry − TAN_fresh) × f_mineralised, unit: *n}
  N_straw: {is: straw_n × (1 − slurry_share), unit: *n}
  N_solid: {is: N_house_solid − E_house_solid + N_straw, unit: *n}
  TAN_solid: {is: "max(N_house_solid × tan_share − E_house_solid − straw × (1 − slurry_share) × f_bound, 0)", unit: *n}
  # What the store loses: NH3, NO, and all four gases together.
  E_store: {is: TAN_slurry × EF_store_slurry + TAN_solid × EF_store_solid, unit: *n}
  E_NO: {is: TAN_slurry × NO_slurry + TAN_solid × NO_solid, unit: *n}
  lost_slurry: {is: TAN_slurry × (EF_store_slurry + N2O_slurry + NO_slurry + N2_slurry), unit: *n}
  lost_solid: {is: TAN_solid × (EF_store_solid + N2O_solid + NO_solid + N2_solid), unit: *n}
  E_spreading: {is: (TAN_slurry − lost_slurry) × EF_spread_slurry + (TAN_solid − lost_solid) × EF_spread_solid, unit: *n}
  # The two sides of the balance.
  N_to_air:
    is: >-
      E_yard + E_grazing + E_house_slurry + E_house_solid + E_store + E_NO + E_spreading
      + TAN_slurry × (N2O_slurry + N2_slurry) + TAN_solid × (N2O_solid + N2_solid)
    unit: *n
  N_to_soil: {is: N_slurry + N_solid + N_grazing − lost_slurry − lost_solid − E_spreading − E_grazing, unit: *n}
  # As NH3 and NO2.
  NH3_manure: {is: (E_house_slurry + E_house_solid + E_yard + E_store) × 17 / 14, unit: kg/head}
  NOx_manure: {is: E_NO × 46 / 14, unit: kg/head}
  NH3_spreading: {is: E_spreading × 17 / 14, unit: kg/head}
  NH3_grazing: {is: E_grazing × 17 / 14, unit: kg/head}

balances:
  nitrogen: N + N_straw = N_to_air + N_to_soil
outputs: {NH3: NH3_manure, NOx: NOx_manure}
sends:
  3Da2a: {NH3: NH3_spreading}
  3Da3: {NH3: NH3_grazing}

# FAOSTAT's elements (as flows) and items (as products), under their present and earlier names, and where they go.
# The names are FAO's. The codes, the sums and the rules are ours, and model-made.
format: 1

flows:
  STOCKS: {names: [Stocks]}
  AGRICULTURAL_USE: {names: [Agricultural use]}
  CROP_AND_HERD_DATA:
    left_out: no-activity
    names: [Area harvested, Yield, Yield/carcass weight, Producing animals/slaughtered, Milk animals, Laying,
      Prod popultn, Import value, Export value, Use per area of cropland, Use per capita,
      Use per value of agricultural production]

products:
  BOVINES: {names: [Cattle and buffaloes]}
  CATTLE: {in: BOVINES, names: [Cattle]}
  DAIRY_CATTLE: {in: CATTLE, names: ["Cattle, dairy"]}
  OTHER_CATTLE: {in: CATTLE, names: ["Cattle, non-dairy"]}
  BUFFALOES: {in: BOVINES, names: [Buffaloes, Buffalo]}
  SHEEP_AND_GOATS: {names: [Sheep and goats]}
  SHEEP: {in: SHEEP_AND_GOATS, names: [Sheep]}
  GOATS: {in: SHEEP_AND_GOATS, names: [Goats]}
  PIGS: {names: [Pigs, Swine / pigs, Swine]}
  MARKET_PIGS: {in: PIGS, names: ["Swine, market"]}
  BREEDING_PIGS: {in: PIGS, names: ["Swine, breeding"]}
  HORSES: {names: [Horses]}
  MULES_AND_ASSES: {names: [Mules and asses]}
  ASSES: {in: MULES_AND_ASSES, names: [Asses]}
  MULES: {in: MULES_AND_ASSES, names: [Mules, Mules and hinnies]}
  CAMELS: {names: [Camels]}
  RABBITS: {names: [Rabbits and hares]}
  POULTRY: {names: [Poultry birds]}
  CHICKENS: {in: POULTRY, names: [Chickens]}
  LAYERS: {in: CHICKENS, names: ["Chickens, layers"]}
  BROILERS: {in: CHICKENS, names: ["Chickens, broilers"]}
  TURKEYS: {in: POULTRY, names: [Turkeys]}
  DUCKS: {in: POULTRY, names: [Ducks]}
  GEESE: {in: POULTRY, names: [Geese and guinea fowls, Geese]}
  OTHER_BIRDS: {in: POULTRY, left_out: no-method, names: ["Pigeons, other birds", Other birds]}
  BEES: {left_out: no-method, names: [Beehives, Bees]}
  NITROGEN: {counts: N, names: [Nutrient nitrogen N (total)]}
  PHOSPHATE: {left_out: no-method, names: [Nutrient phosphate P2O5 (total)]}
  POTASH: {left_out: no-method, names: [Nutrient potash K2O (total)]}

rules:
  - {flows: AGRICULTURAL_USE, products: NITROGEN, nfr: 3Da1}
  - {flows: STOCKS, products: SHEEP, nfr: 3B2}
  - {flows: STOCKS, products: GOATS, nfr: 3B4d}
  - {flows: STOCKS, products: BUFFALOES, nfr: 3B4a}
  - {flows: STOCKS, products: HORSES, nfr: 3B4e}
  - {flows: STOCKS, products: [MULES_AND_ASSES, MULES, ASSES], nfr: 3B4f}
  - {flows: STOCKS, products: CAMELS, nfr: 3B4h, process: camels}
  - {flows: STOCKS, products: RABBITS, nfr: 3B4h, process: rabbits}
  - {flows: STOCKS, products: TURKEYS, nfr: 3B4giii}
  - {flows: STOCKS, products: DUCKS, nfr: 3B4giv, process: ducks}
  - {flows: STOCKS, products: GEESE, nfr: 3B4giv, process: geese}
  - {flows: STOCKS, products: DAIRY_CATTLE, nfr: 3B1a}
  - {flows: STOCKS, products: OTHER_CATTLE, nfr: 3B1b}
  - {flows: STOCKS, products: MARKET_PIGS, nfr: 3B3, process: fattening-pigs}
  - {flows: STOCKS, products: BREEDING_PIGS, nfr: 3B3, process: sows}
  - {flows: STOCKS, products: LAYERS, nfr: 3B4gi}
  - {flows: STOCKS, products: BROILERS, nfr: 3B4gii}
  - flows: STOCKS
    products: CATTLE
    choices:
      - {nfr: 3B1a, table: slurry}
      - {nfr: 3B1a, table: solid}
      - {nfr: 3B1b, table: slurry}
      - {nfr: 3B1b, table: solid}
  - flows: STOCKS
    products: PIGS
    choices:
      - {nfr: 3B3, process: fattening-pigs, table: slurry}
      - {nfr: 3B3, process: fattening-pigs, table: solid}
      - {nfr: 3B3, process: sows, table: slurry}
      - {nfr: 3B3, process: sows, table: solid}
  - flows: STOCKS
    products: CHICKENS
    choices:
      - {nfr: 3B4gi, table: slurry}
      - {nfr: 3B4gi, table: solid}
      - {nfr: 3B4gii}

# A herd is also the activity of the spreading of its manure and of its grazing, wherever there is a table for it.
# The nitrogen flow gives those two by itself.
companions:
  - of: [3B1a, 3B1b, 3B2, 3B3, 3B4a, 3B4d, 3B4e, 3B4f, 3B4gi, 3B4gii, 3B4giii, 3B4giv, 3B4h]
    nfr: [3Da2a, 3Da3]
    unless: n_excretion

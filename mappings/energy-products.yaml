# The products of an energy balance. Codes and each first name are Eurostat's (code list siec); the other names are
# the IEA's and their common variants. Codes that Eurostat lacks, `in` and `fuel` are ours, and model-made.
#
#   in            the sums that a product is part of
#   fuel          its fuel in a chapter, and after it the one to take where that has no table
#   ncv           GJ/t: the defaults of the 2006 IPCC Guidelines, as one secondary source gives them. For biodiesel
#                 37 is our assumption, since their 27 is that of ethanol. Coal, peat and wood vary too much for one
#   net_to_gross  net over gross calorific value: the usual convention for gases, which we have not seen in print
#   assumes       a key statistics.assumes.* of the wording
format: 1

products:
  TOTAL: {names: [Total, All products, Всего, Итого]}
  MEMO: {left_out: memo, names: [Memo item, Sum, "Memo: Renewables"]}
  FE: {left_out: memo, names: [Fossil energy]}
  BIOE: {left_out: memo, names: [Bioenergy]}
  CF: {left_out: memo, names: [Combustible fuels]}

  C0000X0350-0370: {in: TOTAL, fuel: solid, names: [Solid fossil fuels, Solid fuels]}
  C0100: {in: C0000X0350-0370, fuel: hard-coal, names: [Hard coal]}
  HARD_COAL_NSP: {in: C0100, fuel: hard-coal, names: [Hard coal (if no detail)]}
  C0110: {in: C0100, fuel: anthracite, names: [Anthracite]}
  C0121: {in: C0100, fuel: coking-coal, names: [Coking coal]}
  C0129: {in: C0100, fuel: other-bituminous-coal, names: [Other bituminous coal]}
  C0200: {in: C0000X0350-0370, fuel: brown-coal, names: [Brown coal]}
  BROWN_COAL_NSP: {in: C0200, fuel: brown-coal, names: [Brown coal (if no detail)]}
  C0210: {in: C0200, fuel: sub-bituminous-coal, names: [Sub-bituminous coal]}
  C0220: {in: C0200, fuel: lignite, names: [Lignite, Lignite/brown coal]}
  C0320: {in: C0000X0350-0370, fuel: patent-fuel, names: [Patent fuel]}
  C0311: {in: C0000X0350-0370, fuel: coke, names: [Coke oven coke]}
  C0312: {in: C0000X0350-0370, fuel: gas-coke, names: [Gas coke]}
  C0330: {in: C0000X0350-0370, fuel: brown-coal-briquettes, names: [Brown coal briquettes, BKB, BKB/peat briquettes]}
  C0340: {in: C0000X0350-0370, fuel: coal-tar, names: [Coal tar]}
  P1000: {in: TOTAL, fuel: peat, names: [Peat and peat products]}
  P1100: {in: P1000, fuel: peat, names: [Peat]}
  P1200: {in: P1000, fuel: peat-products, names: [Peat products]}
  S2000: {in: TOTAL, fuel: oil-shale, names: [Oil shale and oil sands]}

  C0350-0370: {in: TOTAL, fuel: gaseous, names: [Manufactured gases]}
  C0350: {in: C0350-0370, fuel: coke-oven-gas, net_to_gross: 0.9, names: [Coke oven gas]}
  C0360: {in: C0350-0370, fuel: gas-works-gas, net_to_gross: 0.9, names: [Gas works gas]}
  C0371: {in: C0350-0370, fuel: blast-furnace-gas, net_to_gross: 1, names: [Blast furnace gas]}
  C0379: {in: C0350-0370, fuel: other-recovered-gases, net_to_gross: 1, names: [Other recovered gases]}
  G3000: {in: TOTAL, fuel: natural-gas, net_to_gross: 0.9, ncv: 48, names: [Natural gas]}

  O4000: {in: TOTAL, names: [Oil and petroleum products]}
  O4000XBIO:
    in: O4000
    names: [Oil and petroleum products (excluding biofuel portion), Oil and petroleum products (excluding biofuels)]
  O4100_TOT_4200-4500:
    left_out: memo
    names: ["Crude oil, NGL, refinery feedstocks, additives and oxygenates and other hydrocarbons"]
  O4100_TOT_4200-4500XBIO:
    left_out: memo
    names: ["Crude oil, NGL, refinery feedstocks, additives and oxygenates and other hydrocarbons (excluding biofuel portion)"]
  O4600: {left_out: memo, names: [Oil products]}
  O4600XBIO: {left_out: memo, names: [Oil products (excluding biofuel portion)]}
  CRUDE: {in: O4000XBIO, fuel: crude-oil, names: [Crude/NGL/feedstocks (if no detail)]}
  O4100_TOT: {in: O4000XBIO, fuel: crude-oil, names: [Crude oil]}
  O4200: {in: O4000XBIO, fuel: natural-gas-liquids, names: [Natural gas liquids]}
  O4300: {in: O4000XBIO, fuel: refinery-feedstock, names: [Refinery feedstocks]}
  O4400: {left_out: memo, names: [Additives and oxygenates]}
  O4400X4410:
    in: O4000XBIO
    fuel: liquid
    names: [Additives and oxygenates (excluding biofuel portion), Additives/blending components]
  O4500: {in: O4000XBIO, fuel: other-hydrocarbons, names: [Other hydrocarbons]}
  O4610: {in: O4000XBIO, fuel: refinery-gas, ncv: 49.5, names: [Refinery gas]}
  O4620: {in: O4000XBIO, fuel: ethane, ncv: 46.4, names: [Ethane]}
  O4630:
    in: O4000XBIO
    fuel: liquefied-petroleum-gas
    ncv: 47.3
    names: [Liquefied petroleum gases, Liquefied petroleum gases (LPG), LPG]
  O4640: {in: O4000XBIO, fuel: naphtha, ncv: 44.5, names: [Naphtha]}
  O4651: {in: O4000XBIO, fuel: aviation-gasoline, ncv: 44.3, names: [Aviation gasoline]}
  O4652: {in: O4000, fuel: petrol, ncv: 44.3, names: [Motor gasoline]}
  O4652XR5210B:
    in: [O4652, O4000XBIO]
    fuel: petrol
    ncv: 44.3
    names: [Motor gasoline (excluding biofuel portion), Motor gasoline excl. biofuels,
      Motor gasoline (without biofuels)]
  O4653: {in: O4000XBIO, fuel: gasoline-type-jet-fuel, ncv: 44.3, names: [Gasoline-type jet fuel]}
  O4661: {in: O4000, fuel: jet-kerosene, ncv: 44.1, names: [Kerosene-type jet fuel]}
  O4661XR5230B:
    in: [O4661, O4000XBIO]
    fuel: jet-kerosene
    ncv: 44.1
    names: [Kerosene-type jet fuel (excluding biofuel portion), Kerosene type jet fuel excl. biofuels]
  O4669: {in: O4000XBIO, fuel: kerosene, ncv: 43.8, names: [Other kerosene]}
  O4671: {in: O4000, fuel: gas-oil, ncv: 43, names: [Gas oil and diesel oil, Gas/diesel oil]}
  O4671XR5220B:
    in: [O4671, O4000XBIO]
    fuel: gas-oil
    ncv: 43
    names: [Gas oil and diesel oil (excluding biofuel portion), Gas/diesel oil excl. biofuels]
  # Eurostat splits gas oil in two ways. The split by biofuel content is the one that is used.
  O46711: {left_out: memo}
  O46712: {left_out: memo}
  O4680: {in: O4000XBIO, fuel: residual-oil, ncv: 40.4, names: [Fuel oil, Residual fuel oil]}
  O4681:
    in: O4680
    fuel: residual-oil
    ncv: 40.4
    names: ["Fuel oil (low sulphur <1%)", Residual fuel oil (low sulphur)]
  O4682:
    in: O4680
    fuel: residual-oil
    ncv: 40.4
    names: ["Fuel oil (high sulphur >=1%)", Residual fuel oil (high sulphur)]
  O4691:
    in: O4000XBIO
    fuel: white-spirit
    ncv: 40.2
    names: [White spirit and special boiling point industrial spirits, White spirit and SBP]
  O4692: {in: O4000XBIO, fuel: lubricants, ncv: 40.2, names: [Lubricants]}
  O4693: {in: O4000XBIO, fuel: paraffin-waxes, ncv: 40.2, names: [Paraffin waxes]}
  O4694: {in: O4000XBIO, fuel: petroleum-coke, ncv: 32.5, names: [Petroleum coke]}
  O4695: {in: O4000XBIO, fuel: bitumen, ncv: 40.2, names: [Bitumen]}
  O4699:
    in: O4000XBIO
    fuel: other-oil-products
    ncv: 40.2
    names: [Other oil products n.e.c., Other oil products, Non-specified oil products, Other petroleum products]

  RA000: {in: TOTAL, names: [Renewables and biofuels]}
  R5110-5150_W6000RI: {in: RA000, fuel: biomass, names: [Primary solid biofuels, Solid biofuels]}
  R5110: {in: R5110-5150_W6000RI, fuel: wood, names: ["Fuelwood, wood residues and byproducts", Fuelwood]}
  R5111: {in: R5110, fuel: wood, names: [Wood pellets]}
  R5120: {in: R5110-5150_W6000RI, fuel: vegetable-waste, names: [Bagasse]}
  R5130: {in: R5110-5150_W6000RI, fuel: biomass, names: [Animal waste]}
  R5140: {in: R5110-5150_W6000RI, fuel: biomass, names: [Black liquor]}
  R5150: {in: R5110-5150_W6000RI, fuel: vegetable-waste, names: [Other vegetal material and residues]}
  W6000RI: {in: R5110-5150_W6000RI, fuel: biomass, names: [Renewable fraction of industrial waste]}
  R5160: {in: RA000, fuel: charcoal, ncv: 29.5, names: [Charcoal]}
  R5300: {in: RA000, fuel: biogas, names: [Biogases, Biogas]}
  R5310: {in: R5300, fuel: biogas, names: [Biogases from anaerobic fermentation]}
  R5311: {in: R5310, fuel: biogas, names: [Landfill gas]}
  R5312: {in: R5310, fuel: biogas, names: [Sewage sludge gas]}
  R5319: {in: R5310, fuel: biogas, names: [Other biogases from anaerobic fermentation]}
  R5320: {in: R5300, fuel: biogas, names: [Biogases from thermal processes]}
  R5200: {in: RA000, fuel: other-liquid-biofuels, assumes: biofuel, names: [Liquid biofuels]}
  R5210: {in: R5200, fuel: [biogasoline, petrol], ncv: 27, assumes: biofuel, names: [Biogasoline]}
  R5210P: {in: R5210, fuel: [biogasoline, petrol], ncv: 27, assumes: biofuel, names: [Pure biogasoline]}
  R5210E: {in: R5210P, fuel: [biogasoline, petrol], ncv: 27, assumes: biofuel, names: [Bioethanol]}
  R5210B:
    in: [R5210, O4652]
    fuel: [blended-biogasoline, petrol]
    ncv: 27
    assumes: biofuel
    names: [Blended biogasoline]
  R5220: {in: R5200, fuel: [biodiesel, gas-oil], ncv: 37, assumes: biofuel, names: [Biodiesels, Biodiesel]}
  R5220P: {in: R5220, fuel: [biodiesel, gas-oil], ncv: 37, assumes: biofuel, names: [Pure biodiesels]}
  R5220B:
    in: [R5220, O4671]
    fuel: [blended-biodiesel, gas-oil]
    ncv: 37
    assumes: biofuel
    names: [Blended biodiesels]
  R5230: {in: R5200, fuel: [bio-jet-kerosene, jet-kerosene], assumes: biofuel, names: [Bio jet kerosene]}
  R5230P: {in: R5230, fuel: [bio-jet-kerosene, jet-kerosene], assumes: biofuel, names: [Pure bio jet kerosene]}
  R5230B:
    in: [R5230, O4661]
    fuel: [blended-bio-jet-kerosene, jet-kerosene]
    assumes: biofuel
    names: [Blended bio jet kerosene]
  R5290: {in: R5200, fuel: other-liquid-biofuels, assumes: biofuel, names: [Other liquid biofuels]}
  BIO_NSP: {in: RA000, fuel: biomass, names: [Non-specified primary biofuels and waste]}

  # The Guidebook's combustion tables have no factors for waste, so its emissions are NE until the project has its own.
  W6100_6220: {in: TOTAL, fuel: other, names: [Non-renewable waste]}
  W6100: {in: W6100_6220, fuel: industrial-waste, names: [Industrial waste (non-renewable), Industrial waste]}
  W6200: {in: TOTAL, fuel: other, names: [Municipal waste]}
  W6210:
    in: [W6200, RA000]
    fuel: renewable-municipal-waste
    names: [Renewable municipal waste, Municipal waste (renewable)]
  W6220:
    in: [W6200, W6100_6220]
    fuel: non-renewable-municipal-waste
    names: [Non-renewable municipal waste, Municipal waste (non-renewable)]

  RA100: {in: RA000, left_out: not-burnt, names: [Hydro]}
  RA200: {in: RA000, left_out: not-burnt, names: [Geothermal]}
  RA300: {in: RA000, left_out: not-burnt, names: [Wind]}
  RA410: {in: RA000, left_out: not-burnt, names: [Solar thermal]}
  RA420: {in: RA000, left_out: not-burnt, names: [Solar photovoltaic, Solar photovoltaics]}
  RA500: {in: RA000, left_out: not-burnt, names: ["Tide, wave, ocean", "Tide, wave and ocean"]}
  RA600: {in: RA000, left_out: not-burnt, names: [Ambient heat (heat pumps)]}
  N900H: {in: TOTAL, left_out: not-burnt, names: [Nuclear heat, Nuclear]}
  E7000: {in: TOTAL, left_out: not-burnt, names: [Electricity]}
  H8000: {in: TOTAL, left_out: not-burnt, names: [Heat]}
  NOT_A_FUEL: {in: TOTAL, left_out: not-burnt, names: [Not a fuel, Other sources]}
  OUTPUT_GASES: {in: TOTAL, left_out: not-burnt, names: [Elec/heat output from non-specified manufactured gases]}
  OUTPUT_FUELS: {in: TOTAL, left_out: not-burnt, names: [Heat output from non-specified combustible fuels]}

# The flows of an energy balance. Codes and each first name are Eurostat's (code list nrg_bal); the other names are
# the IEA's and their common variants. Codes that Eurostat lacks, `in` and `left_out` are ours, and model-made.
#
#   in        the sum that a flow is part of
#   left_out  why it is not activity: a key statistics.left.* of the wording
#   signed    the IEA writes these flows, and their parts, as negative numbers
#
# A name that several flows share is settled by the heading that its row stands under, or else not at all.
format: 1

flows:
  # Supply. Production is also an element of FAOSTAT.
  PPRD: {left_out: supply, names: [Primary production, Production, IPRD, Indigenous production]}
  RCV_RCY: {left_out: supply, names: [Recovered and recycled products, From other sources]}
  IMP: {left_out: supply, names: [Imports, Import quantity]}
  EXP: {left_out: supply, names: [Exports, Export quantity]}
  STK_CHG: {left_out: supply, names: [Change in stock, Stock changes, Stock change]}
  TRANSFERS: {left_out: supply, names: [Transfers, Inter-product transfers]}
  STATDIFF: {left_out: supply, names: [Statistical differences, Statistical difference, Statistical discrepancies]}
  DL: {left_out: losses, names: [Distribution losses, Losses, DL_E, Transmission losses, TRANSL]}
  NRGSUP: {left_out: memo, names: [Total energy supply, Total primary energy supply, Total primary energy consumption]}
  GAE: {left_out: memo, names: [Gross available energy]}
  GIC: {left_out: memo, names: [Gross inland consumption]}
  AFC: {left_out: memo, names: [Available for final consumption]}
  FC: {left_out: memo, names: [Final consumption, Total final consumption]}
  MEMO: {left_out: memo, names: [Memo item, Sum]}
  TO: {left_out: output, names: [Transformation output]}
  FC_NE:
    left_out: non-energy
    names: [Final consumption - non-energy use, Non-energy use, Final non-energy consumption]

  INTMARB: {signed: true, names: [International maritime bunkers, International marine bunkers]}
  INTAVI:
    signed: true
    names: [International aviation, International aviation bunkers, INTAVI_E, International aviation - energy use]

  TI_E:
    signed: true
    names: [Transformation input - energy use, Transformation input, Transformation processes, Transformation]
  TI_EHG_E:
    in: TI_E
    names: [Transformation input - electricity and heat generation - energy use, Electricity and heat generation]
  TI_EHG_MAPE_E:
    in: TI_EHG_E
    names: [Transformation input - electricity and heat generation - main activity producer electricity only - energy use,
      Main activity producer electricity only, Main activity producer electricity plants]
  TI_EHG_MAPCHP_E:
    in: TI_EHG_E
    names: [Transformation input - electricity and heat generation - main activity producer combined heat and power - energy use,
      Main activity producer CHP, Main activity producer CHP plants]
  TI_EHG_MAPH_E:
    in: TI_EHG_E
    names: [Transformation input - electricity and heat generation - main activity producer heat only - energy use,
      Main activity producer heat only, Main activity producer heat plants]
  TI_EHG_APE_E:
    in: TI_EHG_E
    names: [Transformation input - electricity and heat generation - autoproducer electricity only - energy use,
      Autoproducer electricity only, Autoproducer electricity plants]
  TI_EHG_APCHP_E:
    in: TI_EHG_E
    names: [Transformation input - electricity and heat generation - autoproducer combined heat and power - energy use,
      Autoproducer CHP, Autoproducer CHP plants]
  TI_EHG_APH_E:
    in: TI_EHG_E
    names: [Transformation input - electricity and heat generation - autoproducer heat only - energy use,
      Autoproducer heat only, Autoproducer heat plants]
  TI_EHG_EDHP:
    in: TI_EHG_E
    left_out: transformed
    names: [Transformation input - electricity and heat generation - electrically driven heat pumps,
      Electrically driven heat pumps, Heat pumps]
  TI_EHG_EB:
    in: TI_EHG_E
    left_out: transformed
    names: [Transformation input - electricity and heat generation - electric boilers, Electric boilers]
  TI_EHG_EPS:
    in: TI_EHG_E
    left_out: transformed
    names: [Transformation input - electricity and heat generation - electricity for pumped storage,
      Electricity for pumped storage]
  TI_EHG_DHEP:
    in: TI_EHG_E
    left_out: transformed
    names: [Transformation input - electricity and heat generation - derived heat for electricity production,
      Derived heat for electricity production, Chemical heat for electricity production]
  # The IEA's short balance does not tell main activity producers from autoproducers.
  POWER_PLANTS: {in: TI_EHG_E, names: [Electricity plants]}
  CHP_PLANTS: {in: TI_EHG_E, names: [CHP plants]}
  HEAT_PLANTS: {in: TI_EHG_E, names: [Heat plants]}
  TI_CO_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - coke ovens - energy use, Coke ovens, Coke ovens (transformation),
      Coke ovens (transf.)]
  TI_BF_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - blast furnaces - energy use, Blast furnaces, Blast furnaces (transformation),
      Blast furnaces (transf.)]
  TI_GW_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - gas works - energy use, Gas works, Gas works (transformation), Gas works (transf.)]
  TI_RPI_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - energy use,
      Refineries and petrochemical industry]
  TI_RPI_RI_E:
    in: TI_RPI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - refinery intake - energy use,
      Refinery intake, Oil refineries, Oil refineries (transformation), Oil refineries (transf.), Petroleum refineries]
  TI_RPI_BPI_E:
    in: TI_RPI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - backflows from petrochemical industry - energy use,
      Backflows from petrochemical industry]
  TI_RPI_PT_E:
    in: TI_RPI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - products transferred - energy use,
      Products transferred]
  TI_RPI_IT_E:
    in: TI_RPI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - interproduct transfers - energy use]
  TI_RPI_DU_E:
    in: TI_RPI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - direct use - energy use, Direct use]
  TI_RPI_PII_E:
    in: TI_RPI_E
    left_out: transformed
    names: [Transformation input - refineries and petrochemical industry - petrochemical industry intake - energy use,
      Petrochemical industry intake, Petrochemical plants]
  TI_PF_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - patent fuel plants - energy use, Patent fuel plants,
      Patent fuel plants (transformation), Patent fuel plants (transf.)]
  TI_BKBPB_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - brown coal briquettes and peat briquettes plants - energy use, BKB and PB plants,
      BKB plants, BKB plants (transformation), BKB plants (transf.), BKB/peat briquette plants,
      BKB/peat briquette plants (transformation), BKB/peat briquette plants (transf.)]
  TI_CL_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - coal liquefaction plants - energy use, Coal liquefaction plants,
      Coal liquefaction plants (transformation), Coal liquefaction plants (transf.), Liquefaction plants]
  TI_BNG_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - for blended natural gas - energy use, For blended natural gas]
  TI_LBB_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - liquid biofuels blended - energy use, Liquid biofuels blended]
  TI_CPP_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - charcoal production plants - energy use, Charcoal production plants,
      Charcoal production plants (transformation), Charcoal production plants (transf.)]
  TI_GTL_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - gas-to-liquids plants - energy use, TI_GTL, Gas-to-liquids plants,
      Gas-to-liquids (GTL) plants, Gas-to-liquids (GTL) plants (transformation), Gas-to-liquids (GTL) plants (transf.)]
  TI_HYDP_E: {in: TI_E, left_out: transformed, names: [Hydrogen production]}
  TI_LTG: {in: TI_E, left_out: transformed}
  TI_LTL: {in: TI_E, left_out: transformed}
  TI_STG: {in: TI_E, left_out: transformed}
  TI_STL: {in: TI_E, left_out: transformed}
  TI_NSP_E:
    in: TI_E
    left_out: transformed
    names: [Transformation input - not elsewhere specified - energy use, Non-specified (transformation),
      Other transformation, Not elsewhere specified]

  NRG_E: {signed: true, names: [Energy sector - energy use, Energy sector, Energy industry own use]}
  NRG_EHG_E:
    in: NRG_E
    names: [Energy sector - electricity and heat generation - energy use, Own use in electricity and heat generation,
      "Own use in electricity, CHP and heat plants"]
  NRG_PS: {in: NRG_E, names: [Pumped storage plants]}
  NRG_CM_E: {in: NRG_E, names: [Energy sector - coal mines - energy use, Coal mines]}
  NRG_OIL_NG_E:
    in: NRG_E
    names: [Energy sector - oil and natural gas extraction plants - energy use, Oil and natural gas extraction plants,
      Oil and gas extraction]
  NRG_PF_E:
    in: NRG_E
    names: [Energy sector - patent fuel plants - energy use, Patent fuel plants, Patent fuel plants (own use),
      Patent fuel plants (energy)]
  NRG_CO_E:
    in: NRG_E
    names: [Energy sector - coke ovens - energy use, Coke ovens, Coke ovens (own use), Coke ovens (energy)]
  NRG_BKBPB_E:
    in: NRG_E
    names: [Energy sector - brown coal briquettes and peat briquettes plants - energy use, BKB and PB plants,
      BKB plants, BKB plants (own use), BKB plants (energy), BKB/peat briquette plants,
      BKB/peat briquette plants (own use), BKB/peat briquette plants (energy)]
  NRG_GW_E:
    in: NRG_E
    names: [Energy sector - gas works - energy use, Gas works, Gas works (own use), Gas works (energy)]
  NRG_BF_E:
    in: NRG_E
    names: [Energy sector - blast furnaces - energy use, Blast furnaces, Blast furnaces (own use),
      Blast furnaces (energy)]
  NRG_PR_E:
    in: NRG_E
    names: [Energy sector - petroleum refineries (oil refineries) - energy use, Petroleum refineries (oil refineries),
      Oil refineries, Oil refineries (own use), Oil refineries (energy), Petroleum refineries]
  NRG_NI_E: {in: NRG_E, names: [Energy sector - nuclear industry - energy use, Nuclear industry]}
  NRG_CL_E:
    in: NRG_E
    names: [Energy sector - coal liquefaction plants - energy use, Coal liquefaction plants,
      Coal liquefaction plants (own use), Coal liquefaction plants (energy)]
  NRG_LNG_E:
    in: NRG_E
    names: [Energy sector - liquefaction and regasification plants (LNG) - energy use,
      Liquefaction and regasification plants (LNG), Liquefaction (LNG) / regasification plants]
  NRG_BIOG_E:
    in: NRG_E
    names: [Energy sector - gasification plants for biogas - energy use, Gasification plants for biogas,
      Gasification plants for biogases]
  NRG_GTL_E:
    in: NRG_E
    names: [Energy sector - gas-to-liquids plants - energy use, Gas-to-liquids plants, Gas-to-liquids (GTL) plants,
      Gas-to-liquids (GTL) plants (own use), Gas-to-liquids (GTL) plants (energy)]
  NRG_CPP_E:
    in: NRG_E
    names: [Energy sector - charcoal production plants - energy use, Charcoal production plants,
      Charcoal production plants (own use), Charcoal production plants (energy)]
  NRG_NSP_E:
    in: NRG_E
    names: [Energy sector - not elsewhere specified - energy use, Non-specified (energy),
      Not elsewhere specified (energy), Not elsewhere specified]

  FC_E: {names: [Final consumption - energy use, Final energy consumption]}
  FC_IND_E: {in: FC_E, names: [Final consumption - industry sector - energy use, Industry, Industry sector]}
  FC_IND_IS_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - iron and steel - energy use, Iron and steel]
  FC_IND_CPC_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - chemical and petrochemical - energy use, Chemical and petrochemical,
      Chemical (including petrochemical)]
  FC_IND_NFM_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - non-ferrous metals - energy use, Non-ferrous metals]
  FC_IND_NMM_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - non-metallic minerals - energy use, Non-metallic minerals]
  FC_IND_TE_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - transport equipment - energy use, Transport equipment]
  FC_IND_MAC_E: {in: FC_IND_E, names: [Final consumption - industry sector - machinery - energy use, Machinery]}
  FC_IND_MQ_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - mining and quarrying - energy use, Mining and quarrying]
  FC_IND_FBT_E:
    in: FC_IND_E
    names: ["Final consumption - industry sector - food, beverages and tobacco - energy use",
      "Food, beverages and tobacco", Food and tobacco]
  FC_IND_PPP_E:
    in: FC_IND_E
    names: ["Final consumption - industry sector - paper, pulp and printing - energy use", "Paper, pulp and printing",
      "Paper, pulp and print"]
  FC_IND_WP_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - wood and wood products - energy use, Wood and wood products]
  FC_IND_CON_E: {in: FC_IND_E, names: [Final consumption - industry sector - construction - energy use, Construction]}
  FC_IND_TL_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - textile and leather - energy use, Textile and leather,
      Textiles and leather]
  FC_IND_NSP_E:
    in: FC_IND_E
    names: [Final consumption - industry sector - not elsewhere specified - energy use, Non-specified (industry),
      Not elsewhere specified (industry), Industry not elsewhere specified, Not elsewhere specified]
  FC_TRA_E: {in: FC_E, names: [Final consumption - transport sector - energy use, Transport, Transport sector]}
  FC_TRA_RAIL_E:
    in: FC_TRA_E
    names: [Final consumption - transport sector - rail - energy use, Rail, Railway transport]
  FC_TRA_ROAD_E: {in: FC_TRA_E, names: [Final consumption - transport sector - road - energy use, Road, Road transport]}
  FC_TRA_RD_CAR_VAN_E:
    in: FC_TRA_ROAD_E
    names: [Final consumption - transport sector - road - cars and vans - energy use]
  FC_TRA_RD_HDV_E:
    in: FC_TRA_ROAD_E
    names: [Final consumption - transport sector - road - heavy-duty vehicles - energy use]
  FC_TRA_RD_PUB_E: {in: FC_TRA_ROAD_E, names: [Final consumption - transport sector - road - public - energy use]}
  FC_TRA_DAVI_E:
    in: FC_TRA_E
    names: [Final consumption - transport sector - domestic aviation - energy use, Domestic aviation]
  FC_TRA_DNAVI_E:
    in: FC_TRA_E
    names: [Final consumption - transport sector - domestic navigation - energy use, Domestic navigation]
  FC_TRA_PIPE_E:
    in: FC_TRA_E
    names: [Final consumption - transport sector - pipeline transport - energy use, Pipeline transport]
  FC_TRA_NSP_E:
    in: FC_TRA_E
    names: [Final consumption - transport sector - not elsewhere specified - energy use, Non-specified (transport),
      Not elsewhere specified (transport), Transport not elsewhere specified, Not elsewhere specified]
  FC_OTH_E: {in: FC_E, names: [Final consumption - other sectors - energy use, Other, Other sectors]}
  FC_OTH_CP_E:
    in: FC_OTH_E
    names: [Final consumption - other sectors - commercial and public services - energy use,
      Commercial and public services]
  FC_OTH_HH_E:
    in: FC_OTH_E
    names: [Final consumption - other sectors - households - energy use, Households, Residential]
  FC_OTH_AF_E:
    in: FC_OTH_E
    names: [Final consumption - other sectors - agriculture and forestry - energy use, Agriculture and forestry,
      Agriculture/forestry]
  FC_OTH_A_E: {in: FC_OTH_AF_E, names: [Final consumption - other sectors - agriculture - energy use]}
  FC_OTH_F_E: {in: FC_OTH_AF_E, names: [Final consumption - other sectors - forestry - energy use]}
  FC_OTH_FISH_E: {in: FC_OTH_E, names: [Final consumption - other sectors - fishing - energy use, Fishing]}
  FC_OTH_NSP_E:
    in: FC_OTH_E
    names: [Final consumption - other sectors - not elsewhere specified - energy use, Non-specified (other),
      Not elsewhere specified (other), Final consumption not elsewhere specified, Not elsewhere specified]

# Whole families, by a pattern for their code or name. They are tried after the names above.
flow_families:
  - {pattern: '.*_NE|NE_.*|.*non-energy use.*', left_out: non-energy}
  - {pattern: '(TO|GEP|GHP|NEP)(_.*)?|(transformation|electricity|heat) output.*', left_out: output}
  - {pattern: '(gross|net) (electricity|heat) production.*', left_out: output}
  - {pattern: '(IPRD|TOS|STK[A-Z]*|IMP|EXP|IC|GID|BKFLOW)(_.*)?', left_out: supply}
  - {pattern: '(inland consumption|gross inland deliveries).*', left_out: supply}
  - {pattern: '(GIC|PEC|FEC)[0-9_].*|.*\(Europe 2020-2030\)|memo:.*|of which.*', left_out: memo}

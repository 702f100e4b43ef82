# Where the fuel of each flow is reported. The rules are ours, and model-made: Eurostat's flows and the categories of
# Annex I are joined by their names. Of the rules that fit a cell, the last one holds.
format: 1

rules:
  - {flows: [TI_EHG_MAPE_E, TI_EHG_MAPCHP_E, TI_EHG_MAPH_E], nfr: 1A1a}
  - {flows: [TI_EHG_APE_E, TI_EHG_APCHP_E, TI_EHG_APH_E], nfr: 1A2gviii, assumes: autoproducers}
  - {flows: [TI_EHG_E, POWER_PLANTS, CHP_PLANTS, HEAT_PLANTS], choices: [{nfr: 1A1a}, {nfr: 1A2gviii}]}

  - {flows: NRG_PR_E, nfr: 1A1b}
  - flows: [NRG_EHG_E, NRG_PS, NRG_CM_E, NRG_OIL_NG_E, NRG_PF_E, NRG_CO_E, NRG_BKBPB_E, NRG_GW_E, NRG_BF_E, NRG_NI_E,
      NRG_CL_E, NRG_LNG_E, NRG_BIOG_E, NRG_GTL_E, NRG_CPP_E, NRG_NSP_E]
    nfr: 1A1c

  - {flows: FC_IND_IS_E, nfr: 1A2a}
  - {flows: FC_IND_NFM_E, nfr: 1A2b}
  - {flows: FC_IND_CPC_E, nfr: 1A2c}
  - {flows: FC_IND_PPP_E, nfr: 1A2d}
  - {flows: FC_IND_FBT_E, nfr: 1A2e}
  - {flows: FC_IND_NMM_E, nfr: 1A2f}
  - flows: [FC_IND_TE_E, FC_IND_MAC_E, FC_IND_MQ_E, FC_IND_WP_E, FC_IND_CON_E, FC_IND_TL_E, FC_IND_NSP_E]
    nfr: 1A2gviii

  - {flows: FC_TRA_RAIL_E, nfr: 1A3c}
  - {flows: FC_TRA_DNAVI_E, nfr: 1A3dii}
  - {flows: FC_TRA_PIPE_E, nfr: 1A3ei}
  - {flows: INTMARB, nfr: 1A3di(i)}
  - {flows: FC_TRA_ROAD_E, choices: [{nfr: 1A3bi}, {nfr: 1A3bii}, {nfr: 1A3biii}, {nfr: 1A3biv}]}
  - {flows: FC_TRA_RD_CAR_VAN_E, choices: [{nfr: 1A3bi}, {nfr: 1A3bii}]}
  - {flows: [FC_TRA_RD_HDV_E, FC_TRA_RD_PUB_E], nfr: 1A3biii}
  - {flows: FC_TRA_DAVI_E, choices: [{nfr: 1A3aii(i)}, {nfr: 1A3aii(ii)}], asks: flights}
  - {flows: INTAVI, choices: [{nfr: 1A3ai(i)}, {nfr: 1A3ai(ii)}], asks: flights}
  - {flows: FC_TRA_NSP_E, choices: [{nfr: 1A3eii}, {nfr: 1A5b}]}

  - {flows: FC_OTH_CP_E, nfr: 1A4ai}
  - {flows: FC_OTH_HH_E, nfr: 1A4bi}
  - {flows: [FC_OTH_AF_E, FC_OTH_A_E, FC_OTH_F_E], nfr: 1A4ci}
  - flows: [FC_OTH_AF_E, FC_OTH_A_E, FC_OTH_F_E]
    products: [O4652, O4652XR5210B, R5210, R5210P, R5210E, R5210B]
    nfr: 1A4cii
    assumes: farm-machinery
  - flows: [FC_OTH_AF_E, FC_OTH_A_E]
    products: &diesel [O4671, O4671XR5220B, R5220, R5220P, R5220B]
    nfr: 1A4cii
    table: agriculture
    assumes: farm-machinery
  - {flows: FC_OTH_F_E, products: *diesel, nfr: 1A4cii, table: forestry, assumes: farm-machinery}
  - {flows: FC_OTH_FISH_E, nfr: 1A4ciii}
  - {flows: FC_OTH_NSP_E, nfr: 1A5a}

# What is tried, in this order, where a category has no table for a fuel. `fuels` are fuels or their groups.
stand_ins:
  - {nfr: 1A4cii, fuels: petrol, use: {fuel: petrol-four-stroke}, assumes: four-stroke}
  - {nfr: [1A1b, 1A1c], use: {table: 1A1a}, assumes: borrowed-table}
  - {nfr: &energy [1A1a, 1A1b, 1A1c], fuels: [peat, oil-shale], use: {table: 1A1a brown coal}, assumes: borrowed-table}
  - {nfr: *energy, fuels: solid, use: {table: 1A1a hard coal}, assumes: borrowed-table}
  - {nfr: *energy, fuels: gaseous, use: {table: 1A1a natural gas}, assumes: borrowed-table}
  - {nfr: *energy, fuels: [kerosene, naphtha, petrol], use: {table: 1A1a gas oil}, assumes: borrowed-table}
  - {nfr: *energy, fuels: liquid, use: {table: 1A1a residual oil}, assumes: borrowed-table}
  - {nfr: 1A3ei, use: {table: 1A4ai}, assumes: borrowed-table}
  - {fuels: other, use: {fuel: other}}

# Categories in which the compiler's rows of any kind, such as distances or flights, take the place of all the fuel.
replaced_whole: [1A3ai(i), 1A3aii(i), 1A3bi, 1A3bii, 1A3biii, 1A3biv]

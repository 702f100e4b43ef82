# Each source's share of the national total, in per cent, in inventories that countries have published.
# A figure is the median of the `years`. Totals are in Annex I units, fuel in GJ, and other activity in its own unit.
# Sources under `included` are IE or C, and say nothing of what is typical.
# Written by scripts/typical_shares.py. Do not edit.
format: 1
profiles:
  - country: "CH"
    years: 2017-2021
    source: "Swiss Federal Office for the Environment, Annex I, submission of 2023"
    totals: {NOx: 60.8, NMVOC: 76.5, SOx: 4.47, NH3: 53.9, PM2.5: 6.16, PM10: 14.1, TSP: 27.9, BC: 1.12, CO: 168, Pb: 13.5, Cd: 0.633, Hg: 0.674, PCDD/F: 15.3, BaP: 0.803, BbF: 0.85, BkF: 0.532, IcdP: 0.473, PAH4: 2.66, HCB: 0.361, PCB: 444}
    shares:
      1A1a: {NOx: 3.43, NMVOC: 0.219, SOx: 5.36, NH3: 0.0605, PM2.5: 0.718, PM10: 0.315, TSP: 0.159, BC: 0.0409, CO: 0.3, Pb: 12.3, Cd: 24.9, Hg: 44.2, PCDD/F: 6.23, BaP: 0.13, BbF: 0.123, BkF: 0.196, IcdP: 0.22, PAH4: 0.157, HCB: 51.8, PCB: 0.0178}
      1A1b: {NOx: 0.524, NMVOC: 0.00503, SOx: 1.71, NH3: 1.11e-05, PM2.5: 0.0486, PM10: 0.0213, TSP: 0.0116, BC: 0.0314, CO: 0.0257, Pb: 0.00143, Cd: 0.0079, Hg: 0.0888, PCDD/F: 0.0196, BaP: 0.000418, BbF: 0.000592, BkF: 0.00602, IcdP: 0.00677, PAH4: 0.00272, HCB: 0.00509, PCB: 6.03e-08}
      1A1c: {NOx: 6.47e-05, NMVOC: 0.00874, PM2.5: 0.236, PM10: 0.109, TSP: 0.0676, BC: 0.625, CO: 0.0164}
      1A2a: {NOx: 0.197, NMVOC: 0.00969, SOx: 0.256, NH3: 4.14e-06, PM2.5: 0.0461, PM10: 0.0221, TSP: 0.0193, BC: 0.014, CO: 0.0487, Pb: 0.459, Cd: 0.613, Hg: 0.114, PCDD/F: 0.0588, BaP: 0.000262, BbF: 0.00136, BkF: 0.0017, IcdP: 0.00242, PAH4: 0.00129, HCB: 0.00588, PCB: 2.39e-09}
      1A2b: {NOx: 0.0561, NMVOC: 0.00866, SOx: 0.0306, NH3: 3.45e-06, PM2.5: 0.0205, PM10: 0.00948, TSP: 0.00477, BC: 0.00464, CO: 0.0165, Pb: 0.0257, Cd: 0.0911, Hg: 0.027, PCDD/F: 0.224, BaP: 0.000134, BbF: 0.000291, BkF: 0.000294, IcdP: 0.000329, PAH4: 0.000242, HCB: 0.00363, PCB: 1.48e-09}
      1A2c: {NOx: 0.449, NMVOC: 0.0335, SOx: 3.14, NH3: 2.65e-05, PM2.5: 0.0902, PM10: 0.0395, TSP: 0.0221, BC: 0.0429, CO: 0.0542, Pb: 0.00714, Cd: 0.0394, Hg: 0.198, PCDD/F: 0.0558, BaP: 0.00121, BbF: 0.00368, BkF: 0.00235, IcdP: 0.00268, PAH4: 0.00249, HCB: 0.0946, PCB: 1.79e-07}
      1A2d: {NOx: 0.0728, NMVOC: 0.00562, SOx: 0.0743, NH3: 4.63e-06, PM2.5: 0.00405, PM10: 0.00177, TSP: 0.000894, BC: 0.00111, CO: 0.00917, Pb: 4.59e-05, Cd: 0.000121, Hg: 0.0329, PCDD/F: 0.00973, BaP: 0.000204, BbF: 0.000694, BkF: 0.000396, IcdP: 0.00043, PAH4: 0.000428, HCB: 0.0179, PCB: 7.27e-09}
      1A2e: {NOx: 0.404, NMVOC: 0.0309, SOx: 0.456, NH3: 2.58e-05, PM2.5: 0.0226, PM10: 0.0099, TSP: 0.00499, BC: 0.00617, CO: 0.0484, Pb: 0.000289, Cd: 0.000708, Hg: 0.182, PCDD/F: 0.0561, BaP: 0.00117, BbF: 0.00462, BkF: 0.00221, IcdP: 0.0024, PAH4: 0.00267, HCB: 0.129, PCB: 5.23e-08}
      1A2f: {NOx: 5.46, NMVOC: 0.613, SOx: 32.1, NH3: 0.318, PM2.5: 0.709, PM10: 0.53, TSP: 0.299, BC: 0.233, CO: 5.47, Pb: 1.94, Cd: 4.44, Hg: 9.53, PCDD/F: 1.14, BaP: 0.05, BbF: 0.417, BkF: 0.0634, IcdP: 0.249, PAH4: 0.205, HCB: 3.57, PCB: 0.0749}
      1A2gvii: {NOx: 3.45, NMVOC: 0.397, SOx: 0.0643, NH3: 0.00286, PM2.5: 6.43, PM10: 16.6, TSP: 12.4, BC: 2.91, CO: 2.61, Pb: 0.0674, Cd: 3, Hg: 0.151, PCDD/F: 0.0882, BaP: 0.732, BbF: 1.14, BkF: 1.33, IcdP: 0.349, PAH4: 0.914}
      1A2gviii: {NOx: 2.89, NMVOC: 0.16, SOx: 7.85, NH3: 0.0654, PM2.5: 3.09, PM10: 1.42, TSP: 0.755, BC: 1.1, CO: 1.32, Pb: 4.63, Cd: 2.72, Hg: 4.18, PCDD/F: 4.64, BaP: 2.71, BbF: 2.61, BkF: 2.84, IcdP: 3.18, PAH4: 2.79, HCB: 6.06, PCB: 2.88e-05}
      1A3ai(i): {NOx: 3.42, NMVOC: 0.234, SOx: 3.49, PM2.5: 0.294, PM10: 0.129, TSP: 0.0648, BC: 0.652, CO: 1.16, Pb: 0.26}
      1A3aii(i): {NOx: 0.114, NMVOC: 0.0441, SOx: 0.147, PM2.5: 0.0332, PM10: 0.0146, TSP: 0.00733, BC: 0.0553, CO: 0.569, Pb: 5.21}
      1A3bi: {NOx: 35, NMVOC: 6.43, SOx: 0.968, NH3: 1.73, PM2.5: 2.65, PM10: 1.16, TSP: 0.586, BC: 6.1, CO: 32.2, Pb: 0.805, Cd: 0.0702, Hg: 3.74, PCDD/F: 3.2, BaP: 6.49, BbF: 6.81, BkF: 8.34, IcdP: 10.9, PAH4: 7.75, PCB: 2.21e-05}
      1A3bii: {NOx: 8.59, NMVOC: 0.305, SOx: 0.118, NH3: 0.0571, PM2.5: 1.32, PM10: 0.579, TSP: 0.292, BC: 5.15, CO: 2.7, Pb: 0.107, Cd: 0.00386, Hg: 0.314, PCDD/F: 0.468, BaP: 0.917, BbF: 0.966, BkF: 1.2, IcdP: 1.46, PAH4: 1.09, PCB: 3.23e-06}
      1A3biii: {NOx: 9.6, NMVOC: 0.366, SOx: 0.229, NH3: 0.079, PM2.5: 1.13, PM10: 0.497, TSP: 0.251, BC: 3.13, CO: 2.1, Pb: 0.21, Cd: 0.00538, Hg: 0.965, PCDD/F: 0.0717, BaP: 0.268, BbF: 1.66, BkF: 2.97, IcdP: 0.746, PAH4: 1.34, PCB: 4.97e-07}
      1A3biv: {NOx: 0.508, NMVOC: 1.24, SOx: 0.0183, NH3: 0.00715, PM2.5: 0.573, PM10: 0.251, TSP: 0.126, BC: 0.632, CO: 5.34, Pb: 0.0139, Cd: 0.00226, Hg: 0.0929, PCDD/F: 0.242, BaP: 0.0721, BbF: 0.0766, BkF: 0.0881, IcdP: 0.149, PAH4: 0.0905, PCB: 2.74e-06}
      1A3bv: {NMVOC: 2.57}
      1A3bvi: {PM2.5: 14.7, PM10: 18.9, TSP: 9.54, BC: 8.14, Cd: 13.6}
      1A3c: {NOx: 0.642, NMVOC: 0.0598, SOx: 0.00291, NH3: 0.000133, PM2.5: 3.58, PM10: 10.2, TSP: 6.81, BC: 0.0909, CO: 0.125, Pb: 0.00266, Cd: 0.141, Hg: 0.00704, PCDD/F: 0.00411, BaP: 0.0417, BbF: 0.0656, BkF: 0.078, IcdP: 0.0163, PAH4: 0.0521}
      1A3dii: {NOx: 1.66, NMVOC: 0.549, SOx: 0.0299, NH3: 0.000394, PM2.5: 0.478, PM10: 0.209, TSP: 0.105, BC: 1.42, CO: 2.86, Pb: 0.00819, Cd: 0.496, Hg: 0.0303, PCDD/F: 0.018, BaP: 0.157, BbF: 0.203, BkF: 0.174, IcdP: 0.0682, PAH4: 0.16}
      1A3ei: {NOx: 0.0153, NMVOC: 6.41e-05, SOx: 0.00548, NH3: 0.000545, PM2.5: 0.000795, PM10: 0.000348, TSP: 0.000176, BC: 0.00011, CO: 0.0014, Pb: 5.45e-06, Cd: 1.93e-05, Hg: 0.00727, PCDD/F: 0.0016, BaP: 3.42e-05, BbF: 4.84e-05, BkF: 7.74e-05, IcdP: 8.71e-05, PAH4: 5.68e-05}
      1A4ai: {NOx: 4.09, NMVOC: 0.896, SOx: 6.44, NH3: 0.0481, PM2.5: 5.52, PM10: 2.56, TSP: 1.35, BC: 8.41, CO: 3.92, Pb: 1.5, Cd: 1.73, Hg: 3.8, PCDD/F: 8.05, BaP: 11.2, BbF: 10.6, BkF: 10.3, IcdP: 11.6, PAH4: 10.9, HCB: 9.82, PCB: 3.86e-05}
      1A4aii: {NOx: 0.0755, NMVOC: 0.442, SOx: 0.00144, NH3: 3.93e-05, CO: 3.95, Pb: 0.00108, Cd: 0.0925, Hg: 0.00757, PCDD/F: 0.00461, BaP: 0.0295, BbF: 0.0278, BkF: 0.00434, IcdP: 0.0165, PAH4: 0.0216}
      1A4bi: {NOx: 7.97, NMVOC: 3.75, SOx: 15.8, NH3: 0.177, PM2.5: 23.9, PM10: 11, TSP: 5.82, BC: 47.5, CO: 17.5, Pb: 3.08, Cd: 4.28, Hg: 7.86, PCDD/F: 32.6, BaP: 65.7, BbF: 61.3, BkF: 53, IcdP: 62.4, PAH4: 61.2, HCB: 27.5, PCB: 0.00013}
      1A4bii: {NOx: 0.0396, NMVOC: 0.183, SOx: 0.000898, NH3: 2.61e-05, CO: 2.33, Pb: 0.000671, Cd: 0.0574, Hg: 0.0047, PCDD/F: 0.00286, BaP: 0.0184, BbF: 0.0174, BkF: 0.00271, IcdP: 0.0102, PAH4: 0.0135}
      1A4ci: {NOx: 0.402, NMVOC: 0.122, SOx: 1.44, NH3: 0.00341, PM2.5: 3.28, PM10: 1.45, TSP: 0.74, BC: 1.35, CO: 0.604, Pb: 0.17, Cd: 0.268, Hg: 0.372, PCDD/F: 0.552, BaP: 0.991, BbF: 0.939, BkF: 0.737, IcdP: 0.829, PAH4: 0.894, HCB: 0.961, PCB: 2.77e-06}
      1A4cii: {NOx: 3.36, NMVOC: 1.23, SOx: 0.0393, NH3: 0.00154, PM2.5: 2.9, PM10: 1.69, TSP: 0.98, BC: 10, CO: 8.05, Pb: 0.0354, Cd: 1.73, Hg: 0.0919, PCDD/F: 0.054, BaP: 0.471, BbF: 0.699, BkF: 0.766, IcdP: 0.211, PAH4: 0.557}
      1A5b: {NOx: 0.65, NMVOC: 0.0829, SOx: 0.703, NH3: 7.56e-05, PM2.5: 0.727, PM10: 1.86, TSP: 1.39, BC: 0.286, CO: 0.449, Pb: 0.00178, Cd: 0.0836, Hg: 0.00436, PCDD/F: 0.00255, BaP: 0.0215, BbF: 0.0327, BkF: 0.0369, IcdP: 0.01, PAH4: 0.0261}
      1B1a: {PM2.5: 0.000762, PM10: 0.00334, TSP: 0.00421, BC: 0.00252}
      1B2ai: {NMVOC: 1.31e-05}
      1B2aiv: {NMVOC: 0.28, SOx: 0.319}
      1B2av: {NMVOC: 3.09}
      1B2b: {NMVOC: 0.755}
      1B2c: {NOx: 0.00282, NMVOC: 0.000149, SOx: 0.0575, PM2.5: 5.82e-05, PM10: 2.55e-05, TSP: 1.28e-05, BC: 7.7e-05, CO: 0.00017, Pb: 4.81e-05, Cd: 0.00139, Hg: 0.000223, BaP: 3.36e-07, BbF: 5.41e-07, BkF: 4.78e-07, IcdP: 5.37e-07, PAH4: 4.66e-07}
      2A1: {NOx: 0.0175, NMVOC: 0.0362, SOx: 0.0103, PM2.5: 2.62, PM10: 1.79, TSP: 1.28, BC: 0.00446, CO: 0.00634}
      2A2: {NOx: 0.000384, NMVOC: 0.000792, SOx: 0.000226, PM2.5: 0.103, PM10: 0.0902, TSP: 0.0681, BC: 0.000102, CO: 0.000827}
      2A5a: {NOx: 0.00135, NMVOC: 0.00276, SOx: 0.000785, PM2.5: 3.73, PM10: 3.27, TSP: 3.25, CO: 0.00288}
      2B1: {NH3: 7.88e-06}
      2B5: {SOx: 15.6, PM2.5: 0.465, PM10: 0.251, TSP: 0.135, CO: 3.4}
      2B10a: {NOx: 0.0234, NMVOC: 0.0199, SOx: 2.17, CO: 0.442}
      2C1: {NOx: 0.293, NMVOC: 0.289, SOx: 0.397, NH3: 0.00311, PM2.5: 0.145, PM10: 0.0946, TSP: 0.054, BC: 0.00251, CO: 0.591, Pb: 1.94, Cd: 0.808, Hg: 7.54, PCDD/F: 1.13, BaP: 0.127, BbF: 0.508, BkF: 0.215, IcdP: 0.591, PAH4: 0.349, PCB: 0.391}
      2C7a: {NMVOC: 0.000443, PM2.5: 0.0105, PM10: 0.00482, TSP: 0.00243, BC: 5.77e-05, CO: 0.000969, Pb: 0.0151, Cd: 0.0536, PCDD/F: 1.33}
      2C7c: {NOx: 0.00271, NMVOC: 0.000695, SOx: 0.000416, NH3: 0.0152, PM2.5: 0.023, PM10: 0.0199, TSP: 0.0123, CO: 0.00142, Pb: 0.0315, Cd: 0.0737, Hg: 0.395, PCDD/F: 0.44}
      2D3a: {NMVOC: 8.2}
      2D3b: {NMVOC: 3.66}
      2D3c: {NMVOC: 0.517, PM2.5: 0.0612, PM10: 0.134, TSP: 0.27, BC: 3.38e-05, CO: 0.000269}
      2D3d: {NMVOC: 10.8}
      2D3e: {NMVOC: 2.05}
      2D3f: {NMVOC: 0.0813}
      2D3g: {NMVOC: 4.31}
      2D3h: {NMVOC: 4.86}
      2D3i: {NMVOC: 2.55}
      2G: {NOx: 0.0313, NMVOC: 8.22, SOx: 0.0959, NH3: 0.144, PM2.5: 6.09, PM10: 3.34, TSP: 1.68, BC: 0.112, CO: 0.346, Pb: 2.49, Cd: 11.7, Hg: 0.0155, PCDD/F: 0.00676, BaP: 0.231, BbF: 0.0546, BkF: 0.0874, IcdP: 0.0983, PAH4: 0.122}
      2H1: {NMVOC: 0.325, PM2.5: 3.36, PM10: 1.52, TSP: 0.879, PCDD/F: 0.905}
      2H2: {NMVOC: 2.6, NH3: 0.136, PM2.5: 2.81, PM10: 2.29, TSP: 1.58, CO: 0.00992, PCDD/F: 1.31}
      2H3: {NOx: 0.0386, NMVOC: 0.0526, SOx: 0.0075, NH3: 0.000498, PM2.5: 0.0653, PM10: 0.0286, TSP: 0.0144, CO: 0.124, Pb: 4.97e-05}
      2I: {PM2.5: 0.718, PM10: 1.25, TSP: 1.58}
      2K: {PCB: 89.8}
      2L: {NH3: 0.00681}
      3B1a: {NOx: 0.645, NMVOC: 9.47, NH3: 19.6, PM2.5: 0.389, PM10: 0.7, TSP: 1.21}
      3B1b: {NOx: 0.452, NMVOC: 10.8, NH3: 13.1, PM2.5: 0.35, PM10: 0.629, TSP: 1.09}
      3B2: {NOx: 0.104, NMVOC: 0.088, NH3: 0.875, PM2.5: 0.0129, PM10: 0.142, TSP: 0.2}
      3B3: {NOx: 0.145, NMVOC: 1.05, NH3: 9.2, PM2.5: 0.108, PM10: 1.06, TSP: 2.31}
      3B4d: {NOx: 0.0372, NMVOC: 0.0644, NH3: 0.297, PM2.5: 0.00295, PM10: 0.0323, TSP: 0.0456}
      3B4e: {NOx: 0.0427, NMVOC: 0.263, NH3: 0.715, PM2.5: 0.107, PM10: 0.0736, TSP: 0.0809}
      3B4f: {NOx: 0.0115, NMVOC: 0.0636, NH3: 0.186, PM2.5: 0.0537, PM10: 0.0376, TSP: 0.0403}
      3B4gi: {NOx: 0.014, NMVOC: 0.752, NH3: 1.13, PM2.5: 0.17, PM10: 0.991, TSP: 2.37}
      3B4gii: {NOx: 0.0186, NMVOC: 1.35, NH3: 1.14, PM2.5: 0.311, PM10: 1.36, TSP: 1.37}
      3B4giii: {NOx: 0.000607, NMVOC: 0.0529, NH3: 0.0416, PM2.5: 0.0268, PM10: 0.0647, TSP: 0.0326}
      3B4giv: {NOx: 0.00189, NMVOC: 0.263, NH3: 0.157, PM2.5: 0.047, PM10: 0.196, TSP: 0.181}
      3B4h: {NOx: 0.00809, NMVOC: 0.00651, NH3: 0.0806, PM2.5: 0.00183, PM10: 0.00594, TSP: 0.00803}
      3Da1: {NOx: 1.35, NH3: 4.92}
      3Da2a: {NOx: 2.4, NH3: 38}
      3Da2c: {NOx: 0.185, NH3: 1.68}
      3Da3: {NOx: 0.688, NH3: 2.61}
      3De: {NMVOC: 0.597, PM2.5: 0.731, PM10: 7.14, TSP: 36}
      5A: {NOx: 0.00223, NMVOC: 0.197, NH3: 0.423, PM2.5: 0.00882, PM10: 0.00387, TSP: 0.00195, CO: 0.0138, PCB: 0.804}
      5B1: {NMVOC: 0.244, NH3: 0.577}
      5B2: {NOx: 0.00961, NMVOC: 1.25, SOx: 0.0198, NH3: 0.379, PM2.5: 0.000852, PM10: 0.000374, TSP: 0.000188, BC: 0.000118, CO: 0.00176}
      5C1a: {NOx: 0.0711, NMVOC: 0.362, SOx: 0.29, PM2.5: 4.04, PM10: 1.97, TSP: 1.24, BC: 1.56, CO: 0.515, Pb: 12.8, Cd: 0.546, Hg: 0.257, PCDD/F: 18.1, BaP: 0.000733, BbF: 0.000407, BkF: 0.000879, IcdP: 0.000366, PAH4: 0.000593}
      5C1biv: {NOx: 0.0644, NMVOC: 0.0241, SOx: 0.355, NH3: 0.00345, PM2.5: 0.0445, PM10: 0.0279, TSP: 0.014, BC: 0.00221, CO: 0.00565, Pb: 0.203, Cd: 0.51, Hg: 2.91, PCDD/F: 0.0898}
      5C1bv: {NOx: 0.0199, NMVOC: 0.000497, PM2.5: 0.0142, PM10: 0.00624, TSP: 0.00358, BC: 0.000707, CO: 0.00155, Pb: 0.0231, Hg: 1.03, PCDD/F: 0.268}
      5C2: {NOx: 0.0263, NMVOC: 0.0223, SOx: 0.00777, NH3: 0.0172, PM2.5: 0.707, PM10: 0.341, TSP: 0.179, BC: 0.361, CO: 0.337, Pb: 0.0275, Cd: 0.238, Hg: 0.103, PCDD/F: 0.76, BaP: 4.55, BbF: 8.8, BkF: 11.2, IcdP: 4.17, PAH4: 7.18}
      5D1: {NOx: 0.00789, NMVOC: 0.000126, SOx: 0.00054, NH3: 0.231, CO: 0.00143}
      5D2: {NOx: 0.00179, NMVOC: 2.87e-05, SOx: 0.000123, CO: 0.000324}
      5E: {NMVOC: 0.0784, PM2.5: 0.0243, PM10: 0.0213, TSP: 0.0129, CO: 0.000893, Pb: 0.0489, Cd: 0.118, PCDD/F: 0.786, PCB: 1.48}
      6A: {NOx: 0.162, NMVOC: 0.301, SOx: 0.266, NH3: 1.8, PM2.5: 0.0935, PM10: 1.48, TSP: 0.943, BC: 0.0129, CO: 0.471, Pb: 51.6, Cd: 27.5, Hg: 11.7, PCDD/F: 17.1, BaP: 5.16, BbF: 2.92, BkF: 6.24, IcdP: 2.63, PAH4: 4.21, PCB: 7.42}
    included:
      1A3bvii: [PM2.5, PM10, TSP, BC, Cd]
      1A4ciii: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, PCDD/F, BaP, BbF, BkF, IcdP, PAH4]
      2A3: [NOx, SOx, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg]
      2A5b: [PM2.5, PM10, TSP]
      2B1: [NMVOC]
      3B4a: [NOx, NMVOC, NH3, PM2.5, PM10, TSP]
    activity:
      1A1a: {fuel: 6.54e+07, t: 120}
      1A1b: {fuel: 5.99e+06}
      1A1c: {fuel: 3.93e+03}
      1A2a: {fuel: 4.44e+06, t iron: 1.11e+06}
      1A2b: {fuel: 1.81e+06, t metal: 6.78e+03}
      1A2c: {fuel: 1.18e+07}
      1A2d: {fuel: 2.15e+06}
      1A2e: {fuel: 1.18e+07}
      1A2f: {fuel: 1.58e+07}
      1A2gvii: {fuel: 8.96e+06}
      1A2gviii: {fuel: 3.07e+07}
      1A3ai(i): {fuel: 6.73e+06}
      1A3aii(i): {fuel: 3.21e+05}
      1A3bi: {fuel: 1.52e+08}
      1A3bii: {fuel: 1.65e+07}
      1A3biii: {fuel: 3.15e+07}
      1A3biv: {fuel: 3.2e+06}
      1A3bvi: {km: 6.78e+10}
      1A3c: {fuel: 3.96e+05}
      1A3dii: {fuel: 1.55e+06}
      1A3ei: {fuel: 4.9e+05}
      1A4ai: {fuel: 6.17e+07}
      1A4aii: {fuel: 2.51e+05}
      1A4bi: {fuel: 1.34e+08}
      1A4bii: {fuel: 1.56e+05}
      1A4ci: {fuel: 5.93e+06, t dry: 7.23e+04}
      1A4cii: {fuel: 5.46e+06}
      1A5b: {fuel: 1.63e+06}
      1B1a: {t amaount: 1.57e+05}
      1B2aiv: {t activity: 2.86e+06}
      1B2av: {GJ: 9.69e+07}
      2A1: {t clinker: 3.23e+06}
      2A3: {t glass: 1.64e+05}
      2C1: {t iron: 1.3e+06}
      2C7a: {t non: 6.78e+03}
      2D3b: {t asphalt: 5.18e+06}
      2D3c: {t roofing: 7.65e+04}
      2D3d: {t paint: 7.3e+04}
      2D3e: {t solvents: 2.91e+03}
      2D3f: {t solvents: 69.1}
      2D3h: {t ink: 2.01e+04}
      2H1: {t fibreboard: 5.02e+05}
      2H3: {t explosives: 671}
      2I: {t sawnwood: 5.98e+05}
      2K: {t pcbs: 188}
      2L: {t ammonia: 1.99e+03}
      3B1a: {head: 5.55e+05}
      3B1b: {head: 9.7e+05}
      3B2: {head: 3.98e+05}
      3B3: {head: 1.47e+06}
      3B4d: {head: 9.09e+04}
      3B4e: {head: 4.71e+04}
      3B4f: {head: 3.31e+04}
      3B4gi: {head: 3.49e+06}
      3B4gii: {head: 9.59e+06}
      3B4giii: {head: 8.27e+04}
      3B4giv: {head: 1.17e+06}
      3Da1: {t use: 4.54e+04}
      3De: {ha: 9.97e+05}
      5A: {t gaseous: 1.14e+04}
      5C1a: {t municipal: 1.73e+04}
      5C1bv: {bodies: 5.77e+04}
  - country: "BEF"
    years: 2015-2019
    source: "Flanders, Annex I of 2021, as published by VITO"
    totals: {NOx: 104, NMVOC: 71.8, SOx: 25.2, NH3: 43.1, PM2.5: 12.5, PM10: 17.5, TSP: 29.2, BC: 1.99, CO: 254, Pb: 21.3, Cd: 0.958, Hg: 0.555, As: 0.602, Cr: 2.65, Cu: 26.2, Ni: 2.48, Se: 1.15, Zn: 37.9, PCDD/F: 18.7, BaP: 1.53, BbF: 1.55, BkF: 0.68, IcdP: 0.89, PAH4: 4.64, HCB: 2.35, PCB: 0.215}
    shares:
      1A1a: {NOx: 5.88, NMVOC: 0.371, SOx: 2.61, NH3: 0.0708, PM2.5: 0.372, PM10: 0.403, TSP: 0.289, BC: 0.254, CO: 0.598, Pb: 0.55, Cd: 7.45, Hg: 12.1, As: 16.5, Cr: 6.5, Cu: 0.4, Ni: 4.93, Se: 3.41, Zn: 0.725, PCDD/F: 8.09, BaP: 0.0994, BbF: 0.00224, BkF: 0.00414, IcdP: 0.00316, PAH4: 0.0347, HCB: 87.6, PCB: 0.464}
      1A1b: {NOx: 3.37, NMVOC: 0.525, SOx: 29.5, NH3: 0.00107, PM2.5: 0.0798, PM10: 0.0569, TSP: 0.0341, BC: 0.102, CO: 0.657, Pb: 0.151, Cd: 1.34, Hg: 0.285, As: 1.03, Cr: 1.86, Cu: 0.152, Ni: 2.61, Se: 0.658, Zn: 1.21, PCDD/F: 0.111}
      1A1c: {NOx: 1.49, SOx: 0.427, CO: 0.0771}
      1A2a: {NOx: 0.0446, NMVOC: 0.0224, SOx: 0.146, PM2.5: 0.107, PM10: 0.0778, TSP: 0.0479, BC: 0.0485, CO: 0.0123, Pb: 0.00167, Cd: 0.011, Hg: 0.332, As: 0.379, Cr: 0.00539, Cu: 0.00101, Ni: 0.188, Se: 0.0534, Zn: 0.0045, PCDD/F: 0.0451}
      1A2b: {NOx: 0.197, NMVOC: 0.0172, SOx: 0.001, PM2.5: 0.459, PM10: 0.361, TSP: 0.239, BC: 0.287, CO: 0.0631, Pb: 0.587, Cd: 0.23, Hg: 1.45, As: 0.932, Cr: 0.506, Cu: 0.0686, Ni: 4, Se: 0.309, Zn: 0.542, PCDD/F: 0.066}
      1A2c: {NOx: 1.42, NMVOC: 0.309, SOx: 0.692, PM2.5: 1.42, PM10: 1.31, TSP: 1.04, BC: 1.98, CO: 0.617, Pb: 0.7, Cd: 5.18, Hg: 10.2, As: 12.9, Cr: 1.93, Cu: 0.39, Ni: 12.7, Se: 21.2, Zn: 0.427, PCDD/F: 0.296}
      1A2d: {NOx: 0.473, NMVOC: 0.093, SOx: 0.29, PM2.5: 0.207, PM10: 0.167, TSP: 0.117, BC: 0.126, CO: 0.0387, Pb: 1.41, Cd: 7.93, Hg: 2.45, As: 1.31, Cr: 5.46, Cu: 0.211, Ni: 1.08, Se: 1.08, Zn: 8.12, PCDD/F: 1.68}
      1A2e: {NOx: 1.33, NMVOC: 0.0916, SOx: 0.882, PM2.5: 0.384, PM10: 0.298, TSP: 0.195, BC: 0.235, CO: 0.588, Pb: 0.735, Cd: 0.574, Hg: 2.17, As: 1.41, Cr: 0.803, Cu: 0.0846, Ni: 0.729, Se: 0.5, Zn: 0.882, PCDD/F: 0.223}
      1A2f: {NOx: 0.847, NMVOC: 0.0363, SOx: 3.62, PM2.5: 0.657, PM10: 0.517, TSP: 0.353, BC: 0.411, CO: 0.176, Pb: 0.842, Cd: 0.411, Hg: 2.1, As: 1.51, Cr: 0.848, Cu: 0.0952, Ni: 8.01, Se: 0.529, Zn: 0.957, PCDD/F: 0.0372}
      1A2gvii: {NOx: 0.975, NMVOC: 0.887, SOx: 0.00436, NH3: 0.00182, PM2.5: 0.655, PM10: 0.912, TSP: 2.8, BC: 2.67, CO: 1.25, Pb: 0.000317, Cd: 0.196, Cr: 0.19, Cu: 0.907, Ni: 0.283, Se: 0.0779, Zn: 0.384, BaP: 0.188, BbF: 0.305, PAH4: 0.163}
      1A2gviii: {NOx: 1.33, NMVOC: 0.0908, SOx: 1.17, NH3: 0.000162, PM2.5: 1.64, PM10: 1.23, TSP: 0.803, BC: 1.05, CO: 0.376, Pb: 0.466, Cd: 3.8, Hg: 1.34, As: 1.32, Cr: 2.41, Cu: 0.0947, Ni: 2.42, Se: 1.51, Zn: 3.55, PCDD/F: 0.523}
      1A3ai(i): {NOx: 1.24, NMVOC: 0.135, SOx: 0.299, PM2.5: 0.0716, PM10: 0.0722, TSP: 0.0723, BC: 0.337, CO: 0.335}
      1A3aii(i): {NOx: 0.0102, NMVOC: 0.0117, SOx: 0.00381, PM2.5: 0.00125, PM10: 0.00089, TSP: 0.000533, BC: 0.00587, CO: 0.0986}
      1A3bi: {NOx: 21.8, NMVOC: 2.41, SOx: 0.114, NH3: 1.13, PM2.5: 4.41, PM10: 3.14, TSP: 1.88, BC: 20.8, CO: 8.38, Pb: 0.00986, Cd: 0.0251, Hg: 2.83, As: 0.0675, Cr: 0.725, Cu: 0.0499, Ni: 0.0836, Se: 0.0287, Zn: 0.149, PCDD/F: 4.47, BaP: 4.31, BbF: 4.78, BkF: 8.47, IcdP: 7.05, PAH4: 5.6, HCB: 0.0355, PCB: 0.0775}
      1A3bii: {NOx: 9.91, NMVOC: 0.337, SOx: 0.0332, NH3: 0.0589, PM2.5: 1.84, PM10: 1.32, TSP: 0.787, BC: 9.39, CO: 0.969, Pb: 0.00144, Cd: 0.00329, Hg: 0.562, As: 0.0102, Cr: 0.184, Cu: 0.0125, Ni: 0.00615, Se: 0.00518, Zn: 0.0281, PCDD/F: 1.01, BaP: 0.899, BbF: 0.994, BkF: 1.77, IcdP: 1.44, PAH4: 1.16, HCB: 0.00797, PCB: 0.0175}
      1A3biii: {NOx: 13.9, NMVOC: 0.52, SOx: 0.0808, NH3: 0.132, PM2.5: 1.89, PM10: 1.35, TSP: 0.807, BC: 8.11, CO: 2.05, Pb: 0.00344, Cd: 0.00766, Hg: 1.4, As: 0.0244, Cr: 0.471, Cu: 0.0319, Ni: 0.0119, Se: 0.0128, Zn: 0.0696, PCDD/F: 0.84, BaP: 0.397, BbF: 2.37, BkF: 6.04, IcdP: 1.06, PAH4: 2.01, HCB: 0.00367, PCB: 0.00812}
      1A3biv: {NOx: 0.171, NMVOC: 1.22, SOx: 0.000979, NH3: 0.00407, PM2.5: 0.127, PM10: 0.0903, TSP: 0.0541, BC: 0.2, CO: 1.73, Pb: 0.000243, Cd: 0.08, Hg: 0.0454, As: 0.00144, Cr: 0.128, Cu: 0.496, Ni: 0.218, Se: 0.0664, Zn: 0.2, PCDD/F: 0.0621, BaP: 0.0182, BbF: 0.0217, BkF: 0.0319, IcdP: 0.0409, PAH4: 0.0258, HCB: 0.000492, PCB: 0.00195}
      1A3bv: {NMVOC: 2.59}
      1A3bvi: {PM2.5: 5.81, PM10: 7.44, TSP: 6.06, BC: 4, Pb: 7.38, Cd: 0.809, As: 3.06, Cr: 21.9, Cu: 48.3, Ni: 3.82, Se: 1.26, Zn: 15}
      1A3bvii: {PM2.5: 3.04, PM10: 4.02, TSP: 4.81, BC: 0.749}
      1A3c: {NOx: 0.797, NMVOC: 0.0561, SOx: 0.00154, NH3: 0.000448, PM2.5: 1.74, PM10: 1.93, TSP: 2.71, BC: 0.462, CO: 0.104, Pb: 0.64, Cd: 0.0202, Cr: 0.0365, Cu: 10.3, Ni: 0.0547, Se: 0.0168, Zn: 0.051, BaP: 0.0491, BbF: 0.0484, BkF: 0.0419, PAH4: 0.0384}
      1A3di(ii): {NOx: 2.16, NMVOC: 0.117, SOx: 0.344, NH3: 0.000988, PM2.5: 0.465, PM10: 0.35, TSP: 0.221, BC: 1.07, CO: 0.199, Pb: 0.0209, Cd: 0.0481, Hg: 0.382, As: 0.463, Cu: 0.0106, Ni: 1.75, Se: 0.777, Zn: 0.0585, BaP: 0.094, BbF: 0.0925, BkF: 0.0804, PAH4: 0.0735}
      1A3dii: {NOx: 2.44, NMVOC: 0.12, SOx: 0.00555, NH3: 0.00162, PM2.5: 0.609, PM10: 0.458, TSP: 0.289, BC: 1.34, CO: 0.197, Pb: 0.0425, Cd: 0.0729, Hg: 0.377, As: 0.464, Cr: 0.132, Cu: 0.235, Ni: 2.82, Se: 0.608, Zn: 0.221, BaP: 0.0322, BbF: 0.0266, BkF: 0.0303, IcdP: 1.01e-05, PAH4: 0.0239}
      1A3ei: {NOx: 0.0862, NMVOC: 0.0252, PM2.5: 0.000586, PM10: 0.000418, TSP: 0.00025, BC: 0.000257, CO: 0.0109, Pb: 5.76e-07, Cd: 2.14e-06, Hg: 0.00148, As: 0.00163, Cr: 2.36e-06, Cu: 2.38e-08, Ni: 1.69e-06, Se: 8e-05, Zn: 3.24e-07}
      1A3eii: {NOx: 0.901, NMVOC: 0.12, SOx: 0.00369, NH3: 0.00153, PM2.5: 0.3, PM10: 0.262, TSP: 0.271, BC: 1.26, CO: 0.272, Pb: 1.1e-05, Cd: 0.114, Cr: 0.166, Cu: 0.598, Ni: 0.232, Se: 0.0647, Zn: 0.25, BaP: 0.146, BbF: 0.24, PAH4: 0.128}
      1A4ai: {NOx: 2.12, NMVOC: 0.576, SOx: 0.091, NH3: 0.00323, PM2.5: 0.427, PM10: 0.31, TSP: 0.189, BC: 0.434, CO: 0.646, Pb: 0.22, Cd: 0.531, Hg: 1.89, As: 8.52, Cr: 1.82, Cu: 0.179, Ni: 1.86, Se: 0.247, Zn: 0.206, PCDD/F: 0.532, BaP: 3.63, BbF: 4.05, BkF: 6.1, IcdP: 2.34, PAH4: 3.88, HCB: 2.2, PCB: 22.9}
      1A4bi: {NOx: 4.94, NMVOC: 7.87, SOx: 1.68, NH3: 1.53, PM2.5: 49.7, PM10: 36.3, TSP: 22.8, BC: 38.1, CO: 15.6, Pb: 1.84, Cd: 18.5, Hg: 4.36, As: 2.34, Cr: 12.3, Cu: 0.351, Ni: 1.21, Se: 0.733, Zn: 18.5, PCDD/F: 28.5, BaP: 82.4, BbF: 76.8, BkF: 67.1, IcdP: 82.6, PAH4: 78.3, HCB: 2.89, PCB: 20.6}
      1A4bii: {NOx: 0.159, NMVOC: 0.791, SOx: 0.000536, NH3: 0.000416, PM2.5: 0.0433, PM10: 0.033, TSP: 0.0211, BC: 0.0368, CO: 4.31, Pb: 0.00194, Cd: 0.0183, Cr: 0.0581, Cu: 0.176, Ni: 0.053, Se: 0.0145, Zn: 0.0613, BaP: 0.0416, BbF: 0.0413, PAH4: 0.0274}
      1A4ci: {NOx: 2.47, NMVOC: 2.75, SOx: 2.51, NH3: 0.0393, PM2.5: 1.63, PM10: 1.27, TSP: 0.786, BC: 0.964, CO: 1.15, Pb: 0.686, Cd: 0.857, Hg: 1.38, As: 0.811, Cr: 1.1, Cu: 0.0912, Ni: 3.01, Se: 0.485, Zn: 1.34, PCDD/F: 1.98, BaP: 7.25, BbF: 8.92, BkF: 9.69, IcdP: 4.87, PAH4: 7.72, HCB: 0.116, PCB: 52.2}
      1A4cii: {NOx: 1.24, NMVOC: 0.652, SOx: 0.00342, NH3: 0.00148, PM2.5: 0.45, PM10: 0.418, TSP: 0.839, BC: 1.4, CO: 0.546, Pb: 0.000197, Cd: 0.323, Cr: 0.314, Cu: 1.55, Ni: 0.4, Se: 0.0631, Zn: 0.616, BaP: 0.147, BbF: 0.245, PAH4: 0.13}
      1A4ciii: {NOx: 0.101, NMVOC: 0.00551, SOx: 0.0162, NH3: 4.74e-05, PM2.5: 0.0219, PM10: 0.0165, TSP: 0.0104, BC: 0.048, CO: 0.00932, Pb: 0.000957, Cd: 0.00213, Hg: 0.0184, As: 0.017, Cu: 0.00039, Ni: 0.00578, Se: 0.0356, Zn: 0.00269, BaP: 0.00456, BbF: 0.0045, BkF: 0.0039, PAH4: 0.00357}
      1A5b: {NOx: 0.308, NMVOC: 0.0757, SOx: 0.0377, NH3: 7.81e-06, PM2.5: 0.0382, PM10: 0.0275, TSP: 0.0175, BC: 0.169, CO: 0.702, Pb: 6.24e-09, Cd: 0.000604, Cr: 0.00163, Cu: 0.00445, Ni: 0.00129, Se: 0.000321, Zn: 0.00136, BaP: 0.000566, BbF: 0.00098, PAH4: 0.000512}
      1B2aiv: {NMVOC: 3.41, SOx: 0.0157, PM2.5: 0.927, PM10: 0.775, TSP: 0.501, BC: 0.018, Pb: 0.814, Cd: 4.26, Hg: 5.79, As: 2.29, Cr: 2.23, Cu: 0.189, Ni: 17.3, Se: 0.787, Zn: 1.59, PCDD/F: 0.276}
      1B2av: {NMVOC: 0.685}
      1B2b: {NMVOC: 2.02}
      1B2c: {NOx: 0.0491, NMVOC: 0.215, SOx: 6.22, PM2.5: 0.0786, PM10: 0.056, TSP: 0.0336, BC: 0.394, CO: 0.0871}
      2A3: {NOx: 0.0911, NMVOC: 0.0374, SOx: 0.244, NH3: 0.00214, PM2.5: 0.237, PM10: 0.214, TSP: 0.142, BC: 0.00416, CO: 3.19e-05, Pb: 0.656, Cd: 4.77, Hg: 0.38, As: 2.07, Cr: 0.969, Cu: 0.00535, Ni: 0.316, Se: 52.6, Zn: 0.0958, PCDD/F: 0.0285}
      2A5b: {PM2.5: 0.541, PM10: 3.86, TSP: 7.65}
      2A6: {NOx: 0.211, NMVOC: 0.689, SOx: 9.63, PM2.5: 3.47, PM10: 2.57, TSP: 1.99, BC: 0.0608, CO: 0.466, Pb: 0.0779, Cd: 0.579, Hg: 0.02, As: 0.246, Cr: 0.0698, Ni: 0.00448, Se: 6.43, PCDD/F: 0.247}
      2B1: {NOx: 0.281, NH3: 0.0152, CO: 0.00278}
      2B2: {NOx: 0.216}
      2B6: {NOx: 0.0108, SOx: 0.254, CO: 0.0391}
      2B10a: {NOx: 5.29, NMVOC: 9.61, SOx: 7.71, NH3: 1.47, PM2.5: 1.08, PM10: 1.48, TSP: 1.26, BC: 0.0977, CO: 0.407, Hg: 26.4, Cr: 1.75, Ni: 0.808, PCDD/F: 0.711}
      2C1: {NOx: 3.84, NMVOC: 0.517, SOx: 22.1, NH3: 0.0496, PM2.5: 4.86, PM10: 4.68, TSP: 3.11, BC: 3.26, CO: 56.7, Pb: 69.2, Cd: 24.3, Hg: 8.93, As: 4.7, Cr: 23.4, Cu: 3.05, Ni: 12.7, Se: 1.67, Zn: 5.23, PCDD/F: 24.1, BaP: 0.242, BbF: 0.976, BkF: 0.5, IcdP: 0.562, PAH4: 0.554, HCB: 7.14}
      2C5: {PCB: 0.000704}
      2C7c: {NOx: 0.447, NMVOC: 0.325, SOx: 9.11, PM2.5: 0.133, PM10: 0.133, TSP: 0.0863, BC: 0.00104, CO: 0.0515, Pb: 9.94, Cd: 7.08, Hg: 11.8, As: 35.5, Cr: 0.559, Cu: 2.39, Ni: 2.32, Se: 0.914, Zn: 26, PCDD/F: 1.95}
      2C7d: {PM2.5: 0.0264, PM10: 0.0972, TSP: 0.188, BC: 9.21e-05, CO: 0.0532, Pb: 0.938, Cd: 0.381, As: 1.3, Cr: 2.38, Cu: 0.0237, Ni: 0.0404, Zn: 1.19, PCDD/F: 0.0631, PCB: 0.0181}
      2D3a: {NMVOC: 12}
      2D3b: {NOx: 0.018, NMVOC: 0.0736, SOx: 0.0504, PM2.5: 0.0194, PM10: 0.0138, TSP: 0.118, BC: 0.00034, CO: 0.0474, PCDD/F: 0.0975, BaP: 0.00753, PAH4: 0.00333}
      2D3d: {NOx: 0.00773, NMVOC: 7.81, SOx: 0.00258, CO: 0.00186}
      2D3e: {NMVOC: 1.27}
      2D3f: {NMVOC: 0.436}
      2D3g: {NOx: 0.0305, NMVOC: 4.32, SOx: 0.001, NH3: 0.0024, CO: 0.00627}
      2D3h: {NOx: 0.00729, NMVOC: 1.57, SOx: 0.00705, CO: 0.00263}
      2D3i: {NMVOC: 2.39}
      2G: {NOx: 0.0201, NMVOC: 0.0968, SOx: 0.00895, NH3: 0.339, PM2.5: 2.25, PM10: 1.74, TSP: 1.06, BC: 0.0575, CO: 0.222, Pb: 1.88, Cd: 9.92, Hg: 0.242, As: 0.123, Cr: 7.28, Cu: 29.5, Ni: 13.9, Se: 3.82, Zn: 11.8, PCDD/F: 0.00504, BaP: 0.0683, BbF: 0.0273, BkF: 0.0622, IcdP: 0.0475, PAH4: 0.0498}
      2H1: {NOx: 0.00134}
      2H2: {NOx: 0.0424, NMVOC: 2.49, SOx: 0.0705, PM2.5: 0.186, PM10: 0.375, TSP: 0.532, BC: 4.07e-05, CO: 0.0158, PCDD/F: 0.0116}
      2I: {NOx: 0.447, CO: 0.129}
      2K: {PCB: 3.73}
      2L: {NOx: 0.00796, NH3: 0.00441, PM2.5: 0.767, PM10: 3.85, TSP: 5.77, BC: 0.00432, Pb: 0.222, Cr: 1.42, Cu: 0.0115, Ni: 0.0142, Zn: 0.546, PCDD/F: 0.473, BaP: 9.72e-07, BkF: 2.18e-06, IcdP: 1.67e-06, PAH4: 9.59e-07}
      3B1a: {NOx: 0.0665, NMVOC: 7.27, NH3: 7.31, PM2.5: 0.836, PM10: 0.916, TSP: 1.2}
      3B1b: {NOx: 0.148, NMVOC: 9.37, NH3: 11.5, PM2.5: 1.24, PM10: 1.33, TSP: 1.74}
      3B2: {NOx: 0.000737, NMVOC: 0.0248, NH3: 0.104, PM2.5: 0.00103, PM10: 0.0022, TSP: 0.00307}
      3B3: {NOx: 0.0353, NMVOC: 2.09, NH3: 30.5, PM2.5: 0.31, PM10: 3.14, TSP: 12.7}
      3B4d: {NOx: 0.00584, NMVOC: 0.044, NH3: 0.191, PM2.5: 0.00772, PM10: 0.0165, TSP: 0.0231}
      3B4e: {NOx: 0.0129, NMVOC: 0.515, NH3: 0.364, PM2.5: 0.0342, PM10: 0.0384, TSP: 0.05}
      3B4gi: {NOx: 0.0468, NMVOC: 2.34, NH3: 2.1, PM2.5: 0.246, PM10: 2.33, TSP: 6.64}
      3B4gii: {NOx: 0.655, NMVOC: 3.83, NH3: 6.88, PM2.5: 0.409, PM10: 2.92, TSP: 3.49}
      3B4giv: {NOx: 0.0096, NMVOC: 0.28, NH3: 0.576, PM2.5: 0.0525, PM10: 0.206, TSP: 0.123}
      3B4h: {NOx: 6.48e-05, NMVOC: 0.116, NH3: 0.113, PM2.5: 0.00135, PM10: 0.00193, TSP: 0.0026}
      3Da1: {NOx: 3.09, NH3: 6.65}
      3Da2a: {NOx: 2.78, NH3: 18.7}
      3Da2c: {NOx: 0.011, NH3: 0.0532}
      3Da3: {NH3: 6.68}
      3Dc: {PM2.5: 0.21, PM10: 2.67, TSP: 1.6}
      3Dd: {NH3: 3.01}
      3De: {NMVOC: 0.805}
      5A: {NMVOC: 0.463, PM2.5: 5.41e-05, PM10: 0.000256, TSP: 0.000324}
      5B1: {NMVOC: 0.0313, NH3: 0.37}
      5C1bv: {PM2.5: 0.00177, PM10: 0.00126, TSP: 0.000757, Hg: 0.384, PCDD/F: 0.016}
      5C2: {NOx: 0.0018, NMVOC: 0.00101, SOx: 0.000258, PM2.5: 0.0199, PM10: 0.0152, TSP: 0.00939, BC: 0.0523, CO: 0.013, Pb: 0.00136, Cd: 0.00617, As: 0.0402, Cr: 0.000223, Cu: 0.000451, Se: 0.0036, Zn: 0.0273, PCDD/F: 0.095, BaP: 0.0232, BbF: 0.029, BkF: 0.0339, IcdP: 0.0212, PAH4: 0.0263}
      5D1: {NMVOC: 0.00402}
      5D2: {NOx: 0.000269, NH3: 0.0163, CO: 0.000296}
      5E: {NMVOC: 0.028, PM2.5: 3.45, PM10: 2.46, TSP: 1.47, BC: 0.0018, Pb: 0.00585, Cd: 0.262, Hg: 0.453, As: 0.665, Cr: 0.144, Cu: 0.0339, PCDD/F: 23.5}
    included:
      1A1c: [NMVOC, PM2.5, PM10, TSP, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PAH4, HCB]
      1A2f: [NH3]
      1A4aii: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, BaP, BbF, BkF, IcdP, PAH4]
      1B1b: [NOx, SOx]
      1B2ai: [NMVOC]
      2B1: [NMVOC, PM2.5, PM10, TSP, BC]
      2B2: [PM2.5, PM10, TSP, BC]
      2B6: [PM2.5, PM10, TSP, BC]
      2B10b: [NOx, SOx, NH3, PM2.5, PM10, TSP, BC, CO]
      2C2: [PM2.5, PM10, TSP, BC]
      2C3: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F]
      2C4: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F]
      2C5: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F]
      2C6: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F]
      2C7a: [NOx, NMVOC, SOx, PM2.5, PM10, TSP, BC, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F]
      2C7b: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F]
      2C7d: [NMVOC]
      2I: [PM2.5, PM10, TSP, BC]
      2L: [NMVOC]
      3B4f: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP]
      3B4giii: [NOx, NMVOC, NH3, PM2.5, PM10, TSP]
      3Da3: [NOx]
      3Dc: [NH3]
      5C1a: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, HCB]
      5C1bi: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, HCB]
      5C1bii: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, HCB]
      5C1biii: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, HCB]
      5C1biv: [NOx, NMVOC, SOx, NH3, PM2.5, PM10, TSP, BC, CO, Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn, PCDD/F, HCB]
      5C1bvi: [NOx, SOx, CO]
    activity:
      1A1a: {fuel: 1.56e+08}
      1A1b: {fuel: 7.26e+07}
      1A1c: {fuel: 3.81e+06}
      1A2a: {fuel: 8.89e+06}
      1A2b: {fuel: 6.25e+06}
      1A2c: {fuel: 4.52e+07}
      1A2d: {fuel: 1.14e+07}
      1A2e: {fuel: 2.79e+07}
      1A2f: {fuel: 1.18e+07}
      1A2gvii: {fuel: 4.33e+06}
      1A2gviii: {fuel: 2.1e+07}
      1A3ai(i): {fuel: 4.79e+07}
      1A3aii(i): {fuel: 1.12e+05}
      1A3bi: {fuel: 1.2e+08}
      1A3bii: {fuel: 2.75e+07}
      1A3biii: {fuel: 6.89e+07}
      1A3biv: {fuel: 1.45e+06}
      1A3bv: {fuel: 8.64e+04}
      1A3bvi: {km: 6.67e+10}
      1A3bvii: {km: 6.67e+10}
      1A3c: {fuel: 8.23e+05}
      1A3dii: {fuel: 4.83e+06}
      1A3ei: {fuel: 1.71e+06}
      1A3eii: {fuel: 3.51e+06}
      1A4ai: {fuel: 6.08e+07}
      1A4bi: {fuel: 1.56e+08}
      1A4bii: {fuel: 8.4e+05}
      1A4ci: {fuel: 2.72e+07}
      1A4cii: {fuel: 3.46e+06}
      1A4ciii: {fuel: 1.22e+06}
      1A5b: {fuel: 9.7e+05}
      1B1b: {t coke: 1.2e+06}
      1B2ai: {GJ: 1.38e+09}
      1B2av: {t oil: 9.28e+05}
      1B2b: {GJ: 4.02e+08}
      1B2c: {fuel: 5.79e+05}
      2A3: {t glass: 3.54e+05}
      2A5b: {ha: 165}
      2B1: {t ammonia: 7.19e+05}
      2B2: {t nitric: 1.44e+06}
      2C1: {t steel: 6.23e+06}
      3B1a: {head: 2.95e+05}
      3B1b: {head: 1.03e+06}
      3B2: {head: 6.39e+04}
      3B3: {head: 6.02e+06}
      3B4d: {head: 5.06e+04}
      3B4e: {head: 5.35e+04}
      3B4gi: {head: 1.02e+07}
      3B4gii: {head: 2.55e+07}
      3B4giv: {head: 4.1e+05}
      3B4h: {head: 6.74e+04}
      3Da1: {t use: 8.03e+04}
      3Da2a: {t: 7.23e+04}
      3Da2c: {t: 287}
      3Da3: {t: 2.97e+04}
      3Dc: {ha: 6.19e+05}
      3Dd: {t: 4.12e+04}
      3De: {ha: 6.72e+05}
      5A: {t deposition: 2.04e+05}
      5B1: {t waste: 6.64e+05}
      5C1bv: {bodies: 4.32e+04}
      5D1: {m3: 1.92e+08}
  - country: "LU"
    years: 2015-2019
    source: "European Environment Agency, national emissions reported to the Air Convention"
    totals: {NOx: 22.7, NMVOC: 10.6, SOx: 1, NH3: 5.58, PM2.5: 1.31, PM10: 1.94, TSP: 2.57, CO: 21.9, Pb: 1.47, Cd: 0.0753, Hg: 0.0857, PCDD/F: 2.26, BaP: 0.161, BbF: 0.259, BkF: 0.107, IcdP: 0.102, PAH4: 0.63, HCB: 0.477, PCB: 3.41}
    shares:
      1A1a: {NOx: 2.31, NMVOC: 1.42, SOx: 1.39, NH3: 0.807, PM2.5: 1.44, PM10: 1.01, TSP: 0.782, CO: 1.74, Pb: 2.23, Cd: 3.79, Hg: 3.48, PCDD/F: 3.08, BaP: 0.926, BbF: 0.0276, BkF: 0.0255, IcdP: 0.058, PAH4: 0.262, HCB: 34.5, PCB: 0.308}
      1A2a: {NOx: 2.9, NMVOC: 1.02, SOx: 15.5, PM2.5: 1.4, PM10: 0.95, TSP: 0.715, CO: 18, Pb: 0.00306, Cd: 0.00484, Hg: 2.38, PCDD/F: 0.0892, BaP: 1.73, BbF: 4.47, BkF: 3.93, IcdP: 4.03, PAH4: 3.61, PCB: 0.00739}
      1A2b: {NOx: 0.355, NMVOC: 0.661, SOx: 3.43, PM2.5: 2.34, PM10: 3.97, TSP: 2.99, CO: 0.517}
      1A2c: {NOx: 0.506, NMVOC: 0.125, SOx: 0.118, PM2.5: 0.13, PM10: 0.426, TSP: 0.321, CO: 0.0976, Pb: 0.00196, Cd: 0.00309, Hg: 1.48, PCDD/F: 0.056, BaP: 1.09, BbF: 2.84, BkF: 2.46, IcdP: 2.52, PAH4: 2.27, PCB: 0.00661}
      1A2d: {NOx: 0.0366, NMVOC: 0.0184, SOx: 0.00567, PM2.5: 0.00736, PM10: 0.00499, TSP: 0.00375, CO: 0.00979, Pb: 7.24e-05, Cd: 0.000114, Hg: 0.0523, PCDD/F: 0.00202, BaP: 0.0392, BbF: 0.104, BkF: 0.0877, IcdP: 0.0899, PAH4: 0.0822, PCB: 0.000327}
      1A2e: {NOx: 0.383, NMVOC: 0.0463, SOx: 1.77, PM2.5: 0.353, PM10: 0.239, TSP: 0.18, CO: 0.0435, Pb: 0.00114, Cd: 0.00169, Hg: 0.173, PCDD/F: 0.0156, BaP: 0.299, BbF: 1.27, BkF: 0.478, IcdP: 0.461, PAH4: 0.756, PCB: 0.0308}
      1A2f: {NOx: 7.5, NMVOC: 0.129, SOx: 55.6, PM2.5: 2.16, PM10: 2.16, TSP: 1.63, CO: 9.81, Pb: 0.433, Cd: 0.862, Hg: 7.78, PCDD/F: 0.156, BaP: 1.4, BbF: 3.78, BkF: 3.07, IcdP: 3.15, PAH4: 2.92, HCB: 5.4, PCB: 0.502}
      1A2gvii: {NOx: 3.69, NMVOC: 0.388, SOx: 0.112, NH3: 0.00515, PM2.5: 1.38, PM10: 0.932, TSP: 0.701, CO: 2.14, Pb: 0.00194, Cd: 0.0038, Hg: 0.349, BaP: 2.23, BbF: 8.32, BkF: 22.4, IcdP: 5.44, PAH4: 8.7, PCB: 2.65e-05}
      1A2gviii: {NOx: 1.31, NMVOC: 0.934, SOx: 9.09, NH3: 0.482, PM2.5: 2.19, PM10: 1.48, TSP: 1.11, CO: 0.876, Pb: 2.92, Cd: 13.1, Hg: 2.84, PCDD/F: 5.14, BaP: 9.03, BbF: 20.3, BkF: 8.84, IcdP: 7.86, PAH4: 13.5, HCB: 0.788, PCB: 1.38}
      1A3ai(i): {NOx: 4.03, NMVOC: 0.604, SOx: 5.12, PM2.5: 0.398, PM10: 0.269, TSP: 0.203, CO: 2.72}
      1A3aii(i): {NOx: 0.00292, NMVOC: 0.0377, SOx: 0.00886, PM2.5: 0.00246, PM10: 0.00167, TSP: 0.00125, CO: 0.772, Pb: 8.96}
      1A3bi: {NOx: 34.6, NMVOC: 4.56, SOx: 1.26, NH3: 2.3, PM2.5: 3.09, PM10: 2.09, TSP: 1.57, CO: 28.2, Pb: 0.0513, Cd: 0.115, Hg: 6.49, PCDD/F: 5.54, BaP: 4.78, BbF: 2.95, BkF: 0.00289, IcdP: 8.55, PAH4: 3.83, PCB: 0.000623}
      1A3bii: {NOx: 4.14, NMVOC: 0.0717, SOx: 0.102, NH3: 0.0346, PM2.5: 1.3, PM10: 0.884, TSP: 0.665, CO: 0.728, Pb: 0.00192, Cd: 0.00377, Hg: 0.339, PCDD/F: 0.628, BaP: 0.303, BbF: 0.181, BkF: 0.000148, IcdP: 0.527, PAH4: 0.238, PCB: 0.000169}
      1A3biii: {NOx: 25.5, NMVOC: 1.04, SOx: 1.96, NH3: 0.667, PM2.5: 5.71, PM10: 3.87, TSP: 2.91, CO: 11.4, Pb: 0.0336, Cd: 0.0655, Hg: 6.1, PCDD/F: 1.01, BaP: 1.64, BbF: 6.19, BkF: 0.0167, IcdP: 4.02, PAH4: 3.63, PCB: 4e-05}
      1A3biv: {NOx: 0.0462, NMVOC: 1.38, SOx: 0.00224, NH3: 0.00216, PM2.5: 0.731, PM10: 0.495, TSP: 0.373, CO: 1.78, Pb: 0.000251, Cd: 0.00061, Hg: 0.0233, PCDD/F: 0.0761, BaP: 0.0173, BbF: 0.0131, BkF: 2.05e-05, IcdP: 0.0364, PAH4: 0.0157, PCB: 1.49e-05}
      1A3bv: {NMVOC: 0.783}
      1A3bvi: {PM2.5: 15.4, PM10: 18.8, TSP: 19.1, Pb: 47.8, Cd: 7.36, BaP: 0.0595, BbF: 0.037, BkF: 0.0893, IcdP: 0.0935, PAH4: 0.0609}
      1A3bvii: {PM2.5: 9.22, PM10: 11.6, TSP: 17.4}
      1A3c: {NOx: 0.238, NMVOC: 0.0491, SOx: 0.223, NH3: 0.000255, PM2.5: 0.281, PM10: 0.19, TSP: 0.143, CO: 0.165, Pb: 0.000877, Cd: 0.0279, PCDD/F: 0.00232, BaP: 0.0392, BbF: 0.0406, BkF: 0.00474, IcdP: 0.00114, PAH4: 0.0277, PCB: 2.67e-07}
      1A3di(ii): {NOx: 0.00682, NMVOC: 0.0039, SOx: 8.37e-05, NH3: 6.19e-06, PM2.5: 0.00469, PM10: 0.00318, TSP: 0.00239, CO: 0.00399, Pb: 1.43e-06, Cd: 2.79e-06, Hg: 0.00026, BaP: 0.00332, BbF: 0.0125, BkF: 0.0337, IcdP: 0.00811, PAH4: 0.013, PCB: 4.07e-08}
      1A3dii: {NOx: 0.0465, NMVOC: 0.0744, SOx: 0.000714, NH3: 5.87e-05, PM2.5: 0.0494, PM10: 0.0335, TSP: 0.0252, CO: 0.188, Pb: 1.58e-05, Cd: 3.34e-05, Hg: 0.00241, BaP: 0.027, BbF: 0.0896, BkF: 0.238, IcdP: 0.0647, PAH4: 0.0949, PCB: 1.24e-06}
      1A4ai: {NOx: 2.52, NMVOC: 0.631, SOx: 0.964, NH3: 0.00072, PM2.5: 1.14, PM10: 0.775, TSP: 0.0867, CO: 1.26, Pb: 5.95, Cd: 1.75, Hg: 0.949, PCDD/F: 2.01, BaP: 21.7, BbF: 15.2, BkF: 24.4, IcdP: 12.8, PAH4: 18, HCB: 0.00114, PCB: 2.23e-07}
      1A4bi: {NOx: 3.44, NMVOC: 4, SOx: 3.34, NH3: 0.886, PM2.5: 39.4, PM10: 27.4, TSP: 21.7, CO: 14, Pb: 2.03, Cd: 18, Hg: 2.88, PCDD/F: 26.1, BaP: 54.1, BbF: 32.5, BkF: 29.8, IcdP: 49, PAH4: 40.2, HCB: 0.998, PCB: 0.0811}
      1A4bii: {NOx: 0.0395, NMVOC: 0.71, SOx: 0.00263, NH3: 5.99e-05, PM2.5: 0.0298, PM10: 0.0202, TSP: 0.0152, CO: 4.7, Pb: 0.000144, Cd: 0.000351, Hg: 0.0134, BaP: 0.0924, BbF: 0.0699, BkF: 0.109, IcdP: 0.194, PAH4: 0.103, PCB: 1.69e-05}
      1A4ci: {NOx: 0.0474, NMVOC: 0.000501, SOx: 0.0206, PM2.5: 0.00507, PM10: 0.00343, TSP: 0.00258, CO: 0.0162, Pb: 0.000111, Cd: 0.000177, Hg: 0.0172, PCDD/F: 0.00339, BaP: 6.6e-05, BbF: 0.000165, BkF: 0.000151, IcdP: 0.000156, PAH4: 0.000136}
      1A4cii: {NOx: 0.833, NMVOC: 0.465, SOx: 0.0153, NH3: 0.00137, PM2.5: 1.02, PM10: 0.692, TSP: 0.521, CO: 0.759, Pb: 0.00027, Cd: 0.000531, Hg: 0.0479, BaP: 0.39, BbF: 1.45, BkF: 3.89, IcdP: 0.952, PAH4: 1.51, PCB: 1.47e-05}
      1A5b: {NOx: 0.00215, NMVOC: 0.000435, SOx: 7.69e-05, NH3: 6.19e-06, PM2.5: 0.00144, PM10: 0.000977, TSP: 0.000735, CO: 0.00206, Pb: 1.32e-06, Cd: 2.56e-06, Hg: 0.000239, BaP: 0.00158, BbF: 0.00596, BkF: 0.0161, IcdP: 0.00387, PAH4: 0.00622, PCB: 1.78e-08}
      1B1a: {PM2.5: 0.00422, PM10: 0.0286, TSP: 0.0538}
      1B2av: {NMVOC: 1.58}
      1B2b: {NMVOC: 3.36}
      2A3: {Pb: 9.55, Cd: 31.6, Hg: 1.22}
      2A5b: {PM2.5: 0.348, PM10: 2.36, TSP: 5.93}
      2C1: {Pb: 17.3, Cd: 16.7, Hg: 54.8, PCDD/F: 18.4, BaP: 0.048, BbF: 0.0979, BkF: 0.0725, IcdP: 0.0494, PAH4: 0.073, HCB: 50.2, PCB: 33.3}
      2C3: {Pb: 0.383, Cd: 0.335, Hg: 0.821, PCDD/F: 0.245, BaP: 0.0324, BbF: 0.0931, BkF: 0.0604, IcdP: 0.108, PAH4: 0.0745, HCB: 8.09, PCB: 0.532}
      2D3a: {NMVOC: 20.1}
      2D3b: {NMVOC: 0.0441, PM2.5: 0.163, PM10: 0.473, TSP: 1.54}
      2D3d: {NMVOC: 7.74}
      2D3e: {NMVOC: 8.7}
      2D3f: {NMVOC: 0.174}
      2D3g: {NMVOC: 2.38}
      2D3h: {NMVOC: 1.02}
      2D3i: {NMVOC: 1.38}
      2G: {NOx: 0.00321, NMVOC: 0.0182, SOx: 0.0131, NH3: 0.0296, PM2.5: 0.979, PM10: 0.781, TSP: 0.604, CO: 0.102, Pb: 2.33, Cd: 5.61, Hg: 0.00289, PCDD/F: 0.00176, BaP: 0.0275, BbF: 0.00693, BkF: 0.0167, IcdP: 0.0175, PAH4: 0.0156}
      2H2: {NMVOC: 1.48}
      2K: {Hg: 7.02, PCB: 63.9}
      3B1a: {NOx: 0.117, NMVOC: 12.8, NH3: 16.6, PM2.5: 1.19, PM10: 1.24, TSP: 2.04}
      3B1b: {NOx: 0.198, NMVOC: 12.1, NH3: 19.6, PM2.5: 1.04, PM10: 1.08, TSP: 1.76}
      3B2: {NOx: 0.000517, NMVOC: 0.0169, NH3: 0.0621, PM2.5: 0.00273, PM10: 0.00555, TSP: 0.00975}
      3B3: {NOx: 0.00498, NMVOC: 0.232, NH3: 4.46, PM2.5: 0.034, PM10: 0.524, TSP: 2.76}
      3B4d: {NOx: 0.00278, NMVOC: 0.0379, NH3: 0.269, PM2.5: 0.00671, PM10: 0.0136, TSP: 0.024}
      3B4e: {NOx: 0.00412, NMVOC: 0.12, NH3: 0.474, PM2.5: 0.021, PM10: 0.0224, TSP: 0.0368}
      3B4gi: {NOx: 0.00665, NMVOC: 0.0396, NH3: 0.33, PM2.5: 0.0232, PM10: 0.209, TSP: 0.749}
      3B4gii: {NOx: 0.000502, NMVOC: 0.00659, NH3: 0.0427, PM2.5: 0.00319, PM10: 0.0216, TSP: 0.0325}
      3B4giv: {NOx: 2.18e-05, NMVOC: 0.00034, NH3: 0.00255, PM2.5: 0.00133, PM10: 0.00629, TSP: 0.00473}
      3B4h: {NOx: 0.000266, NMVOC: 0.00313, NH3: 0.0328, PM2.5: 0.00139, PM10: 0.00404, TSP: 0.00412}
      3Da1: {NOx: 2.39, NH3: 5.25}
      3Da2a: {NOx: 1.48, NMVOC: 5.96, NH3: 40}
      3Da2b: {NOx: 0.0136, NH3: 0.181}
      3Da2c: {NOx: 0.0612, NH3: 1.69}
      3Da3: {NOx: 0.925, NMVOC: 0.289, NH3: 5.17}
      3Da4: {NOx: 0.335}
      3Dc: {PM2.5: 0.6, PM10: 10.6, TSP: 7.95}
      3De: {NMVOC: 1.06}
      5A: {NMVOC: 0.161, PM2.5: 0.00723, PM10: 0.0325, TSP: 0.0517}
      5B1: {NH3: 0.204}
      5B2: {NH3: 0.379}
      5C1bv: {Pb: 0.00528, Cd: 0.0172, Hg: 0.136, PCDD/F: 0.0217, BaP: 1.6e-05, BbF: 9.96e-06, BkF: 2.4e-05, IcdP: 2.52e-05, PAH4: 1.64e-05, HCB: 0.0811, PCB: 0.000103}
      5D1: {NMVOC: 0.00445}
      5D2: {NMVOC: 0.000169}
      5E: {PM2.5: 6.41, PM10: 4.34, TSP: 3.27, Pb: 0.0167, Cd: 0.655, Hg: 0.576, PCDD/F: 37.4}
  - country: "AT"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0"
    totals: {NOx: 170}
    shares:
      1A1a: {NOx: 7.14}
      1A1b: {NOx: 0.537}
      1A1c: {NOx: 0.805}
      1A2a: {NOx: 2.57}
      1A2b: {NOx: 0.12}
      1A2c: {NOx: 1.03}
      1A2d: {NOx: 3}
      1A2e: {NOx: 0.507}
      1A2f: {NOx: 3.75}
      1A2gvii: {NOx: 4.51}
      1A2gviii: {NOx: 3.4}
      1A3ai(i): {NOx: 0.691}
      1A3aii(i): {NOx: 0.0401}
      1A3bi: {NOx: 20.5}
      1A3bii: {NOx: 4.09}
      1A3biii: {NOx: 28.3}
      1A3biv: {NOx: 0.27}
      1A3c: {NOx: 0.805}
      1A3di(ii): {NOx: 0.389}
      1A3dii: {NOx: 0.036}
      1A3ei: {NOx: 0.58}
      1A4ai: {NOx: 0.812}
      1A4bi: {NOx: 6.37}
      1A4bii: {NOx: 0.387}
      1A4ci: {NOx: 0.603}
      1A4cii: {NOx: 4.39}
      1A5b: {NOx: 0.0484}
      2B1: {NOx: 0.109}
      2B2: {NOx: 0.0709}
      2B10a: {NOx: 0.0451}
      2C1: {NOx: 0.0478}
      2C7c: {NOx: 0.0137}
      2H1: {NOx: 0.53}
      3B1a: {NOx: 0.0301}
      3B1b: {NOx: 0.0741}
      3B2: {NOx: 0.00106}
      3B3: {NOx: 0.0167}
      3B4d: {NOx: 0.000213}
      3B4e: {NOx: 0.00631}
      3B4gi: {NOx: 0.0125}
      3B4gii: {NOx: 0.00404}
      3B4giii: {NOx: 0.00214}
      3B4giv: {NOx: 0.000106}
      3B4h: {NOx: 0.00014}
      3Da1: {NOx: 0.61}
      3Da2a: {NOx: 2.55}
      3Da2b: {NOx: 0.0314}
      3Da2c: {NOx: 0.132}
      3F: {NOx: 0.00655}
      5C1bi: {NOx: 0.00238}
      5C1biii: {NOx: 0.00206}
      5C1bv: {NOx: 0.0035}
    included:
      1A4aii: [NOx]
      1B2c: [NOx]
      2A3: [NOx]
      3B4f: [NOx]
      3Da3: [NOx]
  - country: "DE"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0"
    totals: {NOx: 1.29e+03}
    shares:
      1A1a: {NOx: 21.7}
      1A1b: {NOx: 1.33}
      1A1c: {NOx: 1.07}
      1A2a: {NOx: 0.287}
      1A2b: {NOx: 0.0748}
      1A2e: {NOx: 0.0183}
      1A2gvii: {NOx: 1.53}
      1A2gviii: {NOx: 5.64}
      1A3ai(i): {NOx: 0.751}
      1A3aii(i): {NOx: 0.239}
      1A3bi: {NOx: 15.7}
      1A3bii: {NOx: 2.83}
      1A3biii: {NOx: 18.2}
      1A3biv: {NOx: 0.228}
      1A3c: {NOx: 1.19}
      1A3dii: {NOx: 2.14}
      1A3ei: {NOx: 0.24}
      1A4ai: {NOx: 1.68}
      1A4aii: {NOx: 1.14}
      1A4bi: {NOx: 4.91}
      1A4bii: {NOx: 0.0337}
      1A4ci: {NOx: 0.484}
      1A4cii: {NOx: 2.62}
      1A4ciii: {NOx: 0.0384}
      1A5a: {NOx: 0.0212}
      1A5b: {NOx: 0.438}
      1B1b: {NOx: 0.0541}
      1B2aiv: {NOx: 7.38e-06}
      1B2b: {NOx: 0.00405}
      1B2c: {NOx: 0.026}
      2A1: {NOx: 1.42}
      2A2: {NOx: 0.333}
      2A3: {NOx: 0.865}
      2A6: {NOx: 0.182}
      2B1: {NOx: 0.242}
      2B2: {NOx: 1.92}
      2C1: {NOx: 1.68}
      2D3b: {NOx: 0.0522}
      2G: {NOx: 0.0563}
      2H1: {NOx: 0.223}
      3B1a: {NOx: 0.0556}
      3B1b: {NOx: 0.0564}
      3B2: {NOx: 0.00245}
      3B3: {NOx: 0.0307}
      3B4d: {NOx: 0.000365}
      3B4e: {NOx: 0.00794}
      3B4gi: {NOx: 0.00104}
      3B4gii: {NOx: 0.00126}
      3B4giii: {NOx: 0.000777}
      3B4giv: {NOx: 0.000194}
      3Da1: {NOx: 5.01}
      3Da2a: {NOx: 2.91}
      3Da3: {NOx: 0.238}
      5C1bv: {NOx: 0.0291}
    included:
      1A2c: [NOx]
      1A2d: [NOx]
      1A2f: [NOx]
      1A3di(ii): [NOx]
      3B4a: [NOx]
      3B4f: [NOx]
  - country: "FR"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0"
    totals: {NOx: 1.06e+03}
    shares:
      1A1a: {NOx: 5.45}
      1A1b: {NOx: 1.25}
      1A1c: {NOx: 0.28}
      1A2a: {NOx: 1.53}
      1A2b: {NOx: 0.116}
      1A2c: {NOx: 2.17}
      1A2d: {NOx: 0.626}
      1A2e: {NOx: 1.16}
      1A2f: {NOx: 3.62}
      1A2gvii: {NOx: 1.54}
      1A2gviii: {NOx: 1.51}
      1A3ai(i): {NOx: 0.686}
      1A3aii(i): {NOx: 0.261}
      1A3bi: {NOx: 22.5}
      1A3bii: {NOx: 9.52}
      1A3biii: {NOx: 22.7}
      1A3biv: {NOx: 0.357}
      1A3c: {NOx: 1.06}
      1A3dii: {NOx: 0.989}
      1A3ei: {NOx: 0.056}
      1A4ai: {NOx: 3.3}
      1A4bi: {NOx: 6.1}
      1A4bii: {NOx: 0.126}
      1A4ci: {NOx: 0.18}
      1A4cii: {NOx: 9.46}
      1A4ciii: {NOx: 2.25}
      1B2aiv: {NOx: 0.405}
      1B2c: {NOx: 0.0268}
      2B1: {NOx: 0.197}
      2B2: {NOx: 0.103}
      2B3: {NOx: 0.00515}
      2B10a: {NOx: 0.0763}
      2C1: {NOx: 0.11}
      2G: {NOx: 0.000285}
      3F: {NOx: 0.0989}
      5A: {NOx: 0.0115}
      5C1a: {NOx: 0.0191}
      5C1bi: {NOx: 0.13}
      5C1biii: {NOx: 0.00172}
      5C1bv: {NOx: 0.00884}
      5C2: {NOx: 0.0254}
      5E: {NOx: 0.00672}
    included:
      1A3di(ii): [NOx]
      1A4aii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      3B1a: [NOx]
      3B1b: [NOx]
      3B2: [NOx]
      3B3: [NOx]
      3B4a: [NOx]
      3B4d: [NOx]
      3B4e: [NOx]
      3B4f: [NOx]
      3B4gi: [NOx]
      3B4gii: [NOx]
      3B4giii: [NOx]
      3B4giv: [NOx]
      3B4h: [NOx]
      3Da1: [NOx]
      3Da2a: [NOx]
      3Da2b: [NOx]
      3Da2c: [NOx]
      3Da3: [NOx]
      3Da4: [NOx]
      3Db: [NOx]
  - country: "GB"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0"
    totals: {NOx: 1.08e+03}
    shares:
      1A1a: {NOx: 24.7}
      1A1b: {NOx: 2.38}
      1A1c: {NOx: 5.33}
      1A2a: {NOx: 1.27}
      1A2b: {NOx: 0.712}
      1A2c: {NOx: 1.36}
      1A2d: {NOx: 0.376}
      1A2e: {NOx: 0.88}
      1A2f: {NOx: 1.62}
      1A2gvii: {NOx: 4.69}
      1A2gviii: {NOx: 4.21}
      1A3ai(i): {NOx: 0.885}
      1A3aii(i): {NOx: 0.144}
      1A3bi: {NOx: 15.1}
      1A3bii: {NOx: 5.79}
      1A3biii: {NOx: 11.7}
      1A3biv: {NOx: 0.0943}
      1A3c: {NOx: 3.5}
      1A3dii: {NOx: 3.57}
      1A3eii: {NOx: 0.338}
      1A4ai: {NOx: 2.3}
      1A4bi: {NOx: 3.68}
      1A4bii: {NOx: 0.0778}
      1A4ci: {NOx: 0.0889}
      1A4cii: {NOx: 2.43}
      1A4ciii: {NOx: 0.213}
      1A5b: {NOx: 2.1}
      1B1b: {NOx: 0.0196}
      1B2ai: {NOx: 0.00453}
      1B2b: {NOx: 0.00403}
      1B2c: {NOx: 0.191}
      2B2: {NOx: 0.0133}
      2B10a: {NOx: 0.0326}
      2C1: {NOx: 0.0808}
      2C3: {NOx: 0.0199}
      5C1bii: {NOx: 0.0211}
      5C1biii: {NOx: 0.0188}
      5C1biv: {NOx: 0.0117}
      5C1bv: {NOx: 0.0541}
      5C2: {NOx: 0.0204}
      6A: {NOx: 0.0145}
    included:
      1A3ei: [NOx]
      1A4aii: [NOx]
      1A5a: [NOx]
      1B1c: [NOx]
      2B10b: [NOx]
      2C2: [NOx]
      5B2: [NOx]
      5C1bi: [NOx]
  - country: "NO"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0"
    totals: {NOx: 169}
    shares:
      1A1a: {NOx: 1.2}
      1A1b: {NOx: 0.485}
      1A1c: {NOx: 27.9}
      1A2a: {NOx: 0.201}
      1A2b: {NOx: 0.242}
      1A2c: {NOx: 0.503}
      1A2d: {NOx: 0.775}
      1A2e: {NOx: 0.215}
      1A2f: {NOx: 1.7}
      1A2gvii: {NOx: 2.57}
      1A2gviii: {NOx: 0.288}
      1A3ai(i): {NOx: 0.684}
      1A3aii(i): {NOx: 0.961}
      1A3bi: {NOx: 8.02}
      1A3bii: {NOx: 3.38}
      1A3biii: {NOx: 10.6}
      1A3biv: {NOx: 0.0847}
      1A3c: {NOx: 0.371}
      1A3dii: {NOx: 14.2}
      1A4ai: {NOx: 0.402}
      1A4aii: {NOx: 1.32}
      1A4bi: {NOx: 0.953}
      1A4bii: {NOx: 0.725}
      1A4ci: {NOx: 0.057}
      1A4cii: {NOx: 1.4}
      1A4ciii: {NOx: 12.1}
      1A5a: {NOx: 0.0218}
      1A5b: {NOx: 1.25}
      1B2aiv: {NOx: 0.598}
      1B2c: {NOx: 0.544}
      2A3: {NOx: 0.0248}
      2A6: {NOx: 0.00351}
      2B2: {NOx: 0.65}
      2B6: {NOx: 0.105}
      2B10a: {NOx: 0.0771}
      2C2: {NOx: 4.75}
      2C3: {NOx: 0.472}
      2C7b: {NOx: 0.00763}
      2C7c: {NOx: 0.0961}
      2G: {NOx: 0.00682}
      3F: {NOx: 0.0505}
      5C1a: {NOx: 0.000696}
      5C1bv: {NOx: 0.000397}
    included:
      1A3ei: [NOx]
      2A5c: [NOx]
      2B1: [NOx]
      2C7d: [NOx]
      5C1bi: [NOx]
  - country: "RU"
    years: 2013-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0"
    totals: {NOx: 2.11e+03}
    shares:
      1A1a: {NOx: 20.9}
      1A1c: {NOx: 1.53}
      1A2a: {NOx: 2.67}
      1A2c: {NOx: 1.66}
      1A2e: {NOx: 0.663}
      1A2gvii: {NOx: 0.754}
      1A2gviii: {NOx: 0.377}
      1A3aii(i): {NOx: 0.0111}
      1A3bi: {NOx: 21.7}
      1A3bii: {NOx: 9.67}
      1A3biii: {NOx: 17.3}
      1A3c: {NOx: 3.96}
      1A3dii: {NOx: 0.0149}
      1A3ei: {NOx: 3}
      1A4bi: {NOx: 1.01}
      1A4ci: {NOx: 0.311}
      1A4cii: {NOx: 2}
      1A4ciii: {NOx: 0.876}
      1A5b: {NOx: 0.35}
      1B2c: {NOx: 1.25}
      2A6: {NOx: 5.31}
      2D3g: {NOx: 0.00806}
      2H1: {NOx: 0.97}
      2I: {NOx: 0.258}
      2L: {NOx: 0.543}
      3B1a: {NOx: 0.0237}
      3B1b: {NOx: 0.0317}
      3B2: {NOx: 0.00474}
      3B3: {NOx: 0.0309}
      3B4a: {NOx: 1.42e-05}
      3B4e: {NOx: 0.00313}
      3B4f: {NOx: 9.49e-05}
      3B4gi: {NOx: 0.00531}
      3B4giv: {NOx: 0.0243}
      3Da1: {NOx: 1.27}
      5C1bi: {NOx: 0.0593}
      5D2: {NOx: 0.0761}
      6A: {NOx: 1.39}
    included:
      1A1b: [NOx]
      1A2b: [NOx]
      1A2d: [NOx]
      1A2f: [NOx]
      1A3ai(i): [NOx]
      1A3di(ii): [NOx]
      1A4ai: [NOx]
      1A4aii: [NOx]
      1A5a: [NOx]
      1B1b: [NOx]
      1B2b: [NOx]
      1B2d: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2A3: [NOx]
      2B1: [NOx]
      2B2: [NOx]
      2B3: [NOx]
      2B5: [NOx]
      2B6: [NOx]
      2B7: [NOx]
      2B10a: [NOx]
      2B10b: [NOx]
      2C1: [NOx]
      2C2: [NOx]
      2C3: [NOx]
      2C4: [NOx]
      2C5: [NOx]
      2C6: [NOx]
      2C7a: [NOx]
      2C7b: [NOx]
      2C7c: [NOx]
      2C7d: [NOx]
      2D3b: [NOx]
      2D3c: [NOx]
      2D3i: [NOx]
      2G: [NOx]
      2H3: [NOx]
      2J: [NOx]
      2K: [NOx]
      3B4d: [NOx]
      3B4gii: [NOx]
      3B4giii: [NOx]
      3B4h: [NOx]
      5C1a: [NOx]
      5C1bii: [NOx]
      5C1biii: [NOx]
      5C1biv: [NOx]
      5C1bv: [NOx]
      5C1bvi: [NOx]
      5C2: [NOx]
      5D1: [NOx]
      5D3: [NOx]
      5E: [NOx]
  - country: "BG"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 123}
    shares:
      1A1a: {NOx: 40.1}
      1A1b: {NOx: 0.00889}
      1A2a: {NOx: 3.54}
      1A2b: {NOx: 0.112}
      1A2d: {NOx: 0.0493}
      1A3ai(i): {NOx: 1.65}
      1A3aii(i): {NOx: 0.0432}
      1A3bi: {NOx: 8.51}
      1A3bii: {NOx: 2.07}
      1A3biii: {NOx: 15.7}
      1A3biv: {NOx: 0.0481}
      1A3c: {NOx: 0.645}
      1A4ai: {NOx: 0.42}
      1A4bi: {NOx: 2.67}
      1A4ci: {NOx: 0.143}
      1B2aiv: {NOx: 0.000621}
      1B2c: {NOx: 0.275}
      2B2: {NOx: 17.2}
      2C1: {NOx: 0.199}
      2C2: {NOx: 4.7e-05}
      2D3b: {NOx: 0.0975}
      2H1: {NOx: 0.168}
      3F: {NOx: 2.88}
      5C1biii: {NOx: 0.00137}
    included:
      1A2c: [NOx]
      1A2e: [NOx]
      1A3dii: [NOx]
      1A5a: [NOx]
      2C3: [NOx]
      2C5: [NOx]
      2C6: [NOx]
      2C7a: [NOx]
  - country: "BY"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 173}
    shares:
      1A1a: {NOx: 14}
      1A1b: {NOx: 0.719}
      1A2a: {NOx: 0.0219}
      1A2b: {NOx: 0.00663}
      1A2c: {NOx: 0.448}
      1A2d: {NOx: 0.583}
      1A2e: {NOx: 0.775}
      1A3ai(i): {NOx: 0.0548}
      1A3aii(i): {NOx: 0.00865}
      1A3bi: {NOx: 26.6}
      1A3bii: {NOx: 6.48}
      1A3biii: {NOx: 4.58}
      1A3biv: {NOx: 1.16}
      1A3c: {NOx: 4.84}
      1A3dii: {NOx: 0.117}
      1A3ei: {NOx: 0.0957}
      1A4ai: {NOx: 3.26}
      1A4bi: {NOx: 2.9}
      1A4ci: {NOx: 0.507}
      1A4cii: {NOx: 17.4}
      1B2aiv: {NOx: 3.34}
      1B2av: {NOx: 0.916}
      2A5b: {NOx: 0.163}
      2C1: {NOx: 0.851}
      2H1: {NOx: 0.137}
      2H2: {NOx: 0.192}
      5C1bv: {NOx: 1.3}
    included:
      1A1c: [NOx]
      1A2gvii: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      1B1a: [NOx]
      1B1b: [NOx]
      1B1c: [NOx]
      1B2c: [NOx]
      1B2d: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2B1: [NOx]
      2B10b: [NOx]
      2C3: [NOx]
      2C7d: [NOx]
      2D3g: [NOx]
      2I: [NOx]
      3B1a: [NOx]
      3B1b: [NOx]
      3B2: [NOx]
      3Da1: [NOx]
      5C1a: [NOx]
      5C1biii: [NOx]
      5C2: [NOx]
  - country: "CY"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 19.1}
    shares:
      1A1a: {NOx: 38.9}
      1A2b: {NOx: 0.0816}
      1A2c: {NOx: 0.0415}
      1A2d: {NOx: 0.0209}
      1A2e: {NOx: 0.382}
      1A2gvii: {NOx: 1.63}
      1A3ai(i): {NOx: 3.97}
      1A3aii(i): {NOx: 0.143}
      1A3bi: {NOx: 8.76}
      1A3bii: {NOx: 11.3}
      1A3biii: {NOx: 19.9}
      1A3biv: {NOx: 0.224}
      1A3dii: {NOx: 0.547}
      1A4bi: {NOx: 1.38}
      1A4ci: {NOx: 0.35}
      1A4cii: {NOx: 1.46}
      1A4ciii: {NOx: 0.0169}
      1A5b: {NOx: 0.304}
      2A1: {NOx: 0.0327}
      2A2: {NOx: 0.0333}
      3B1a: {NOx: 0.0292}
      3B1b: {NOx: 0.0242}
      3B2: {NOx: 0.00913}
      3B3: {NOx: 0.00275}
      3B4d: {NOx: 0.00993}
      3B4e: {NOx: 0.00526}
      3B4gi: {NOx: 0.0146}
      3B4gii: {NOx: 0.0255}
      3B4giii: {NOx: 0.000452}
      3Da1: {NOx: 1.03}
      3F: {NOx: 0.0285}
      5C1bv: {NOx: 0.00726}
      5C2: {NOx: 0.0903}
      6A: {NOx: 0.0507}
    included:
      1A2a: [NOx]
      1A4ai: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A5a: [NOx]
  - country: "CZ"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 235}
    shares:
      1A1a: {NOx: 33.1}
      1A1b: {NOx: 0.22}
      1A1c: {NOx: 2.39}
      1A2a: {NOx: 1.49}
      1A2b: {NOx: 0.0597}
      1A2c: {NOx: 3.83}
      1A2d: {NOx: 0.98}
      1A2e: {NOx: 0.386}
      1A2gvii: {NOx: 0.642}
      1A3ai(i): {NOx: 0.238}
      1A3aii(i): {NOx: 0.0025}
      1A3bi: {NOx: 5.7}
      1A3biii: {NOx: 22.7}
      1A3biv: {NOx: 0.189}
      1A3c: {NOx: 1.33}
      1A3dii: {NOx: 0.0721}
      1A3ei: {NOx: 0.128}
      1A4ai: {NOx: 1.8}
      1A4aii: {NOx: 0.0447}
      1A4bi: {NOx: 2.66}
      1A4bii: {NOx: 0.0126}
      1A4ci: {NOx: 0.336}
      1A4cii: {NOx: 14.7}
      1A5a: {NOx: 0.026}
      1A5b: {NOx: 0.358}
      1B1b: {NOx: 0.0132}
      1B2c: {NOx: 0.132}
      2B1: {NOx: 3.32e-05}
      2B2: {NOx: 0.0964}
      2C1: {NOx: 0.358}
      2C2: {NOx: 0.00563}
      2C3: {NOx: 0.0184}
      2C7d: {NOx: 0.000812}
      2H1: {NOx: 0.000449}
      2I: {NOx: 0.000795}
      5C1a: {NOx: 0.158}
      5C1biii: {NOx: 0.011}
      5C1bv: {NOx: 0.0123}
    included:
      1A3bii: [NOx]
  - country: "DK"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 131}
    shares:
      1A1a: {NOx: 14.5}
      1A1b: {NOx: 1.22}
      1A1c: {NOx: 4.95}
      1A2a: {NOx: 0.0556}
      1A2b: {NOx: 0.0028}
      1A2c: {NOx: 0.207}
      1A2d: {NOx: 0.285}
      1A2e: {NOx: 1.16}
      1A2gvii: {NOx: 6.16}
      1A3ai(i): {NOx: 0.776}
      1A3aii(i): {NOx: 0.161}
      1A3bi: {NOx: 15.3}
      1A3bii: {NOx: 6.11}
      1A3biii: {NOx: 16.7}
      1A3biv: {NOx: 0.11}
      1A3c: {NOx: 1.99}
      1A3dii: {NOx: 7.12}
      1A4ai: {NOx: 0.631}
      1A4aii: {NOx: 0.168}
      1A4bi: {NOx: 3.44}
      1A4bii: {NOx: 0.0662}
      1A4ci: {NOx: 0.508}
      1A4cii: {NOx: 7.79}
      1A4ciii: {NOx: 7.14}
      1A5b: {NOx: 0.376}
      1B2c: {NOx: 0.0978}
      3F: {NOx: 0.0787}
      5C1bv: {NOx: 0.0394}
    included:
      1A5a: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2A6: [NOx]
      2B7: [NOx]
      2C3: [NOx]
      2C5: [NOx]
      2C6: [NOx]
      5C1a: [NOx]
      5C1biii: [NOx]
  - country: "EE"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 32.6}
    shares:
      1A1a: {NOx: 36.7}
      1A1b: {NOx: 0.0176}
      1A1c: {NOx: 1.08}
      1A2a: {NOx: 0.00398}
      1A2b: {NOx: 0.00915}
      1A2d: {NOx: 0.358}
      1A2gvii: {NOx: 2.71}
      1A3ai(i): {NOx: 0.247}
      1A3aii(i): {NOx: 0.0051}
      1A3bi: {NOx: 10.8}
      1A3bii: {NOx: 2.07}
      1A3biii: {NOx: 16.8}
      1A3biv: {NOx: 0.0239}
      1A3c: {NOx: 5.46}
      1A3dii: {NOx: 0.942}
      1A4ai: {NOx: 1.17}
      1A4aii: {NOx: 0.86}
      1A4bi: {NOx: 4.6}
      1A4bii: {NOx: 0.159}
      1A4ci: {NOx: 0.247}
      1A4cii: {NOx: 6.26}
      1A4ciii: {NOx: 0.825}
      1B1a: {NOx: 0.0815}
      1B1b: {NOx: 0.00092}
      1B2aiv: {NOx: 0.00587}
      1B2c: {NOx: 0.00136}
      2A5a: {NOx: 0.0233}
      2B1: {NOx: 0.076}
      2C1: {NOx: 0.0421}
      2H1: {NOx: 0.055}
      2H2: {NOx: 9.5e-05}
      2I: {NOx: 2.93e-05}
      3B1a: {NOx: 0.0239}
      3B1b: {NOx: 0.0127}
      3B2: {NOx: 0.00125}
      3B3: {NOx: 0.000797}
      3B4e: {NOx: 0.00245}
      3B4gi: {NOx: 0.00529}
      3B4gii: {NOx: 0.00429}
      3B4giv: {NOx: 0.000598}
      3Da1: {NOx: 3.35}
      5C1bv: {NOx: 0.00114}
    included:
      1A5a: [NOx]
      1A5b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      3B4d: [NOx]
      3B4giii: [NOx]
      5C1biii: [NOx]
  - country: "ES"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 1.01e+03}
    shares:
      1A1a: {NOx: 16.8}
      1A1b: {NOx: 2.15}
      1A1c: {NOx: 0.883}
      1A2a: {NOx: 1.03}
      1A2b: {NOx: 0.631}
      1A2c: {NOx: 1.7}
      1A2d: {NOx: 1.88}
      1A2e: {NOx: 0.928}
      1A2gvii: {NOx: 2.69}
      1A3ai(i): {NOx: 0.522}
      1A3aii(i): {NOx: 0.375}
      1A3bi: {NOx: 16.5}
      1A3bii: {NOx: 2.29}
      1A3biii: {NOx: 17.9}
      1A3biv: {NOx: 0.209}
      1A3c: {NOx: 0.337}
      1A3dii: {NOx: 6}
      1A3ei: {NOx: 0.0666}
      1A4ai: {NOx: 1.61}
      1A4bi: {NOx: 2.03}
      1A4ci: {NOx: 2.21}
      1A4cii: {NOx: 6.73}
      1A4ciii: {NOx: 2.17}
      1B1b: {NOx: 0.00509}
      1B2aiv: {NOx: 0.163}
      1B2c: {NOx: 0.285}
      2B1: {NOx: 0.0999}
      2B2: {NOx: 0.0277}
      2C1: {NOx: 0.287}
      2C3: {NOx: 0.0365}
      2H1: {NOx: 0.259}
      3Da1: {NOx: 1.23}
      3F: {NOx: 0.879}
      5A: {NOx: 0.00138}
      5C1bv: {NOx: 0.00125}
      5C2: {NOx: 0.0163}
    included:
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2C5: [NOx]
      2C6: [NOx]
      2C7a: [NOx]
      3B4giii: [NOx]
  - country: "FI"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 158}
    shares:
      1A1a: {NOx: 22.6}
      1A1b: {NOx: 2.05}
      1A1c: {NOx: 0.00127}
      1A2a: {NOx: 2.27}
      1A2b: {NOx: 0.153}
      1A2c: {NOx: 0.89}
      1A2d: {NOx: 10.8}
      1A2e: {NOx: 0.257}
      1A2gvii: {NOx: 5.42}
      1A3ai(i): {NOx: 0.397}
      1A3aii(i): {NOx: 0.13}
      1A3bi: {NOx: 12.5}
      1A3bii: {NOx: 2.3}
      1A3biii: {NOx: 12.5}
      1A3biv: {NOx: 0.169}
      1A3c: {NOx: 1.44}
      1A3dii: {NOx: 5.32}
      1A3ei: {NOx: 0.0146}
      1A4ai: {NOx: 0.96}
      1A4aii: {NOx: 2.15}
      1A4bi: {NOx: 4.52}
      1A4bii: {NOx: 0.168}
      1A4ci: {NOx: 0.818}
      1A4cii: {NOx: 3.69}
      1A4ciii: {NOx: 1.46}
      1A5a: {NOx: 0.416}
      1A5b: {NOx: 0.288}
      2A1: {NOx: 0.189}
      2A2: {NOx: 0.0631}
      2B2: {NOx: 0.265}
      2C1: {NOx: 0.416}
      2C7a: {NOx: 0.00517}
      2H1: {NOx: 0.664}
      3F: {NOx: 0.00849}
      5C1a: {NOx: 0.0692}
    included:
      2B10b: [NOx]
      2C7d: [NOx]
      2I: [NOx]
      5C1biii: [NOx]
      5C1bv: [NOx]
  - country: "GR"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 300}
    shares:
      1A1a: {NOx: 37.7}
      1A1b: {NOx: 1.94}
      1A1c: {NOx: 0.0288}
      1A2a: {NOx: 0.0882}
      1A2b: {NOx: 0.552}
      1A2c: {NOx: 0.193}
      1A2d: {NOx: 0.0734}
      1A2e: {NOx: 0.723}
      1A3aii(i): {NOx: 0.59}
      1A3bi: {NOx: 28.5}
      1A3c: {NOx: 0.318}
      1A3dii: {NOx: 13.9}
      1A4ai: {NOx: 0.305}
      1A4bi: {NOx: 1.7}
      1A4ci: {NOx: 8.23}
      1B2aiv: {NOx: 0.195}
      2B1: {NOx: 0.0401}
      2B2: {NOx: 0.0836}
      2C1: {NOx: 0.0791}
      2C3: {NOx: 0.0541}
      2H1: {NOx: 0.0142}
      3F: {NOx: 0.454}
    included:
      1A2gvii: [NOx]
      1A3ai(i): [NOx]
      1A3bii: [NOx]
      1A3biii: [NOx]
      1A3biv: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A4cii: [NOx]
      1A4ciii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      1B2ai: [NOx]
      1B2av: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2C2: [NOx]
  - country: "HR"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 67.7}
    shares:
      1A1a: {NOx: 8.89}
      1A1b: {NOx: 4.45}
      1A1c: {NOx: 0.785}
      1A2gvii: {NOx: 7.65}
      1A3ai(i): {NOx: 1.56}
      1A3aii(i): {NOx: 0.54}
      1A3bi: {NOx: 18.4}
      1A3bii: {NOx: 5.67}
      1A3biii: {NOx: 13.9}
      1A3biv: {NOx: 0.277}
      1A3c: {NOx: 1.67}
      1A3dii: {NOx: 2.22}
      1A4ai: {NOx: 0.807}
      1A4bi: {NOx: 4.58}
      1A4bii: {NOx: 0.0916}
      1A4ci: {NOx: 0.139}
      1A4cii: {NOx: 13.8}
      1B2aiv: {NOx: 0.303}
      1B2c: {NOx: 0.0117}
      2A1: {NOx: 5.9}
      2B1: {NOx: 1.27}
      2B2: {NOx: 0.703}
      2C1: {NOx: 0.0184}
      2H1: {NOx: 0.0385}
      3B1a: {NOx: 0.0155}
      3B1b: {NOx: 0.0299}
      3B2: {NOx: 0.00471}
      3B3: {NOx: 0.0651}
      3B4d: {NOx: 0.000555}
      3B4e: {NOx: 0.00373}
      3B4f: {NOx: 0.000735}
      3B4gi: {NOx: 0.0156}
      3B4gii: {NOx: 0.00499}
      3B4giii: {NOx: 0.00431}
      3B4giv: {NOx: 0.00598}
      3Da1: {NOx: 1.02}
      5C1biii: {NOx: 0.000245}
      5C1bv: {NOx: 0.00196}
    included:
      1A2a: [NOx]
      1A2b: [NOx]
      1A2c: [NOx]
      1A2d: [NOx]
      1A2e: [NOx]
      1A3di(ii): [NOx]
      1A3ei: [NOx]
      1A4aii: [NOx]
      1A4ciii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
  - country: "HU"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 151}
    shares:
      1A1a: {NOx: 15.1}
      1A1b: {NOx: 0.658}
      1A1c: {NOx: 0.113}
      1A2a: {NOx: 0.691}
      1A2b: {NOx: 0.195}
      1A2c: {NOx: 0.547}
      1A2d: {NOx: 0.166}
      1A2e: {NOx: 0.625}
      1A3ai(i): {NOx: 0.364}
      1A3bi: {NOx: 13.1}
      1A3bii: {NOx: 8.81}
      1A3biii: {NOx: 25.8}
      1A3biv: {NOx: 0.108}
      1A3c: {NOx: 2.55}
      1A3dii: {NOx: 0.052}
      1A4ai: {NOx: 3.6}
      1A4bi: {NOx: 7.03}
      1A4ci: {NOx: 0.356}
      1A4cii: {NOx: 5.22}
      1B2aiv: {NOx: 0.09}
      1B2c: {NOx: 0.278}
      2B1: {NOx: 0.261}
      2B2: {NOx: 0.00681}
      3B1a: {NOx: 0.0381}
      3B1b: {NOx: 0.039}
      3B2: {NOx: 0.00449}
      3B3: {NOx: 0.0456}
      3B4a: {NOx: 0.00011}
      3B4d: {NOx: 0.000225}
      3B4e: {NOx: 0.00871}
      3B4f: {NOx: 0.000406}
      3B4gi: {NOx: 0.0382}
      3B4gii: {NOx: 0.0227}
      3B4giii: {NOx: 0.0171}
      3B4giv: {NOx: 0.0203}
      3B4h: {NOx: 0.000186}
      3Da1: {NOx: 7.77}
      5C1biii: {NOx: 0.0083}
      5C1bv: {NOx: 0.00665}
    included:
      1A2gvii: [NOx]
      1A3aii(i): [NOx]
      1A3di(ii): [NOx]
      1A3ei: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A4ciii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      1B1b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2C1: [NOx]
      2C3: [NOx]
      2C6: [NOx]
      2C7a: [NOx]
      2H1: [NOx]
      3Da3: [NOx]
      3Dc: [NOx]
      3Dd: [NOx]
      5C1a: [NOx]
  - country: "IE"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 80.2}
    shares:
      1A1a: {NOx: 14.4}
      1A1b: {NOx: 0.93}
      1A1c: {NOx: 0.121}
      1A2a: {NOx: 0.00522}
      1A2b: {NOx: 2.1}
      1A2c: {NOx: 0.587}
      1A2d: {NOx: 0.0385}
      1A2e: {NOx: 2.23}
      1A3ai(i): {NOx: 1.2}
      1A3aii(i): {NOx: 0.096}
      1A3bi: {NOx: 14.8}
      1A3bii: {NOx: 17.7}
      1A3biii: {NOx: 12.6}
      1A3biv: {NOx: 0.201}
      1A3c: {NOx: 1.69}
      1A3dii: {NOx: 3.29}
      1A3ei: {NOx: 0.494}
      1A4ai: {NOx: 2.32}
      1A4bi: {NOx: 7.02}
      1A4ci: {NOx: 0.0588}
      1A4cii: {NOx: 7.08}
      1A4ciii: {NOx: 2.32}
      5C1bv: {NOx: 0.00143}
    included:
      1A2gvii: [NOx]
      1A3di(ii): [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
  - country: "IS"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 22.4}
    shares:
      1A1a: {NOx: 0.231}
      1A2a: {NOx: 0.0133}
      1A2b: {NOx: 0.158}
      1A2e: {NOx: 0.456}
      1A2gvii: {NOx: 7.04}
      1A3bi: {NOx: 8.22}
      1A3bii: {NOx: 2.42}
      1A3biii: {NOx: 9.71}
      1A3biv: {NOx: 0.332}
      1A3dii: {NOx: 3.38}
      1A4ai: {NOx: 0.00812}
      1A4bi: {NOx: 0.054}
      1A4ciii: {NOx: 56.1}
      2C2: {NOx: 5.07}
      2C3: {NOx: 3.65}
      3B1a: {NOx: 0.00135}
      3B1b: {NOx: 0.000953}
      3B2: {NOx: 0.146}
      3B3: {NOx: 0.000308}
      3B4d: {NOx: 0.00054}
      3B4e: {NOx: 0.0112}
      3B4gi: {NOx: 0.017}
      3B4gii: {NOx: 0.0335}
      3B4giii: {NOx: 0.000945}
      3B4giv: {NOx: 0.000118}
      3B4h: {NOx: 0.0117}
      3Da1: {NOx: 2.1}
      5C1a: {NOx: 0.106}
    included:
      1A3ai(i): [NOx]
      1A3aii(i): [NOx]
      1A4bii: [NOx]
      1A4cii: [NOx]
      5C1biii: [NOx]
  - country: "IT"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 932}
    shares:
      1A1a: {NOx: 5.41}
      1A1b: {NOx: 1.93}
      1A1c: {NOx: 0.636}
      1A2gvii: {NOx: 2.4}
      1A3ai(i): {NOx: 0.238}
      1A3aii(i): {NOx: 0.188}
      1A3bi: {NOx: 20.5}
      1A3bii: {NOx: 7.84}
      1A3biii: {NOx: 22.7}
      1A3biv: {NOx: 0.692}
      1A3c: {NOx: 0.255}
      1A3dii: {NOx: 9.28}
      1A3ei: {NOx: 0.135}
      1A4ai: {NOx: 4.33}
      1A4bi: {NOx: 3.91}
      1A4bii: {NOx: 0.000293}
      1A4ci: {NOx: 0.272}
      1A4cii: {NOx: 5.45}
      1A4ciii: {NOx: 0.826}
      1A5b: {NOx: 0.656}
      1B2aiv: {NOx: 0.521}
      1B2c: {NOx: 0.0276}
      2B1: {NOx: 0.0628}
      2B2: {NOx: 0.0357}
      2B3: {NOx: 0.00184}
      2C1: {NOx: 0.25}
      2C2: {NOx: 0.000271}
      2C3: {NOx: 0.0524}
      3F: {NOx: 0.0554}
      5C1a: {NOx: 0.00301}
      5C1biii: {NOx: 0.00155}
      5C1bv: {NOx: 0.00319}
      5C2: {NOx: 0.225}
    included:
      1A2a: [NOx]
      1A2b: [NOx]
      1A2c: [NOx]
      1A2d: [NOx]
      1A2e: [NOx]
      1A4aii: [NOx]
      1A5a: [NOx]
  - country: "KG"
    years: 2010-2014
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 3.57}
    shares:
      1A1a: {NOx: 64.7}
      1A1b: {NOx: 0.722}
      1A1c: {NOx: 0.165}
      1A2a: {NOx: 0.0442}
      1A2b: {NOx: 2.96}
      1A2c: {NOx: 2.07}
      1A2d: {NOx: 0.139}
      1A2e: {NOx: 1.66}
      1B2c: {NOx: 0.428}
      2A1: {NOx: 19.6}
      2A2: {NOx: 0.025}
      2C7d: {NOx: 0.0252}
      2I: {NOx: 0.0168}
      3B4gi: {NOx: 0.00264}
      3B4gii: {NOx: 0.0023}
    included:
      1A2gvii: [NOx]
      1A3ai(i): [NOx]
      1A3aii(i): [NOx]
      1A3bi: [NOx]
      1A3bii: [NOx]
      1A3biii: [NOx]
      1A3biv: [NOx]
      1A3c: [NOx]
  - country: "LT"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 58.8}
    shares:
      1A1a: {NOx: 17.4}
      1A1b: {NOx: 2.72}
      1A1c: {NOx: 0.0778}
      1A2c: {NOx: 0.45}
      1A2d: {NOx: 0.518}
      1A2e: {NOx: 0.982}
      1A2gvii: {NOx: 1.44}
      1A3ai(i): {NOx: 2.59}
      1A3aii(i): {NOx: 0.00424}
      1A3bi: {NOx: 14.5}
      1A3bii: {NOx: 3.71}
      1A3biii: {NOx: 29.1}
      1A3biv: {NOx: 0.056}
      1A3c: {NOx: 5.25}
      1A3dii: {NOx: 0.694}
      1A3ei: {NOx: 0.137}
      1A4ai: {NOx: 1.3}
      1A4aii: {NOx: 5.17e-05}
      1A4bi: {NOx: 7.39}
      1A4ci: {NOx: 0.518}
      1A4cii: {NOx: 2.06}
      1B2aiv: {NOx: 3.64}
      2B1: {NOx: 1.56}
      2B2: {NOx: 1.89}
    included:
      1A4bii: [NOx]
      1A4ciii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
  - country: "LV"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 34.7}
    shares:
      1A1a: {NOx: 8.66}
      1A1c: {NOx: 0.382}
      1A2a: {NOx: 1.97}
      1A2b: {NOx: 0.0287}
      1A2c: {NOx: 0.318}
      1A2d: {NOx: 0.0644}
      1A2e: {NOx: 1.29}
      1A2gvii: {NOx: 0.0174}
      1A3ai(i): {NOx: 0.811}
      1A3aii(i): {NOx: 0.000837}
      1A3bi: {NOx: 11.5}
      1A3bii: {NOx: 3.06}
      1A3biii: {NOx: 22.7}
      1A3biv: {NOx: 0.0158}
      1A3c: {NOx: 8.87}
      1A3dii: {NOx: 0.909}
      1A4ai: {NOx: 5.16}
      1A4aii: {NOx: 0.0174}
      1A4bi: {NOx: 8.08}
      1A4bii: {NOx: 0.104}
      1A4ci: {NOx: 5.99}
      1A4ciii: {NOx: 2.26}
      1A5b: {NOx: 0.437}
      2A1: {NOx: 2.03}
      2C1: {NOx: 7.81}
      5C1biii: {NOx: 5.19e-05}
      5C1bv: {NOx: 0.00187}
      6A: {NOx: 0.606}
  - country: "MD"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 20.5}
    shares:
      1A1a: {NOx: 36.8}
      1A2a: {NOx: 3.56}
      1A3aii(i): {NOx: 0.273}
      1A3bi: {NOx: 39.7}
      1A3c: {NOx: 3.58}
      1A3di(ii): {NOx: 0.033}
      1A4ai: {NOx: 2.97}
      1A4bi: {NOx: 8.93}
      1A4ci: {NOx: 1.05}
      1A5a: {NOx: 0.185}
      3B1a: {NOx: 0.122}
      3B1b: {NOx: 0.0308}
      3B2: {NOx: 0.0189}
      3B3: {NOx: 0.106}
      3B4d: {NOx: 0.00258}
      3B4e: {NOx: 0.0343}
      3B4f: {NOx: 0.00185}
      3B4gi: {NOx: 0.0725}
      3B4gii: {NOx: 0.0605}
      3B4giii: {NOx: 0.0131}
      3B4giv: {NOx: 0.0656}
      3B4h: {NOx: 0.000268}
      3Da1: {NOx: 2.44}
      3Dc: {NOx: 0.00913}
      3F: {NOx: 1.51e-05}
    included:
      1A2b: [NOx]
      1A2c: [NOx]
      1A2d: [NOx]
      1A2e: [NOx]
      1A2gvii: [NOx]
      1A3ai(i): [NOx]
      1A3bii: [NOx]
      1A3biii: [NOx]
      1A3biv: [NOx]
  - country: "ME"
    years: 2007-2011
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 8.96}
    shares:
      1A1a: {NOx: 35.3}
      1A1c: {NOx: 3.09}
      1A2a: {NOx: 0.19}
      1A2b: {NOx: 0.502}
      1A2gvii: {NOx: 1.86}
      1A3ai(i): {NOx: 1.56}
      1A3bi: {NOx: 14.5}
      1A3bii: {NOx: 3.87}
      1A3biii: {NOx: 23.1}
      1A3biv: {NOx: 0.0446}
      1A3c: {NOx: 1.28}
      1A3dii: {NOx: 5.04}
      1A4ai: {NOx: 2.13}
      1A4bi: {NOx: 2.11}
      1A4ci: {NOx: 0.0112}
      1A4cii: {NOx: 2.81}
      2C1: {NOx: 0.145}
      2C3: {NOx: 1.04}
      3F: {NOx: 0.0112}
    included:
      1A2d: [NOx]
      1A2e: [NOx]
  - country: "MK"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 30.2}
    shares:
      1A1a: {NOx: 47.4}
      1A1b: {NOx: 0.953}
      1A2a: {NOx: 2.77}
      1A2b: {NOx: 0.0824}
      1A2c: {NOx: 1.17}
      1A2d: {NOx: 0.036}
      1A2e: {NOx: 0.331}
      1A2gvii: {NOx: 2.91}
      1A3ai(i): {NOx: 0.165}
      1A3bi: {NOx: 10.5}
      1A3bii: {NOx: 3.61}
      1A3biii: {NOx: 21}
      1A3biv: {NOx: 0.115}
      1A3c: {NOx: 0.599}
      1A4ai: {NOx: 0.961}
      1A4bi: {NOx: 2.57}
      1A4bii: {NOx: 0.0141}
      1A4ci: {NOx: 0.17}
      1A4cii: {NOx: 0.111}
      1B2c: {NOx: 0.0545}
      3B1a: {NOx: 0.063}
      3B1b: {NOx: 0.0389}
      3B2: {NOx: 0.0127}
      3B3: {NOx: 0.0284}
      3B4a: {NOx: 0.000148}
      3B4e: {NOx: 0.011}
      3B4gi: {NOx: 0.000569}
      5C1biii: {NOx: 0.00207}
  - country: "MT"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 8.24}
    shares:
      1A1a: {NOx: 59.5}
      1A3ai(i): {NOx: 2.44}
      1A3aii(i): {NOx: 0.0615}
      1A3bi: {NOx: 6.63}
      1A3bii: {NOx: 0.291}
      1A3biii: {NOx: 20.2}
      1A3biv: {NOx: 0.0813}
      1A3dii: {NOx: 6.23}
      1A4ai: {NOx: 0.368}
      1A4bi: {NOx: 0.485}
      1A4ci: {NOx: 0.0956}
      1A4ciii: {NOx: 2.47}
      5C1biii: {NOx: 0.0984}
      6A: {NOx: 0.0183}
    included:
      1A2a: [NOx]
      1A2b: [NOx]
      1A2c: [NOx]
      1A2d: [NOx]
      1A2e: [NOx]
      1A2gvii: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A4cii: [NOx]
      1A5b: [NOx]
      5C1a: [NOx]
  - country: "NL"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 270}
    shares:
      1A1a: {NOx: 9.66}
      1A1b: {NOx: 2.13}
      1A1c: {NOx: 1.69}
      1A2a: {NOx: 2.14}
      1A2b: {NOx: 0.261}
      1A2c: {NOx: 4.43}
      1A2d: {NOx: 0.474}
      1A2e: {NOx: 1.01}
      1A2gvii: {NOx: 4.19}
      1A3ai(i): {NOx: 1.08}
      1A3bi: {NOx: 10.7}
      1A3bii: {NOx: 5.45}
      1A3biii: {NOx: 20.6}
      1A3biv: {NOx: 0.486}
      1A3c: {NOx: 0.691}
      1A3di(ii): {NOx: 6.08}
      1A3dii: {NOx: 3.36}
      1A4ai: {NOx: 4.51}
      1A4aii: {NOx: 0.133}
      1A4bi: {NOx: 4.03}
      1A4bii: {NOx: 0.0668}
      1A4ci: {NOx: 4.29}
      1A4cii: {NOx: 3.78}
      1A4ciii: {NOx: 2.55}
      1A5a: {NOx: 0.0904}
      1A5b: {NOx: 0.842}
      3B1a: {NOx: 0.245}
      3B1b: {NOx: 0.411}
      3B3: {NOx: 0.164}
      3B4d: {NOx: 0.0943}
      3B4e: {NOx: 0.262}
      3B4gi: {NOx: 0.71}
      3B4gii: {NOx: 0.62}
      3B4h: {NOx: 0.0101}
      6A: {NOx: 0.0214}
    included:
      1A3aii(i): [NOx]
      1A3ei: [NOx]
      2A2: [NOx]
      2C2: [NOx]
      2C7d: [NOx]
      2D3b: [NOx]
      3B2: [NOx]
      3B4giii: [NOx]
      3B4giv: [NOx]
      3Da1: [NOx]
      3Da3: [NOx]
      5A: [NOx]
      5C1a: [NOx]
      5C1bv: [NOx]
  - country: "PL"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 832}
    shares:
      1A1a: {NOx: 31.2}
      1A1b: {NOx: 0.982}
      1A1c: {NOx: 0.505}
      1A2a: {NOx: 1.22}
      1A2b: {NOx: 0.192}
      1A2c: {NOx: 1.27}
      1A2d: {NOx: 0.617}
      1A2e: {NOx: 0.791}
      1A3ai(i): {NOx: 0.0724}
      1A3aii(i): {NOx: 0.0031}
      1A3bi: {NOx: 12.6}
      1A3bii: {NOx: 4.04}
      1A3biii: {NOx: 16.2}
      1A3biv: {NOx: 0.0211}
      1A3c: {NOx: 0.746}
      1A3dii: {NOx: 0.0216}
      1A4ai: {NOx: 2.15}
      1A4bi: {NOx: 7.3}
      1A4ci: {NOx: 1.05}
      1A4cii: {NOx: 10.7}
      1A4ciii: {NOx: 0.73}
      1B2aiv: {NOx: 0.421}
      2B1: {NOx: 0.279}
      2B2: {NOx: 1.01}
      2C1: {NOx: 0.177}
      2C3: {NOx: 0.00188}
      2H1: {NOx: 0.104}
      3Da1: {NOx: 1.3}
      5C1a: {NOx: 0.00883}
      5C1biii: {NOx: 0.00481}
      5C1bv: {NOx: 0.000905}
      5C2: {NOx: 0.144}
    included:
      1A2gvii: [NOx]
      1A3ei: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      2A1: [NOx]
      2C5: [NOx]
      2C6: [NOx]
      2C7a: [NOx]
      3F: [NOx]
  - country: "PT"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 182}
    shares:
      1A1a: {NOx: 10.8}
      1A1b: {NOx: 2.81}
      1A2a: {NOx: 0.0269}
      1A2c: {NOx: 1.26}
      1A2d: {NOx: 2.59}
      1A2e: {NOx: 1.27}
      1A3ai(i): {NOx: 1.34}
      1A3aii(i): {NOx: 0.255}
      1A3bi: {NOx: 18.6}
      1A3bii: {NOx: 7.8}
      1A3biii: {NOx: 16.9}
      1A3biv: {NOx: 0.405}
      1A3c: {NOx: 0.489}
      1A3dii: {NOx: 1.75}
      1A4ai: {NOx: 2.31}
      1A4bi: {NOx: 1.74}
      1A4ci: {NOx: 0.368}
      1A4cii: {NOx: 7.48}
      1A4ciii: {NOx: 2.4}
      1A5b: {NOx: 0.0775}
      1B2aiv: {NOx: 0.186}
      1B2c: {NOx: 0.0189}
      2A2: {NOx: 0.03}
      2B2: {NOx: 0.0853}
      2C1: {NOx: 0.248}
      2H1: {NOx: 2.36}
      3F: {NOx: 1.12}
      5C1biii: {NOx: 0.00155}
      5C1bv: {NOx: 0.00148}
    included:
      1A2b: [NOx]
      1A2gvii: [NOx]
      1A3di(ii): [NOx]
      1A3ei: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A5a: [NOx]
      2A1: [NOx]
      2B10b: [NOx]
  - country: "RO"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 227}
    shares:
      1A1a: {NOx: 25.5}
      1A1b: {NOx: 0.246}
      1A1c: {NOx: 0.132}
      1A2a: {NOx: 2.85}
      1A2b: {NOx: 0.23}
      1A3bi: {NOx: 11.3}
      1A3bii: {NOx: 3.65}
      1A3biii: {NOx: 23.2}
      1A3biv: {NOx: 0.0214}
      1A3c: {NOx: 3.87}
      1A3dii: {NOx: 1.62}
      1A4ai: {NOx: 1.69}
      1A4bi: {NOx: 7.5}
      1A4ci: {NOx: 0.165}
      1A4cii: {NOx: 2.96}
      1B2c: {NOx: 2.2}
      2B1: {NOx: 0.613}
      2B2: {NOx: 1.75}
      2C1: {NOx: 0.108}
      2C3: {NOx: 0.183}
      3B1a: {NOx: 0.0626}
      3B1b: {NOx: 0.0198}
      3B2: {NOx: 0.0194}
      3B3: {NOx: 0.101}
      3B4d: {NOx: 0.00264}
      3B4e: {NOx: 0.0353}
      3B4gi: {NOx: 0.002}
      3B4gii: {NOx: 0.0159}
      5C1biii: {NOx: 0.00353}
    included:
      1A2c: [NOx]
      1A2d: [NOx]
      1A2e: [NOx]
      1A2gvii: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      3B4f: [NOx]
  - country: "RS"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 198}
    shares:
      1A1a: {NOx: 53.7}
      1A1b: {NOx: 0.0746}
      1A1c: {NOx: 0.109}
      1A2a: {NOx: 0.424}
      1A2b: {NOx: 0.0994}
      1A2c: {NOx: 0.304}
      1A2d: {NOx: 0.058}
      1A2e: {NOx: 0.852}
      1A3ai(i): {NOx: 0.185}
      1A3aii(i): {NOx: 0.000335}
      1A3bi: {NOx: 11.1}
      1A3bii: {NOx: 1.23}
      1A3biii: {NOx: 22.7}
      1A3biv: {NOx: 0.0174}
      1A3c: {NOx: 0.265}
      1A3dii: {NOx: 0.509}
      1A4ai: {NOx: 0.834}
      1A4bi: {NOx: 1.09}
      1A4ci: {NOx: 0.173}
      1B2c: {NOx: 0.000457}
      2B1: {NOx: 0.0515}
      2B2: {NOx: 0.636}
      2C1: {NOx: 0.00633}
      2H1: {NOx: 0.166}
      3B1a: {NOx: 0.0017}
      3B1b: {NOx: 0.00047}
      3B2: {NOx: 0.0038}
      3B3: {NOx: 0.00215}
      3B4d: {NOx: 0.000361}
      3B4e: {NOx: 0.000926}
      3B4gi: {NOx: 0.000586}
      3B4gii: {NOx: 0.00353}
      3B4giii: {NOx: 0.000317}
      3B4giv: {NOx: 0.000751}
      3Da1: {NOx: 3.43}
      5C1bv: {NOx: 0.000434}
    included:
      1A2gvii: [NOx]
      1A3di(ii): [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A4ciii: [NOx]
      1A5b: [NOx]
      2C7d: [NOx]
  - country: "SE"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 144}
    shares:
      1A1a: {NOx: 9.88}
      1A1b: {NOx: 0.832}
      1A1c: {NOx: 0.31}
      1A2a: {NOx: 0.82}
      1A2b: {NOx: 0.0546}
      1A2c: {NOx: 0.999}
      1A2d: {NOx: 2.92}
      1A2e: {NOx: 0.364}
      1A2gvii: {NOx: 6.23}
      1A3ai(i): {NOx: 0.458}
      1A3aii(i): {NOx: 0.23}
      1A3bi: {NOx: 15}
      1A3bii: {NOx: 4.46}
      1A3biii: {NOx: 23.8}
      1A3biv: {NOx: 0.137}
      1A3c: {NOx: 0.885}
      1A3dii: {NOx: 4.28}
      1A3ei: {NOx: 1.38}
      1A4ai: {NOx: 0.441}
      1A4bi: {NOx: 2.78}
      1A4bii: {NOx: 1.07}
      1A4ci: {NOx: 0.521}
      1A4cii: {NOx: 4.73}
      1A4ciii: {NOx: 2.18}
      1A5b: {NOx: 0.581}
      1B1c: {NOx: 0.00266}
      1B2ai: {NOx: 0.228}
      1B2aiv: {NOx: 0.0223}
      1B2c: {NOx: 0.0421}
      2A1: {NOx: 1.11}
      2A5a: {NOx: 0.0475}
      2B2: {NOx: 0.135}
      2C1: {NOx: 0.634}
      2C2: {NOx: 0.0195}
      2C3: {NOx: 0.00871}
      2H1: {NOx: 7.09}
    included:
      1A4aii: [NOx]
      2C5: [NOx]
      2C6: [NOx]
      2C7a: [NOx]
      2C7b: [NOx]
      5C1a: [NOx]
  - country: "SI"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 47}
    shares:
      1A1a: {NOx: 23.4}
      1A1c: {NOx: 0.0482}
      1A2a: {NOx: 0.57}
      1A2b: {NOx: 0.275}
      1A2c: {NOx: 0.478}
      1A2d: {NOx: 1.29}
      1A2e: {NOx: 0.347}
      1A2gvii: {NOx: 1.5}
      1A3ai(i): {NOx: 0.671}
      1A3aii(i): {NOx: 0.00457}
      1A3bi: {NOx: 20.7}
      1A3bii: {NOx: 4.44}
      1A3biii: {NOx: 26.2}
      1A3biv: {NOx: 0.136}
      1A3c: {NOx: 1.34}
      1A3ei: {NOx: 0.00567}
      1A4ai: {NOx: 1.97}
      1A4bi: {NOx: 5.17}
      1A4cii: {NOx: 4.7}
      1A5b: {NOx: 0.0106}
      2C3: {NOx: 0.024}
      3B1a: {NOx: 0.0106}
      3B1b: {NOx: 0.0119}
      3B2: {NOx: 0.0075}
      3B3: {NOx: 0.0215}
      3B4d: {NOx: 0.0027}
      3B4e: {NOx: 0.00801}
      3B4gi: {NOx: 0.0102}
      3B4gii: {NOx: 0.0186}
      3B4giii: {NOx: 0.00238}
      3B4giv: {NOx: 0.00384}
      3Da1: {NOx: 1.5}
      3Da3: {NOx: 0.274}
      3Dc: {NOx: 1.43}
      5C1a: {NOx: 0.000994}
      5C1biii: {NOx: 0.00172}
      5C1bv: {NOx: 0.00957}
    included:
      1A3dii: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A4ciii: [NOx]
  - country: "SK"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 86.1}
    shares:
      1A1a: {NOx: 11.9}
      1A1b: {NOx: 1.24}
      1A1c: {NOx: 0.849}
      1A2a: {NOx: 6.84}
      1A2b: {NOx: 0.893}
      1A2c: {NOx: 2.84}
      1A2d: {NOx: 2.21}
      1A2e: {NOx: 0.443}
      1A3aii(i): {NOx: 0.118}
      1A3bi: {NOx: 8.18}
      1A3bii: {NOx: 2.47}
      1A3biii: {NOx: 34.3}
      1A3biv: {NOx: 0.0165}
      1A3c: {NOx: 1.78}
      1A3dii: {NOx: 3.15}
      1A3ei: {NOx: 2.9}
      1A4ai: {NOx: 0.995}
      1A4bi: {NOx: 9.38}
      1A4ci: {NOx: 0.142}
      1A5a: {NOx: 0.449}
      2B2: {NOx: 0.383}
    included:
      1A4cii: [NOx]
      1A5b: [NOx]
      1B1b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2A6: [NOx]
      2B1: [NOx]
      2B5: [NOx]
      2C1: [NOx]
      2C2: [NOx]
      2C3: [NOx]
      2C7d: [NOx]
      2H1: [NOx]
      5C1a: [NOx]
      5C1biii: [NOx]
  - country: "TR"
    years: 2008-2012
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 989}
    shares:
      1A1a: {NOx: 33.6}
      1A1b: {NOx: 0.601}
      1A1c: {NOx: 0.277}
      1A2a: {NOx: 3.35}
      1A2b: {NOx: 0.15}
      1A2c: {NOx: 0.44}
      1A2e: {NOx: 0.079}
      1A3ai(i): {NOx: 0.297}
      1A3aii(i): {NOx: 1.33}
      1A3bi: {NOx: 9.15}
      1A3bii: {NOx: 5.72}
      1A3biii: {NOx: 26}
      1A3biv: {NOx: 0.482}
      1A3c: {NOx: 0.000743}
      1A3dii: {NOx: 4.19}
      1A3ei: {NOx: 1.35e-06}
      1A4bi: {NOx: 5.88}
      1A4ci: {NOx: 1.88}
      2B1: {NOx: 0.0383}
      2B2: {NOx: 0.309}
      2C3: {NOx: 0.0057}
      2H1: {NOx: 0.0214}
      5C1biii: {NOx: 0.00134}
      5C2: {NOx: 0.0431}
    included:
      1A2gvii: [NOx]
      1A4ai: [NOx]
      1A4aii: [NOx]
      1A4bii: [NOx]
      1A4cii: [NOx]
      1A4ciii: [NOx]
      1A5a: [NOx]
      1A5b: [NOx]
      1B1b: [NOx]
      2A1: [NOx]
      2A2: [NOx]
      2C1: [NOx]
      2C2: [NOx]
  - country: "UA"
    years: 2009-2013
    source: "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0"
    nfr09: true
    totals: {NOx: 603}
    shares:
      1A1a: {NOx: 31}
      1A1b: {NOx: 0.466}
      1A1c: {NOx: 2}
      1A2a: {NOx: 1.09}
      1A2b: {NOx: 0.114}
      1A2d: {NOx: 0.00382}
      1A2gvii: {NOx: 1.7}
      1A3aii(i): {NOx: 0.294}
      1A3bi: {NOx: 1.23}
      1A3bii: {NOx: 1.09}
      1A3biii: {NOx: 7.46}
      1A3c: {NOx: 4.57}
      1A3di(ii): {NOx: 0.816}
      1A3dii: {NOx: 0.336}
      1A3ei: {NOx: 0.15}
      1A4ai: {NOx: 0.376}
      1A4bi: {NOx: 0.333}
      1A4bii: {NOx: 22.5}
      1A4ci: {NOx: 0.086}
      1A4cii: {NOx: 8.32}
      1A5b: {NOx: 0.228}
      1B1a: {NOx: 0.0217}
      1B1b: {NOx: 0.1}
      1B1c: {NOx: 0.0396}
      1B2ai: {NOx: 0.0297}
      1B2aiv: {NOx: 0.113}
      1B2av: {NOx: 0.048}
      1B2b: {NOx: 1.9}
      1B2c: {NOx: 0.0676}
      2A1: {NOx: 0.00955}
      2A2: {NOx: 0.00145}
      2A5a: {NOx: 0.0736}
      2B1: {NOx: 0.421}
      2B2: {NOx: 0.109}
      2B3: {NOx: 0.00167}
      2B5: {NOx: 0.00143}
      2B7: {NOx: 0.000448}
      2B10b: {NOx: 0.00122}
      2C1: {NOx: 5.8}
      2C2: {NOx: 0.224}
      2C3: {NOx: 0.00112}
      2D3b: {NOx: 0.00907}
      2D3c: {NOx: 0.00311}
      2D3d: {NOx: 0.025}
      2D3e: {NOx: 0.0062}
      2D3f: {NOx: 0.000147}
      2D3g: {NOx: 0.00577}
      2D3h: {NOx: 0.00123}
      2H1: {NOx: 0.0394}
      2H2: {NOx: 0.184}
      3B1a: {NOx: 0.00238}
      3B1b: {NOx: 0.00196}
      3B3: {NOx: 0.00027}
      3B4e: {NOx: 5.64e-05}
      3B4gii: {NOx: 0.00113}
      3B4giv: {NOx: 0.00489}
      3B4h: {NOx: 2.97e-05}
      3Da1: {NOx: 0.000576}
      3Dc: {NOx: 2.82e-06}
      3F: {NOx: 5.11e-05}
      5A: {NOx: 0.0105}
      5C1a: {NOx: 0.0432}
      5C1bv: {NOx: 0.00254}

# For every category that counts its fuel by energy and has no such equation of its own.
format: 1
chapter: 1.A.2
edition: 2019
section: 3.2.2
name: {en: SOx from the sulphur content of the fuel, ru: SOx по содержанию серы в топливе}
reference: Note to Table 3-2
sourced: ours
applies_to: {burning: true}
inputs:
  sulphur: {symbol: S, unit: "%"}
  retention: {symbol: r, default: 0, limits: [0, 1]}
  ncv: {symbol: NCV, unit: GJ/t}
parameters:
  k: {value: 2, exact: true, name: {en: mass of SO2 over that of its sulphur, ru: отношение массы SO2 к массе серы}}
steps:
  SOx: {is: k × S × (1 − r) / NCV, unit: g/GJ}
outputs: {SOx: SOx}

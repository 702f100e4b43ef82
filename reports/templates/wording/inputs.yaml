# How an activity figure came from the one that its row states.
format: 1
fuel-by-mass:
  en: >-
    {{ value|num(12) }} {{ unit }} of fuel is {{ quantity|num(12) }} t;
    × {{ ncv|num(12) }} GJ/t = {{ energy|num(12) }} GJ.
  ru: >-
    {{ value|num(12) }} {{ unit }} топлива — это {{ quantity|num(12) }} т;
    × {{ ncv|num(12) }} ГДж/т = {{ energy|num(12) }} ГДж.
fuel-by-volume:
  en: >-
    {{ value|num(12) }} {{ unit }} of fuel is {{ quantity|num(12) }} thousand m³;
    × {{ ncv|num(12) }} GJ/1000 m³ = {{ energy|num(12) }} GJ.
  ru: >-
    {{ value|num(12) }} {{ unit }} топлива — это {{ quantity|num(12) }} тыс. м³;
    × {{ ncv|num(12) }} ГДж/тыс. м³ = {{ energy|num(12) }} ГДж.
fuel-by-energy:
  en: >-
    {{ value|num(12) }} {{ unit }} of fuel is {{ energy|num(12) }} GJ; ÷ {{ ncv|num(12) }} GJ/t = {{ mass|num(12) }} t.
  ru: >-
    {{ value|num(12) }} {{ unit }} топлива — это {{ energy|num(12) }} ГДж; ÷ {{ ncv|num(12) }} ГДж/т = {{ mass|num(12) }} т.
by-yield:
  en: "{{ value|num(12) }} {{ unit }} × a yield of {{ ratio|num(12) }} = {{ product|num(12) }} t of product."
  ru: "{{ value|num(12) }} {{ unit }} × выход {{ ratio|num(12) }} = {{ product|num(12) }} т продукции."

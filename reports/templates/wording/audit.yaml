# The lines of `decide diff` and `decide uses`.
format: 1

diff.nfr: {en: NFR, ru: НО}
diff.pollutant: {en: pollutant, ru: вещество}
diff.year: {en: year, ru: год}
diff.unit: {en: unit, ru: ед.}
diff.old: {en: old, ru: было}
diff.new: {en: new, ru: стало}
diff.difference: {en: difference, ru: разница}
diff.activity: {en: activity, ru: деятельность}
diff.factor: {en: factor, ru: коэффициент}
diff.abatement: {en: abatement, ru: очистка}
diff.facility-data: {en: facility data, ru: данные предприятий}
diff.method: {en: method, ru: метод}
diff.routes: {en: "Changes of route:", ru: "Изменения пути по дереву решений:"}
diff.same:
  en: The two runs have the same figures and routes.
  ru: Значения и пути по дереву решений в двух расчётах совпадают.
diff.summary:
  en: "Figures changed: {{ changed }}; added: {{ added }}; dropped: {{ dropped }}; with a change of route: {{ rerouted }}."
  ru: "Значений изменено: {{ changed }}; добавлено: {{ added }}; исключено: {{ dropped }}; с изменением пути: {{ rerouted }}."

uses.number: {en: "Through the number:", ru: "Через само число:"}
uses.route: {en: "Through the choice of method:", ru: "Через выбор метода:"}
uses.key: {en: "Through the notation key of a source:", ru: "Через условное обозначение источника:"}
uses.summary:
  en: "{% if count %}Figures that rest on it: {{ count }}.{% else %}No figure rests on it.{% endif %}"
  ru: "{% if count %}Зависящих значений: {{ count }}.{% else %}Ни одно значение от этого не зависит.{% endif %}"

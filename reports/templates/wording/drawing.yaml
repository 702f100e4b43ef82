# The words of charts and tree drawings, and of `decide tree`. Titles are read out in place of a picture.
format: 1

drawing.no-numbers: {en: There are no numbers to draw., ru: Числовых значений для графика нет.}
drawing.time-series: {en: "Time series, {{ unit }}", ru: "Временной ряд, {{ unit }}"}
drawing.interval: {en: 95 % interval, ru: 95-процентный доверительный интервал}
drawing.interval-cut:
  en: "95 % interval (cut off; it reaches {{ highest }} {{ unit }})"
  ru: "95-процентный доверительный интервал (обрезан; достигает {{ highest }} {{ unit }})"
drawing.contributions: {en: "Contribution by source, {{ unit }}", ru: "Вклад источников, {{ unit }}"}
drawing.others: {en: "Other sources ({{ count }})", ru: "Прочие источники ({{ count }})"}

drawing.ranking: {en: Categories ranked by their share, ru: Категории в порядке убывания доли}
drawing.key: {en: Key category, ru: Ключевая категория}
drawing.not-key: {en: Not key, ru: Не ключевая}
drawing.cumulative: {en: Cumulative share, ru: Накопленная доля}
drawing.threshold: {en: "Threshold of {{ share }}", ru: "Порог {{ share }}"}

drawing.implied-title:
  en: "Implied factor against the Guidebook's interval, {{ unit }}"
  ru: "Коэффициент подразумеваемых выбросов и интервал Руководства, {{ unit }}"
drawing.log: {en: "{{ unit }} (logarithmic scale)", ru: "{{ unit }} (логарифмическая шкала)"}
drawing.default: {en: Default factor, ru: Коэффициент по умолчанию}
drawing.default-interval: {en: Its 95 % interval, ru: Его 95-процентный доверительный интервал}
drawing.implied: {en: Implied factor, ru: Коэффициент подразумеваемых выбросов}
drawing.implied-outside: {en: Implied factor outside the interval, ru: Коэффициент подразумеваемых выбросов вне интервала}

drawing.tree: {en: "Decision tree {{ tree }}", ru: "Дерево решений {{ tree }}"}
drawing.tier: {en: "Tier {{ tier }}", ru: "уровень {{ tier }}"}
drawing.section: {en: "section {{ section }}", ru: "раздел {{ section }}"}
drawing.ours: {en: our rule, ru: наше правило}
drawing.edition: {en: "Guidebook {{ edition }}", ru: "Руководство {{ edition }}"}
drawing.go-to: {en: "go to {{ number }}", ru: "к вопросу {{ number }}"}
drawing.marked: {en: "{{ mark }} marks the route of {{ figure }}.", ru: "Знаком {{ mark }} отмечен путь для {{ figure }}."}
drawing.no-route:
  en: "{{ figure }} took no route, since its activity is a notation key."
  ru: "Для {{ figure }} пути нет: вместо данных о деятельности стоит условное обозначение."
drawing.years-in-question: {en: Years in question, ru: "Годы, к которым относится вопрос"}
drawing.provisional-if: {en: "provisional if {{ answer }}", ru: "предварительно при ответе «{{ answer }}»"}

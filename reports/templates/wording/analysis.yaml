# Gap filling, key status from part of an inventory, and the improvement plan.
format: 1
plan.action:
  en: "To reach Tier {{ tier[1:] }} for {{ sources|join(', ') }}, collect {{ needs|map('local')|join('; or ') }}."
  ru: "Для уровня {{ tier[1:] }} по {{ sources|join(', ') }} нужны данные: {{ needs|map('local')|join('; либо ') }}."

fact.key-partial:
  en: "The national table ({{ file }}) holds this pollutant only for this run's own categories, so it is a part of an inventory."
  ru: "В национальной таблице ({{ file }}) это вещество есть только для категорий этого расчёта: это лишь часть кадастра."
fact.key-not-ranked:
  en: "Key categories are found for {{ years|years }}, and then neither this run nor {{ file }} has a figure for the category."
  ru: "Ключевые категории определены за {{ years|years }}, а за эти годы категории нет ни в расчёте, ни в {{ file }}."

technique.interpolation: {en: linear interpolation, ru: линейная интерполяция}
technique.extrapolation: {en: linear extrapolation, ru: линейная экстраполяция}
technique.surrogate: {en: a surrogate series, ru: замещающие данные}
technique.overlap: {en: overlap with another series, ru: метод перекрытия}

filled.interpolation:
  en: >-
    Gap filled by linear interpolation between {{ t0 }} and {{ t1 }}: {{ y0|num(12) }} + ({{ y1|num(12) }} − {{ y0|num(12) }})
    × ({{ year }} − {{ t0 }}) / ({{ t1 }} − {{ t0 }}) = {{ value|num(12) }} {{ unit }}.
    {% if as_in is defined %}The two years are made up differently, so this is the share of {{ as_in }}, estimated as in that year (our rule).{% endif %}
  ru: >-
    Пропуск заполнен линейной интерполяцией между {{ t0 }} и {{ t1 }} годами: {{ y0|num(12) }} + ({{ y1|num(12) }} − {{ y0|num(12) }})
    × ({{ year }} − {{ t0 }}) / ({{ t1 }} − {{ t0 }}) = {{ value|num(12) }} {{ unit }}.
    {% if as_in is defined %}Состав данных в этих годах разный, поэтому это доля {{ as_in }} года, рассчитанная как в том году (наше правило).{% endif %}
row.as-in:
  en: "It is the notation key of {{ as_in }}, of which this year takes a share."
  ru: "Это условное обозначение {{ as_in }} года, доля которого взята для этого года."
filled.extrapolation:
  en: >-
    Gap filled by linear extrapolation from {{ t0 }} and {{ t1 }}: {{ y0|num(12) }} + ({{ y1|num(12) }} − {{ y0|num(12) }})
    × ({{ year }} − {{ t0 }}) / ({{ t1 }} − {{ t0 }}) = {{ value|num(12) }} {{ unit }}.
    {% if by_mix is defined %}The rows changed between these years, so each figure is the total of all of them times
    this one's share in the nearest year.{% endif %}
  ru: >-
    Пропуск заполнен линейной экстраполяцией по {{ t0 }} и {{ t1 }} годам: {{ y0|num(12) }} + ({{ y1|num(12) }} − {{ y0|num(12) }})
    × ({{ year }} − {{ t0 }}) / ({{ t1 }} − {{ t0 }}) = {{ value|num(12) }} {{ unit }}.
    {% if by_mix is defined %}Состав строк за эти годы менялся, поэтому каждое значение — их общий итог, умноженный на
    долю этой строки в ближайшем году.{% endif %}
filled.surrogate:
  en: >-
    Gap filled from the activity of {{ t0 }} by the surrogate series "{{ series }}" ({{ file }}):
    {{ y0|num(12) }} × {{ s|num(12) }} / {{ s0|num(12) }} = {{ value|num(12) }} {{ unit }}.
  ru: >-
    Пропуск заполнен по данным {{ t0 }} года и замещающему ряду «{{ series }}» ({{ file }}):
    {{ y0|num(12) }} × {{ s|num(12) }} / {{ s0|num(12) }} = {{ value|num(12) }} {{ unit }}.
filled.overlap:
  en: >-
    Gap filled by overlap with the series "{{ series }}" ({{ file }}) in {{ years|years }}: {{ s|num(12) }} ×
    ({% for y, x in pairs %}{{ y|num(12) }} / {{ x|num(12) }}{{ ' + ' if not loop.last }}{% endfor %}) / {{ pairs|length }}
    = {{ value|num(12) }} {{ unit }}.
    {% if by_mix is defined %}The rows changed between these years, so each figure is the total of all of them times
    this one's share in the nearest year.{% endif %}
  ru: >-
    Пропуск заполнен методом перекрытия с рядом «{{ series }}» ({{ file }}) за {{ years|years }}: {{ s|num(12) }} ×
    ({% for y, x in pairs %}{{ y|num(12) }} / {{ x|num(12) }}{{ ' + ' if not loop.last }}{% endfor %}) / {{ pairs|length }}
    = {{ value|num(12) }} {{ unit }}.
    {% if by_mix is defined %}Состав строк за эти годы менялся, поэтому каждое значение — их общий итог, умноженный на
    долю этой строки в ближайшем году.{% endif %}

unfilled.no-series: {en: no activity matches it, ru: ему не соответствует ни один ряд данных}
unfilled.no-gap: {en: there is no gap that it could fill, ru: "нет пропусков, которые он мог бы заполнить"}
unfilled.key:
  en: a notation key other than NE stands in that year, or between it and the figures
  ru: "в этом году или между ним и известными значениями стоит условное обозначение, отличное от NE"
unfilled.stated:
  en: other rows give this activity in that year, so this one is zero; write NE for it if it is a gap
  ru: за этот год деятельность задана в других строках, поэтому эта равна нулю; если это пропуск, укажите NE
unfilled.not-asked:
  en: the request fills other rows of that year but not this one, so it is NE
  ru: запрос заполняет другие строки этого года, но не эту, поэтому она обозначена NE
unfilled.made-up-differently:
  en: the years on either side are split differently, and plants' reports fit neither; give that year's activity
  ru: в соседние годы разбивка разная, и отчёты предприятий не отнести ни к одной; задайте деятельность за этот год
unfilled.split-otherwise:
  en: the years that it would be filled from are split otherwise, so that one row holds another; split them alike
  ru: в годы, по которым он заполнялся бы, разбивка иная, и одна строка включает другую; сделайте разбивку одинаковой
unfilled.in-statistic:
  en: a published statistic holds it in that year, so it would count twice; give its figure to have it taken out of that
  ru: в этом году он входит в опубликованную статистику и был бы учтён дважды; задайте значение, и оно будет вычтено из неё
unfilled.interpolation: {en: it needs a figure before the gap and one after it, ru: нужны значения до и после пропуска}
unfilled.extrapolation:
  en: it needs two figures on one side of the gap and none on the other
  ru: нужны два значения по одну сторону от пропуска и ни одного по другую
unfilled.surrogate:
  en: the series needs a value in that year, and one above zero in a year with activity data
  ru: в замещающем ряду нужны значение за этот год и ненулевое значение за год с данными о деятельности
unfilled.overlap:
  en: the series needs a value in that year, and must overlap with the activity data
  ru: "в ряду нужны значение за этот год и годы, общие с данными о деятельности"
unfilled.negative: {en: the line falls below zero, ru: прямая уходит ниже нуля}

# Findings of the analyses: uncertainty, key categories, gap filling and regional shares.
format: 1
checks:
  uncertainty-not-given:
    severity: note
    section: ours
    title: {en: An input has no uncertainty, ru: Не указана неопределённость исходных данных}
    message:
      en: >-
        Rows of {{ table }} have no uncertainty (for one, {{ place|local }}), so the intervals leave their error out
        and are too narrow.
      ru: >-
        В строках таблицы {{ table }} не указана неопределённость (например, {{ place|local }}), поэтому интервалы
        не учитывают их ошибку и занижены.
    mend:
      en: Give the 95 % half-width in per cent under `uncertainty`, in the row or in the request that fills it.
      ru: Укажите полуширину 95 % интервала в процентах в `uncertainty` строки или запроса на её заполнение.

  interval-missing:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A factor has no usable interval, ru: У коэффициента нет пригодного интервала}
    message:
      en: >-
        The intervals are too narrow, as they leave out the error of factors that have no 95 % interval:
        {% for one in factors[:8] %}{{ one.pollutant }} in
        {{ one.chapter ~ (' Table ' if one.table[0].isdigit() else ' ') ~ one.table if one.table else one.place|local }}{{ ' (its bounds do not hold the value)' if one.broken }}{{ '; ' if not loop.last }}{% endfor %}{% if factors[8:] %}; and {{ factors[8:]|length }} more{% endif %}.
      ru: >-
        Интервалы занижены, так как не учитывают ошибку коэффициентов без 95 % интервала:
        {% for one in factors[:8] %}{{ one.pollutant }} —
        {{ one.chapter ~ (', таблица ' if one.table[0].isdigit() else ', ') ~ one.table|replace('section', 'раздел') if one.table else one.place|local }}{{ ' (значение вне своих границ)' if one.broken }}{{ '; ' if not loop.last }}{% endfor %}{% if factors[8:] %}; и ещё {{ factors[8:]|length }}{% endif %}.
    mend:
      en: Give the number with `lower` and `upper` in factors or efficiencies, or state the omission in the report.
      ru: Задайте значение с `lower` и `upper` в таблице factors или efficiencies либо оговорите пропуск в отчёте.

  category-uncertainty-missing:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: Key categories are not ranked by Approach 2, ru: Ключевые категории не определены по подходу 2}
    message:
      en: >-
        Approach 2 needs a complete uncertainty for every category, and there is none for
        {{ categories[:20]|join(', ') }}{% if categories[20:] %} and {{ categories[20:]|length }} more{% endif %}.
      ru: >-
        Для подхода 2 нужна полная неопределённость каждой категории, а её нет для
        {{ categories[:20]|join(', ') }}{% if categories[20:] %} и ещё {{ categories[20:]|length }}{% endif %}.
    mend:
      en: Add these categories to the table category_uncertainty (nfr, pollutant, uncertainty).
      ru: Добавьте эти категории в таблицу category_uncertainty (nfr, pollutant, uncertainty).

  national-table-partial:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: The national table is only a part of an inventory, ru: Национальная таблица содержит лишь часть кадастра}
    message:
      en: >-
        {% if own %}The national table holds nothing beyond this run's own categories, so key status is unknown.
        {% else %}In these years most categories of the national table are blank or NE, so they are not ranked.{% endif %}
      ru: >-
        {% if own %}В национальной таблице нет ничего, кроме категорий этого расчёта, поэтому статус категорий неизвестен.
        {% else %}В эти годы большинство категорий национальной таблицы пусты или NE, поэтому они не ранжируются.{% endif %}
    mend:
      en: Give every category of the country a number or a notation key, or list the `key_categories`.
      ru: Укажите для каждой категории страны число или условное обозначение либо перечислите `key_categories`.

  gap-filled:
    severity: note
    section: ours
    title: {en: A gap in the activity is filled, ru: Пропуск в данных о деятельности заполнен}
    message:
      en: "The activity of {{ series }} is not a statistic: it is filled by {{ technique|local }}, as {{ place|local }} asks."
      ru: "Данные по {{ series }} не статистические: пропуск заполнен ({{ technique|local }}) по запросу {{ place|local }}."
    mend:
      en: Describe the technique in the report, and give the real figures when they are known.
      ru: Опишите метод в отчёте и внесите фактические данные, когда они появятся.

  gap-not-filled:
    severity: warning
    section: ours
    title: {en: A gap is not filled as asked, ru: Пропуск не заполнен по запросу}
    message:
      en: "The request in {{ place|local }} does not fill {{ series }}: {{ reason|local }}."
      ru: "Запрос {{ place|local }} не заполняет {{ series }}: {{ reason|local }}."
    mend:
      en: Narrow the request, choose another technique, or give the figure or its notation key.
      ru: Уточните запрос, выберите другой метод либо укажите значение или условное обозначение.

  gap-filled-beside-figures:
    severity: warning
    section: ours
    title: {en: Activity is added to a year that has other figures, ru: К году с другими данными добавлена деятельность}
    message:
      en: >-
        The request in {{ place|local }} adds {{ names|few }} to a year that gives other activity and not this. It may have
        ended, or not yet begun.
      ru: >-
        Запрос {{ place|local }} добавляет {{ names|few }} к году, где задана другая деятельность, а этой нет. Возможно, она
        уже прекратилась или ещё не началась.
    mend:
      en: Narrow the request's years. If this is a gap, name its fuel or process in the request, or write NE for it.
      ru: Сузьте годы запроса. Если это пропуск, укажите в запросе топливо или процесс либо поставьте NE.

  plant-without-region:
    severity: warning
    section: ours
    title: {en: A plant has no region, ru: Для предприятия не указан регион}
    message:
      en: >-
        The emissions of {{ plants[:10]|join(', ') }}{% if plants[10:] %} and {{ plants[10:]|length }} more{% endif %}
        stand in spatial.csv with a blank region.
      ru: >-
        Выбросы предприятий {{ plants[:10]|join(', ') }}{% if plants[10:] %} и ещё {{ plants[10:]|length }}{% endif %}
        приведены в spatial.csv без региона.
    mend:
      en: Add the plants to the table facility_regions.
      ru: Добавьте предприятия в таблицу facility_regions.

  category-without-proxy:
    severity: warning
    section: ours
    title: {en: A category has no proxy, ru: Для категории нет показателя распределения}
    message:
      en: No proxy holds for the category in these years, so what plants do not report is not shared out over regions.
      ru: Для категории в эти годы нет показателя, поэтому выбросы вне отчётов предприятий не распределены по регионам.
    mend:
      en: Add rows to the table proxies for this category and year, or rows with a blank year.
      ru: Добавьте в таблицу proxies строки для этой категории и года либо строки без года.

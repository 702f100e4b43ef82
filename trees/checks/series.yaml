# Time series and unit slips. All limits here are ours. `share` is the part of a pollutant's national total below
# which `decide review` is silent; a run reports whatever the size.
format: 1
checks:
  unit-slip:
    severity: error
    section: ours
    merges_pollutants: true
    # How near to a thousandfold the ratio must be, as a factor either way.
    limits: {of_neighbour: 2, of_default: 3}
    title: {en: A likely slip of a thousand in a unit, ru: Вероятная ошибка единицы в тысячу раз}
    message:
      en: >-
        {{ pollutant or 'Activity' }}{% if name %} of {{ name }}{% endif %} is {{ value|num(4) }} {{ unit }} in {{ year }},
        about {{ times|num }} times {{ 'more' if high else 'less' }} than the {{ other|num(4) }} {{ unit }}
        {% if other_year %}of {{ other_year }}{% else %}that the default gives{% endif %}.
        {% if place %}See {{ places|local }}.{% endif %}
      ru: >-
        {{ pollutant or 'Деятельность' }}{% if name %} ({{ name }}){% endif %} в {{ year }} г. — {{ value|num(4) }} {{ unit }},
        примерно в {{ times|num }} раз {{ 'больше' if high else 'меньше' }}, чем {{ other|num(4) }} {{ unit }}
        {% if other_year %}в {{ other_year }} г.{% else %}по коэффициенту по умолчанию.{% endif %}
        {% if place %}См. {{ places|local }}.{% endif %}
    mend:
      en: Check the unit and the decimal mark of both numbers. If they are right, explain the difference.
      ru: Проверьте единицу и десятичный знак обоих чисел. Если они верны, объясните расхождение.

  activity-jump:
    severity: warning
    section: ours
    merges_pollutants: true
    # How closely a jump in emissions must follow the activity to be put down to it, as a factor. A fuel that is less
    # than `minor` of the category's fuel may agree by chance, and must be followed more closely.
    limits: {within: 1.15, minor: 0.25, within_minor: 1.02}
    title: {en: Emissions jump with their activity, ru: Скачок выбросов вслед за деятельностью}
    message:
      en: >-
        The activity jumps or dips, and the emissions with it. In {{ year }}, {{ name or 'all fuel' }} goes from
        {{ before|num(4) }} to {{ after|num(4) }} {{ unit }}, and {{ pollutant }} follows.
      ru: >-
        Деятельность меняется скачком, и выбросы вместе с ней. В {{ year }} г. {{ name or 'всё топливо' }} меняется с
        {{ before|num(4) }} до {{ after|num(4) }} {{ unit }}, и {{ pollutant }} следует за этим.
    mend:
      en: Check the activity of these years against its source. If it is right, say what happened.
      ru: Сверьте данные о деятельности за эти годы с источником. Если они верны, объясните, что произошло.

  series-jump:
    severity: warning
    section: ours
    merges_pollutants: true
    # These also hold for series-dip and activity-jump.
    limits: {factor: 1.5, share: 0.02}
    title: {en: A jump in a time series, ru: Скачок во временном ряду}
    message:
      en: >-
        Emissions change by a factor of {{ limit.factor|num }} or more from the year before, and no activity shown accounts
        for it. {{ pollutant }} goes from {{ before|num(4) }} to {{ after|num(4) }} {{ unit }} in
        {{ year }}{% if place %} ({{ place|local }}){% endif %}.
      ru: >-
        Выбросы меняются за год в {{ limit.factor|num }} раза или более, и приведённые данные о деятельности этого не
        объясняют. {{ pollutant }} в {{ year }} г. меняется с {{ before|num(4) }} до {{ after|num(4) }}
        {{ unit }}{% if place %} ({{ place|local }}){% endif %}.
    mend:
      en: Check the factors, abatement and reports on both sides of the jump. If they are right, say what happened.
      ru: Проверьте коэффициенты, очистку и отчёты до и после скачка. Если они верны, объясните, что произошло.

  series-dip:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A dip or spike of one year, ru: Провал или всплеск в одном году}
    message:
      en: >-
        A year stands apart from both its neighbours. {{ pollutant }} is {{ after|num(4) }} {{ unit }} in
        {{ year }}{% if place %} ({{ place|local }}){% endif %}, between {{ before|num(4) }} and {{ next|num(4) }}.
      ru: >-
        Год резко отличается от обоих соседних. {{ pollutant }} в {{ year }} г. — {{ after|num(4) }}
        {{ unit }}{% if place %} ({{ place|local }}){% endif %}, между {{ before|num(4) }} и {{ next|num(4) }}.
    mend:
      en: Look for a missing, repeated or mistyped figure in that year. If there is none, say what happened.
      ru: Поищите пропущенное, повторённое или ошибочное значение за этот год. Если его нет, объясните, что произошло.

  series-gap:
    severity: warning
    section: ours
    merges_pollutants: true
    limits: {share: 0.005}
    title: {en: A gap in a time series, ru: Пропуск во временном ряду}
    message:
      en: >-
        {% if kind == 'sheet' %}The workbook has no sheet for these years.
        {% elif kind == 'activity' %}There is no number for {{ name }} in these years, though there is before and after.
        {% else %}These years have no number, though others do. {{ pollutant }} is {{ key or 'missing' }} in {{ year }},
        and {{ value|num(4) }} {{ unit }} in {{ nearest }}.{% endif %}
      ru: >-
        {% if kind == 'sheet' %}В книге нет листов за эти годы.
        {% elif kind == 'activity' %}За эти годы нет значения для {{ name }}, хотя до и после оно есть.
        {% else %}За эти годы нет значений, хотя за другие они есть. {{ pollutant }} в {{ year }} г. — {{ key or 'пропуск' }},
        в {{ nearest }} г. — {{ value|num(4) }} {{ unit }}.{% endif %}
    mend:
      en: Add the data or fill the gap. Where the source did not exist, write NO.
      ru: Добавьте данные или заполните пропуск. Если источника не было, укажите NO.

  method-change:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: The method changes within a series, ru: Метод меняется внутри ряда}
    message:
      en: >-
        The method differs from that of the year before. In {{ year }}, {{ pollutant }} passes from {{ old|local }} to
        {{ new|local }}, and from {{ before|num(4) }} to {{ after|num(4) }} {{ unit }}.
      ru: >-
        Метод отличается от метода предыдущего года. В {{ year }} г. для {{ pollutant }} было: {{ old|local }},
        {{ before|num(4) }} {{ unit }}; стало: {{ new|local }}, {{ after|num(4) }} {{ unit }}.
    mend:
      en: Use one method for all years or splice the two, or show that the trend does not come from the change.
      ru: Примените один метод ко всем годам или срастите ряды либо покажите, что тренд не вызван сменой метода.

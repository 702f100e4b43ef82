# Findings about the submission as a whole, where computed figures meet reported ones.
format: 1
checks:
  blank-cells:
    severity: note
    section: ours
    title: {en: Annex I has blank cells, ru: В приложении I есть пустые ячейки}
    message:
      en: >-
        In {{ year }}, {{ blank }} of the {{ cells }} cells that add to the national totals are blank, in
        {{ rows|length }} of the rows: {{ rows[:10]|join(', ') }}{{ ', …' if rows[10:] else '.' }}
      ru: >-
        За {{ year }} г. пусты {{ blank }} из {{ cells }} ячеек, входящих в национальные итоги; таких строк
        {{ rows|length }}: {{ rows[:10]|join(', ') }}{{ ', …' if rows[10:] else '.' }}
    mend:
      en: Give each category its activity, or a notation key such as NO or NE, in activity or in the national table.
      ru: Задайте для каждой категории деятельность или обозначение (например, NO или NE) в activity или в национальной таблице.

  figure-missing:
    severity: warning
    section: ours
    title: {en: A year lacks figures that an earlier one has, ru: "За год нет значений, которые есть за предыдущий"}
    message:
      en: >-
        The totals of {{ year }} are incomplete. Categories that had a number in {{ since }} and are blank
        ({{ gaps|length }}), with their largest share of a national total then:
        {% for gap in gaps[:8] %}{{ gap.nfr }} ({{ gap.share|percent }} of {{ gap.pollutant }}){{ ', ' if not loop.last }}{% endfor %}{{ ', …' if gaps[8:] else '.' }}
      ru: >-
        Итоги за {{ year }} г. неполны. Пустые категории, имевшие число в {{ since }} г. ({{ gaps|length }}), и их
        наибольшая доля в тогдашнем национальном итоге:
        {% for gap in gaps[:8] %}{{ gap.nfr }} ({{ gap.share|percent }} {{ gap.pollutant }}){{ ', ' if not loop.last }}{% endfor %}{{ ', …' if gaps[8:] else '.' }}
    mend:
      en: missing.csv lists them all. Add their activity, or type their figures into Annex I and make that the national table.
      ru: Полный список — в missing.csv. Добавьте их деятельность или впишите значения в приложение I и сделайте его национальной таблицей.

  reported-total-wrong:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A total of the national table does not follow from its rows, ru: Итог национальной таблицы не следует из её строк}
    message:
      en: >-
        {{ total }} of {{ pollutant }} in {{ year }} was given as {{ typed|num }} {{ unit }}, but its rows make
        {{ due|num }}. {{ 'The submission keeps the difference.' if kept else 'The submission has what the rows make.' }}
      ru: >-
        Строка {{ total }} для {{ pollutant }} за {{ year }} г. содержит {{ typed|num }} {{ unit }}, а по строкам выходит
        {{ due|num }}. {{ 'Разница сохранена.' if kept else 'Принято значение по строкам.' }}
    mend:
      en: Correct the total or the rows in the national table. Adjustments belong in their own rows.
      ru: Исправьте итог или строки в национальной таблице. Корректировки указываются в отдельных строках.

  adopted-double-count:
    severity: warning
    section: ours
    merges_pollutants: true
    title: {en: A computed figure may count reported emissions twice, ru: Расчёт может повторно учитывать представленные выбросы}
    message:
      en: >-
        {% if partners %}The computed figure stands beside the reported one of {{ partners|join(', ') }}, which may hold
        the same emissions, so they may be counted twice.
        {% else %}The computed figure replaces IE, so the category that included it may count it twice.{% endif %}
      ru: >-
        {% if partners %}Рассчитанное значение стоит рядом с представленным для {{ partners|join(', ') }}, которое может
        включать те же выбросы: возможен двойной учёт.
        {% else %}Рассчитанное значение заменяет IE: возможен двойной учёт с категорией, куда оно было включено.{% endif %}
    mend:
      en: Take those emissions out of the reported category, leave that fuel out, or do not adopt these pollutants.
      ru: Исключите эти выбросы из представленной категории, исключите это топливо или не принимайте расчёт для этих веществ.

  filled-figure-moves-total:
    severity: warning
    section: ours
    merges_pollutants: true
    limits: {share: 0.05}
    title: {en: A figure that is not adopted moves a national total, ru: Непринятый расчёт заметно меняет национальный итог}
    message:
      en: >-
        The national table has NE or a blank here, so our figure is submitted although the category is not adopted. It
        raises the national total of {{ pollutant }} in {{ year }} by {{ rise|percent }}.
      ru: >-
        В национальной таблице здесь NE или пусто, поэтому представляется наш расчёт, хотя категория не принята. Он
        увеличивает национальный итог {{ pollutant }} за {{ year }} г. на {{ rise|percent }}.
    mend:
      en: Check that the factor suits your plants and their abatement, then adopt it. Or take the activity out.
      ru: Проверьте, подходит ли коэффициент вашим предприятиям и их очистке, и примите расчёт. Или удалите эту деятельность.

  mixed-particle-order:
    severity: warning
    section: ours
    title: {en: Computed and reported particle fractions are out of order, ru: Рассчитанная и представленная фракции частиц не согласуются}
    message:
      en: >-
        In {{ year }} the {{ 'computed' if ours else 'reported' }} {{ pollutant }} ({{ part|num(4) }} kt) exceeds the
        {{ 'reported' if ours else 'computed' }} {{ coarser }} ({{ whole|num(4) }} kt), of which it is a part.
      ru: >-
        За {{ year }} г. {{ 'рассчитанное' if ours else 'представленное' }} значение {{ pollutant }} ({{ part|num(4) }} кт)
        больше {{ 'представленного' if ours else 'рассчитанного' }} значения {{ coarser }} ({{ whole|num(4) }} кт), частью которого оно является.
    mend:
      en: Adopt all the fractions of the category, or give them all in the national table.
      ru: Примите расчёт для всех фракций категории или задайте их все в национальной таблице.

  setting-without-effect:
    severity: warning
    section: ours
    title: {en: A setting of the submission has no effect, ru: Настройка представления ни на что не влияет}
    message:
      en: >-
        {% if setting == 'adopt' %}`adopt` names {{ names|join(', ') }}, which the run does not compute in those years.
        {% elif setting == 'reported' %}`reported` describes the national table, but there is none.
        {% else %}The commitments for {{ names|join(', ') }} cannot be measured without a complete national total for {{ base }}.{% endif %}
      ru: >-
        {% if setting == 'adopt' %}В `adopt` указаны {{ names|join(', ') }}, но за эти годы они не рассчитываются.
        {% elif setting == 'reported' %}`reported` описывает национальную таблицу, но её нет.
        {% else %}Обязательства по {{ names|join(', ') }} нельзя оценить без полного национального итога за {{ base }} г.{% endif %}
    mend:
      en: Check the entry in inventory.yaml, or add the data that it needs.
      ru: Проверьте запись в inventory.yaml или добавьте нужные для неё данные.

  fuel-column-assumed:
    severity: note
    section: ours
    title: {en: Fuel given by mass has no calorific value, ru: "Для топлива, заданного по массе, нет теплоты сгорания"}
    message:
      en: >-
        Annex I asks for {{ fuel }} in TJ. {% if ncv %}It is converted at {{ ncv|num }} GJ/t, the default of the 2006 IPCC
        Guidelines.{% else %}Its fuel column is NE.{% endif %} No emission depends on this.
      ru: >-
        В приложении I топливо {{ fuel }} указывается в ТДж. {% if ncv %}Оно пересчитано по {{ ncv|num }} ГДж/т — значению
        по умолчанию из Руководящих принципов МГЭИК 2006 г.{% else %}В его столбце стоит NE.{% endif %} На выбросы это не влияет.
    mend:
      en: Give the fuel's net calorific value in GJ/t under `ncv`.
      ru: Укажите низшую теплоту сгорания топлива в ГДж/т в столбце `ncv`.

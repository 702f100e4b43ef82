# Activity from published statistics: how a row came about, why a cell is not used, and what is assumed.
format: 1

statistics.row:
  en: >-
    Cell {{ cell }} ({{ name }}) has {{ published|num(12) }} {{ unit }}{{ ', flagged ' ~ flags if flags }}
    {%- if parts is defined %}; less {{ parts|num(12) }} that the file itemises{% endif %}
    {%- if share is defined %}; a share of {{ share|percent(6) }}{% endif %}
    {%- if own is defined %}; less {{ own|num(12) }} in the project's own rows{% endif %}
    {%- if net_to_gross is defined %}; × {{ net_to_gross|num }} from gross to net calorific value{% endif %}
    {%- if ncv_to_mass is defined %}; ÷ {{ ncv_to_mass|num }} GJ/t{% endif %}
    {%- if ncv_of_mass is defined %}; × {{ ncv_of_mass|num }} GJ/t{% endif %}
    {%- if ncv_of_volume is defined %}; × {{ ncv_of_volume|num }} GJ/1000 m³{% endif %}.
    Placed by {{ rule|local }}.{% for text in assumed %} {{ text|local }}{% endfor %}
  ru: >-
    В ячейке {{ cell }} ({{ name }}) указано {{ published|num(12) }} {{ unit }}{{ ', с пометкой ' ~ flags if flags }}
    {%- if parts is defined %}; за вычетом {{ parts|num(12) }}, показанных в файле отдельно{% endif %}
    {%- if share is defined %}; доля {{ share|percent(6) }}{% endif %}
    {%- if own is defined %}; за вычетом {{ own|num(12) }} в собственных строках проекта{% endif %}
    {%- if net_to_gross is defined %}; × {{ net_to_gross|num }} для перехода от высшей теплоты сгорания к низшей{% endif %}
    {%- if ncv_to_mass is defined %}; ÷ {{ ncv_to_mass|num }} ГДж/т{% endif %}
    {%- if ncv_of_mass is defined %}; × {{ ncv_of_mass|num }} ГДж/т{% endif %}
    {%- if ncv_of_volume is defined %}; × {{ ncv_of_volume|num }} ГДж/тыс. м³{% endif %}.
    Правило отнесения: {{ rule|local }}.{% for text in assumed %} {{ text|local }}{% endfor %}
statistics.row-without-number:
  en: Cell {{ cell }} ({{ name }}) belongs here, but gives no activity yet; statistics.csv says why.
  ru: Ячейка {{ cell }} ({{ name }}) относится сюда, но пока не даёт данных о деятельности; причина указана в statistics.csv.

statistics.sum: {en: "A sum, whose parts are accounted for.", ru: "Сумма, слагаемые которой учтены."}
statistics.sum-differs:
  en: A sum that differs by this amount from those of its parts that are known.
  ru: Сумма, которая отличается на эту величину от своих распознанных слагаемых.
statistics.replaced.own:
  en: The project's own activity takes its place ({{ place|local }}).
  ru: Вместо этого взяты собственные данные проекта ({{ place|local }}).
statistics.replaced.file:
  en: "{{ file }} is listed earlier and gives this already."
  ru: "Это уже дано в файле {{ file }}, который стоит в списке раньше."

statistics.left.supply:
  en: Supply, trade or a statistical difference, not a use.
  ru: Производство, торговля или статистическое расхождение, а не потребление.
statistics.left.losses: {en: "Lost in distribution, not burnt.", ru: "Потери при распределении, а не сжигание."}
statistics.left.memo:
  en: A sum or a memo item that repeats other cells.
  ru: Сумма или справочная статья, повторяющая другие ячейки.
statistics.left.output: {en: "An output of transformation.", ru: "Выход процесса преобразования."}
statistics.left.non-energy: {en: "Non-energy use.", ru: "Неэнергетическое использование."}
statistics.left.transformed:
  en: Turned into another product, not burnt.
  ru: Преобразуется в другой продукт, а не сжигается.
statistics.left.not-burnt: {en: "Not a fuel.", ru: "Не является топливом."}
statistics.left.no-activity:
  en: Not the activity of any category.
  ru: Не является показателем деятельности ни для одной категории.
statistics.left.no-method:
  en: The Guidebook has no factor for it.
  ru: В Руководстве нет коэффициента для этого.
statistics.left.own:
  en: "Left out by the project: {{ reason }}"
  ru: "Исключено в проекте: {{ reason }}"

statistics.open.unknown-flow:
  en: The flow is not known, or its name fits several.
  ru: Статья не распознана, или её название подходит к нескольким.
statistics.open.unknown-product: {en: "The product is not known.", ru: "Продукт не распознан."}
statistics.open.choice:
  en: It needs your shares to be split.
  ru: Для разбивки нужны ваши доли.
statistics.open.flights:
  en: It needs the numbers of landings and take-offs in activity, or your shares by flight phase with own factors.
  ru: Нужно число взлётно-посадочных циклов в activity либо ваши доли по этапам полёта с собственными коэффициентами.
statistics.open.no-rule:
  en: No rule gives it a category. If it is a sum, the file lacks its parts.
  ru: Ни одно правило не относит это к категории. Если это сумма, её слагаемых в файле нет.
statistics.open.no-fuel:
  en: The file does not say which fuel this is.
  ru: Из файла не видно, какое это топливо.
statistics.open.repeated:
  en: The file gives this more than once. Say what each row means, or leave one out.
  ru: В файле это дано несколько раз. Укажите, что означает каждая строка, или исключите лишнюю.
statistics.open.unknown-unit:
  en: The unit "{{ unit }}" is not known.
  ru: Единица «{{ unit }}» не распознана.
statistics.open.refused: {en: "{{ cause|local }} {{ mend|local }}", ru: "{{ cause|local }} {{ mend|local }}"}
statistics.open.negative:
  en: The amount is negative.
  ru: Значение отрицательно.
statistics.open.gross:
  en: It is given by gross calorific value, and no ratio to net is known for it.
  ru: Значение дано по высшей теплоте сгорания, а коэффициент перехода к низшей для него неизвестен.
statistics.open.missing:
  en: The publisher gives no figure.
  ru: В публикации нет значения.
statistics.open.confidential:
  en: The publisher withholds the figure as confidential.
  ru: В публикации значение скрыто как конфиденциальное.
statistics.open.unreadable:
  en: '"{{ text }}" is not a number.'
  ru: «{{ text }}» не является числом.

statistics.ask.name:
  en: >-
    Say in `means` what this is{{ ' (perhaps "' ~ near ~ '")' if near }}, or give its `nfr`, or a reason in `leave_out`.
  ru: >-
    Укажите в `means`, что это{{ ' (возможно, «' ~ near ~ '»)' if near }}, либо задайте `nfr`, либо причину в `leave_out`.
statistics.ask.shared-name:
  en: "Write in `means` the code of the one that this is: {{ codes|join('; ') }}."
  ru: "Запишите в `means` код того, что имеется в виду: {{ codes|join('; ') }}."
statistics.ask.share:
  en: >-
    Put a share in the place of ?, such as 40%, or "rest".
    {{ '' if has_table else 'No table fits it here: it needs own factors, or activity of another kind.' }}
  ru: >-
    Замените ? долей, например 40%, или словом «остаток».
    {{ '' if has_table else 'Подходящей таблицы нет: нужны собственные коэффициенты или другие данные о деятельности.' }}

statistics.to-collect.start:
  en: "To collect next, since the inventory lacks it:"
  ru: "Что собрать дальше (этого нет в кадастре):"
statistics.to-collect:
  en: >-
    {% if amount %}{{ amount|num(4) }} {{ unit }} in {{ last_year }}{% else %}{{ file }}{% endif %}:
    {{ flow ~ ': ' if flow }}{{ names|join('; ') }}{{ ' and %d more' % more if more }}. {{ in_brief|local }}
  ru: >-
    {% if amount %}{{ amount|num(4) }} {{ unit }} в {{ last_year }} г.{% else %}{{ file }}{% endif %}:
    {{ flow ~ ': ' if flow }}{{ names|join('; ') }}{{ ' и ещё %d' % more if more }}. {{ in_brief|local }}
statistics.to-collect.end:
  en: >-
    {{ 'findings.csv has %d more.' % more if more }} statistics.csv accounts for every cell.
    {{ 'Fill in the rows of ' ~ file ~ ' in the statistics_map of the project.' if file }}
  ru: >-
    {{ 'Ещё %d указано в findings.csv.' % more if more }} Судьба каждой ячейки показана в statistics.csv.
    {{ 'Заполните строки из ' ~ file ~ ' в таблице statistics_map проекта.' if file }}

statistics.assumes.autoproducers:
  en: The balance does not give the sector of autoproducers, so they are taken as other industry (our assumption).
  ru: В балансе не указана отрасль автопроизводителей, поэтому они отнесены к прочей промышленности (наше допущение).
statistics.assumes.farm-machinery:
  en: All diesel and petrol in agriculture and forestry is taken to drive machinery (our assumption).
  ru: Всё дизельное топливо и бензин в сельском и лесном хозяйстве отнесены к технике (наше допущение).
statistics.assumes.biofuel:
  en: A liquid biofuel takes the factors of the oil product that it replaces, and counts as liquid fuel (our assumption).
  ru: >-
    Для жидкого биотоплива взяты коэффициенты замещаемого им нефтепродукта, и оно учтено как жидкое топливо
    (наше допущение).
statistics.assumes.default-ncv:
  en: The calorific value is a default, not a national one (our assumption).
  ru: Теплота сгорания взята по умолчанию, а не по национальным данным (наше допущение).
statistics.assumes.borrowed-table:
  en: A fuel that has no Tier 1 table in this category takes that of a like source or fuel (our assumption).
  ru: >-
    Для топлива, у которого в этой категории нет таблицы уровня 1, взята таблица сходного источника или топлива
    (наше допущение).
statistics.assumes.four-stroke:
  en: Petrol in machinery is taken to be burnt in four-stroke engines (our assumption).
  ru: Принято, что бензин в технике сжигается в четырёхтактных двигателях (наше допущение).
statistics.assumes.companion:
  en: The same animals are also the activity of the spreading of their manure and of their grazing (our rule).
  ru: То же поголовье служит показателем деятельности для внесения навоза и для выпаса (наше правило).

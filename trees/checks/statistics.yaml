# Activity that is taken from published statistics.
format: 1
checks:
  statistics-read:
    severity: note
    section: ours
    title: {en: What was taken from a file of statistics, ru: Что взято из файла статистики}
    message:
      en: >-
        {{ file }}{{ ', ' ~ area if area }}, {{ taken_years }}, in {{ units|join(', ') }}. Cells that are placed:
        {{ placed }}; replaced: {{ replaced }}; left out: {{ left_out }}; open: {{ open }}; sums: {{ sum }}.
        {{ 'Flags of placed cells: ' ~ flags|join(', ') ~ '.' if flags }}
        {{ 'Its figures for ' ~ other_years ~ ' are not taken.' if other_years }}
      ru: >-
        {{ file }}{{ ', ' ~ area if area }}, {{ taken_years }}, единицы: {{ units|join(', ') }}. Ячеек отнесено
        к категориям: {{ placed }}; заменено: {{ replaced }}; исключено: {{ left_out }}; не решено: {{ open }};
        сумм: {{ sum }}. {{ 'Пометки у использованных ячеек: ' ~ flags|join(', ') ~ '.' if flags }}
        {{ 'Данные за ' ~ other_years ~ ' не взяты.' if other_years }}
    mend:
      en: Check the area, the years and the unit. statistics.csv lists the cells.
      ru: Проверьте территорию, годы и единицу. Ячейки перечислены в statistics.csv.

  statistics-not-placed:
    severity: warning
    section: ours
    title: {en: A statistic is missing from the inventory, ru: Статистические данные не вошли в кадастр}
    message:
      en: >-
        {{ file }}: {{ flow ~ ': ' if flow }}{{ names|join('; ') }}{{ ' and %d more' % more if more }}
        {%- if amount %} ({{ amount|num }} {{ unit }} in {{ last_year }}){% endif %}. {{ why|local }}
      ru: >-
        {{ file }}: {{ flow ~ ': ' if flow }}{{ names|join('; ') }}{{ ' и ещё %d' % more if more }}
        {%- if amount %} ({{ amount|num }} {{ unit }} в {{ last_year }} г.){% endif %}. {{ why|local }}
    mend:
      en: Place it or leave it out in statistics_map, or give the source rows in activity.
      ru: Отнесите это к категории или исключите в statistics_map либо задайте источник строками в activity.

  statistics-without-number:
    severity: warning
    section: ours
    title: {en: A statistic has no number, ru: В статистике нет значения}
    message:
      en: >-
        {{ file }}: {{ flow ~ ': ' if flow }}{{ names|join('; ') }}{{ ' and %d more' % more if more }}. {{ why|local }}
      ru: >-
        {{ file }}: {{ flow ~ ': ' if flow }}{{ names|join('; ') }}{{ ' и ещё %d' % more if more }}. {{ why|local }}
    mend:
      en: Ask the statistical office for it and give it in activity, or fill the gap.
      ru: Запросите значение у статистической службы и задайте его в activity либо заполните пробел.

  statistics-unreconciled:
    severity: warning
    section: ours
    title: {en: A balance's totals differ from its cells, ru: Итоги баланса расходятся с его ячейками}
    message:
      en: >-
        {{ file }}: in {{ year }} its totals have {{ published|num }} {{ unit }} of {{ product }}, and
        {{ accounted|num }} are accounted for{{ '; see "' ~ flow ~ '"' if flow }}.
        {{ 'Others that differ: ' ~ names|join('; ') ~ (' and %d more' % more if more else '') ~ '.' if names }}
      ru: >-
        {{ file }}: в {{ year }} г. по итогам выходит {{ published|num }} {{ unit }} ({{ product }}), а учтено
        {{ accounted|num }}{{ '; см. «' ~ flow ~ '»' if flow }}.
        {{ 'Расходятся также: ' ~ names|join('; ') ~ (' и ещё %d' % more if more else '') ~ '.' if names }}
    mend:
      en: See reconciliation.csv. Too little means that a row is not known or not published; too much, that a sum is placed beside its parts.
      ru: См. reconciliation.csv. Недостача означает, что строка не распознана или не опубликована; избыток — что сумма учтена вместе со слагаемыми.

  statistics-assumption:
    severity: note
    section: ours
    title: {en: Placing a statistic rests on an assumption, ru: Отнесение статистики опирается на допущение}
    message:
      en: "{{ categories|join(', ') }}: {{ assumption|local }}"
      ru: "{{ categories|join(', ') }}: {{ assumption|local }}"
    mend:
      en: If you know better, give the category, `ncv` or `table` in statistics_map.
      ru: Если есть более точные сведения, задайте категорию, `ncv` или `table` в statistics_map.

  statistics-own-rows:
    severity: note
    section: ours
    title: {en: Own activity takes the place of a statistic, ru: Собственные данные заменяют статистику}
    message: &compared
      en: >-
        {{ source }} in {{ year }}: {{ own_amount|num }} {{ unit }} ({{ rows|local }}) is used in the place of the
        published {{ published|num }} {{ unit }}.
      ru: >-
        {{ source }} в {{ year }} г.: {{ own_amount|num }} {{ unit }} ({{ rows|local }}) взято вместо опубликованных
        {{ published|num }} {{ unit }}.
    mend:
      en: Nothing, if the rows are meant to be the whole source.
      ru: Ничего, если эти строки описывают источник целиком.

  statistics-own-rows-differ:
    severity: warning
    section: ours
    title: {en: Own activity differs from the statistic that it replaces, ru: Собственные данные расходятся с заменяемой статистикой}
    message: *compared
    mend:
      en: Explain the difference. If the rows are only a part of the source, name their technology.
      ru: Объясните расхождение. Если строки описывают лишь часть источника, укажите их технологию.
    limits: {difference: 0.05}

  statistics-own-rows-added:
    severity: warning
    section: ours
    title: {en: Own activity stands beside statistics under another name, ru: Собственные данные стоят рядом со статистикой под другим названием}
    message:
      en: >-
        The statistics of this category have no {{ source }} in {{ year }}, so {{ rows|local }} counts in addition to them.
      ru: >-
        В статистике этой категории за {{ year }} г. нет позиции {{ source }}, поэтому данные ({{ rows|local }})
        учтены дополнительно.
    mend:
      en: If the statistics hold it under another name, give that product this fuel or process in statistics_map.
      ru: Если в статистике это есть под другим названием, задайте тому продукту это топливо или процесс в statistics_map.

  statistics-given-twice:
    severity: warning
    section: ours
    title: {en: Two files give the same statistic, ru: Два файла дают одну и ту же статистику}
    message:
      en: "{{ second }} gives flows and products that {{ first }} has too. Those of {{ first }} are used."
      ru: "В {{ second }} есть те же статьи и продукты, что и в {{ first }}. Использованы данные из {{ first }}."
    mend:
      en: List the better file first, or keep each to its own years.
      ru: Поставьте более надёжный файл первым или ограничьте каждый своими годами.

  statistics-may-overlap:
    severity: warning
    section: ours
    title: {en: Two files add to one source, ru: Два файла дают данные для одного источника}
    message:
      en: "{{ first }} and {{ second }} both give {{ source }}, under names that cannot be compared. Both are counted."
      ru: "И {{ first }}, и {{ second }} дают {{ source }} под несопоставимыми названиями. Учтены оба."
    mend:
      en: If they are the same statistic, say what the names mean in statistics_map, or leave one out.
      ru: Если это одни и те же данные, укажите в statistics_map, что означают названия, или исключите одно из них.

  statistics-map-unused:
    severity: warning
    section: ours
    title: {en: Rows of statistics_map change nothing, ru: Строки statistics_map ничего не меняют}
    message:
      en: "These rows match no cell that could be placed: {{ places|local }}."
      ru: "Эти строки не подходят ни к одной ячейке, которую можно отнести к категории: {{ places|local }}."
    mend:
      en: Spell flows and products as statistics.csv does. Name the parts of a sum, not the sum.
      ru: Запишите статьи и продукты так же, как в statistics.csv. Указывайте слагаемые, а не их сумму.

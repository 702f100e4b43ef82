# What a run tells of its submission: totals, gaps, Annex I and confidential figures.
format: 1

confidential.withheld:
  en: >-
    Confidential: emissions of {{ names|join(', ') }} that would give the data away are C in the reports and in Annex I.
    {% if hosts %}They stay in the totals, added to {{ hosts|join(', ') }}.{% endif %}
  ru: >-
    Конфиденциальность: выбросы {{ names|join(', ') }}, по которым можно восстановить данные, обозначены C в докладах и
    в приложении I. {% if hosts %}Они остаются в итогах и прибавлены к {{ hosts|join(', ') }}.{% endif %}
confidential.no-host:
  en: >-
    Confidential: no open category has a number for {{ names|join(', ') }} in some years, so those withheld emissions
    are in no published total.
  ru: >-
    Конфиденциальность: за некоторые годы ни в одной открытой категории нет числа для {{ names|join(', ') }}, поэтому
    эти скрытые выбросы не входят в публикуемые итоги.
confidential.computed-host:
  en: >-
    Confidential: withheld emissions went to {{ names|join(', ') }} for want of a reported category, so the activity
    and methods there are withheld too. Whoever knows that activity, or works it out from other pollutants, can still subtract.
  ru: >-
    Конфиденциальность: скрытые выбросы прибавлены к {{ names|join(', ') }}, так как подходящей представленной категории
    нет, поэтому деятельность и методы там тоже скрыты. Кто знает эту деятельность или выведет её по другим веществам, всё же
    может найти разность.
confidential.exposed:
  en: >-
    Confidential: emissions of {{ names|join(', ') }} are published. Divided by the Guidebook's factors, they give the
    confidential activity. To withhold them too, set `confidential_emissions: true` in inventory.yaml.
  ru: >-
    Конфиденциальность: выбросы {{ names|join(', ') }} публикуются. Деление на коэффициенты Руководства даёт
    конфиденциальную деятельность. Чтобы скрыть и их, задайте `confidential_emissions: true` в inventory.yaml.

annex1.warning:
  en: "Annex I, {{ count }} cell{{ 's' if count > 1 }} ({{ where }}): {{ matter }}. See {{ file }}."
  ru: "Приложение I, ячеек: {{ count }} ({{ where }}): {{ matter }}. См. {{ file }}."
annex1.no-place:
  en: the workbook has no row or column for these, so they are in {{ rest }}, and its totals count them
  ru: в книге нет для них строки или столбца, поэтому они записаны в {{ rest }} и учтены в её итогах
annex1.joint-row:
  en: the national table joins these categories, so its figures are in the totals but in no row
  ru: в национальной таблице эти категории объединены, поэтому её значения есть в итогах, но не в строках
annex1.kept:
  en: the run has a notation key, so the reported number stays
  ru: расчёт даёт условное обозначение, поэтому остаётся представленное число
annex1.kept-confidential:
  en: reported as C, and left so
  ru: представлено как C и оставлено без изменений
annex1.replaced-ie:
  en: a number replaces IE, so check that it is not counted elsewhere too
  ru: число заменяет IE; проверьте, не учтено ли оно и в другой категории
annex1.replaced-by-part:
  en: a sum that leaves out parts (NE or C) replaces the reported number
  ru: представленное число заменено суммой, в которой нет некоторых частей (NE или C)
annex1.formula-replaced:
  en: a formula did not give the submission's figure, and is replaced
  ru: формула не давала нужного значения и заменена
annex1.total-begun:
  en: a total that had no number now sums the run's categories alone
  ru: итог, в котором не было числа, теперь складывается только из рассчитанных категорий
annex1.total-differs:
  en: the typed total was not the sum of its rows, and keeps the difference
  ru: введённый итог не равнялся сумме строк, и эта разница сохранена
annex1.total-wrong:
  en: the compliance total did not follow from the other rows, and is put right
  ru: итог для оценки соблюдения не следовал из других строк и исправлен
annex1.not-recalculated:
  en: a formula needs recalculating, so open the workbook and save it
  ru: формулу нужно пересчитать; откройте и сохраните книгу
annex1.copied:
  en: "Annex I: other sheets, charts, comments and links are copied; check them for confidential data."
  ru: "Приложение I: прочие листы, диаграммы, примечания и ссылки скопированы; проверьте, нет ли в них конфиденциальных данных."
annex1.added:
  en: >-
    Annex I has a new sheet for {{ years|years }}, in the layout of the latest.
    {% if keys_from %}Notation keys are carried on from {{ keys_from }}: check that they still hold.{% endif %}
  ru: >-
    В приложение I добавлен лист за {{ years|years }} по образцу последнего.
    {% if keys_from %}Условные обозначения перенесены с {{ keys_from }} г.: проверьте, верны ли они по-прежнему.{% endif %}
annex1.undated:
  en: "Annex I: the old date and version no longer hold. Set `date:` and `version:` in inventory.yaml before submitting."
  ru: "Приложение I: прежние дата и версия больше не действуют. Перед отправкой задайте `date:` и `version:` в inventory.yaml."

summary.totals:
  en: >-
    {% if file %}National totals for {{ year }}, before (as in {{ file }}) and after this run:
    {% elif whole %}National totals for {{ year }}:
    {% else %}Totals of the run's categories for {{ year }}. They are national totals once `national` or `whole_inventory` is set:{% endif %}
  ru: >-
    {% if file %}Национальные итоги за {{ year }} г. до (по {{ file }}) и после этого расчёта:
    {% elif whole %}Национальные итоги за {{ year }} г.:
    {% else %}Итоги рассчитанных категорий за {{ year }} г. Национальными они станут, если задать `national` или `whole_inventory`:{% endif %}
summary.totals-headings:
  en: pollutant | unit | before | after | change | moved by
  ru: вещество | ед. | до | после | изменение | за счёт
summary.own-headings:
  en: pollutant | unit | total | largest parts
  ru: вещество | ед. | итог | крупнейшие части
summary.fills:
  en: >-
    CHECK {{ codes|join(', ') }}: not adopted, but our figures fill NE there and move national totals by much. To keep
    NE, take that activity out.
  ru: >-
    ПРОВЕРЬТЕ {{ codes|join(', ') }}: расчёт не принят, но заполняет NE и заметно меняет национальные итоги. Чтобы
    сохранить NE, удалите эту деятельность.
summary.no-totals: {en: No total has moved., ru: Итоги не изменились.}
summary.other-years:
  en: "Totals have also moved in {{ years|years }}: see {{ file }}."
  ru: "Итоги изменились также за {{ years|years }}: см. {{ file }}."
summary.cross-checks:
  en: >-
    Until listed under `adopt` in inventory.yaml, these are cross-checks, and fill only blanks, NE and new years:
    {{ codes[:12]|join(', ') }}{% if codes[12:] %} and {{ codes[12:]|length }} more{% endif %}.
  ru: >-
    Пока не указаны в `adopt` в inventory.yaml, служат для сверки и заполняют лишь пустые ячейки, NE и новые годы:
    {{ codes[:12]|join(', ') }}{% if codes[12:] %} и ещё {{ codes[12:]|length }}{% endif %}.
summary.previous:
  en: "Figures recalculated since {{ source }}: {{ count }}. {% if year %}National totals for {{ year }}:{% else %}No national total has moved.{% endif %}"
  ru: "Пересчитано значений по сравнению с {{ source }}: {{ count }}. {% if year %}Национальные итоги за {{ year }} г.:{% else %}Национальные итоги не изменились.{% endif %}"
summary.previous-headings:
  en: pollutant | unit | then | now | change
  ru: вещество | ед. | было | стало | изменение
summary.gaps:
  en: "The totals of {{ year }} are incomplete. Categories that still lack a figure: {{ count }} (all in {{ file }}). The weightiest in {{ since }}:"
  ru: "Итоги за {{ year }} г. неполны. Категорий без значения: {{ count }} (все — в {{ file }}). Самые весомые в {{ since }} г.:"
summary.gap:
  en: "{{ share|percent }} of {{ pollutant }}"
  ru: "{{ share|percent }} выбросов {{ pollutant }}"
summary.commitments:
  en: "Commitments, against 2005 (every year is in {{ file }}):"
  ru: "Обязательства относительно 2005 г. (все годы — в {{ file }}):"
summary.commitments-headings:
  en: pollutant | total | from | commitment | limit | year | emissions | so far | distance
  ru: вещество | итог | с года | обязательство | предел | год | выбросы | достигнуто | до предела
summary.clrtap: {en: CLRTAP, ru: КТЗВБР}
summary.necd: {en: NECD, ru: Директива NEC}
summary.met:
  en: "met, by {{ amount|num(4) }} {{ unit }}"
  ru: "выполнено с запасом {{ amount|num(4) }} {{ unit }}"
summary.not-met:
  en: "{{ amount|num(4) }} {{ unit }} still to cut"
  ru: "осталось сократить {{ amount|num(4) }} {{ unit }}"

cell.heading:
  en: >-
    {{ nfr }} {{ pollutant }} {{ year }}: {% if shown %}{{ shown }}, {{ 'a total' if origin == 'total' else 'as reported' }}.
    {% else %}blank. It is neither computed nor reported.{% endif %}
  ru: >-
    {{ nfr }} {{ pollutant }} {{ year }}: {% if shown %}{{ shown }}, {{ 'итог' if origin == 'total' else 'как представлено' }}.
    {% else %}пусто. Значение не рассчитано и не представлено.{% endif %}
cell.place:
  en: >-
    {% if keys_from %}The key is carried on from {{ keys_from }}:{% else %}It stands in{% endif %}
    {{ file }}{% if sheet %}, sheet {{ sheet }}{% endif %}{% if cell %}, {{ 'row' if cell.isdigit() else 'cell' }} {{ cell }}{% endif %}.
  ru: >-
    {% if keys_from %}Обозначение перенесено с {{ keys_from }} г.:{% else %}Источник:{% endif %}
    {{ file }}{% if sheet %}, лист {{ sheet }}{% endif %}{% if cell %}, {{ 'строка' if cell.isdigit() else 'ячейка' }} {{ cell }}{% endif %}.
cell.method:
  en: >-
    {% if tier or reference %}Declared method: {{ [tier|replace('T', 'Tier '), reference]|select|join(', ') }}.
    {% else %}Its method is not declared: see `reported` in inventory.yaml.{% endif %}
  ru: >-
    {% if tier or reference %}Заявленный метод: {{ [tier|replace('T', 'уровень '), reference]|select|join(', ') }}.
    {% else %}Метод не заявлен: см. `reported` в inventory.yaml.{% endif %}
cell.sum:
  en: "= {{ sum }}{% if more %} (the last term is the sum of {{ more }} smaller ones){% endif %}"
  ru: "= {{ sum }}{% if more %} (последнее слагаемое — сумма меньших, их {{ more }}){% endif %}"
cell.computed: {en: computed, ru: рассчитано}
cell.reported: {en: reported, ru: представлено}
cell.total: {en: total, ru: итог}
cell.unallocated: {en: in the typed total but in no row, ru: "есть во введённом итоге, но не в строках"}
cell.before:
  en: "By {{ national_table }} alone it was {{ shown }}."
  ru: "Только по {{ national_table }} итог составлял {{ shown }}."
cell.due:
  en: "By its definition, this total would be {{ shown }}."
  ru: "По определению этот итог составил бы {{ shown }}."
cell.cross-check:
  en: "Our figure, which does not stand in Annex I, is {{ shown }}."
  ru: "Наш расчёт, который не вошёл в приложение I, даёт {{ shown }}."
cell.replaced:
  en: "In Annex I it takes the place of {{ shown }}, which {{ national_table }} gives."
  ru: "В приложении I оно заменяет значение {{ shown }} из {{ national_table }}."
cell.published:
  en: >-
    Annex I shows {{ shown }}{% if guests %}, with the withheld emissions of {{ guests|join(', ') }}{% elif host %}, and adds
    the figure to {{ host }}{% else %}, since emissions are withheld{% endif %}.
  ru: >-
    В приложении I указано {{ shown }}{% if guests %} с учётом скрытых выбросов {{ guests|join(', ') }}{% elif host %}, а
    значение прибавлено к {{ host }}{% else %}, так как выбросы скрыты{% endif %}.
cell.partial:
  en: "This is no national total: it sums only the categories of this run, which are not a whole inventory."
  ru: "Это не национальный итог: сложены только категории этого расчёта, а они не составляют полного кадастра."
cell.lacking:
  en: "The total is incomplete: categories that last made up {{ lacking|percent }} of it are blank. See missing.csv."
  ru: "Итог неполон: пусты категории, составлявшие ранее {{ lacking|percent }}. См. missing.csv."
cell.gap:
  en: "In {{ gap.since }} it was {{ gap.value|num }} {{ unit }}, or {{ gap.share|percent }} of the national total."
  ru: "В {{ gap.since }} г. было {{ gap.value|num }} {{ unit }}, то есть {{ gap.share|percent }} национального итога."
cell.how-computed: {en: "How our figure is computed:", ru: "Как получен наш расчёт:"}

uses.total: {en: "Totals that they go into:", ru: "Итоги, в которые они входят:"}
diff.submitted:
  en: "Other changes in Annex I, in reported cells or by adoption:"
  ru: "Прочие изменения в приложении I — в представленных значениях или из-за принятия расчёта:"
diff.totals: {en: "Totals:", ru: "Итоги:"}

# The sentences of the QA/QC report, for a run and for the review of a submission.
format: 1

report.qaqc.title: {en: Quality assurance and control report, ru: Отчёт об обеспечении и контроле качества}
report.qaqc.subtitle: {en: "Air pollutant emission inventory, {{ years }}", ru: "Кадастр выбросов загрязняющих веществ, {{ years }}"}
report.qaqc.result: {en: Result, ru: Итоги проверки}
report.qaqc.failed: {en: "The checks leave {{ errors }} to be mended or answered.", ru: "Требуют исправления или ответа: {{ errors }}."}
report.qaqc.passed: {en: No error stands unanswered., ru: Ошибок без ответа нет.}
report.qaqc.counts:
  en: "{{ table }} counts all the findings. The number of checks that found nothing is {{ passed }}."
  ru: "Общее число замечаний приведено ниже ({{ table }}). Проверок, пройденных без замечаний: {{ passed }}."

report.steps.heading: {en: What to do next, ru: Что сделать в первую очередь}
report.steps.order:
  en: These are the weightiest open findings, errors first. A share is the largest part of a pollutant's total that a finding touches.
  ru: Ниже перечислены самые весомые замечания без ответа, начиная с ошибок. Доля — это наибольшая затронутая часть суммарного выброса вещества.
report.steps.none: {en: No finding is open., ru: Замечаний без ответа нет.}
report.steps.share: {en: "share {{ share }}", ru: "доля {{ share }}"}

report.unwritten.heading: {en: Text that the IIR still needs, ru: Какого текста не хватает в докладе}
report.unwritten.general:
  en: Only a person can write the following. The IIR goes without it until then, and has nothing in its place.
  ru: Эти части может написать только человек. Пока их нет, доклад выходит без них и ничем их не заменяет.
report.unwritten.caption: {en: Parts that are still to be written, ru: "Части доклада, которые осталось написать"}
report.unwritten.title: {en: The title page, ru: Титульный лист}
report.unwritten.title.institution: {en: institution, ru: организация (institution)}
report.unwritten.title.date: {en: date, ru: дата (date)}
report.unwritten.title.version: {en: version, ru: версия (version)}
report.unwritten.institutions: {en: "Who is responsible for the inventory, and on what legal basis", ru: Кто и на каком правовом основании отвечает за кадастр}
report.unwritten.process: {en: "How data are collected, and how the inventory is prepared and approved", ru: "Как собираются данные, как кадастр готовится и утверждается"}
report.unwritten.qaqc: {en: "The QA/QC plan, beyond the automatic checks", ru: План обеспечения и контроля качества помимо автоматических проверок}
report.unwritten.trends: {en: The policies and events behind the trends, ru: "Меры и события, объясняющие динамику выбросов"}
report.unwritten.projections: {en: "Projections, in a year when they are reported", ru: "Прогнозы, если они представляются в этом году"}
report.unwritten.gridded-data: {en: "Gridded data and large point sources, in a year when they are reported", ru: "Данные с привязкой к сетке и крупные точечные источники, если они представляются в этом году"}
report.unwritten.recalculations: {en: Why the figures were recalculated, ru: Почему потребовались пересчёты}
report.unwritten.adjustments: {en: The grounds for the adjustments, ru: Обоснование корректировок}
report.unwritten.description: {en: A description of each key category, ru: Описание каждой ключевой категории}
report.unwritten.method:
  en: The method behind the reported figures of each key category (or declare it under “reported” in inventory.yaml)
  ru: Метод, которым получены ранее представленные значения ключевой категории (его можно указать и в разделе reported файла inventory.yaml)
report.unwritten.reason: {en: The reason for each NE, ru: Причина каждого обозначения NE}
report.unwritten.place: {en: The category that includes each IE, ru: "Категория, в которой учтено каждое значение IE"}
report.unwritten.response: {en: The response to each recommendation, ru: Ответ на каждую рекомендацию}

report.map.reported: {en: R, ru: П}
report.map.heading: {en: Tiers and status, ru: Уровни и статус оценок}
report.map.legend:
  en: >-
    A cell gives the tier, the tiers where there are several, or the notation key. Green is accepted; red with “!” is
    provisional; yellow with “?” is Tier 1 where key status is not known. Bold marks a key category. R is a reported number.
  ru: >-
    В ячейке указан уровень (или несколько уровней) либо условное обозначение. Зелёным отмечены принятые значения,
    красным и знаком «!» — предварительные, жёлтым и знаком «?» — уровень 1 при неизвестном статусе категории. Ключевые категории
    выделены полужирным шрифтом. Буква «П» означает ранее представленное значение.
report.map.caption: {en: "Tier and status by category and pollutant, {{ years }}", ru: "Уровень и статус по категориям и веществам, {{ years }} г."}
report.map.caption-all: {en: "All tiers used, and the worst status, in {{ years }}", ru: "Все применённые уровни и наихудший статус за {{ years }} {{ 'г' if years|length == 4 else 'гг' }}."}

report.findings.heading: {en: Findings, ru: Замечания}
report.findings.order:
  en: >-
    Findings are in order of severity, and then of their share: the largest part of a pollutant's total that they touch.
  ru: >-
    Замечания упорядочены по важности, а затем по доле, то есть по наибольшей затрагиваемой части суммарного выброса вещества.
report.findings.none: {en: There are no findings to list., ru: Замечаний для включения в перечень нет.}
report.findings.withheld:
  en: "Findings about confidential categories ({{ count }}) are not listed; they are in the internal file findings.csv."
  ru: "Замечания по конфиденциальным категориям ({{ count }}) не приводятся; они содержатся в служебном файле findings.csv."
report.findings.others: {en: "(and {{ count }} more of this kind)", ru: "(и ещё подобных: {{ count }})"}
report.findings.further:
  en: "Further findings of this check concern {{ categories }}. The file findings.csv has them all."
  ru: "Другие замечания по этой проверке относятся к {{ categories }}. Полный перечень содержится в файле findings.csv."
report.findings.further-lines: {en: "The file findings.csv has further findings of this check.", ru: "Другие замечания по этой проверке содержатся в файле findings.csv."}
report.findings.mend: {en: "What to do:", ru: "Что сделать:"}
report.findings.caption: {en: "Findings of the check {{ name }} ({{ basis }})", ru: "Замечания по проверке {{ name }} ({{ basis }})"}

report.passed.heading: {en: Checks that passed, ru: Пройденные проверки}
report.passed.listed:
  en: These checks were made and found nothing. A check for which there were no data is not listed.
  ru: Эти проверки выполнены и замечаний не выявили. Проверки, для которых не было данных, в перечень не включены.
report.passed.none: {en: No check was made that found nothing., ru: "Проверок, выполненных без замечаний, нет."}
report.passed.caption: {en: Checks that found nothing, ru: "Проверки, не выявившие замечаний"}

report.judgements.heading: {en: Expert judgements, ru: Экспертные оценки}
report.judgements.listed:
  en: The compiler answered these questions of the decision trees in the place of the data.
  ru: На эти вопросы деревьев решений ответ дан составителем кадастра, а не получен из данных.
report.judgements.none: {en: No figure rests on an expert judgement., ru: Ни одно значение не зависит от экспертных оценок.}

report.errata.heading: {en: Errata of the Guidebook, ru: Опечатки в Руководстве}
report.errata.listed:
  en: These corrections and doubts concern factors that are in use. They are ours, and not an official corrigendum.
  ru: Эти исправления и оговорки относятся к применённым коэффициентам. Они сделаны нами и не являются официальными.
report.errata.none: {en: No factor in use has a correction or a caveat., ru: К применённым коэффициентам нет исправлений и оговорок.}
report.errata.caption: {en: Corrections and caveats in use, ru: Применённые исправления и оговорки}

report.assumptions.heading: {en: Our own rules and assumptions, ru: Наши правила и допущения}
report.assumptions.general:
  en: >-
    The decision trees were rebuilt from the text of the Guidebook's chapters. Where a chapter leaves a gap, an assumption
    of the calculation software fills it. One holds everywhere: when sources are added, a number wins over a notation key, and keys
    rank NE, C, IE, NA, NR, NO.
  ru: >-
    Деревья решений восстановлены по тексту глав Руководства. Пробелы в главах восполнены допущениями расчётной программы. Одно из них
    действует везде: при сложении источников число имеет приоритет над обозначением, а старшинство обозначений таково: NE, C, IE, NA, NR, NO.
report.assumptions.caption: {en: Rules and assumptions on which figures rest, ru: "Правила и допущения, от которых зависят значения"}
report.assumed-yes:
  en: "Where the data cannot answer “{{ question }}”, yes is assumed."
  ru: "Если данные не дают ответа на вопрос «{{ question }}», принят ответ «да»."
report.our-question:
  en: "The tree has a question that the Guidebook does not ask: “{{ question }}”"
  ru: "В дерево решений добавлен вопрос, которого нет в Руководстве: «{{ question }}»"
report.our-outcome:
  en: "The tree has an outcome that the Guidebook does not give: “{{ outcome }}”."
  ru: "В дерево решений добавлен исход, которого нет в Руководстве: «{{ outcome }}»."

report.files.heading: {en: Input files, ru: Исходные файлы}
report.files.listed:
  en: "This report was made by decide {{ version }} from the files below. A file with the same hash is the same, byte for byte."
  ru: "Отчёт составлен программой decide {{ version }} по перечисленным файлам. Совпадение контрольной суммы означает, что файл не изменялся."
report.files.digest: {en: "The digest of the calculation is {{ digest }}.", ru: "Контрольная сумма расчёта: {{ digest }}."}
report.files.caption: {en: Input files and their hashes, ru: Исходные файлы и их контрольные суммы}

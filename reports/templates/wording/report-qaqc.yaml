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

report.map.heading: {en: Tiers and status, ru: Уровни и статус оценок}
report.map.legend:
  en: >-
    A cell gives the tier, the tiers where there are several, or the notation key. Green is accepted; red with “!” is
    provisional; yellow with “?” is Tier 1 where key status is not known. Bold marks a key category.
  ru: >-
    В ячейке указан уровень (или несколько уровней) либо условное обозначение. Зелёным отмечены принятые значения,
    красным и знаком «!» — предварительные, жёлтым и знаком «?» — уровень 1 при неизвестном статусе категории. Ключевые категории
    выделены полужирным шрифтом.
report.map.caption: {en: "Tier and status by category and pollutant, {{ years }}", ru: "Уровень и статус по категориям и веществам, {{ years }} г."}
report.map.caption-all: {en: "All tiers used, and the worst status, in {{ years }}", ru: "Все применённые уровни и наихудший статус за период {{ years }}"}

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
    The decision trees were rebuilt from the text of the Guidebook's chapters. Where a chapter leaves a gap, a rule of the
    calculation software fills it. One holds everywhere: when sources are added, a number wins over a notation key, and keys
    rank NE, C, IE, NA, NR, NO.
  ru: >-
    Деревья решений восстановлены по тексту глав Руководства. Пробелы в главах восполнены правилами расчётной программы. Одно из них
    действует везде: при сложении источников число имеет приоритет над обозначением, а старшинство обозначений таково: NE, C, IE, NA, NR, NO.
report.assumptions.caption: {en: Rules and assumptions on which figures rest, ru: "Правила и допущения, от которых зависят значения"}
report.assumed-yes: {en: "Where the data cannot answer “{{ question }}”, yes is assumed.", ru: "Если данные не дают ответа на вопрос «{{ question }}», принят ответ «да»."}
report.our-question: {en: "We added a question to the tree: “{{ question }}”", ru: "В дерево решений добавлен вопрос «{{ question }}»"}
report.our-outcome: {en: "We added an outcome to the tree: “{{ outcome }}”.", ru: "В дерево решений добавлен исход «{{ outcome }}»."}

report.files.heading: {en: Input files, ru: Исходные файлы}
report.files.listed:
  en: "This report was made by decide {{ version }} from the files below. A file with the same hash is the same, byte for byte."
  ru: "Отчёт составлен программой decide {{ version }} по перечисленным файлам. Совпадение контрольной суммы означает, что файл не изменялся."
report.files.digest: {en: "The digest of the calculation is {{ digest }}.", ru: "Контрольная сумма расчёта: {{ digest }}."}
report.files.caption: {en: Input files and their hashes, ru: Исходные файлы и их контрольные суммы}

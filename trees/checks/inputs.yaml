# What reading a project's files has to tell, short of refusing them.
format: 1
checks:
  decimal-mark-assumed:
    severity: warning
    section: ours
    title: {en: A number could be read in two ways, ru: Число можно прочитать двояко}
    message:
      en: '{{ place }}: "{{ text }}" was read as {{ value }}, and others like it in the same way.'
      ru: '{{ place }}: «{{ text }}» прочитано как {{ value }}; подобные числа прочитаны так же.'
    mend:
      en: Write numbers without thousands marks and with one decimal mark, adding a zero after three decimals.
      ru: Пишите числа без разделителей тысяч и с одним видом десятичного знака; после трёх знаков добавьте ноль.

  encoding-assumed:
    severity: note
    section: ours
    title: {en: The encoding of a file was assumed, ru: Кодировка файла определена предположительно}
    message:
      en: "{{ place }} is not Unicode and was read as {{ encoding }}. Letters in its labels and notes may be wrong."
      ru: "{{ place }} не в Юникоде и прочитан как {{ encoding }}. Буквы в метках и примечаниях могут быть искажены."
    mend:
      en: Save the file as "CSV UTF-8" or as a workbook.
      ru: Сохраните файл как «CSV UTF-8» или как книгу Excel.

  column-not-read:
    severity: warning
    section: ours
    title: {en: A column was kept only as a note, ru: Столбец сохранён только как примечание}
    message:
      en: '{{ place }}: "{{ heading }}" looks like the column {{ column }}, but has no effect on the result.'
      ru: '{{ place }}: «{{ heading }}» похож на столбец {{ column }}, но на результат не влияет.'
    mend:
      en: Give it the known heading if it should count, or a clearly different one if it is a note.
      ru: Дайте столбцу принятый заголовок, если он должен учитываться, или явно другой, если это примечание.

  table-not-read:
    severity: warning
    section: ours
    title: {en: A file or sheet was not read, ru: Файл или лист не прочитан}
    message:
      en: "{{ place }} is named like the table {{ table }}, but no rows were read from it."
      ru: "{{ place }}: название похоже на таблицу {{ table }}, но ни одна строка не прочитана."
    mend:
      en: Put its rows in the table if they should count, or move it out of the project.
      ru: Перенесите строки в таблицу, если они должны учитываться, или уберите файл или лист из проекта.

  sum-row-skipped:
    severity: note
    section: ours
    title: {en: A row of sums was passed over, ru: Итоговая строка пропущена}
    message:
      en: "{{ place }} is headed as a total of other rows, so it was not counted beside them."
      ru: "{{ place }}: строка помечена как итог других строк, поэтому вместе с ними не учтена."
    mend:
      en: Nothing is needed if it only adds up other rows. Otherwise give it an NFR code and another name.
      ru: Если строка лишь суммирует другие, ничего делать не нужно. Иначе укажите в ней код НО и другое название.

  factor-basis-differs:
    severity: warning
    section: ours
    title: {en: A factor may be per another product, ru: Коэффициент может относиться к другой продукции}
    message:
      en: '{{ place }}: the factor is per unit of "{{ basis }}", but it is applied to the activity of {{ source }}.'
      ru: '{{ place }}: коэффициент задан на единицу «{{ basis }}», но применён к деятельности {{ source }}.'
    mend:
      en: Convert the factor if these differ. If they are the same, write the unit without the words after it.
      ru: Если это разные величины, пересчитайте коэффициент. Если одна и та же, уберите слова после единицы.

  report-is-notation-key:
    severity: note
    section: ours
    merges_pollutants: true
    title: {en: A facility gave a notation key, ru: Предприятие указало условное обозначение}
    message:
      en: "{{ facility }} gives {{ key }} instead of a figure, so it counts as not reporting, and not as zero."
      ru: "{{ facility }}: вместо числа указано {{ key }}; это считается отсутствием отчёта, а не нулём."
    mend:
      en: Write 0 if the facility is known to emit none.
      ru: Укажите 0, если известно, что выброса нет.

  sum-row-counted:
    severity: warning
    section: ours
    title:
      en: A row that may be a sum was counted
      ru: Учтена строка, которая может быть итоговой
    message:
      en: >-
        {{ place | local }}: "{{ text }}" may head a sum, but its figures do not settle that. It was added to the other
        rows.
      ru: >-
        {{ place | local }}: «{{ text }}» может означать итог, но по числам этого не установить. Строка прибавлена к
        остальным.
    mend:
      en: Delete the row if it includes others. If it does not, answer this finding or give the row another name.
      ru: Удалите строку, если она включает другие. Если нет, ответьте на замечание или назовите строку иначе.

  row-may-include-others:
    severity: warning
    section: ours
    title:
      en: A row may include other rows
      ru: Строка может включать другие строки
    message:
      en: >-
        {{ place | local }} looks like the whole of which other rows are parts, as a country is of its regions or a fuel
        group of its fuels. All were counted.
      ru: >-
        {{ place | local }}: строка похожа на целое, частями которого служат другие строки, как страна и её регионы или
        группа топлива и его виды. Учтены все.
    mend:
      en: Keep the whole or its parts, or put only the remainder in this row. If all count, answer this finding.
      ru: >-
        Оставьте целое или его части либо укажите в этой строке только остаток. Если нужны все, ответьте на замечание.

  row-not-read:
    severity: warning
    section: ours
    title:
      en: A row that looks like data was not read
      ru: Строка, похожая на данные, не прочитана
    message:
      en: >-
        {{ place | local }}: the row with "{{ text }}" holds figures, but starts with # or stands above the header, so
        it was not counted.
      ru: >-
        {{ place | local }}: в строке с «{{ text }}» есть значения, но она начинается с # или стоит выше заголовков,
        поэтому не учтена.
    mend:
      en: If it should count, put it below the header and start it with another sign. Otherwise delete it.
      ru: Если строка нужна, поставьте её под заголовками и начните с другого знака. Иначе удалите её.

  figures-not-read:
    severity: warning
    section: ours
    title:
      en: A column of figures was not read
      ru: Столбец значений не прочитан
    message:
      en: >-
        {{ place | local }}: the numbers from cell {{ cell }} down stand under {% if heading %}"{{ heading }}", which is
        not a year{% else %}no heading{% endif %}, so they were not counted.
      ru: >-
        {{ place | local }}: числа начиная с ячейки {{ cell }} стоят {% if heading %}под заголовком «{{ heading }}», а
        это не год{% else %}без заголовка{% endif %}, поэтому не учтены.
    mend:
      en: >-
        Head the column with its year alone if it should count. A column of notes needs a heading, away from the years.
      ru: >-
        Если столбец нужен, оставьте в заголовке только год. Столбцу примечаний дайте заголовок и отодвиньте его от
        годов.

  caption-not-applied:
    severity: warning
    section: ours
    title:
      en: A caption was not applied to its rows
      ru: Подпись не применена к своим строкам
    message:
      en: >-
        {{ place | local }}: "{{ text }}" names what the column {{ column }} does not. The rows were read by their own
        cells alone.
      ru: >-
        {{ place | local }}: в «{{ text }}» названо то, чего нет в столбце {{ column }}. Строки прочитаны только по их
        собственным ячейкам.
    mend:
      en: Write it in that column of each row that it holds for, or reword the caption.
      ru: Впишите это в названный столбец каждой строки, к которой оно относится, или измените подпись.

  table-under-other-name:
    severity: warning
    section: ours
    title:
      en: A table under another name was not read
      ru: Таблица под другим именем не прочитана
    message:
      en: >-
        {{ place | local }} has the header of the table {{ table }}, but not its name, so its rows were not counted.
      ru: '{{ place | local }}: заголовки как у таблицы {{ table }}, но имя другое, поэтому строки не учтены.'
    mend:
      en: Put its rows in the table if they should count, or move it out of the project.
      ru: Перенесите строки в таблицу, если они должны учитываться, или уберите файл или лист из проекта.

  uncertainty-may-be-fraction:
    severity: warning
    section: ours
    title:
      en: An uncertainty may be a fraction
      ru: Неопределённость может быть задана долей
    message:
      en: >-
        {{ place | local }}: the column of uncertainties has a number below 1. It was read as per cent, so that 0.05 is
        0.05 % and not 5 %.
      ru: >-
        {{ place | local }}: в столбце неопределённости есть число меньше 1. Оно прочитано как проценты: 0,05 означает
        0,05 %, а не 5 %.
    mend:
      en: Give uncertainties in per cent. Add the sign % to one that really is below 1.
      ru: Указывайте неопределённость в процентах. Если она действительно меньше 1, добавьте знак %.

  cells-passed-over:
    severity: note
    section: ours
    title:
      en: Cells outside the rows of a table were passed over
      ru: Ячейки вне строк таблицы пропущены
    message:
      en: >-
        {{ place | local }}: captions, footnotes, rows made comments and cells apart from the table were passed over ({{
        listed }}).
      ru: >-
        {{ place | local }}: пропущены подписи, сноски, закомментированные строки и ячейки в стороне от таблицы ({{
        listed }}).
    mend:
      en: Nothing is needed unless one of them holds a figure that should count.
      ru: Ничего делать не нужно, если среди них нет значения, которое следует учесть.

  numbers-kept-as-notes:
    severity: note
    section: ours
    title:
      en: Columns of numbers were kept as notes
      ru: Столбцы чисел сохранены как примечания
    message:
      en: >-
        {{ place | local }}: these columns hold numbers, but are no columns of the table and change no figure: {{ listed
        }}.
      ru: >-
        {{ place | local }}: в этих столбцах есть числа, но они не относятся к столбцам таблицы и на результат не
        влияют: {{ listed }}.
    mend:
      en: Give a column one of the known headings if it should count.
      ru: Дайте столбцу один из принятых заголовков, если он должен учитываться.

  sheet-passed-over:
    severity: note
    section: ours
    title:
      en: A sheet with numbers was passed over
      ru: Лист с числами пропущен
    message:
      en: >-
        {{ place | local }} holds numbers, but has neither the name nor the header of a table, so it was not read.
      ru: >-
        {{ place | local }}: на листе есть числа, но нет ни имени, ни заголовков какой-либо таблицы, поэтому он не
        прочитан.
    mend:
      en: Name the sheet after a table if it should count.
      ru: Назовите лист по имени таблицы, если он должен учитываться.

  code-translated:
    severity: note
    section: ours
    title:
      en: Codes of NFR 2009 were translated
      ru: Коды НО 2009 года переведены в нынешние
    message:
      en: '{{ place | local }}: codes of NFR 2009 were read as those of today ({{ count }} in all: {{ listed }}).'
      ru: '{{ place | local }}: коды НО 2009 года прочитаны как нынешние (всего {{ count }}: {{ listed }}).'
    mend:
      en: Nothing is needed if the table is in NFR 2009. Otherwise give the codes of Annex I.
      ru: Если таблица составлена в НО 2009 года, ничего делать не нужно. Иначе укажите коды Приложения I.

  code-has-two-meanings:
    severity: warning
    section: ours
    title:
      en: A code has another meaning in another list
      ru: В другом перечне код означает иное
    message:
      en: >-
        {{ place | local }}: "{{ text }}" was read as {{ read }} ({{ name | local }}), but the table does not settle
        which list of codes it is of.
      ru: >-
        {{ place | local }}: «{{ text }}» прочитано как {{ read }} ({{ name | local }}), но по таблице нельзя
        установить, из какого перечня этот код.
    mend:
      en: Put N09 before a code of NFR 2009, and N19 before one of today. Greenhouse-gas codes cannot be read.
      ru: Ставьте N09 перед кодом НО 2009 года и N19 перед нынешним. Коды парниковых газов не читаются.

  title-differs:
    severity: warning
    section: ours
    title:
      en: A title is that of another category
      ru: Название относится к другой категории
    message:
      en: '{{ place | local }}: the row was read as {{ code }}, but its title "{{ text }}" is that of {{ other }}.'
      ru: >-
        {{ place | local }}: строка прочитана как {{ code }}, но её название «{{ text }}» относится к {{ other }}.
    mend:
      en: Correct the code or the title.
      ru: Исправьте код или название.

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
      en: "{{ place }} is headed as a total and names no category, so it was not counted."
      ru: "{{ place }}: строка помечена как итог и не содержит категории, поэтому не учтена."
    mend:
      en: Nothing is needed if it only adds up other rows. Otherwise give it an NFR code.
      ru: Если строка лишь суммирует другие, ничего делать не нужно. Иначе укажите в ней код НО.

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

# The sentences of the report of `decide review`.
format: 1

report.review.title: {en: Review of an Annex I submission, ru: Проверка отчётности по приложению I}
report.review.scope:
  en: "The workbook {{ file }} was checked by itself, without the inventory report or the data behind it, so a finding is a question to the compiler and may have a good answer."
  ru: "Книга {{ file }} проверена сама по себе, без доклада о кадастре и исходных данных, поэтому каждое замечание — это вопрос к составителю, на который может найтись объяснение."
report.review.methods: {en: Methods that the figures suggest, ru: "Методы, на которые указывают значения"}
report.review.inferred:
  en: Here the emissions divided by the activity equal a default factor of the Guidebook, which suggests the method used.
  ru: В этих случаях отношение выбросов к объёму деятельности равно коэффициенту Руководства по умолчанию, что указывает на применённый метод.
report.review.none-inferred:
  en: Nowhere did the emissions divided by the activity equal one of the default factors that were tried.
  ru: Ни в одном случае отношение выбросов к объёму деятельности не совпало с проверенными коэффициентами по умолчанию.
report.review.caption: {en: Emissions that match default factors, ru: "Выбросы, соответствующие коэффициентам по умолчанию"}
report.review.fuel: {en: Fuel burnt, ru: Сожжённое топливо}

# What the reports say of activity from published statistics.
format: 1

report.activity.statistics:
  en: The data {{ years }} are read directly from published statistics, whose rows are added up by source.
  ru: Данные {{ years }} взяты непосредственно из опубликованной статистики, строки которой сложены по источникам.
report.activity.statistics-shares:
  en: The published figures {{ years }} were split by the compiler's shares.
  ru: Опубликованные значения {{ years }} разбиты по долям, заданным составителем.
report.activity.statistics-gross:
  en: Fuel stated by gross calorific value {{ years }} was converted to net.
  ru: Топливо, указанное по высшей теплоте сгорания {{ years }}, пересчитано на низшую.
report.activity.statistics-to-mass:
  en: Fuel stated as energy {{ years }} was converted to mass by its net calorific value.
  ru: Топливо, указанное в единицах энергии {{ years }}, пересчитано в массу по низшей теплоте сгорания.
report.nothing-to-report:
  en: No activity is placed yet, so there are no reports.
  ru: Данных о деятельности пока нет, поэтому доклады не созданы.

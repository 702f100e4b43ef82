# Names for the title of a report, by ISO code. Any other `country` is printed as it is written.
format: 1

report.country.AL: {en: Albania, ru: Албания}
report.country.AM: {en: Armenia, ru: Армения}
report.country.AT: {en: Austria, ru: Австрия}
report.country.AZ: {en: Azerbaijan, ru: Азербайджан}
report.country.BA: {en: Bosnia and Herzegovina, ru: Босния и Герцеговина}
report.country.BE: {en: Belgium, ru: Бельгия}
report.country.BG: {en: Bulgaria, ru: Болгария}
report.country.BY: {en: Belarus, ru: Беларусь}
report.country.CA: {en: Canada, ru: Канада}
report.country.CH: {en: Switzerland, ru: Швейцария}
report.country.CY: {en: Cyprus, ru: Кипр}
report.country.CZ: {en: Czechia, ru: Чехия}
report.country.DE: {en: Germany, ru: Германия}
report.country.DK: {en: Denmark, ru: Дания}
report.country.EE: {en: Estonia, ru: Эстония}
report.country.ES: {en: Spain, ru: Испания}
report.country.EU: {en: European Union, ru: Европейский союз}
report.country.FI: {en: Finland, ru: Финляндия}
report.country.FR: {en: France, ru: Франция}
report.country.GB: {en: United Kingdom, ru: Соединённое Королевство}
report.country.GE: {en: Georgia, ru: Грузия}
report.country.GR: {en: Greece, ru: Греция}
report.country.HR: {en: Croatia, ru: Хорватия}
report.country.HU: {en: Hungary, ru: Венгрия}
report.country.IE: {en: Ireland, ru: Ирландия}
report.country.IS: {en: Iceland, ru: Исландия}
report.country.IT: {en: Italy, ru: Италия}
report.country.KG: {en: Kyrgyzstan, ru: Кыргызстан}
report.country.KZ: {en: Kazakhstan, ru: Казахстан}
report.country.LI: {en: Liechtenstein, ru: Лихтенштейн}
report.country.LT: {en: Lithuania, ru: Литва}
report.country.LU: {en: Luxembourg, ru: Люксембург}
report.country.LV: {en: Latvia, ru: Латвия}
report.country.MC: {en: Monaco, ru: Монако}
report.country.MD: {en: Republic of Moldova, ru: Республика Молдова}
report.country.ME: {en: Montenegro, ru: Черногория}
report.country.MK: {en: North Macedonia, ru: Северная Македония}
report.country.MT: {en: Malta, ru: Мальта}
report.country.NL: {en: Netherlands, ru: Нидерланды}
report.country.NO: {en: Norway, ru: Норвегия}
report.country.PL: {en: Poland, ru: Польша}
report.country.PT: {en: Portugal, ru: Португалия}
report.country.RO: {en: Romania, ru: Румыния}
report.country.RS: {en: Serbia, ru: Сербия}
report.country.RU: {en: Russian Federation, ru: Российская Федерация}
report.country.SE: {en: Sweden, ru: Швеция}
report.country.SI: {en: Slovenia, ru: Словения}
report.country.SK: {en: Slovakia, ru: Словакия}
report.country.TJ: {en: Tajikistan, ru: Таджикистан}
report.country.TM: {en: Turkmenistan, ru: Туркменистан}
report.country.TR: {en: Türkiye, ru: Турция}
report.country.UA: {en: Ukraine, ru: Украина}
report.country.US: {en: United States, ru: Соединённые Штаты Америки}
report.country.UZ: {en: Uzbekistan, ru: Узбекистан}

# Invented, like all of Ruritania.
institution: {en: Environment Agency of Ruritania (invented), ru: Агентство по охране окружающей среды Руритании (вымышленное)}
date: {en: 15 March 2025, ru: 15 марта 2025 г.}
version: "1.0"

"""Pollutants as Annex I, E-PRTR and the Russian Guidebook spell them."""

import re

from decide.model.spelling import fold

_SPELLINGS = {
    "NOx": "NO2; NOx as NO2; NOx/NO2; nitrogen oxides; oxides of nitrogen; оксиды азота; окислы азота",
    "NMVOC": "NMVOCs; non-methane volatile organic compounds; НМЛОС; ЛОСНМ; "
    "неметановые летучие органические соединения",
    "SOx": "SO2; SOx as SO2; SOx/SO2; sulphur oxides; sulfur oxides; sulphur dioxide; sulfur dioxide; оксиды серы; "
    "окислы серы; диоксид серы; двуокись серы; сернистый ангидрид",
    "NH3": "ammonia; аммиак",
    "PM2.5": "fine particulate matter; ТЧ2,5; ВЧ2,5",
    "PM10": "ТЧ10; ВЧ10",
    "TSP": "total suspended particles; total suspended particulates; total suspended particulate matter; ОКВЧ; ОВЧ; "
    "общее количество взвешенных частиц",
    "BC": "black carbon; ЧУ; чёрный углерод",
    "CO": "carbon monoxide; оксид углерода; окись углерода; монооксид углерода",
    "Pb": "lead; свинец",
    "Cd": "cadmium; кадмий",
    "Hg": "mercury; ртуть",
    "As": "arsenic; мышьяк",
    "Cr": "chromium; хром",
    "Cu": "copper; медь",
    "Ni": "nickel; никель",
    "Se": "selenium; селен",
    "Zn": "zinc; цинк",
    "PCDD/F": "PCDD/Fs; PCDD/PCDF; DIOX; dioxin; PCDD+PCDF (dioxins+furans); dioxins; dioxins/furans; "
    "dioxins and furans; ПХДД/Ф; ПХДД/ПХДФ; диоксины; "
    "диоксины и фураны; диоксины/фураны",
    "BaP": "benzo(a); benzo(a)pyrene; бензо(а)пирен; бенз(а)пирен",
    "BbF": "benzo(b); benzo(b)fluoranthene; бензо(b)флуорантен; бензо(б)флуорантен; "
    "бенз(b)флуорантен; бензо(b)флюорантен",
    "BkF": "benzo(k); benzo(k)fluoranthene; бензо(k)флуорантен; бенз(k)флуорантен; бензо(k)флюорантен",
    "IcdP": "indeno(1,2,3-cd)pyrene; indeno; индено(1,2,3-cd)пирен; индено(1,2,3-c,d)пирен",
    "PAH4": "PAH; PAHs; 4 PAHs; total 4 PAHs; total 1-4; PAHs total 1-4; total PAH; "
    "total PAHs; polycyclic aromatic hydrocarbons; "
    "ПАУ; 4 ПАУ; все 4 ПАУ; всего 4 ПАУ; итого 4 ПАУ; сумма 4 ПАУ; всего 1-4; итого 1-4; "
    "полициклические ароматические углеводороды",
    "HCB": "hexachlorobenzene; ГХБ; гексахлорбензол",
    "PCB": "PCBs; polychlorinated biphenyls; ПХБ; ПХД; полихлорированные бифенилы; полихлорированные дифенилы",
}
# Substances that national tables carry beside those of Annex I.
BEYOND_ANNEX1 = {"pmcoarse", "hch", "co2", "ch4", "n2o"}
_POLLUTANTS = {fold(name): key for key, names in _SPELLINGS.items() for name in (key, *names.split(";"))}
_GLOSSED = re.compile(r"([^()]+)\((?:as |в пересч[её]те на )?([^()]+)\)(?:\s*\(as teq\))?\s*", re.I)
_COMPOUNDS = re.compile(r"\s*(and (its )?compounds|и (его|е[её]) соединения)", re.I)
_PARTICLES = {
    fold(name) for name in ("particulate matter", "particles", "particulates", "твёрдые частицы", "взвешенные частицы")
}


def known_pollutant(text: str) -> str:
    """The pollutant's own name, or blank. "Lead and compounds (as Pb)" needs both of its halves to agree."""
    # Cobalt is not carbon monoxide, and a size class is not a fraction.
    if text.strip() == "Co" or ">" in text or "<" in text:
        return ""
    text = _COMPOUNDS.sub("", text)
    if found := _POLLUTANTS.get(fold(text)):
        return found
    if glossed := _GLOSSED.fullmatch(text):
        name, gloss = fold(glossed[1]), _POLLUTANTS.get(fold(glossed[2]), "")
        if _POLLUTANTS.get(name) == gloss or (name in _PARTICLES and gloss in ("PM2.5", "PM10", "TSP")):
            return gloss
    return ""

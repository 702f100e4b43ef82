"""How units are spelt. Spellings are separated by commas and match in any case, with or without dots and spaces."""

# Measure -> size in its base unit -> spellings. A new kind of count needs only a new entry here.
ACTIVITY = {
    "mass": {
        "1e-6": "g, gram, grams, г, грамм",
        "1e-3": "kg, KGM, kilogram, kilograms, кг, килограмм, килограммах",
        "1": "t, Mg, tonne, tonnes, ton, tons, metric ton, metric tons, metric tonne, metric tonnes, megagram, "
        "megagrams, TNE, т, Мг, тн, тонн, тонна, тонны, тонну, тоннах",
        "1e3": "kt, Gg, kton, ktons, ktonne, ktonnes, kiloton, kilotons, kilotonne, kilotonnes, gigagram, gigagrams, "
        "кт, Гг, килотонн, килотонна, килотонны, килотоннах",
        "1e6": "Mt, Tg, Mton, Mtons, Mtonne, Mtonnes, megaton, megatons, megatonne, megatonnes, Мт, Тг, мегатонн",
    },
    "energy": {
        "1e-3": "MJ, megajoule, megajoules, МДж",
        "1": "GJ, gigajoule, gigajoules, ГДж",
        "1e3": "TJ, terajoule, terajoules, ТДж",
        "1e6": "PJ, petajoule, petajoules, ПДж",
        "0.0036": "kWh, kilowatt hour, kilowatt hours, кВт ч",
        "3.6": "MWh, megawatt hour, megawatt hours, МВт ч",
        "3600": "GWh, gigawatt hour, gigawatt hours, ГВт ч",
        "3600000": "TWh, terawatt hour, terawatt hours, ТВт ч",
        # The international-table calorie is 4.1868 J; a toe is 10 Gcal and a tce 7 Gcal.
        "4.1868": "Gcal, Гкал",
        "4186.8": "Tcal, Ткал",
        "41.868": "toe, t oil equivalent, tonne of oil equivalent, tonnes of oil equivalent, т н.э., тонн н.э., "
        "т нефтяного эквивалента, тонн нефтяного эквивалента",
        "41868": "ktoe, кт н.э.",
        "41868000": "Mtoe, Мт н.э.",
        "0.041868": "kgoe, kilogram of oil equivalent, kilograms of oil equivalent, кг н.э.",
        "0.0293076": "kgce, кг у.т.",
        "29.3076": "tce, t coal equivalent, tonne of coal equivalent, tonnes of coal equivalent, т у.т., тонн у.т., "
        "т усл. топл., т усл. топлива, т условного топлива, тонн условного топлива",
        "29307.6": "ktce, кт у.т.",
        "29307600": "Mtce, Мт у.т.",
    },
    "area": {
        "1e-4": "m2, sq m, square metre, square metres, square meter, square meters, м2, кв. м",
        "1": "ha, hectare, hectares, га, гектар, гектара, гектаров",
        "100": "km2, sq km, км2, кв. км",
        "1e3": "kha",
    },
    "volume": {
        "1e-3": "l, litre, litres, liter, liters, л, литр, литров",
        "0.1": "hl, hectolitre, hectolitres, гл",
        "1": "m3, Nm3, cubic metre, cubic metres, cubic meter, cubic meters, м3, нм3, куб. м, м куб.",
        "1e6": "Mm3",
        "1e9": "bcm",
    },
    "distance": {"1": "km, kilometre, kilometres, kilometer, kilometers, км, vkm, vehicle km, авт. км"},
    "time": {"1": "h, hour, hours, machine hours, ч, час, часа, часов, маш. ч"},
    "vehicles": {"1": "vehicles, vehicle, cars, car, buses, bus, автомобилей, автобусов"},
    "vehicle-days": {"1": "vehicle days, vehicle day, автомобиле-дней"},
    "LTO": {"1": "LTO, LTOs, LTO cycles, ВПЦ"},
    "fires": {"1": "fires, fire, пожаров, пожар, пожара"},
    "bodies": {"1": "bodies, body, corpses, cremations, кремаций, тел"},
    "pairs": {"1": "pairs, pair, пар"},
    "holes": {"1": "holes, hole, borehole, boreholes, скважин, скважина, скважины, скважину, скв"},
    "head": {"1": "head, heads, animal, animals, AAP, hd, An, голов, голова, головы, голову, гол"},
    "persons": {"1": "persons, person, people, capita, inhabitant, inhabitants, человек, человека, чел, жителей"},
}

# Grams in the masses that are too small to be an activity.
SMALL_MASSES = {
    "1e-12": "pg, пг",
    "1e-9": "ng, нг",
    "1e-6": "µg, ug, mcg, microgram, micrograms, мкг",
    "1e-3": "milligram, milligrams",
}

MULTIPLES = {
    "1e3": "thousand, thousands, thous, ths, 000, тыс, тысяч, тысяча, тысячи, тысячах",
    "1e6": "million, millions, mln, mio, mill, млн, миллион, миллиона, миллионов, миллионах",
    "1e9": "billion, billions, bn, млрд, миллиард, миллиардов",
}

# Spellings whose meaning hangs on their case: the one form that is safe, and what to ask about the others.
CASED = {
    "Mg": "Write Mg or t for tonnes; mg is milligrams.",
    "Мг": "Write Мг or т for tonnes; мг is milligrams.",
    **dict.fromkeys(("Mt", "Mton", "Mtons", "Mtonne", "Mtonnes"), "Write Mt for million tonnes, or t for tonnes."),
    "Mm3": "Write 1000 m3 or million m3.",
}

# Words that would change the size of a unit, so they cannot be passed over as a description of what is counted.
NOT_A_BASIS = (
    "per, as, day, days, daily, hour, hours, h, hr, month, week, s, sec, min, k, m, eq, equiv, equivalent, "
    "equivalents, short, long, us, gcv, hhv, gross, сутки, сут, день, час, ч, месяц, мес, экв, эквивалента, усл, "
    "условного, условных, у, э, пересчете"
)

# What a mass may be stated as, by pollutant: molar mass of the reported species and of the stated one.
SPECIES = {
    "NOx": {"NOx": (1, 1), "NO2": (1, 1), "N": (46, 14), "NO": (46, 30)},
    "SOx": {"SOx": (1, 1), "SO2": (1, 1), "S": (64, 32)},
    "NH3": {"N": (17, 14)},
}

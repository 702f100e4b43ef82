"""The 26 pollutants of Annex I, in its order and units."""

from decimal import Decimal

PARTICLES = ("PM2.5", "PM10", "TSP")
METALS = ("Pb", "Cd", "Hg", "As", "Cr", "Cu", "Ni", "Se", "Zn")
PAHS = ("BaP", "BbF", "BkF", "IcdP")
PAH_TOTAL = "PAH4"
BLACK_CARBON = "BC"
# Those for which the Gothenburg Protocol sets commitments. A summary tells of them first.
HEADLINE = ("NOx", "NMVOC", "SOx", "NH3", "PM2.5")
# What the burning of fuel gives off, whatever is being made with it.
COMBUSTION_GASES = ("NOx", "SOx", "CO")
# The slices that efficiencies by size class act on. Each is what its entry in PARTICLES adds to the one before.
SIZE_CLASSES = ("PM<2.5", "PM2.5-10", "PM>10")

UNITS: dict[str, str] = {
    **dict.fromkeys(("NOx", "NMVOC", "SOx", "NH3", *PARTICLES, BLACK_CARBON, "CO"), "kt"),
    **dict.fromkeys(METALS, "t"),
    "PCDD/F": "g I-TEQ",
    **dict.fromkeys((*PAHS, PAH_TOTAL), "t"),
    **dict.fromkeys(("HCB", "PCB"), "kg"),
}
POLLUTANTS = tuple(UNITS)
COLUMN = {pollutant: column for column, pollutant in enumerate(POLLUTANTS)}

_GRAMS = {"kt": Decimal(10**9), "t": Decimal(10**6), "kg": Decimal(10**3), "g I-TEQ": Decimal(1)}
GRAMS_PER_UNIT = {pollutant: _GRAMS[unit] for pollutant, unit in UNITS.items()}

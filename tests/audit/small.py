"""A small invented project with a total, stages, own numbers, a plant and a judgement."""

import sqlite3
from contextlib import closing

import decide
from decide.audit.schema import RECORD_FILE

ODD_NAME = 'Завод "№ 1" <a:b> 100% #/\\ & Co'
TABLES = {
    "activity": """year,nfr,process,technology,abatement,fuel,label,value,unit
2020,1A2c,,,scr,gaseous,,1000,TJ
2020,2C7a,,,,,,100,kt
2020,2C1,,total,,,,1000,kt
2020,2C1,,eaf,,,,300,kt
2020,1B1b,,,,,,500,kt
2020,1B1b,quenching,,,,,500,kt
2019,2C7a,,,,,,90,kt
2021,2C7a,,,,,,110,kt
""",
    "facility_activity": 'facility,year,nfr,value,unit\n"{}",2020,2C7a,60,kt\n'.format(ODD_NAME.replace('"', '""')),
    "facility_emissions": """facility,year,nfr,pollutant,value,unit
"{0}",2020,2C7a,Pb,3,t
"{0}",2020,2C7a,PM10,12,t
""".format(ODD_NAME.replace('"', '""')),
    "factors": """nfr,fuel,pollutant,value,unit,from_year,reference
1A2c,gaseous,NOx,100,g/GJ,,Invented
1A2c,gaseous,CO,20,g/GJ,2030,Invented
""",
    "efficiencies": "nfr,abatement,pollutant,efficiency,reference\n1A2c,scr,NOx,0.8,Invented\n",
    "inventory": """judgements:
  - {nfr: 2C7a, pollutants: [Pb], fact: implied_factor_representative, value: true, reason: Invented}
  - {nfr: 2C7a, years: [1990], fact: key_category, value: true, reason: Invented}
""",
}
READERS = {
    "explain": lambda out: decide.explain(out, "2C7a", "Pb", 2020),
    "provenance": lambda out: decide.provenance(out, "2C7a", "Pb", 2020),
    "diff": lambda out: decide.diff(out, out),
    "replay": lambda out: decide.replay(out),
    "uses": lambda out: decide.uses(out, judgement=2),
}


def write_project(folder, **changes):
    folder.mkdir(exist_ok=True)
    for name, text in (TABLES | changes).items():
        (folder / f"{name}.{'yaml' if name == 'inventory' else 'csv'}").write_text(text, encoding="utf-8")
    return folder


def alter(out, script):
    with closing(sqlite3.connect(out / RECORD_FILE)) as database:
        database.executescript(script)

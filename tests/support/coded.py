"""Real coded procedures, drafted as studies."""

from functools import cache

from clearway.formats.arinc424 import open_navigation_data
from clearway.importing.coded_procedures import draft_procedure, procedures_at
from support.shared import shared

NORCAL = {"south": 36, "north": 40, "west": -124, "east": -117}


@cache
def navigation_data():
    return open_navigation_data(shared("data/navdata/FAACIFP18_260416.xz"))


def procedures_on_the_tiles(*descriptions):
    """(airport, procedure) for each procedure, such as "VOR approach", whose airport lies on terrain/norcal."""
    data = navigation_data()
    found = []
    for airport in data.keys("PA"):
        place = data.records("PA", airport)[0].position(33)
        if NORCAL["south"] <= place.latitude <= NORCAL["north"] and NORCAL["west"] <= place.longitude <= NORCAL["east"]:
            found += [(airport, name) for name, what in procedures_at(data, airport).items() if what in descriptions]
    return found


def coded_study(folder, airport, procedure, more="vegetation: 0 ft\n"):
    """Write the procedure as a study on terrain/norcal, with the open sea to its south-west declared."""
    text = draft_procedure(navigation_data(), airport, procedure).text
    text = text.replace("terrain: [terrain/]", f"terrain: [{shared('data/terrain/norcal')}]")
    sea = "sea: [{boundary: [35.9N 124.5W, 37.01N 124.5W, 37.01N 122.99W, 35.9N 122.99W]}]\n"
    path = folder / f"{airport}-{procedure}.yaml"
    path.write_text(text + sea + more, encoding="utf-8")
    return path

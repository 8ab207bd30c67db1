"""The headers by which the screening knows a column that no step reads. Each matches a `compact` header."""

import re
from unicodedata import normalize


def compact(header: str) -> str:
    """'Haul No.' is 'haulno', and 'Espèce' is 'espece'."""
    return re.sub("[^a-z0-9]", "", normalize("NFKD", header).casefold())


_ID = "(id|identifier|identifer|key)"
_NUMBER = "(number|num|no|nr|code|name|index)"
_EVENT = "(fishingevent|event|fe|tow|haul|set|trawl|transect|dive|trait|calee)"
_FISH = "(specimen|fish|otolith|individual|poisson)"
_VESSEL = "(vessel|ship|boat|navire|bateau|cfv|vrn|mmsi|imo)"
_OUTING = (
    f"({_VESSEL}|licen[cs]e|permit|skipper|captain|trip|cruise|voyage|sortie|survey|releve|agency|country)"
)
_PLACE = (
    "((sub)?area|region|zone|district|div(ision)?|major|minor|pmfc|stratum|strata|strate|grouping|locality)"
)

EVENT_ID = re.compile(f"{_EVENT}{_ID}|hauljoin")
"""One that is meant to be unique."""
EVENT_NUMBER = re.compile(f"({_EVENT}|station|stn|st){_NUMBER}?|station{_ID}|(no|numero)(de|du)?{_EVENT}")
"""One that may start again on each trip or day."""
FISH_ID = re.compile(f"{_FISH}{_ID}")
FISH_NUMBER = re.compile(f"{_FISH}{_NUMBER}|specimen|(no|numero)(de|du)?{_FISH}")
RECORD_ID = re.compile(f"(record|row|logbook|log|slip|ticket|fishticket|landing)({_ID}|{_NUMBER})|id")
ROW_COUNTER = re.compile(
    r"|x|[0-9]+|unnamed[0-9]*|row|rownames|index|(record|row)(id|number|no)?|(object|[fgo])?id"
)

OUTING = re.compile(f"(survey|fishing)?year|{_OUTING}({_ID}|{_NUMBER}|abbrev|series{_ID}?|registration.*)?")
"""Within one of these, numbers may start again."""
_OF_THE_DATABASE = "(update|validat|modif|creat|load|entry|entered|export)"
DAY = re.compile(
    f"(?!.*{_OF_THE_DATABASE}).*date.*|(trip|fishing|best|start|set|tow|haul)?day|jour|month|quarter|season|leg"
)
SAMPLE = re.compile(f"(sample|echantillon)({_ID}|{_NUMBER})?")
PLACE = re.compile(
    f"(stat|statistical|management|mgmt|fishing|nafo|ices)?{_PLACE}(stat)?(area)?({_ID}|{_NUMBER})?"
)
SURVEY = re.compile(f"(survey|releve)({_NUMBER}|abbrev|series{_ID}?)?")
VESSEL = re.compile(f"{_VESSEL}({_ID}|{_NUMBER}|registration.*)?")
SEASON = re.compile("quarter|season|trimestre|saison")
MONTH = re.compile("month|mois")
CATCH_PART = re.compile(
    "(size|length|weight|market|catch|age)?(class|category|cat|grade|group|sort)(code|id)?"
    "|lngtclass|size|sexe?(code)?|disposition|fate|utili[sz]ation(code)?|retained|stage|subsample|basket|tote|product(form|code)?"
)
"""What splits the catch of one tow."""
GEAR = re.compile("(gear|engin|fleet|fishery|sector|port)(type|code|name|sector)?")

SPECIES = re.compile(
    "(?!specid)(species|spp|sp|spec|taxon|espece)(code|cd|id|name|commonname|sciencename|scientificname|desc)?"
    "|(english|french)?commonname|scientificname.*|latinname|(itis)?tsn|(valid)?aphia(id)?|(code|nom)espece"
    "|svspp|nmfsname|fao(species)?code|asfis(code)?|species(common|latin|scientific)"
)
_COUNT = "(fish)?(counts?|freq)|n|num|numbers?|nb|nombre|effectifs?|frequence|quantity|qty|fish"
_COUNTED = "(of|de)?(fish|specimens|individuals|poissons|aged|measured|atlength|atage)"
FREQUENCY = re.compile(f"{_COUNT}|(n|no|num|number|nb|count|nombre){_COUNTED}|(hl|ca)noatlngt")
MAYBE_FREQUENCY = re.compile(
    "no|total|(total|expanded|raised|catch)(count|n|no|num|number)|countof.*|fishn|(n|no|num|number)(obs|ages|sampled)"
)
YEAR = re.compile("(survey|fishing|sample)?year|yr|annee")
SOURCE = re.compile("(data)?(source|database)(name)?")

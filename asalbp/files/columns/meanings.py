"""What else a heading says: which kind of time it holds, or which of a plant's roles it suggests."""

import re
from enum import Enum, auto

from asalbp.files.cells.words import fold, is_total
from asalbp.files.tables.headings import APART, QUANTITY, TOGETHER


class TimeKind(Enum):
    MACHINE = auto()
    STANDARD = auto()  # with rating and allowances
    MEAN = auto()
    MODEL = auto()  # "Model B"
    READING = auto()  # one of several by the stopwatch
    OBSERVED = auto()  # before rating and allowances
    TOTAL = auto()
    PART = auto()  # value-adding, walking
    WORKER = auto()
    UNSAID = auto()


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b")


# The first that matches decides.
_TIME_KINDS = {
    TimeKind.MACHINE: _words(r"machines?|m c|auto(matic)?|robot|maquina|maschinen?\w*|cur(e|ing)|unattended"),
    TimeKind.STANDARD: _words(r"standard\w*|std|sam|smv|allowed|vorgabe\w*|estandar|padrao|alloue"),
    TimeKind.MEAN: _words(r"mean|average|avg|ave|median|promedio|medi[ao]|moyen(ne)?|mittel\w*|durchschnitt\w*"),
    TimeKind.MODEL: _words(r"(model+[eo]?|product|variante?) (?!(no|nr|id|code|number)\b)\w+"),
    TimeKind.READING: re.compile(r"(^|\D )\d\d?( (s|sec|min))?$|^(min|max)(imum)?\b|\b(lowest|highest|best|worst)\b"),
    TimeKind.OBSERVED: _words(r"obs|observ\w+|measured|stopwatch|normal\w*|basic (time|min\w*)|grundzeit|ist ?zeit"),
    TimeKind.PART: _words(
        r"n?n?va|value add\w*|walk\w*|wait\w*|handling|set ?up|pick\w*|fetch\w*|travel|waste|incidental|auxiliary"
        r"|(weg|neben|haupt|rust|warte|verteil)zeit|laufen|caminar|espera|marche|attente|deplacement"
    ),
    TimeKind.WORKER: _words(r"manu[ae]l\w*|man|hand\w*|labou?r|operator|worker|operario|operateur|werker|mitarbeiter"),
}
_EACH = _words(r"each|ea|per \w+|unit|piece|pcs?|unitari[oa]|unitaire|(je|pro|por|par) \w+|(stuck|einzel)zeit")
_FACTOR = _words(r"rating|allowances?|factor|pace|performance|pfd|leistungsgrad|valoracion|suplementos?|ritmo")
_LINE_TIME = re.compile(r"cycle|takt|ciclo|zyklus|target")

_STATION = (
    r"(work ?)?stations?|stn|ws|work ?(cent(re|er)|place)|estacion(es)?|estac(ao|oes)|puesto|posto|postes?|\w*platz"
)
_ONLY = r"fix\w*|allowed|eligible|permitted|possible|required|must|only|locked|fest\w*|erlaubt\w*|fij[ao]|permitid\w+"
_ROLES = {
    "apart_from": _words(APART),
    "same_station_as": _words(TOGETHER),
    "max_copies": _words(rf"cop(y|ies)|parallel\w*|paralel\w*|duplica\w+|doubl\w+|(max|no of) ({_STATION})"),
    "allowed_stations": re.compile(rf"(?=.*\b({_ONLY})\b).*\b({_STATION}|at|to|positions?)\b|^(fixed|allowed)$"),
    "quantity": _words(QUANTITY),
    "measure": _words(
        r"space|shelf|rack|footprint|length|volume|weight|kg|area|ergo\w*|risk|strain|score|eaws|ocra|rula|reba|energy"
        r"|\w*flache|platzbedarf|gewicht|espacio|espaco|espace|peso|poids|surface"
    ),
    "station_type": _words(
        r"zon[ea]|side|type?|tipo|area|position|height|skill|machine|equipment|tool|resource|seite|bereich|lado|cote"
    ),
    "current_station": _words(rf"{_STATION}|current(ly)?|today|as is|actual|actuel"),
}


def time_kind(heading: str) -> TimeKind:
    words = fold(heading)
    kind = next((kind for kind, pattern in _TIME_KINDS.items() if pattern.search(words)), TimeKind.UNSAID)
    return TimeKind.TOTAL if kind in (TimeKind.UNSAID, TimeKind.WORKER) and is_total(heading) else kind


def is_time_for_each(heading: str) -> bool:
    return bool(_EACH.search(fold(heading))) and not is_total(heading)


def is_factor(heading: str) -> bool:
    return bool(_FACTOR.search(fold(heading)))


def is_line_time(heading: str) -> bool:
    return bool(_LINE_TIME.search(fold(heading)))


def suggested_roles(heading: str) -> list[str]:
    """The likeliest first."""
    return [role for role, pattern in _ROLES.items() if pattern.search(fold(heading))]

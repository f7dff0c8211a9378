"""What a column's heading says that it holds, in English, Spanish, Portuguese, German and French."""

import re
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache

from asalbp.files.cells.escapes import is_literal, text_of
from asalbp.files.cells.time_cells import unit_named
from asalbp.files.cells.words import fold
from asalbp.files.options import PLANT_ROLES


class Heading(Enum):
    TASK_ID = auto()  # "Task no."
    TASK = auto()  # "Operation": ids or names
    ID = auto()  # "No.": ids or a row count
    NAME = auto()
    TIME = auto()
    SHORT_TIME = auto()  # "SAM": no surer than an abbreviation that is not known here
    PREDECESSORS = auto()
    SUCCESSORS = auto()
    LINK = auto()  # "Precedence": either direction
    FROM = auto()
    TO = auto()
    SUBASSEMBLY = auto()
    ROUTE = auto()
    UNIT = auto()
    OTHER = auto()  # known to be none of these
    UNKNOWN = auto()


NAMING = (Heading.TASK_ID, Heading.TASK, Heading.ID, Heading.NAME)
TIMING = (Heading.TIME, Heading.SHORT_TIME)
LINKING = (Heading.PREDECESSORS, Heading.SUCCESSORS, Heading.LINK)

_TASK = (
    r"tasks?|operations?|ops?|elements?|activit(y|ies|es?)|jobs?|steps?|process|nodes?|tareas?|operacion(es)?"
    r"|elementos?|actividad(es)?|pasos?|tarefas?|operac(ao|oes)|atividades?|etapas?|aufgaben?|(arbeits)?vorgang|vorgange"
    r"|arbeits(gang|schritt|element)|tatigkeit(en)?|schritt|avo|taches?|etapes?"
)
_ID = r"id|ids|no|nr|num|number|numero|nummer|n|code|codigo|cod|kennung|ref|key|index|item|pos|seq|^sn|letter|label"
_TIME = (
    r"\w*times?|durations?|(time|duration)(secs?|mins?)|dur|tiempos?|duracion|tempos?|duracao"
    r"|\w*zeit(en)?|\w*dauer|temps|durees?|work content"
    r"|seconds?|secs?|minutes?|mins|hours?|segundos?|seg|minutos?|horas?|sekunden|sek|minuten|stunden|secondes?|heures?"
)
_PREDECESSORS = (
    r"pred|preds|predec\w*|predes\w*|preceded|preceding|precedents?|precedentes?|precedid[ao]s?|precedee? par|prereq\w*"
    r"|pre ?requis\w*|prerrequis\w*|antece\w*|anterior\w*|anterieur\w*|anteriorites?|prealables?"
    r"|previ[ao]s?|previous|prev|prior"
    r"|\w*vorga(e)?nger\w*|voraussetzung\w*|abhangig von|depends? (on|upon)|depende? de|must follow|follows|requires"
    r"|(comes?|do|done|starts?|be) after|despues de|depois de|blocked by"
)
_SUCCESSORS = (
    r"succ|succs|suc+es+(or|eur)\w*|succeeding|\w*nachfolge\w*|followers?|following|followed by|must precede|precedes"
    r"|precede a|next|siguientes?|seguintes?|suivante?s?|posterior\w*|posterieur\w*|subsequent\w*|dependents|blocks"
    r"|(comes?|do|done|be) before|antes de"
)
_LINK = r"prec|preced\w*|depend\w*|deps?|abhangig\w*|vorrang\w*|before|after|antes|despues|depois|avant|apres|parents?"
_ANY_LINK = f"{_PREDECESSORS}|{_SUCCESSORS}|{_LINK}"
_NOT_A_TASK_TIME = (
    r"\w*dev|deviation|sd|sigma|varian(ce|za|cia|z)|desvi\w*|\w*abweichung|ecart|cumul\w*|acumul\w*|kumul\w*|cum"
    r"|start\w*|end|ende|finish|inicio|fin|fim|debut|earliest|latest|idle|slack|remaining|ocioso|date|fecha|datum"
    r"|costs?|cost[eo]s?|custos?|kosten|couts?|price|rate|weight|peso|gewicht|poids|rpw|timestamp"
    r"|(work)?stations?|estacion|estacao|poste|arbeitsplatz"
)
_NOT_OURS = (
    r"machines?|maquinas?|maschine|tools?|operators?|operarios?|operador(es)?|operateurs?|workers?|manpower|mitarbeiter"
    r"|headcount|resources?|parts?|material|side|zone|area"
    r"|notes?|remarks?|comments?|observac\w*|bemerkung\w*|commentaires?|priority|level|status|type|rating|allowances?"
    r"|capacity|target|efficiency|product|model|revision|rev|version|skill|similar|replaces|see also|rework|copies"
)
APART = (
    r"incompat\w*|(not|never|no|cannot|nicht|nie|pas|nao) (\w+ ){0,3}(with|together|same|mit|zusammen|con|avec|com)"
    r"|apart|separa\w+|exclu\w+|conflict\w*|clash\w*|avoid\w*|away from|different station|negative zon\w+"
    r"|getrennt|unvertragl\w*|inkompat\w*"
)
TOGETHER = (
    r"together|same (work ?)?(station|place|operator|worker)|(linked|grouped|paired|combined?|coupled)( tasks?)?"
    r"|(keep|do|done|goes|go|group|pair|parallel|simultaneous|concurrent|shares?) with|^with|positive zon\w+|compatible"
    r"|zusammen|gleiche\w* station|junt[ao]s?|misma estacion|mesma estacao|meme poste"
)
_NEGATED = r"(not|never|cannot|nicht) (\w+ ){0,2}(follows?|precedes?|after|before|nach|vor)"
QUANTITY = (
    r"qty|quantity|count|freq|frequency|repeats?|repetitions?|reps|occurrences?|occ|pcs|pieces|(no|number) of times"
    r"|times per \w+|multiplier|cantidad|frecuencia|veces|quantidade|qtde?|frequencia|menge|anzahl|haufigkeit"
    r"|quantite|qte|frequence"
)


def _has(words: str) -> str:
    return rf"(?=.*\b(?:{words})\b)"


def _is(words: str) -> str:
    return rf"(?:(?:{_TASK}|{_ID}) )*(?:{words})(?: (?:{_TASK}|{_ID}))*$"


# The first that matches decides.
_RULES = [
    (heading, re.compile(pattern))
    for heading, pattern in (
        (Heading.OTHER, f"(?!{_has(_TIME)})" + _has(f"{APART}|{TOGETHER}")),
        (Heading.OTHER, _has(r"(no|number) of times|times per \w+")),
        (Heading.OTHER, _has(_NEGATED)),
        (Heading.OTHER, _has(_ANY_LINK) + _has(f"number of|no of|{_TIME}|{_NOT_A_TASK_TIME}|{_NOT_OURS}|{QUANTITY}")),
        (Heading.PREDECESSORS, _has(r"(that|which) (must )?(precedes?|comes? before)")),
        (Heading.SUCCESSORS, _has(r"(that|which) (must )?(follows?|comes? after)")),
        (Heading.SUCCESSORS, _has(_SUCCESSORS)),
        (Heading.PREDECESSORS, _has(_PREDECESSORS)),
        (Heading.LINK, _has(_LINK)),
        (Heading.FROM, _is("from|source|src|tail|origin|desde|origen|origem|origine|von|quelle") + "|de$"),
        (Heading.TO, _is("to|target|dst|head|destination|hasta|hacia|para|destino|vers|nach|zu|ziel")),
        (Heading.UNIT, r"(time )?(units?|uom)$|(unidad|unidade|unite)( de t\w+)?$|(zeit)?einheit$"),
        (Heading.OTHER, _has(_NOT_A_TASK_TIME)),
        (Heading.TIME, _has(_TIME)),
        (Heading.SHORT_TIME, r"(sam|smv|ta|t|t ?i|t ?j|te|ts|tc|ct|c t|st|tmu|min|s|mtm)( (in )?(s|min|h))?$"),
        (
            Heading.SUBASSEMBLY,
            _has(
                r"sub ?(assembl\w+|assy|ensambl\w+|conjuntos?|monta[gj]\w+)|\w*baugruppen?|sous ensembles?"
                r"|(alternative|route|choice) (group|set)"
            ),
        ),
        (Heading.OTHER, _has(f"{_NOT_OURS}|{QUANTITY}")),
        (Heading.ROUTE, _has(r"routes?|rutas?|rotas?|alternativ\w*|\w*variante?s?|options?|sub ?gra(ph|fo)\w*|gamme")),
        (
            Heading.NAME,
            _has(r"\w*name|desc|descri\w*|nombre|nome|nom|\w*bezeichnung|\w*beschreibung|libelle|designa\w*"),
        ),
        (Heading.TASK_ID, _has(_TASK) + _has(_ID) + rf"|({_TASK})s?(id|no|nr|nummer)$"),
        (Heading.TASK, _has(_TASK)),
        (Heading.ID, _has(_ID)),
        (Heading.TIME, r"\D+ (s|min|sn|dk|detik|menit|с|сек|мин|秒|分)$"),  # any word with a unit of time
    )
]


TIME_WORD = re.compile(_TIME)
STATION_NAME_HEADING = "current_station_name"


def exact_role(text: str) -> str:
    """The role of a plant's column under its heading in the instance CSV, or "" for any other heading."""
    start, colon, name = text.partition(":")
    start = start.casefold()
    if not colon:
        return start if start in PLANT_ROLES else "station_name" if start == STATION_NAME_HEADING else ""
    # 'Time:' and 'Time: manual' are a plant's own headings.
    if start == "time" and name[:1].strip():
        return "model"
    return "measure" if start == "measure" else ""


def exact_name(text: str) -> str:
    """The NAME of `measure:NAME` or `time:NAME`, or ""."""
    return text_of(text.partition(":")[2].strip()) if exact_role(text) else ""


def with_unit_bracketed(headings: list[str]) -> list[str]:
    """A lone 'Time:sec' names a unit, while 'time:Std' beside 'time:Top' names a product model."""
    models = [text for text in headings if exact_role(text) == "model"]
    if len(models) != 1 or is_literal(name := models[0][len("time:") :]) or not unit_named(name):
        return headings
    return [f"{text[:4]} ({name})" if text == models[0] else text for text in headings]


def heading(text: str) -> Heading:
    if role := exact_role(text):
        return Heading.TIME if role == "model" else Heading.OTHER
    return _heading(fold(text))


@lru_cache(maxsize=4096)
def _heading(words: str) -> Heading:
    if words.count(" ") > 9 or words[:1].isdigit():
        return Heading.UNKNOWN
    return next((kind for kind, pattern in _RULES if pattern.match(words)), Heading.UNKNOWN)


def names_a_task(text: str) -> bool:
    return bool(re.match(_has(_TASK), fold(text)))


def speaks_of_links(text: str) -> bool:
    return bool(re.match(_has(_ANY_LINK), fold(text))) and not speaks_of_pairs(text)


def speaks_of_pairs(text: str) -> bool:
    """Of tasks kept together or apart, which name one another as links do."""
    return bool(re.match(_has(f"{APART}|{TOGETHER}|{_NEGATED}|zoning"), fold(text)))


def role_count(cells: Iterable[str]) -> int:
    """How many of a task table's parts these cells name."""
    kinds = {heading(cell) for cell in cells if cell and not cell.isdecimal()}
    parts = (NAMING, TIMING, LINKING, (Heading.SUBASSEMBLY,), (Heading.ROUTE,), (Heading.FROM,), (Heading.TO,))
    return sum(not kinds.isdisjoint(part) for part in parts)

"""The words that tables use for "none", for totals and for signatures."""

import re
import unicodedata
from functools import lru_cache

from asalbp.files.cells.escapes import is_literal

_NONE = re.compile(
    r"0+( 0+)?|no(ne|thing|ne required)?|n ?a|n d|s o|k a|nan|null|set|nil|nill|false|empty|blank|not applicable"
    r"|no (pre|suc|dep)\w+|(sin|sem|sans|ohne|keine?|aucune?|pas de) (pre|suc|dep|ant|vor|nach)\w+"
    r"|ningun[ao]?|nada|no (tiene|aplica|hay)|nenhuma?|nao( ha| tem| possui)?|kein(e[rs]?)?|ohne|nichts|entfallt"
    r"|aucune?s?|neant|rien|sans|non|nessun[ao]?|geen|ingen|brak|yok|tidak ada|нет|无|なし|ø"
    r"|start|begin|inicio|inicial|debut|anfang|end|finish|fin|fim|final|ende"
)
_NO_SIGN = re.compile(r"-1|[-‐-―−－_./\\∅⌀,;\s\[\](){}]*|\[(['\"])\1\]")
_COMMON = re.compile(r"common|all|always|main|base|comun|comum|commune?|gemeinsam|alle|tod[ao]s|tou(te)?s")
_ANY = re.compile(r"any|anywhere|all|either|both|free|beliebig|alle|egal|frei|cualquiera?|qualquer|libre|tod[ao]s|tous")
_TOTAL = (
    r"(sub|sous|grand)?tota(l|ls|les|le|is|ux)|sum|suma|sumatoria|soma|somatorio|somme|(zwischen)?summe|gesamt\w*"
    r"|insgesamt|toplam|razem|totaal|jumlah|итого|всего|合计|合計|总计|σ"
)
_FIGURE = (
    r"takt(zeit)?|(cycle|ciclo)(?= t| *$)|zykluszeit|average|mean|promedio|media|moyenne|mittelwert|durchschnitt"
    r"|m(ax|in)imum|max|efficiency|eficiencia|efficacite|demand[ae]?|headcount|bottleneck|(work)?stations|stationen|estaciones|estacoes|postes|operators"
    r"|content|output|target"
)
_FILLER = (
    r"grand|sub|sous|general|geral|overall|times?|tasks?|work|line|of|all|the|number|no|theoretical|tiempos?|tempos?"
    r"|temps|zeit|de|del|do|des|du|duration|duracion|duree|dauer|s|sec|seconds|seg|min|minutes|h|sam|smv|cycle|ciclo"
)
_SUMMARY = re.compile(rf"(({_FILLER}) )*({_TOTAL}|{_FIGURE})( ({_TOTAL}|{_FIGURE}|{_FILLER}))*")
_TOTAL_WORD = re.compile(rf"\b({_TOTAL})\b")
_REMARK = re.compile(
    r"((approved|prepared|checked|reviewed|issued|signed|created|exported|generated) (by|on|at)|signature|date"
    r"|notes?|remarks?|source|page \d|(aprobado|elaborado|revisado|aprovado|preparado) por|firma|fecha|notas?|fuente"
    r"|assinatura|fonte|(erstellt|gepruft|freigegeben|genehmigt) (von|am|durch)|unterschrift|datum|hinweis|quelle"
    r"|(approuve|verifie|etabli|redige) par|visa|remarques?)\b"
)


@lru_cache(maxsize=4096)
def _fold(text: str) -> str:
    if text.isdigit():
        return text
    text = re.sub(r"#|№|\b[Nn]\.?[°º]", " no ", text)
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d_])(?=\d)", " ", text)
    bare = "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    return " ".join(re.findall(r"[^\W_]+", bare.casefold()))


def fold(text: str) -> str:
    """The first words of a text, without case, accents or punctuation: 'Durée(Sec)' gives 'duree sec'."""
    return _fold(text[:120])


def means_none(text: str) -> bool:
    if text.isdecimal():
        return not text.strip("0")
    if is_literal(text):
        return False
    # '#N/A' is a failed look-up and '?' an open point. Neither says that there is nothing.
    return bool(_NO_SIGN.fullmatch(text)) or (
        not re.search(r"[#?]", text) and bool(_NONE.fullmatch(fold(text.lower())))
    )


def is_blank(text: str) -> bool:
    """Whether a cell that may hold a number says nothing. Here 0 and -1 are numbers."""
    return not any(map(str.isdigit, text)) and means_none(text.strip())


def means_any(text: str) -> bool:
    """Whether a cell of allowed stations or of a type restricts nothing."""
    return is_blank(text) or bool(_ANY.fullmatch(fold(text)))


def means_common(text: str) -> bool:
    """Whether a subassembly or route cell says that the task is always performed."""
    return means_none(text) or (not is_literal(text) and bool(_COMMON.fullmatch(fold(text))))


def is_summary(text: str) -> bool:
    """Whether the whole text labels a total or a key figure: 'Total time (s)', but not 'Total inspection'."""
    return text in ("∑", "Σ") or bool(_SUMMARY.fullmatch(fold(text)))


def is_total(text: str) -> bool:
    return bool(_TOTAL_WORD.search(fold(text)))


def is_remark(text: str) -> bool:
    return text.endswith(":") or text.startswith(("# ", "//", "*")) or bool(_REMARK.match(fold(text)))

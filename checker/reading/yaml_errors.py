"""The YAML parser's complaints, in French and with the likely remedy."""

import yaml

from checker.errors import InputError
from checker.reading.limits import MAX_DEPTH

TOO_DEEP = f"plus de {MAX_DEPTH} niveaux d'imbrication"
_INDENTATION = "les lignes d'un même bloc doivent commencer à la même colonne"
_QUOTE = "mettez entre guillemets un texte qui contient « : » ou commence par un signe"
_CAUSES = {
    "depth": TOO_DEEP,
    "quoted scalar": "un guillemet n'est pas refermé, ou le texte contient une barre « \\ »",
    "flow sequence": "un crochet « [ » n'est pas refermé, ou il manque une virgule",
    "flow mapping": "une accolade « { » n'est pas refermée, ou il manque une virgule",
    "flow node": "il manque une valeur, ou un crochet ou une accolade n'est pas refermé",
    "simple key": "il manque « : » suivi d'une espace après la clé",
    "mapping values": f"deux-points inattendu ; {_INDENTATION} ; {_QUOTE}",
    "block mapping": f"décalage incorrect ; {_INDENTATION}",
    "block collection": f"décalage incorrect ; {_INDENTATION}",
}
# For these, the fault lies where the construct began rather than where the parser gave up.
_BLAMES_ITS_START = ("quoted scalar", "flow sequence", "flow mapping", "simple key")
_QUOTED_CHARACTERS = 60


def syntax_error(error: yaml.YAMLError, text: str, name: str) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return InputError("le fichier contient un caractère de contrôle invisible", name)
    complaint = f"{error.context} {error.problem}"
    sign = next((sign for sign in _CAUSES if sign in complaint), "")
    mark = (sign in _BLAMES_ITS_START and error.context_mark) or error.problem_mark
    line = "".join(text.split("\n", mark.line + 1)[mark.line : mark.line + 1])
    cause = _CAUSES.get(sign, _QUOTE)
    if "\t" in line[: len(line) - len(line.lstrip())]:
        cause = "la marge mêle tabulations et espaces ; n'y mettez que des espaces"
    near = f" près de « {line.strip()[:_QUOTED_CHARACTERS]} »" if line.strip() else ""
    return InputError(f"YAML illisible{near} : {cause}", name, f"ligne {mark.line + 1}")

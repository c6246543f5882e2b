"""The built-in templates, and a firm's own, which run in Jinja's sandbox."""

import contextlib
import hashlib
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

import jinja2
import jinja2.ext
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from checker import french
from checker.dossier import typography
from checker.errors import InputError
from checker.french import NBSP, megabytes
from checker.model import vocabulary
from checker.model.naming import ranges
from checker.output import system_cause
from checker.resources import REPORTS

#: A firm's templates
MAX_TEMPLATES = 200
#: Each of them
MAX_TEMPLATE_BYTES = 5_000_000
_SUFFIXES = (".html", ".css", ".txt")
_FILTERS = {
    "number": french.number,
    "quantity": french.quantity,
    "sentence": french.sentence,
    "listing": french.listing,
    "label": lambda value, group: vocabulary.label(group, value),
    "help": lambda value, group: vocabulary.values(group)[value].help,
    "ranges": lambda numbers: ", ".join(ranges(numbers)),
    "clip": french.clip,
    "fit": typography.fit,
    "cited": typography.cited,
    "date": french.long_date,
    "counted": french.counted,
    "fingerprint": typography.short_fingerprint,
    "load": typography.load_text,
}


class Templates:
    """Each file of `folder` replaces the built-in file of the same name."""

    def __init__(self, folder: Path | str | None = None) -> None:
        self._folder = folder
        self._overrides = () if folder is None else _read_folder(Path(folder))

    @property
    def fingerprint(self) -> str | None:
        if not self._overrides:
            return None
        text = "\0".join(part for override in self._overrides for part in override)
        return hashlib.sha256(text.encode()).hexdigest()

    def render(self, name: str, context: Mapping[str, object]) -> str:
        try:
            return _environment(self._overrides).get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            place = f"{error.name}, ligne {error.lineno}"
            cause = f"modèle mal écrit (message de Jinja : {error.message})"
            raise InputError(cause, self._folder, place) from error
        except Exception as error:
            if not self._overrides:
                raise
            cause = f"modèle inutilisable (message de Jinja : {error})"
            raise InputError(cause, self._folder) from error


def _read_folder(folder: Path) -> tuple[tuple[str, str], ...]:
    if not folder.is_dir():
        raise InputError("dossier de modèles introuvable", folder)
    paths = [
        path
        for pattern in ("*", "sections/*")
        for path in folder.glob(pattern)
        if path.suffix in _SUFFIXES and path.is_file()
    ]
    if len(paths) > MAX_TEMPLATES:
        raise InputError(f"plus de {MAX_TEMPLATES} modèles", folder)
    names = {path.relative_to(folder).as_posix(): path for path in paths}
    if not any((REPORTS / name).is_file() for name in names):
        raise InputError(
            "aucun fichier ne porte le nom d'un modèle de Lisière, comme theme.css ou "
            f"sections/cover.html ; les originaux sont dans {REPORTS}",
            folder,
        )
    return tuple((name, _read(names[name], folder)) for name in sorted(names))


def _read(path: Path, folder: Path) -> str:
    if not path.resolve().is_relative_to(folder.resolve()):
        raise InputError("ce lien mène hors du dossier de modèles", path)
    try:
        if path.stat().st_size > MAX_TEMPLATE_BYTES:
            raise InputError(f"modèle de plus de {megabytes(MAX_TEMPLATE_BYTES)}", path)
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise InputError("un modèle s'enregistre en UTF-8", path) from error
    except OSError as error:
        raise InputError(f"lecture impossible : {system_cause(error)}", path) from error


def _typeset(value: object) -> object:
    if isinstance(value, str) and not isinstance(value, Markup):
        return typography.typeset(value)
    return "" if value is None else value


class _Guillemets(jinja2.ext.Extension):
    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return source.replace("« ", f"«{NBSP}").replace(" »", f"{NBSP}»")


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Kept beside Python's own bytecode, and done without where that cannot be written."""

    def __init__(self) -> None:
        here = Path(__file__)
        super().__init__(str(here.with_name("__pycache__")), "template-%s.cache")
        self._settings = here.read_text("utf-8") + jinja2.__version__

    def get_source_checksum(self, source: str) -> str:
        return super().get_source_checksum(self._settings + source)

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        with contextlib.suppress(OSError):
            Path(self.directory).mkdir(exist_ok=True)
            super().dump_bytecode(bucket)


@lru_cache(maxsize=4)
def _environment(overrides: tuple[tuple[str, str], ...]) -> jinja2.Environment:
    built_in = jinja2.FileSystemLoader(REPORTS)
    environment = (ImmutableSandboxedEnvironment if overrides else jinja2.Environment)(
        loader=jinja2.ChoiceLoader(
            [
                jinja2.DictLoader(dict(overrides)),
                jinja2.PrefixLoader({"lisiere": built_in}),
                built_in,
            ]
        ),
        autoescape=jinja2.select_autoescape(disabled_extensions=("txt",), default=True),
        undefined=jinja2.StrictUndefined,
        extensions=[_Guillemets],
        bytecode_cache=None if overrides else _CompiledTemplates(),
        finalize=_typeset,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(_FILTERS)
    return environment

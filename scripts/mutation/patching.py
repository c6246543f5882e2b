"""Changes the functions of a loaded module in place: to watch them, or to give them a fault."""

import ast
import copy
import gc
import importlib
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any

import numpy as np

from scripts.mutation.mutants import Mutant, Sign, mutants_of

Observation = tuple[int, Sign]  # a node's identity, and what it showed


@cache
def _live_functions() -> dict[tuple[str, str], FunctionType]:
    found = (item for item in gc.get_objects() if type(item) is FunctionType)
    return {(item.__code__.co_filename, item.__code__.co_qualname): item for item in found}


def _rewritten(node: Any, change: Callable[[ast.AST, ast.AST], ast.AST]) -> Any:
    """A copy of a tree. `change` is given each node and its copy, and says what to put there."""
    if isinstance(node, list):
        return [_rewritten(item, change) for item in node]
    if not isinstance(node, ast.AST):
        return node
    twin = copy.copy(node)
    for field, value in ast.iter_fields(node):
        setattr(twin, field, _rewritten(value, change))
    return change(node, twin)


class Module:
    def __init__(self, name: str, skipped: set[str]) -> None:
        self.name = name
        self._loaded = importlib.import_module(f"checker.{name}")
        tree = ast.parse(Path(self._loaded.__file__).read_text(encoding="utf-8"))
        self.mutants = list(mutants_of(tree, skipped))
        self._originals: dict[FunctionType, CodeType] = {}

    @property
    def remembers(self) -> bool:
        """Whether a test may depend on a result of this module that an earlier one left cached."""
        cached = any(
            hasattr(value, "cache_clear") and value.__module__ == self._loaded.__name__
            for value in vars(self._loaded).values()
        )
        return cached or self.name.startswith("rulebook")

    def _install(self, mutant: Mutant, change: Callable[[ast.AST, ast.AST], ast.AST]) -> None:
        file, tree = self._loaded.__file__, _rewritten(mutant.function, change)
        tree.decorator_list = []
        code = compile(ast.fix_missing_locations(ast.Module([tree], [])), file, "exec")
        [body] = (c for c in code.co_consts if getattr(c, "co_name", None) == tree.name)
        function = _live_functions()[file, mutant.qualified_name]
        self._originals.setdefault(function, function.__code__)
        function.__code__ = body

    def mutate(self, mutant: Mutant) -> None:
        replacement = _rewritten(mutant.replacement, lambda _, twin: twin)
        for part in ast.walk(replacement):
            ast.copy_location(part, mutant.node)
        self._install(mutant, lambda node, twin: replacement if node is mutant.node else twin)

    def restore(self) -> None:
        for function, code in self._originals.items():
            function.__code__ = code

    def watch(self, seen: set[Observation]) -> None:
        """From now on, each witness adds what it shows to `seen`."""
        signs: dict[int, set[Sign]] = {}
        left_of: dict[int, int] = {}
        for mutant in self.mutants:
            signs.setdefault(id(mutant.witness), set()).add(mutant.sign)
            if mutant.sign == "tie":
                operands = [mutant.node.left, *mutant.node.comparators]
                left = operands[operands.index(mutant.witness) - 1]
                left_of[id(mutant.witness)] = id(left)
                signs.setdefault(id(left), set())
        latest: dict[int, Any] = {}

        def shown(key: int, value: Any) -> Iterable[Sign]:
            if key in left_of and np.any(latest[left_of[key]] == value):
                yield "tie"
            if "true" in signs[key] or "false" in signs[key]:
                yield from ("true", "false") if isinstance(value, np.ndarray) else ()
                yield "true" if isinstance(value, np.ndarray) or value else "false"

        def probe(key: int, value: Any) -> Any:
            latest[key] = value
            seen.add((key, "reached"))
            if key in closely:
                seen.update((key, sign) for sign in shown(key, value))
            return value

        def probed(node: ast.AST, twin: ast.AST) -> ast.AST:
            if id(node) not in signs:
                return twin
            return ast.Call(ast.Name("_probe", ast.Load()), [ast.Constant(id(node)), twin], [])

        closely = {key for key, asked in signs.items() if asked - {"reached"}}
        self._loaded._probe = probe
        for mutant in {mutant.function: mutant for mutant in self.mutants}.values():
            self._install(mutant, probed)

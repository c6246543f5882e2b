"""The faults to try in one Python module, and what a test must do to meet each of them."""

import ast
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import libcst
from mutmut.mutation.mutators import mutation_operators

# The other operators of mutmut alter strings, or put None where it crashes at once.
_KINDS = ("number", "name", "operator", "operator.unary", "keyword", "assignment.augmented")
_OPERATORS = [(on, operator) for on, kind, operator in mutation_operators if kind in _KINDS]
_OPPOSITES = {"min": "max", "minimum": "maximum", "argmin": "argmax", "any": "all", "floor": "ceil"}
_OPPOSITES |= {second: first for first, second in _OPPOSITES.items()}
_SWAPPED = ast.Constant | ast.BinOp | ast.UnaryOp | ast.BoolOp | ast.Compare | ast.AugAssign
_LEFT_ALONE = ast.JoinedStr | ast.Raise | ast.Assert | ast.pattern | ast.arguments
_DECIMALS = ("round", "quantity", "number")

Sign = Literal["reached", "true", "false", "tie"]
Change = tuple[ast.AST, ast.AST, Sign]


@dataclass(frozen=True)
class Mutant:
    name: str  # without a line number, so that it outlives edits elsewhere
    function: ast.FunctionDef
    qualified_name: str
    node: ast.AST
    replacement: ast.AST
    #: It can change nothing in a test unless `witness` shows `sign` there.
    witness: ast.AST
    sign: Sign


def functions(tree: ast.Module | ast.ClassDef, owner: str = "") -> Iterator[tuple[str, ast.AST]]:
    for node in tree.body:
        if isinstance(node, ast.ClassDef):
            yield from functions(node, f"{owner}{node.name}.")
        elif isinstance(node, ast.FunctionDef):
            yield owner + node.name, node


def _called(node: ast.AST) -> str | None:
    if not isinstance(node, ast.Call):
        return None
    return getattr(node.func, "id", None) or getattr(node.func, "attr", None)


def _nodes(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, _LEFT_ALONE):
        return
    yield node
    for child in ast.iter_child_nodes(node):
        decimals = _called(node) in _DECIMALS and isinstance(child, ast.Constant)
        if not decimals and child is not getattr(node, "annotation", None):
            yield from _nodes(child)


def _mutmut_variants(node: libcst.CSTNode) -> Iterator[libcst.CSTNode]:
    for on, operator in _OPERATORS:
        if isinstance(node, on):
            yield from operator(node)


def _by_mutmut(node: ast.AST) -> Iterator[Change]:
    if not isinstance(node, _SWAPPED):
        return
    if isinstance(node, ast.Constant) and not isinstance(node.value, int | float):
        return
    statement = isinstance(node, ast.stmt)
    text = ast.unparse(node)
    root = libcst.parse_statement(text).body[0] if statement else libcst.parse_expression(text)

    def parsed(variant: libcst.CSTNode) -> ast.AST:
        [found] = ast.parse(libcst.Module([]).code_for_node(variant)).body
        return found if statement else found.value

    for variant in _mutmut_variants(root):
        yield parsed(variant), node.value if statement else node, "reached"
    for rank, target in enumerate(root.comparisons if isinstance(node, ast.Compare) else ()):
        ordering = isinstance(node.ops[rank], ast.Lt | ast.LtE | ast.Gt | ast.GtE)
        witness = (node.comparators[rank], "tie") if ordering else (node, "reached")
        for part in (target, target.operator):
            for variant in _mutmut_variants(part):
                yield parsed(root.deep_replace(part, variant)), *witness


def _omissions(node: ast.AST) -> Iterator[Change]:
    """What mutmut lacks, and where leniency comes from: a check or a worst case forgotten."""
    if isinstance(node, ast.BoolOp):
        decisive: Sign = "true" if isinstance(node.op, ast.Or) else "false"
        for part in node.values:
            rest = [other for other in node.values if other is not part]
            sign = "reached" if part is node.values[-1] else decisive  # as in `found or None`
            yield rest[0] if len(rest) == 1 else ast.BoolOp(node.op, rest), part, sign
    if (name := _called(node)) in _OPPOSITES:
        opposite = ast.parse(ast.unparse(node), mode="eval").body
        setattr(opposite.func, "id" if hasattr(node.func, "id") else "attr", _OPPOSITES[name])
        yield opposite, node, "reached"
        if name.startswith(("min", "max")) and len(node.args) == 2:
            yield from ((argument, node, "reached") for argument in node.args)
    stores = isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Subscript)
    acts = isinstance(node, ast.Expr) and not isinstance(node.value, ast.Constant | ast.Yield)
    if (stores or acts or isinstance(node, ast.AugAssign)) and "yield" not in ast.unparse(node):
        yield ast.Pass(), node.value, "reached"


def _changes(node: ast.AST) -> Iterator[tuple[ast.AST, *Change]]:
    yield from ((node, *change) for change in (*_by_mutmut(node), *_omissions(node)))
    tests = [node.test] if isinstance(node, ast.If | ast.IfExp) else getattr(node, "ifs", [])
    for test in tests:
        for forced, sign in ((False, "true"), (True, "false")):
            joint = ast.BoolOp(ast.Or() if forced else ast.And(), [test, ast.Constant(forced)])
            yield test, joint, test, sign


def mutants_of(tree: ast.Module, skipped: set[str]) -> Iterator[Mutant]:
    for qualified_name, function in functions(tree):
        if function.name in skipped:
            continue
        seen: Counter[str] = Counter()
        for inner in (node for statement in function.body for node in _nodes(statement)):
            for node, replacement, witness, sign in _changes(inner):
                name = f"{qualified_name}: {ast.unparse(node)} → {ast.unparse(replacement)}"
                seen[name] += 1
                name += f" #{seen[name]}" if seen[name] > 1 else ""
                yield Mutant(name, function, qualified_name, node, replacement, witness, sign)

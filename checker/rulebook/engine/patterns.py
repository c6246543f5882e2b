"""What durable-rules is given to match, and its limits."""

import operator

Clause = tuple[str, str, int]  # comparison, property, constant
Pattern = tuple[str, tuple[Clause, ...]]  # "$and" or "$or", over clauses

COMPARISONS = {
    "$lt": operator.lt,
    "$lte": operator.le,
    "$gt": operator.gt,
    "$gte": operator.ge,
    "$eq": operator.eq,
    "$neq": operator.ne,
}
# The stack of durable-rules holds 64 matching siblings. Staying under it also keeps a ruleset far
# from its other limits, 512 keyed conditions and 252 properties.
MAX_BRANCHES = 60
LARGEST_INTEGER = 2**62


def branches(pattern: Pattern) -> int:
    return len(pattern[1]) if pattern[0] == "$or" else 1

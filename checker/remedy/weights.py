"""Preferences, not regulatory figures: the lightest plan has the least total."""

REMODEL = 1
MOW = 2

# The equipment
RELOCATE = 3
REPLACE = 4

# The garden, and what an owner does to a door herself
SEAL = TRIM = 5
MOVE = 6
CLEAR = 7
REMOVE = 12
DISMANTLE = 16

# Works
JOINERY = 40
FELL = 150
FELL_DEEP = 300
PAST_INVENTORY = 1_000_000  # after any other plan

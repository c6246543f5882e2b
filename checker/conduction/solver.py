"""The temperature of each face of a wall, over time.

Finite volumes around nodes that lie on the faces, finer towards the fire. Each step balances
enthalpy, so no heat is lost across a peak of heat capacity. Steps are implicit (BDF2), and their
length follows an estimate of their error.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.conduction.fires import Fire, black_body_w_m2
from checker.conduction.materials import (
    COLDEST_C,
    HOTTEST_C,
    ZERO_CELSIUS_K,
    AirGap,
    Floats,
    Slab,
    tabulate,
)

# Depth is counted in √s: a thickness over the square root of its diffusivity.
_CELL_GROWTH = 0.06
_FINEST_DEPTH = math.sqrt(120)
_MOST_GROWTH = 7.0  # the logarithm of the widest cell over the narrowest
_FEWEST_CELLS = 3
_LATENT_RATIO = 3  # a heat capacity this many times the cold one makes a front, and needs cells
_STEP_ERROR_K = 0.02
_STEP_ERROR_SHARE = 7e-4  # of a node's rise
_NEWTON_K = 0.5
_NEWTON_TRIES = 8
_FIRST_STEP_S = 0.02
# A node that leaves a peak of heat capacity jumps however short the step, so a step shorter than
# this is accepted whatever its error.
_JUMP_S = 1e-3
_SHORTEST_STEP_S = 1e-7
_MOST_SPARE_STEPS = 30_000
# What halving the mesh and the step may still move a peak by, in a result that is returned
SETTLED_SHARE, SETTLED_K = 0.005, 0.1
_REFINEMENTS = (2, 4)


class NotConverged(Exception):
    """The calculation has no result that can be trusted."""


@dataclass(frozen=True)
class Face:
    emissivity: float
    convection_w_m2k: float
    cooling_w_m2k: float | None = None  # replaces the convection once the fire is out


@dataclass(frozen=True)
class Problem:
    slabs: tuple[Slab, ...]  # the outermost first
    fire: Fire
    front: Face
    back: Face
    ambient_c: float
    until_s: float


@dataclass(frozen=True)
class History:
    time_s: Floats
    faces_c: Floats  # one row to a face, from the outer one to the inner one
    depths_m: Floats  # of the nodes
    last_profile_c: Floats

    @property
    def peaks_c(self) -> Floats:
        return np.asarray(self.faces_c.max(axis=1))

    @property
    def peak_times_s(self) -> Floats:
        return np.asarray(self.time_s[self.faces_c.argmax(axis=1)])


def _cell_widths(problem: Problem, refinement: int) -> Iterator[Floats]:
    """For each slab. Cells widen with depth, as the heat that reaches them smooths out."""
    depth = min(_FINEST_DEPTH, math.sqrt(problem.fire.duration_s))
    for slab in problem.slabs:
        if isinstance(slab, AirGap):
            yield np.array([slab.thickness_m])
            continue
        _, capacity, _, conductivity = tabulate(slab)
        cold = 20 - COLDEST_C
        crossed = slab.thickness_m * math.sqrt(capacity[cold] / conductivity[cold])
        growth = min(math.log1p(crossed / depth), _MOST_GROWTH)
        has_front = capacity[: cold + 300].max() > _LATENT_RATIO * capacity[cold]
        cells = growth / _CELL_GROWTH * (2 if has_front else 1)
        count = max(_FEWEST_CELLS, math.ceil(cells)) * refinement
        widths = np.exp(np.arange(count) * growth / count)
        yield widths * slab.thickness_m / widths.sum()
        depth += crossed


def _solve_tridiagonal(
    lower: list[float], diagonal: list[float], upper: list[float], right: list[float]
) -> list[float]:
    """Thomas's algorithm, with both off-diagonals negated. SciPy's would cost more to import."""
    pivot, value = diagonal[0], right[0]
    eliminated = []
    for below, middle, above, known in zip(lower, diagonal[1:], upper, right[1:], strict=True):
        ratio, value = above / pivot, value / pivot
        eliminated.append((ratio, value))
        pivot, value = middle - below * ratio, known + below * value
    value /= pivot
    solution = [value]
    solution += [value := offset + ratio * value for ratio, offset in reversed(eliminated)]
    return solution[::-1]


def _gain(
    emissivity: float, convection: float, radiation_w_m2: float, gas_c: float, near_c: float
) -> tuple[float, float]:
    """What a face gains around the temperature `near_c`, as a and b of a − b·T."""
    emitted = emissivity * black_body_w_m2(near_c)
    slope = 4 * emitted / (near_c + ZERO_CELSIUS_K)
    intercept = emissivity * radiation_w_m2 - emitted + slope * near_c + convection * gas_c
    return intercept, slope + convection


class _Mesh:
    def __init__(self, problem: Problem, refinement: int) -> None:
        self._problem, self._newton_k = problem, _NEWTON_K / refinement**3
        by_slab = list(_cell_widths(problem, refinement))
        widths, counts = np.concatenate(by_slab), [len(cells) for cells in by_slab]
        self.faces = np.cumsum([0, *counts])
        self.depths_m = np.concatenate([[0], widths.cumsum()])
        self._table = np.hstack([tabulate(slab) for slab in problem.slabs])
        # A node reads the cell behind it (row 0) and the cell before it (row 1). The two outer
        # nodes lack one, which weighs nothing.
        starts = np.repeat(np.arange(len(counts)) * (HOTTEST_C - COLDEST_C), counts)
        self._columns = np.array([[*starts, 0], [0, *starts]])
        half, inverse = (np.array([[*row, 0], [0, *row]]) for row in (widths / 2, 1 / widths))
        self._weights = np.array([half, half, inverse, inverse])
        self._ambient = black_body_w_m2(problem.ambient_c), problem.ambient_c

    def _lines(self, profile: Floats) -> Floats:
        columns = (profile - COLDEST_C).astype(np.intp) + self._columns
        lines: Floats = self._table.take(columns, axis=1, mode="clip") * self._weights
        return lines

    def enthalpy(self, profile: Floats) -> Floats:
        """Each node's, in J/m²."""
        intercept, slope, _, _ = self._lines(profile).sum(axis=1)
        return np.asarray(intercept + slope * profile)

    def step(
        self, time_s: float, rate: float, past: Floats, guess: Floats
    ) -> tuple[Floats, Floats] | None:
        """The profile and enthalpy H for which each node gains `rate`·H − `past`, if found."""
        problem = self._problem
        front, back, fire = problem.front, problem.back, problem.fire
        if time_s <= fire.duration_s:
            outside = front.convection_w_m2k, *fire.at(time_s, problem.ambient_c)
        else:
            outside = front.cooling_w_m2k or front.convection_w_m2k, *self._ambient
        for _ in range(_NEWTON_TRIES):
            lines = self._lines(guess)
            stored, capacity, potential, conductance = lines[:, 0] + lines[:, 1]
            right = past - rate * stored - potential
            right[1:] += lines[2, 0, :-1]
            right[:-1] += lines[2, 1, 1:]
            diagonal, known = (rate * capacity + conductance).tolist(), right.tolist()
            gains = (
                _gain(front.emissivity, *outside, guess.item(0)),
                _gain(back.emissivity, back.convection_w_m2k, *self._ambient, guess.item(-1)),
            )
            for node, (intercept, slope) in zip((0, -1), gains, strict=True):
                known[node] += intercept
                diagonal[node] += slope
            lower, upper = lines[3, 0, :-1].tolist(), lines[3, 1, 1:].tolist()
            solution = _solve_tridiagonal(lower, diagonal, upper, known)
            if not COLDEST_C < min(solution) <= max(solution) < HOTTEST_C:
                return None
            profile = np.array(solution)
            if abs(profile - guess).max() < self._newton_k:
                # The enthalpy that was balanced, so that the next step makes up for any rest.
                return profile, stored + capacity * profile
            guess = profile
        return None


_State = tuple[float, Floats, Floats]  # an instant, its profile and its enthalpy


def _advance(mesh: _Mesh, states: list[_State], time_s: float) -> tuple[_State, Floats] | None:
    """The state at `time_s` from up to three before it, and each node's error in kelvins."""
    now, profile, enthalpy = states[-1]
    length = time_s - now
    rate, past, guess = 1 / length, enthalpy / length, profile
    if len(states) > 1:
        then, earlier, earlier_enthalpy = states[-2]
        ratio = length / (now - then)
        rate = (1 + 2 * ratio) / (1 + ratio) / length
        past = past * (1 + ratio) - earlier_enthalpy * (ratio * ratio / (1 + ratio) / length)
        slope = (profile - earlier) / (now - then)
        if len(states) > 2:
            first, earliest, _ = states[-3]
            bend = slope - (earlier - earliest) / (then - first)
            slope += bend * ((time_s - then) / (now - first))
        guess = profile + slope * length
    found = mesh.step(time_s, rate, past, guess)
    if found is None:
        return None
    # The gap between the result and its extrapolation measures the step's own error.
    return (time_s, *found), (found[0] - guess) / (1 + rate * (time_s - states[0][0]))


def _march(
    problem: Problem, mesh: _Mesh, refinement: int, instants_s: Sequence[float]
) -> Iterator[_State]:
    fire, ambient = problem.fire, problem.ambient_c
    stops = {*instants_s, *fire.corners_s, fire.duration_s, problem.until_s}
    spare_steps = _MOST_SPARE_STEPS + len(stops)
    start = np.full(len(mesh.depths_m), float(ambient))
    states = [(0.0, start, mesh.enthalpy(start))]
    length = _FIRST_STEP_S
    yield states[0]
    for stop in sorted(time for time in stops if 0 < time <= problem.until_s):
        while (left := stop - states[-1][0]) > _SHORTEST_STEP_S:
            spare_steps -= 1
            if length < _SHORTEST_STEP_S or spare_steps < 0:
                raise NotConverged
            steps = math.ceil(left / length)
            found = _advance(mesh, states, stop if steps == 1 else states[-1][0] + left / steps)
            if found is None:
                length = left / steps / 3
                continue
            state, errors = found
            errors /= _STEP_ERROR_K + _STEP_ERROR_SHARE * abs(state[1] - ambient)
            # The error goes as the cube of the step, so eight times less halves it.
            excess = float(abs(errors).sum()) / len(errors) * refinement**3
            length = left / steps * min(2, max(0.2, 0.8 / (excess + 1e-9) ** (1 / 3)))
            if excess <= 1 or left / steps < _JUMP_S:
                states, length = [*states[-2:], state], max(length, _JUMP_S / 2)
                yield state
        if stop == fire.duration_s:  # what came before says nothing of the cooling
            states, length = states[-1:], _FIRST_STEP_S


def solve(
    problem: Problem,
    refinement: int = 1,
    instants_s: Sequence[float] = (),
    enough_s: float = math.inf,
) -> History:
    """Follow the wall from the ambient, with the mesh and the step divided by `refinement`.

    Steps land on each of `instants_s`. From `enough_s` on, the run ends as soon as no face can
    get hotter than it has been. Raises `NotConverged`.
    """
    mesh = _Mesh(problem, refinement)
    times, faces = [], []
    inner_peak = -math.inf
    enough_s = max(enough_s, problem.fire.duration_s)
    for time_s, profile, _ in _march(problem, mesh, refinement, instants_s):
        times.append(time_s)
        faces.append(profile[mesh.faces])
        inner_peak = max(inner_peak, profile.item(-1))
        # Without a fire, nothing in the wall ever exceeds its hottest point of now.
        if time_s >= enough_s and profile.max() <= inner_peak:
            break
    return History(np.array(times), np.array(faces).T, mesh.depths_m, profile)


def solve_until_settled(problem: Problem, instants_s: Sequence[float] = ()) -> History:
    """Halve the mesh and the step until the peaks stay put. Raises `NotConverged`."""
    peaks = solve(problem).peaks_c
    for refinement in _REFINEMENTS:
        history = solve(problem, refinement, instants_s)
        allowed = SETTLED_K + SETTLED_SHARE * abs(history.peaks_c - problem.ambient_c)
        if (abs(history.peaks_c - peaks) <= allowed).all():
            return history
        peaks = history.peaks_c
    raise NotConverged

"""The array types that the calculations exchange."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
Plan = NDArray[np.complex128]  # points of the site plan, as x + iy

"""The deflection that a floor or roof open to view may have: SP 20.13330, table Д.1, item 2а."""

import numpy as np

from xlnlm.numeric import Values

_DENOMINATORS = np.array([120, 150, 200, 250, 300])
_SPANS = {False: np.array([1e3, 3e3, 6e3, 24e3, 36e3]), True: np.array([1e3, 3e3, 6e3, 12e3, 24e3])}


def deflection_limit(span: Values, low_room: bool = False) -> Values:
    """mm, under long-term loads. A `low_room` is up to 6 m high. A cantilever's span is twice its length."""
    spans = _SPANS[low_room]
    within = np.clip(span, spans[0], spans[-1])
    return np.interp(within, spans, spans / _DENOMINATORS) * span / within

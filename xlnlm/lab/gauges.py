"""From the readings of several gauges to one shortening. Rows are load steps; NaN is no reading."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlnlm.numeric import Array, Index, Mask

SMALLEST_TRAVEL = 1e-9  # mm: less is the rounding of a subtraction


@dataclass(frozen=True, eq=False)
class Gauges:
    readings: Array  # mm, a column for each gauge

    @cached_property
    def zero_row(self) -> int:
        """The first row with a reading. Every gauge is measured from it."""
        return int(np.argmax(~np.isnan(self.readings).all(axis=1)))

    @cached_property
    def in_use(self) -> Index:
        return np.flatnonzero(~np.isnan(self.readings[self.zero_row]))

    @cached_property
    def without_zero(self) -> Index:
        return np.flatnonzero(np.isnan(self.readings[self.zero_row]) & ~np.isnan(self.readings).all(axis=0))

    @cached_property
    def _travel(self) -> Array:
        return (self.readings - self.readings[self.zero_row])[:, self.in_use]

    @cached_property
    def counts_down(self) -> Mask:
        """For each gauge in use. The median decides, so that one wild reading cannot turn a gauge round."""
        middles = [np.nanmedian(travel) or np.nanmean(travel) for travel in self._travel.T]
        return np.array(middles) < 0

    @cached_property
    def own(self) -> Array:
        """The shortening that each gauge in use shows."""
        return np.where(self.counts_down, -self._travel, self._travel)

    @cached_property
    def is_read(self) -> Mask:
        return ~np.isnan(self.own).all(axis=1)

    @cached_property
    def mean(self) -> Array:
        """A gauge that is not read advances by the others' mean step, so the mean does not jump when one drops out."""
        mean, last = np.full(len(self.own), np.nan), np.zeros(self.in_use.size)
        for row in np.flatnonzero(self.is_read).tolist():
            own = self.own[row]
            read = ~np.isnan(own)
            last = own if read.all() else np.where(read, own, last + (own - last)[read].mean())
            mean[row] = last.sum() / last.size
        return mean

    @cached_property
    def deviations(self) -> Array:
        """Each gauge's departure from the mean, as a share of it; 0 where there is nothing to compare."""
        mean = np.where(self.mean > SMALLEST_TRAVEL, self.mean, np.nan)[:, None]
        return np.nan_to_num(np.abs(self.own - mean) / mean)

"""What the plots of a sampler's draws show (Res. Doc. 2018/038, Figs. E.25 to E.27)."""

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

from stocktake.common.arrays import Floats

RUNNING_LEVELS = (0.025, 0.5, 0.975)


def autocorrelation(series: Floats, lags: int) -> Floats:
    """Along the last axis, at lags 0 to `lags`: each sum of products about the mean, over that at lag 0.

    A constant series has none, and gives NaN.
    """
    size = next_fast_len(series.shape[-1] + lags)  # padded, so that no product wraps around
    spectrum = rfft(series - series.mean(axis=-1, keepdims=True), size)
    products = irfft(np.abs(spectrum) ** 2, size)[..., : lags + 1]
    varies = np.ptp(series, axis=-1, keepdims=True) > 0
    return products / np.where(varies, products[..., :1], np.nan)


def running_quantiles(chains: Floats, lengths: np.ndarray) -> Floats:
    """Levels by chains by `lengths`: the `RUNNING_LEVELS` quantiles of so many first draws of each chain."""
    return np.stack([_quantiles(chains[:, :length], np.array(RUNNING_LEVELS)) for length in lengths], axis=-1)


def segment_quantiles(chains: Floats, segments: int, levels: Floats) -> Floats:
    """Levels by chains by segments: the quantiles of each chain's consecutive parts."""
    return np.stack([_quantiles(part, levels) for part in np.array_split(chains, segments, axis=1)], axis=-1)


def _quantiles(chains: Floats, levels: Floats) -> Floats:
    """As `np.quantile` along each chain, which is several times slower than a sort."""
    ordered, places = np.sort(chains, axis=1).T, levels * (chains.shape[1] - 1)
    below, above = ordered[np.floor(places).astype(int)], ordered[np.ceil(places).astype(int)]
    return below + (places % 1)[:, None] * (above - below)

"""Many two-parameter Weibull fits at once."""

import numpy as np

_LARGEST_SHAPE = 1e4  # equal samples have no finite maximum-likelihood shape


def fit_weibull(samples: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Maximum-likelihood shape and scale for each row of positive ``samples``."""
    logs = np.log(samples)
    top = logs.max(axis=-1, keepdims=True)
    logs -= top  # powers of the samples now lie in (0, 1] and cannot overflow
    target = -logs.mean(axis=-1)
    # The shape k solves 1/k = target + (the mean of logs weighted by x^k). That mean is negative,
    # so 1/target lies below the root, from where Newton's steps rise to it.
    shape = 1 / np.maximum(target, 1 / _LARGEST_SHAPE)
    for _ in range(100):
        weights = np.exp(shape[..., None] * logs)
        weights /= weights.sum(axis=-1, keepdims=True)
        mean = (weights * logs).sum(axis=-1)
        variance = (weights * (logs - mean[..., None]) ** 2).sum(axis=-1)
        step = (1 / shape - target - mean) / (variance + shape**-2)
        previous, shape = shape, np.clip(shape + step, shape / 2, _LARGEST_SHAPE)
        if (np.abs(shape - previous) <= 1e-12 * shape).all():
            break
    power_mean = np.exp(shape[..., None] * logs).mean(axis=-1)
    return shape, np.exp(top[..., 0] + np.log(power_mean) / shape)

"""Filters and smooths with statsmodels, as an outside reference.

Standard input has seven matrices, one to a line, with semicolons between rows: the transition,
the shocks' covariance, the observation matrix, the noise variances, the first state's mean and
covariance, and the data. The output is the log likelihood, then a line for each period with the
smoothed means and the smoothed covariance.
"""

import sys

import numpy as np
from statsmodels.tsa.statespace.kalman_smoother import KalmanSmoother

transition, shocks, observation, noise, mean, covariance, data = (
    np.array([row.split() for row in line.split(";")], dtype=float) for line in sys.stdin
)
size = len(transition)
model = KalmanSmoother(k_endog=data.shape[1], k_states=size, tolerance=0)
model.bind(data)
model["transition"] = transition
model["selection"] = np.eye(size)
model["state_cov"] = shocks
model["design"] = observation
model["obs_cov"] = np.diag(noise[0])
model.initialize_known(mean[0], covariance)
result = model.smooth()
print(result.llf_obs.sum())
for t in range(len(data)):
    print(*result.smoothed_state[:, t], *result.smoothed_state_cov[:, :, t].ravel())

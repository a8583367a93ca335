"""Time one workload in hmmlearn: run_hmmlearn.py hmmlearn WORKLOAD FILE SECONDS.

It prints lines of "bench name=value", and none when hmmlearn is not installed.
"""

import gc
import platform
import sys
from collections.abc import Callable
from time import perf_counter
from typing import Any

try:
    import hmmlearn
    import numpy as np
    from hmmlearn.hmm import GaussianHMM
except ImportError:
    sys.exit()


def normal_hmm(states: int) -> GaussianHMM:
    """The starting model, with the faster of the two implementations and no priors."""
    model = GaussianHMM(states, implementation="scaling", init_params="", covars_prior=0, n_iter=5, tol=-np.inf)
    model.startprob_ = np.full(states, 1 / states)
    model.transmat_ = np.where(np.eye(states), 0.9, 0.1 / (states - 1))
    model.means_ = 2.0 * np.arange(states)[:, None]
    model.covars_ = np.ones((states, 1))
    return model


def measure_once(call: Callable[[], Any]) -> tuple[float, Any]:
    gc.collect()
    start = perf_counter()
    result = call()
    return perf_counter() - start, result


def main(name: str, path: str, budget: float) -> None:
    _, kind, states = name.split("-")
    x = np.loadtxt(path)[:, None]
    model = normal_hmm(int(states))
    call, answer = {
        "viterbi": (lambda: model.decode(x), lambda r: {"logLikelihood": r[0], "stateSum": (r[1] + 1).sum()}),
        "smooth": (lambda: model.score_samples(x), lambda r: {"logLikelihood": r[0], "squares": (r[1] ** 2).sum()}),
        "fit": (
            lambda: normal_hmm(int(states)).fit(x),
            lambda r: {
                "iterations": r.monitor_.iter,
                "firstMean": r.means_[0, 0],
                "lastMean": r.means_[-1, 0],
                "firstVariance": r.covars_[0, 0, 0],
            },
        ),
    }[kind]

    first, result = measure_once(call)
    times = [first]
    # Warming up gains nothing that shows in a call of many seconds.
    if first < 2 * budget:
        start = perf_counter()
        times = [measure_once(call)[0]]
        while perf_counter() - start < budget:
            times.append(measure_once(call)[0])

    print(f"bench version=hmmlearn {hmmlearn.__version__} (Python {platform.python_version()}, NumPy {np.__version__})")
    for key, value in {"seconds": sorted(times)[len(times) // 2], **answer(result)}.items():
        print(f"bench {key}={float(value)!r}")


main(sys.argv[2], sys.argv[3], float(sys.argv[4]))

"""Prints test-data/extremes.tsv: correctly rounded powers, log10, and functions of awkward doubles.

python3 extremes.py SEED CASES_PER_BAND      (needs gmpy2; the table in use is seed 1 with 25 cases)
"""
import math
import random
import sys

import gmpy2

gmpy2.set_context(gmpy2.context(precision=200))
rng = random.Random(int(sys.argv[1]))
MAX, TINY, EPS = sys.float_info.max, 5e-324, 2.0**-52
AWKWARD = [0.0, TINY, 3 * TINY, 2.0**-1022, 1e-200, 2.0**-537, 1e-60, EPS, 2.0**-27, 0.5, 0.6, 0.8, 0.5**0.5]
AWKWARD += [1 - EPS / 2, 1.0, 1 + EPS, math.pi / 2, math.pi, 22.0, 355.0, 709.9, 745.0, 1440.0, 1e11, 2.0**53]
AWKWARD += [1e22, 1e60, 2.0**512, MAX / 2, MAX]
PERIODIC = "exp sin cos tan sinh cosh tanh".split()
FUNCTIONS = PERIODIC + "abs arg sqrt ln log10 asin acos atan asinh acosh atanh".split()


def signed(x):
    return rng.choice([x, -x])


def both(part):
    return complex(signed(part()), signed(part()))


def everyday():
    return both(lambda: rng.randint(1, 10000) / 1000)


def awkward():
    return both(lambda: rng.choice(AWKWARD))


def wide():
    return both(lambda: 10 ** rng.uniform(-320, 308))


def on_circle():
    angle = rng.uniform(-math.pi, math.pi)
    return complex(math.cos(angle), math.sin(angle))


POWERS = {
    "everyday": lambda: (everyday(), everyday()),
    "whole": lambda: (everyday(), complex(rng.randint(-400, 400) or 1)),
    "gaussian": lambda: (both(lambda: rng.randint(1, 9)), complex(rng.randint(1, 14))),
    "circle": lambda: (on_circle(), complex(signed(round(10 ** rng.uniform(0, 10))))),
    "real": lambda: (complex(everyday().real), complex(everyday().real * 30)),
    "wide": lambda: (wide(), rng.choice([everyday() / 10, complex(rng.choice([-3, -2, -1, 2, 3, 0.5]))])),
}


def text(x):
    return repr(float(x)).replace("inf", "Infinity")


def emit(op, band, z, w, result):
    second = ["", ""] if w is None else [text(w.real), text(w.imag)]
    print("\t".join([op, band, text(z.real), text(z.imag), *second, text(result.real), text(result.imag)]))


def exact(z):
    return gmpy2.mpc(gmpy2.mpfr(z.real), gmpy2.mpfr(z.imag))


def function(op, z):
    if op == "abs":
        return abs(exact(z))
    return getattr(gmpy2, {"ln": "log", "arg": "phase"}.get(op, op))(exact(z))


print("op\tband\tz_re\tz_im\tw_re\tw_im\tre\tim")
for _ in range(int(sys.argv[2])):
    for band, make in POWERS.items():
        z, w = make()
        emit("pow", band, z, w, exact(z) ** exact(w))
    for band, make in {"everyday": everyday, "wide": wide, "circle": on_circle}.items():
        z = make()
        emit("log10", band, z, None, function("log10", z))
    for op in FUNCTIONS:
        z = awkward()
        growth = z.real if op == "exp" or op.endswith("h") else z.imag
        if op not in PERIODIC or abs(growth) < 1e4:  # beyond that MPC takes minutes
            emit(op, "awkward", z, None, function(op, z))
    z, w = awkward(), awkward()
    emit("mul", "awkward", z, w, exact(z) * exact(w))
    if w:
        emit("div", "awkward", z, w, exact(z) / exact(w))

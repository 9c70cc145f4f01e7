"""Cubic graphs as products of f, from their LCF notation."""

LCF = {
    "Heawood": [5, -5] * 7,
    "Moebius-Kantor": [5, -5] * 8,
    "Pappus": [5, 7, -7, 7, -7, -5] * 3,
    "McGee": [12, 7, -7] * 8,
    "Tutte-Coxeter": [-13, -9, 7, -7, 9, 13] * 5,
    "Foster 60": [12, -17, -12, 25, 17, -26, -9, 9, -25, 26] * 6,
    "Harries": [-29, -19, -13, 13, 21, -27, 27, 33, -13, 13, 19, -21, -33, 29] * 5,
}


def graph(name: str, f: str = "f") -> str:
    """The indices are c0, c1, …"""
    size = len(LCF[name])
    return "*".join(
        f"{f}(c{(k - 1) % size},c{k},c{size + min(k, (k + step) % size)})"
        for k, step in enumerate(LCF[name])
    )

"""Three gluons in SU(3): their multiplets, one projector, and a colour correlator at work."""

import orthocolor

for summand in orthocolor.Product("g^3", nc=3).summands:
    print(summand.multiplicity, "x", summand.name)

projector = orthocolor.ProjectorSet("g g g", nc=3)["8 27 64"]
print(projector.label, "has", len(projector.expand()), "terms")

basis = orthocolor.Basis("g g > g g", nc=3)
amplitude = basis.projection_operator(["tr(1,2,3,4)", "tr(1,4,3,2)"])([1.0, 1.0])
exchanged = basis.correlator_operator(1, 3)(amplitude)
print("<M| T1.T3 |M> =", round(sum(a * b for a, b in zip(amplitude, exchanged)), 10))

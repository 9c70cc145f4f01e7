"""Uses the Python package of release 1.0.0. It must print the same in every later one."""

import json

import orthocolor as oc
from orthocolor import Projectors, YoungTools

found = {}

ten = oc.Irrep(text="10", nc=3)
found["irrep"] = [ten.name, ten.dim, ten.casimir, ten.first_occurrence, ten.conjugate().name]
found["rows"] = [ten.quark, ten.antiquark, ten.rows, ten.dynkin, str(ten), ten.write(format="text")]
found["general"] = [oc.Irrep("[2;1,1]").dim, oc.Irrep("g") == oc.Irrep("[1;1]")]

product = oc.Product("g^3", nc=3, solver="z3")
found["summands"] = [(one.irrep.dim, one.name, one.multiplicity) for one in product.summands]
history = product.history("8 8s 27")
found["history"] = [product.count, history.index, history.label, history.vertices]
found["multiplets"] = [one.name for one in history.multiplets]
found["endings"] = [one.label for one in product.ending_in(name="10b")]

projectors = oc.ProjectorSet(partons="q g", method="steps")
found["projectors"] = [(one.index, one.label, one.norm2, one.smallest_nc) for one in projectors]
tensor = projectors[-1].expand()
found["terms"] = [(term.coefficient, term.structure, term.successors) for term in tensor]
found["tensor"] = [tensor.value(k=1, nc=5), tensor.write(format="text"), len(tensor)]
found["written"] = json.loads(projectors[0].write(format="json", expand=True))

octet = oc.ProjectorSet("q qbar", nc=2)["q g"]
image = octet.project([1, 2j, 3, 4]) + [octet.component(colours=[1, 2, 1, 2])]
found["image"] = [(value.real, value.imag) for value in image]
found["clebsch"] = [octet.clebsch_gordan(leg=2).shape, sorted(octet.clebsch_gordan(2).entries)]

basis = oc.Basis(process="q g > q g")
found["basis"] = [basis.count, len(basis), basis.legs, basis.nc, basis[1].histories[1].label]
found["correlator"] = list(basis.correlator(i=1, j=4))
found["permutation"] = list(basis.permutation(legs=[1, 4, 3, 2]))
found["emission"] = [basis.emission(leg=2).shape, list(basis.emission(2))]
found["project"] = basis.project(expression="t(2,4,3,1)")
found["sixj"] = list(oc.sixj(left=oc.Irrep("q"), partons="g g", right=oc.Irrep("q")))

su3 = oc.Basis("q g > q g", nc=3)
found["doubles"] = su3.correlator(1, 4, orthonormal=True).doubles()
found["operators"] = [
    su3.correlator_operator(1, 4)([1.0, 2.0, 3.0]),
    su3.permutation_operator([1, 4, 3, 2])(vector=[1.0, 2.0, 3.0]),
    su3.projection_operator(expressions=["t(2,4,3,1)", "t(4,2,3,1)"])([1.0, -2.0]),
]

oc.set_threads(threads=2)
oc.write_folder("projectors", "g g", "out", expand=True, nc=3)
found["commands"] = [
    oc.run("correlators", "q > q", pair=(1, 2)),
    oc.run_json("search", "g^3", nc=3, last=1, max_dim=8, limit=5),
    oc.verify(folder="out", cross_check=True),
]

quark, gluon = YoungTools.YoungTableau([1], 3), YoungTools.YoungTableau([2, 1], 3)
found["orthobase"] = [(one.dim_txt, one.parent1.dim_txt) for one in quark * gluon * gluon]
Projectors(quark * gluon, "results").run()
found["results"] = oc.verify("results")

found["errors"] = []
oc.set_progress(listener=lambda stage, fraction: True)
for text in "[2,1]", "g^100", "g^10":
    try:
        oc.Product(text)
    except oc.Error as error:
        found["errors"].append([type(error).__name__, isinstance(error, ValueError)])

print(json.dumps(found))

"""Young tableaux with the interface of OrthoBase (B. Chargeishvili)."""

import logging
from functools import cached_property
from typing import Any, Iterator, Optional, Sequence, Union

from .commands import run
from .young import History, Irrep, Lazy, Product


def log(level: int, message: str) -> None:
    """Scripts may have set the level of either logger."""
    for name in ("orthocolor", "OrthoBase"):
        if logging.getLogger(name).isEnabledFor(level):
            logging.getLogger(name).log(level, message)
            return


class YoungTableau:
    """An irrep of SU(Nc), given by the lengths of its columns."""

    def __init__(self, columns: Union[Sequence[int], Irrep], Nc: int) -> None:
        self.Nc = Nc
        self.irrep = (
            columns
            if isinstance(columns, Irrep)
            else Irrep(f"cols({','.join(map(str, columns))})", Nc)
        )
        self.dim_txt = self.irrep.name
        self.parent1: Optional[YoungTableau] = None
        self.parent2: Optional[YoungTableau] = None
        self.label: Optional[str] = None  # of its history, if it comes from a product

    @property
    def dim(self) -> int:
        return int(self.irrep.dim)

    @property
    def first_occ(self) -> Optional[int]:
        return self.irrep.first_occurrence

    @cached_property
    def decomposition(self) -> tuple["YoungTableau", "YoungTableau", list["YoungTableau"]]:
        """The quark diagram, the antiquark diagram, and the other multiplets in their product."""
        quark, antiquark = str(self.irrep).split(";")
        first = YoungTableau(Irrep(quark + ";]", self.Nc), self.Nc)
        second = YoungTableau(Irrep("[;" + antiquark, self.Nc), self.Nc)
        return first, second, [other for other in first * second if other != self]

    def decompose(self) -> tuple["YoungTableau", "YoungTableau", list["YoungTableau"]]:
        return self.decomposition

    def conjugate(self) -> "YoungTableau":
        return YoungTableau(self.irrep.conjugate(), self.Nc)

    def parent_list(self) -> list["YoungTableau"]:
        """Both parents, then those of the first, and so on back to the first two factors."""
        if self.parent1 is None or self.parent2 is None:
            return []
        return [self.parent1, self.parent2] + self.parent1.parent_list()

    def print(self, latex: bool = False) -> None:
        print(self.irrep.write("latex" if latex else "text"), end="")

    def __iter__(self) -> Iterator[tuple[tuple[int, int], int]]:
        """(row, column), both from 0, and the number of each cell, from 1 along the rows."""
        places = [
            (row, column) for row, length in enumerate(self.irrep.rows) for column in range(length)
        ]
        return zip(places, range(1, len(places) + 1))

    def __mul__(self, other: Union["YoungTableau", "YoungTableaux"]) -> "YoungTableaux":
        return YoungTableaux([self]) * other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, YoungTableau) and self.irrep == other.irrep

    def __hash__(self) -> int:
        return hash(self.irrep)

    def __repr__(self) -> str:
        return self.dim_txt


class YoungTableaux:
    """A product. Its multiplets are made one at a time, when asked for."""

    def __init__(self, factors: Sequence[YoungTableau]) -> None:
        if len({factor.Nc for factor in factors}) != 1:
            raise ValueError("the factors of a product need one and the same Nc")
        self.factors = list(factors)
        self.Nc = factors[0].Nc
        self.text = "*".join(str(factor.irrep) for factor in factors)

    @cached_property
    def _product(self) -> Product:
        log(logging.DEBUG, f"decomposing {self.text} in SU({self.Nc})")
        return Product(self.text, self.Nc)

    @cached_property
    def _names(self) -> dict[Irrep, str]:
        return {summand.irrep: summand.name for summand in self._product.summands}

    def _tableau(self, history: History) -> YoungTableau:
        words = history.label.split()
        last = self.factors[0]
        for leg in range(1, len(self.factors)):
            parent, last = last, YoungTableau(history.multiplets[leg], self.Nc)
            last.parent1, last.parent2 = parent, self.factors[leg]
            last.label = " ".join(words[: leg + 1])
        if last.parent1 is not None:
            last.dim_txt = self._names[last.irrep]
        return last

    @property
    def _all(self) -> Lazy[YoungTableau]:
        return Lazy(self._product.count, lambda k: self._tableau(self._product.history(k)))

    def __getitem__(self, key: Union[int, slice, str]) -> Any:
        """By number, or all that have a name: a list, which is lazy if it is very long."""
        if not isinstance(key, str):
            return self._all[key]
        histories = self._product.ending_in(key)
        found = Lazy(histories.count, lambda k: self._tableau(histories[k]))
        return list(found) if found.count <= 1000 else found

    def __len__(self) -> int:
        return self._product.count

    def __iter__(self) -> Iterator[YoungTableau]:
        return iter(self._all)

    def __mul__(self, other: Union[YoungTableau, "YoungTableaux"]) -> "YoungTableaux":
        if isinstance(other, YoungTableau):
            return YoungTableaux(self.factors + [other])
        if isinstance(other, YoungTableaux):
            return YoungTableaux(self.factors + other.factors)
        return NotImplemented

    def print(self, latex: bool = False) -> None:
        print(run("decompose", self.text, nc=self.Nc, format="latex" if latex else "text"), end="")

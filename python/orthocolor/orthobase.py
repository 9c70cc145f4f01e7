"""Projectors with the interface of OrthoBase (B. Chargeishvili)."""

import logging
from typing import Optional

from .commands import Folder, write_folder
from .YoungTools import YoungTableaux, log


class Projectors:
    """Writes the projectors of a product of gluons, quarks and antiquarks into a result folder."""

    def __init__(self, multiplets: YoungTableaux, path: Folder) -> None:
        self.multiplets = multiplets
        self.path = path
        self.parallel_evaluation = False
        self.nodes: list[str] = []
        self.mpi_np: Optional[int] = None
        self.mpirun_options: list[str] = []
        self.FORM_np = 1  # only the birdtracks method runs FORM
        self.method = "steps"
        self.solver = "direct"
        self.expand: Optional[bool] = None  # None: up to the size of four gluons

    def run(self) -> None:
        lines = sum(
            sum(factor.irrep.quark + factor.irrep.antiquark) for factor in self.multiplets.factors
        )
        expand = lines <= 8 if self.expand is None else self.expand
        ranks = None
        if self.parallel_evaluation:
            ranks = self.mpi_np or len(self.nodes) or 2
        log(
            logging.INFO,
            f"writing {'expanded' if expand else 'factored'} projectors to {self.path}",
        )
        write_folder(
            "projectors",
            self.multiplets.text,
            self.path,
            np=ranks,
            hosts=self.nodes if ranks else (),
            mpirun_options=self.mpirun_options,
            nc=self.multiplets.Nc,
            expand=expand,
            method=self.method,
            solver=self.solver,
            form_threads=self.FORM_np,
        )
        log(logging.INFO, f"{self.path} is complete")

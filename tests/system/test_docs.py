"""Runs the manual. A console block holds commands after "$ " and lines that they must print.

Blocks of form, python, c and fortran are whole programs, and a text block straight after one holds
lines that it must print. Blocks of sh change the system, and are not run.
"""

import re
import sys

import pytest
from support import BUILD, LIBRARY, ROOT, execute

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
LINK = f'-I{ROOT}/capi/include -I{BUILD}/include -L"$lib" -Wl,-rpath,"$lib"'
RUNNERS = {
    "form": "mv code code.frm; form -q code.frm",
    "python": f"{sys.executable} code",
    "c": f"cc -std=c99 -Wall -Werror -x c code {LINK} -lorthocolor; ./a.out",
    "fortran": f"mv code code.f90; gfortran code.f90 {LINK} -lorthocolor-fortran; ./a.out",
}


def expect_lines(expected, output):
    squeezed = "".join(output.split())
    for line in expected.splitlines():
        assert (
            line.strip() == "..." or "".join(line.split()) in squeezed
        ), f"{line}\nis not in\n{output}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(tmp_path, page):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    env = {"FORMPATH": str(ROOT / "form-procedures"), "lib": LIBRARY.rsplit("/", 1)[0]}
    output = ""
    text = page.read_text()
    for language, code in re.findall(r"^```(\w*)\n(.*?)^```", text, re.S | re.M):
        assert language in (*RUNNERS, "console", "text", "sh", "cmake", "")
        if language in RUNNERS:
            (tmp_path / "code").write_text(code)
            output = execute(["sh", "-ec", RUNNERS[language]], env=env, cwd=tmp_path).stdout
        elif language == "text":
            expect_lines(code, output)
        for part in re.split(r"^\$ ", code, flags=re.M)[1:] if language == "console" else []:
            command, _, expected = part.partition("\n")
            expect_lines(
                expected,
                execute(
                    ["bash", "-eo", "pipefail", "-c", f"exec 2>&1; {command}"],
                    env=env,
                    cwd=tmp_path,
                ).stdout,
            )
    for target in re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", text):
        assert (page.parent / target).exists(), target


def test_every_option_is_documented():
    commands = re.findall(r"^  ([a-z]+) ", execute(["orthocolor", "--help"]).stdout, re.M)
    assert len(commands) > 10
    for page in "docs/command-line.md", "docs/orthocolor.1":
        text = (ROOT / page).read_text().replace("\\-", "-")
        for command in commands:
            for word in [command] + re.findall(
                r"--[a-z0-9-]+", execute(["orthocolor", command, "--help"]).stdout
            ):
                assert word in text, f"{word} in {page}"

"""Result folders after a crash of the machine, and on a file system without locks."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from support import PROGRAM, ROOT, contents, preloading, run, wait_until

JOB = "projectors", "g g g", "--expand", "--format", "json"
WORK = "orthocolor-unfinished"
DAMAGE = {
    "emptied": lambda text: b"",
    "cut": lambda text: text[: len(text) // 2],
    "zeros": lambda text: bytes(len(text)),
    "zeros at the end": lambda text: text[:40].ljust(len(text), b"\0"),
}
SHARD = "data/ocgggETerms2.prc"


@pytest.fixture
def whole(tmp_path):
    run(*JOB, "-o", tmp_path)
    return contents(tmp_path)


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("name", [SHARD, "projectors-32.json", "library.h", "manifest.json"])
def test_what_is_cut_short_is_repaired(tmp_path, whole, name, damage):
    (tmp_path / name).write_bytes(DAMAGE[damage](whole[name]))
    (tmp_path / "notes.txt").write_text("mine")
    kept = set(whole) - {name, "manifest.json"}
    others = {path: path.stat().st_mtime_ns for path in map(tmp_path.joinpath, kept)}
    run("verify", tmp_path, status=1)
    assert "now holds" in run(*JOB, "-o", tmp_path).stderr
    assert contents(tmp_path) == {**whole, "notes.txt": b"mine"}
    assert all(path.stat().st_mtime_ns == time for path, time in others.items())


def test_a_crash_that_emptied_everything(tmp_path, whole):
    for name in whole:
        (tmp_path / name).write_text("")
    (tmp_path / SHARD).unlink()
    run(*JOB, "-o", tmp_path)
    assert contents(tmp_path) == whole


def test_a_single_result_is_repaired(tmp_path):
    run("decompose", "gg", "-o", tmp_path)
    before = contents(tmp_path)
    (tmp_path / "result.txt").write_bytes(before["result.txt"][:10])
    run("decompose", "gg", "-o", tmp_path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("manifest", ["whole", "emptied"])
@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text + b"* mine\n",
        lambda text: text.replace(b"+", b"-", 1),
        lambda text: b"* mine\n" + text[:100],
    ],
    ids=["longer", "as long", "shorter"],
)
def test_an_edit_is_never_overwritten(tmp_path, whole, edit, manifest):
    (tmp_path / SHARD).write_bytes(edit(whole[SHARD]))
    if manifest == "emptied":
        (tmp_path / "manifest.json").write_text("")
    before = contents(tmp_path)
    assert SHARD in run(*JOB, "-o", tmp_path, status=2).stderr
    assert contents(tmp_path) == before and not (tmp_path / WORK).exists()
    (tmp_path / SHARD).unlink()
    run(*JOB, "-o", tmp_path)
    assert contents(tmp_path) == whole


@pytest.mark.parametrize("left", [b"", b'{\n "files": {},\n "form', bytes(200), None])
def test_an_unfinished_folder_that_has_lost_its_job(tmp_path, whole, left):
    for name in "manifest.json", "library.h":
        (tmp_path / name).unlink()
    (tmp_path / SHARD).write_text("")
    (tmp_path / WORK).mkdir()
    if left is not None:
        (tmp_path / WORK / "job.json").write_bytes(left)
    before = contents(tmp_path)
    assert "not this job's" in run("projectors", "gg", "-o", tmp_path, status=2).stderr
    assert contents(tmp_path) == before
    run(*JOB, "-o", tmp_path)
    assert contents(tmp_path) == whole


def test_receipts_of_an_unknown_job_are_not_believed(tmp_path):
    """The two jobs have files of the same names, with other coefficients."""
    words = "basis", "g g > g g", "--expand", "--format", "json", "-o", tmp_path
    run(*words, "--orthonormal")
    receipt = {**json.loads((tmp_path / "manifest.json").read_text()), "job": {}}
    (tmp_path / "manifest.json").unlink()
    (tmp_path / WORK).mkdir()
    for name in "ocggTggEList1", "ocggTggETerms1":
        (tmp_path / WORK / name).write_text(json.dumps(receipt))
    assert "vectors-0.json" in run(*words, status=2).stderr
    assert not (tmp_path / "manifest.json").exists()


@pytest.mark.parametrize("name", ["data/ocqgETerms1.prc", "ocRuntime.h"])
def test_a_folder_of_an_earlier_release_is_repaired(tmp_path, name):
    folder = shutil.copytree(ROOT / "tests/fixtures/format-1-projectors", tmp_path / "old")
    before = contents(folder)
    (folder / name).write_text("")
    run("projectors", "q g", "--expand", "-o", folder)
    run("verify", folder)
    changed = {one for one, text in contents(folder).items() if text != before[one]}
    assert changed <= {name, "manifest.json"}


LOGGING = r"""
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
int fsync(int descriptor) {
  char link[64], name[4096] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  readlink(link, name, sizeof name - 1);
  dprintf(2, "flush %s\n", name);
  return (errno = atoi(getenv("FLUSH_ERROR"))) ? -1 : 0;
}
int rename(const char* from, const char* to) {
  dprintf(2, "name %s %s\n", from, to);
  return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
"""


def test_everything_is_on_the_disk_before_the_manifest(tmp_path):
    folder = tmp_path.resolve() / "out"
    env = {**preloading(tmp_path, LOGGING), "FLUSH_ERROR": "0"}
    events = [line.split() for line in run(*JOB, "-o", folder, env=env).stderr.splitlines()]
    (last,) = [k for k, event in enumerate(events) if event[-1] == str(folder / "manifest.json")]
    before, after = (
        {Path(event[1]) for event in part if event[0] == "flush"}
        for part in (events[:last], events[last:])
    )
    files = {folder / name for name in contents(folder) if name != "manifest.json"}
    assert before == files | {folder, folder / "data", Path(events[last][1])}
    assert after == {folder, folder.parent}


def test_a_failed_flush_fails_but_an_unsupported_one_does_not(tmp_path):
    env = preloading(tmp_path, LOGGING)
    done = run(*JOB, "-o", tmp_path / "out", status=1, env={**env, "FLUSH_ERROR": "5"})
    assert "cannot write" in done.stderr and not (tmp_path / "out/manifest.json").exists()
    run(*JOB, "-o", tmp_path / "out", env={**env, "FLUSH_ERROR": "22"})
    run("verify", tmp_path / "out")


LONG_JOB = "projectors", "g^4", "--expand", "--nc", "3"


@pytest.mark.parametrize("error", ["ENOSYS", "ENOLCK"])
def test_a_file_system_without_locks(tmp_path, error):
    source = f"#include <errno.h>\nint flock(int file, int kind) {{ errno = {error}; return -1; }}"
    env = preloading(tmp_path, source)
    folder = tmp_path / "out"
    words = [PROGRAM, *LONG_JOB, "--threads", "1", "-o", folder]
    with subprocess.Popen(words, env={**os.environ, **env}) as first:
        wait_until(lambda: len(list(folder.glob("data/*"))) > 5)
        first.send_signal(signal.SIGSTOP)
        try:
            for own in env, {}:
                assert "is writing" in run(*LONG_JOB, "-o", folder, status=1, env=own).stderr
        finally:
            first.kill()
    (folder / WORK / "owner-1").write_text(f"{first.pid} another-host\n")
    assert "owner-1" in run(*LONG_JOB, "-o", folder, status=1, env=env).stderr
    (folder / WORK / "owner-1").unlink()
    run(*LONG_JOB, "-o", folder, env=env)
    assert run("verify", folder).stdout.endswith("OK\n") and not (folder / WORK).exists()

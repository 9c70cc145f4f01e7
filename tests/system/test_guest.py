"""The library inside another program: forks, and how many threads it takes."""

import os

import pytest
from support import LIBRARY, PROGRAM, ROOT, compiled, execute, preloading, python, run

WORK = 'oc.run("projectors", "g g g", expand=True)'
# Prints a + for each thread that is asked for, and gives only the first few.
COUNTING = """
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>
int pthread_create(void* handle, void* attributes, void* run, void* data) {
  static int asked;
  int (*real)(void*, void*, void*, void*) = dlsym(RTLD_NEXT, "pthread_create");
  write(2, "+", 1);
  const char* most = getenv("MOST_THREADS");
  return most && asked++ >= atoi(most) ? EAGAIN : real(handle, attributes, run, data);
}
"""


@pytest.mark.parametrize(
    "work",
    [
        WORK,
        'oc.run("decompose", "g^4", solver="z3")',
        'oc.run("search", "g^4", nc=3, last=1)',
        'oc.run("projectors", "g g", method="birdtracks")',
    ],
)
def test_the_child_of_a_fork_can_work(work):
    python(
        f"""
        import multiprocessing, orthocolor as oc
        def work(_):
            oc.set_threads(4)
            return {work}
        expected = work(0)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            assert pool.map_async(work, range(4)).get(120) == [expected] * 4
        """
    )


def test_a_fork_while_another_thread_is_at_work():
    python(
        """
        import os, signal, threading, orthocolor as oc
        def work(partons):
            return len(oc.ProjectorSet(partons, nc=3)[20].expand())
        busy = threading.Thread(target=work, args=["g^5"])
        expected = work("g^4")
        busy.start()
        forks = 0
        while busy.is_alive() and forks < 20:
            if (child := os.fork()) == 0:
                signal.alarm(60)
                os._exit(work("g^4") != expected)
            assert os.waitpid(child, 0)[1] == 0
            forks += 1
        assert forks > 0
        """
    )


def test_a_child_leaves_its_parents_form_alone():
    python(
        """
        import os, orthocolor as oc
        steps = oc.ProjectorSet("g g q")
        family = oc.ProjectorSet("g g q", method="birdtracks")
        def agree(numbers):
            return all(family[k].expand().write() == steps[k].expand().write() for k in numbers)
        assert agree([1])
        if (child := os.fork()) == 0:
            right = agree(range(len(steps)))
            del family
            os._exit(not right)
        assert os.waitpid(child, 0)[1] == 0 and agree(range(len(steps)))
        """
    )


@pytest.mark.parametrize("cap", ["RLIMIT_AS", "RLIMIT_DATA"])
def test_many_threads_under_a_cap(cap):
    done = python(
        f"""
        import resource, orthocolor as oc
        def work():
            return oc.run("projectors", "g^4", nc=3, expand=True, range="0..69")
        resource.setrlimit(resource.{cap}, (400 << 20, 400 << 20))
        oc.set_threads(64)
        many = work()
        oc.set_threads(1)
        print(many == work())
        """
    )
    assert (done.stdout, done.stderr) == ("True\n", "")


@pytest.mark.parametrize("most", [0, 2])
@pytest.mark.parametrize("options", [(), ("--method", "birdtracks", "--solver", "z3")])
def test_threads_that_cannot_be_had_are_done_without(tmp_path, most, options):
    words = "projectors", "g g g", "--expand", *options
    env = {**preloading(tmp_path, COUNTING), "MOST_THREADS": str(most)}
    done = run(*words, "--threads", 8, env=env)
    assert done.stdout == run(*words, "--threads", 1).stdout and set(done.stderr) == {"+"}


def test_python_without_any_thread(tmp_path):
    env = {**preloading(tmp_path, COUNTING), "MOST_THREADS": "0"}
    done = python(f"import orthocolor as oc; print({WORK}, end='')", env=env)
    assert done.stdout == run("projectors", "g g g", "--expand").stdout


@pytest.fixture
def threads_of(tmp_path, monkeypatch):
    """The job has one loop that is worth threads, over 15 pairs."""
    for name in "OMP_NUM_THREADS", "OMP_THREAD_LIMIT":
        monkeypatch.delenv(name, raising=False)
    counting = preloading(tmp_path, COUNTING)

    def count(*options, before=(), **env):
        words = [*before, PROGRAM, "correlators", "ggg>ggg", "--nc", 3, *options]
        return execute(words, env={**counting, **env}).stderr.count("+") + 1

    return count


def test_the_surroundings_decide_the_number_of_threads(threads_of):
    one_core = "taskset", "-c", min(os.sched_getaffinity(0))
    assert threads_of(before=one_core) == 1
    assert threads_of(before=one_core, OMP_NUM_THREADS="nonsense") == 1
    assert threads_of(OMP_NUM_THREADS="1") == 1
    assert threads_of(before=one_core, OMP_NUM_THREADS="3,2") == 3
    assert threads_of(OMP_NUM_THREADS="5", OMP_THREAD_LIMIT="2") == 2
    assert threads_of("--threads", 3, OMP_NUM_THREADS="1") == 3


def test_a_host_with_openmp_is_not_oversubscribed(tmp_path):
    source = """
    #include <omp.h>
    #include <orthocolor.h>
    int main(void) {
      int failed = 0;
      #pragma omp parallel num_threads(2) reduction(| : failed)
      {
        oc_context* context;
        oc_text* text;
        failed = oc_context_new(&context) || oc_context_set_threads(context, 8) ||
                 oc_run(context, "correlators", "ggg>ggg", "--nc 3", &text);
      }
      return failed;
    }"""
    links = f"-I{ROOT}/capi/include", LIBRARY, f"-Wl,-rpath,{os.path.dirname(LIBRARY)}"
    host = compiled(tmp_path, "host", source, "-fopenmp", *links)
    assert execute([host], env=preloading(tmp_path, COUNTING)).stderr == "+"


def test_a_cap_on_file_sizes_is_an_error_and_no_signal(tmp_path):
    done = python(
        """
        import resource, signal, sys, orthocolor as oc
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
        from concurrent.futures import ThreadPoolExecutor
        print(ThreadPoolExecutor().submit(oc.write_folder, "basis", "g>g", sys.argv[1]).exception())
        """,
        tmp_path,
    )
    assert "cannot write" in done.stdout

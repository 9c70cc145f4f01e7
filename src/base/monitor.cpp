#include "base/monitor.h"

#include <omp.h>

#include <algorithm>
#include <exception>

#include "base/error.h"
#include "base/limits.h"

namespace orthocolor {

void Monitor::set_threads(int threads) {
  if (threads < 0 || threads > limits::threads) {
    bad_input("{} threads: give 1 to {}, or 0 for all processors", threads, limits::threads);
  }
  threads_ = threads;
}

int Monitor::threads() const { return threads_ > 0 ? threads_ : omp_get_max_threads(); }

void Monitor::check() const {
  if (cancelled_) throw Error(Fault::cancelled, "the work was cancelled");
}

void Monitor::report(const std::string& stage, double fraction) const {
  if (listener_) {
    const std::lock_guard lock(reporting_);
    if (!listener_(stage, fraction)) cancelled_ = true;
  }
  check();
}

void Monitor::parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) const {
  const int team = static_cast<int>(std::min<std::size_t>(threads(), count));
  if (team <= 1 || omp_in_parallel() != 0) {
    for (std::size_t i = 0; i < count; ++i) {
      check();
      body(i);
    }
    return;
  }
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr first;
#pragma omp parallel num_threads(team)
  try {
    for (std::size_t i = next++; i < count && !failed; i = next++) {
      check();
      body(i);
    }
  } catch (...) {
    if (!failed.exchange(true)) first = std::current_exception();
  }
  if (first) std::rethrow_exception(first);
}

void Monitor::parallel_runs(std::size_t count, std::size_t run,
                            const std::function<void(std::size_t, std::size_t)>& body) const {
  parallel_for((count + run - 1) / run,
               [&](std::size_t i) { body(i * run, std::min(count, (i + 1) * run)); });
}

}  // namespace orthocolor

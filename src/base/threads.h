// Threads that last for one loop. None outlives a call, so the host may fork or exit between calls.
#pragma once

#include <pthread.h>

#include <cstddef>
#include <functional>

namespace orthocolor {

/// Runs a function that does not throw, and joins when destroyed. It takes none of the host's
/// signals. If the system has no thread to give, the function is not run.
class Thread {
 public:
  explicit Thread(std::function<void()> work);
  Thread(const Thread&) = delete;
  Thread& operator=(const Thread&) = delete;
  ~Thread();
  [[nodiscard]] bool started() const { return started_; }

 private:
  std::function<void()> work_;
  pthread_t handle_{};
  bool started_ = false;
};

/// How many threads a loop may use here: one within a loop, ours or the host's OpenMP; else the
/// monitor's number, OMP_NUM_THREADS, or the processors that we may use. An address cap lowers it.
int thread_count();

/// Runs body(0 … count-1) on as many of those as can be had, handing out indices in order, and
/// rethrows the first exception.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body);

/// The same for runs [begin, end) of at most `run` indices.
void parallel_runs(std::size_t count, std::size_t run,
                   const std::function<void(std::size_t, std::size_t)>& body);

}  // namespace orthocolor

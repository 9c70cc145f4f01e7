// Threads, progress and cancellation of one piece of work.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <mutex>
#include <string>

namespace orthocolor {

class Monitor {
 public:
  /// Receives the stage and the fraction done; returns false to cancel. Calls never overlap.
  using Listener = std::function<bool(const std::string&, double)>;

  Monitor() = default;
  explicit Monitor(int threads) { set_threads(threads); }

  /// Zero stands for all processors.
  void set_threads(int threads);
  [[nodiscard]] int threads() const;
  void set_listener(Listener listener) { listener_ = std::move(listener); }

  /// Safe from any thread and from a signal handler.
  void cancel() noexcept { cancelled_ = true; }
  void resume() noexcept { cancelled_ = false; }

  [[nodiscard]] bool cancelled() const noexcept { return cancelled_; }

  /// Both throw once the work has been cancelled.
  void check() const;
  void report(const std::string& stage, double fraction) const;

  /// Runs body(0 … count-1) on the threads, handing out indices in order, and rethrows the first
  /// exception. A nested call stays on the calling thread.
  void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) const;

  /// The same for runs [begin, end) of at most `run` indices.
  void parallel_runs(std::size_t count, std::size_t run,
                     const std::function<void(std::size_t, std::size_t)>& body) const;

 private:
  int threads_ = 0;
  Listener listener_;
  mutable std::mutex reporting_;
  mutable std::atomic<bool> cancelled_ = false;
};

}  // namespace orthocolor

#include "cli/signals.h"

#include <sys/time.h>

#include <csignal>

namespace orthocolor {
namespace {

Monitor* stopped = nullptr;
std::atomic<int> caught = 0;

void on_signal(int signal) {
  if (caught.exchange(signal) != 0) return;
  stopped->cancel();
  std::signal(SIGALRM, [](int) { die_if_signalled(); });
  const itimerval grace{{}, {0, 900'000}};
  setitimer(ITIMER_REAL, &grace, nullptr);
}

}  // namespace

void catch_signals(Monitor& work) {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  stopped = &work;
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
  struct sigaction hangup {};
  sigaction(SIGHUP, nullptr, &hangup);
  if (hangup.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);  // as under nohup
}

void die_if_signalled() {
  // The handler has been reset to the default.
  if (const int signal = caught; signal != 0) std::raise(signal);
}

}  // namespace orthocolor

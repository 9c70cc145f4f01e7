#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "base/allocator.h"
#include "base/error.h"
#include "base/monitor.h"
#include "cli/ranks.h"
#include "commands/commands.h"
#include "exact/memory.h"

namespace orthocolor {
namespace {

Monitor monitor;

/// One line on a terminal, which appears only once the work has turned out to be long.
class ProgressLine {
 public:
  bool show(const std::string& stage, double fraction) {
    const auto now = std::chrono::steady_clock::now();
    if (now < due_) return true;
    due_ = now + std::chrono::milliseconds(100);
    visible_ = true;
    std::fprintf(stderr, "\r%s: %3.0f%%\033[K", stage.c_str(), 100 * fraction);
    return true;
  }
  void clear() {
    if (visible_.exchange(false)) std::fputs("\r\033[K", stderr);
  }

 private:
  std::chrono::steady_clock::time_point due_ =
      std::chrono::steady_clock::now() + std::chrono::milliseconds(500);
  std::atomic<bool> visible_ = false;
};

ProgressLine progress;

void check_output(bool good) {
  if (!good) fail("cannot write the result, which is incomplete: {}", std::strerror(errno));
}

void print(std::string_view text) {
  static const bool terminal = isatty(STDOUT_FILENO) != 0;
  if (terminal) progress.clear();
  check_output(std::fwrite(text.data(), 1, text.size(), stdout) == text.size());
}

void note(std::string_view text) {
  progress.clear();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void prepare_process() {
  // Failed writes must come back as errors. The first interrupt stops the work in good order, and
  // a second one ends the process.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  struct sigaction action {};
  action.sa_handler = [](int) { monitor.cancel(); };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
  hook_number_memory();
  keep_freed_blocks();
  if (isatty(STDERR_FILENO) != 0) {
    monitor.set_listener(
        [](const std::string& stage, double fraction) { return progress.show(stage, fraction); });
  }
}

void run_arguments(const Arguments& arguments, std::unique_ptr<Team>& team) {
  if (!arguments.reply.empty()) return print(arguments.reply);
  const Request& request = arguments.request;
  const bool shared =
      arguments.folder && checked_command(request).run == run_family && !request.has("dry-run");
  const std::optional<int> rank = shared ? own_rank() : std::nullopt;
  if (rank) {
    team = join_ranks(note);
    if (!team && *rank > 0) return;
  } else if (shared && arguments.ranks > 0) {
    start_ranks(arguments, note);
  }
  monitor.set_threads(arguments.threads.value_or(team ? 1 : 0));
  run(request, {print, note, arguments.folder, team.get()});
}

}  // namespace
}  // namespace orthocolor

int main(int argc, char** argv) {
  using namespace orthocolor;
  const OnDuty duty(&monitor);
  std::unique_ptr<Team> team;
  const auto failure = [&](const char* message, int status) {
    progress.clear();
    // Every rank finds the same bad input, and the leader speaks for all.
    if (team && !team->leads() && status == 2) return 0;
    std::fprintf(stderr, "orthocolor: %s\n", message);
    return status;
  };
  try {
    prepare_process();
    run_arguments(parse_arguments(argc, argv), team);
    progress.clear();
    check_output(std::fflush(stdout) == 0 && (close(STDOUT_FILENO) == 0 || errno == EBADF));
    return 0;
  } catch (const Error& error) {
    return failure(error.what(),
                   error.fault() == Fault::bad_input || error.fault() == Fault::too_large ? 2 : 1);
  } catch (const std::bad_alloc&) {
    return failure("out of memory; any output is incomplete. Ask for less, or use fewer threads",
                   1);
  } catch (const std::exception& error) {
    return failure(error.what(), 1);
  }
}

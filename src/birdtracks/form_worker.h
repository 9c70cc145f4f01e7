// A FORM process that stays alive and answers one piece of code after another.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <string>

#include "base/monitor.h"

namespace orthocolor {

struct FormOptions {
  int threads = 1;         // more than one runs tform
  unsigned seconds = 300;  // for one answer
};

/// Whatever goes wrong, the process and its files are gone when this is. Not for sharing.
class FormWorker {
 public:
  FormWorker(const FormOptions& options, const Monitor& monitor);
  FormWorker(const FormWorker&) = delete;
  FormWorker& operator=(const FormWorker&) = delete;
  ~FormWorker() { stop(); }

  /// Runs whole modules without empty lines, and returns the expression `name` without spaces.
  std::string evaluate(const std::string& code, const std::string& name, const Monitor& monitor);

 private:
  void start();
  void stop() noexcept;
  void wait_for(short event, const Monitor& monitor);
  void send(const std::string& text, const Monitor& monitor);
  std::string receive(char terminator, const Monitor& monitor);
  [[noreturn]] void give_up(const std::string& what);

  FormOptions options_;
  std::string program_;
  std::filesystem::path folder_;
  pid_t pid_ = -1;
  int socket_ = -1;
  std::chrono::steady_clock::time_point deadline_;
};

}  // namespace orthocolor

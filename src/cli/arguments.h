// The command line.
#pragma once

#include "commands/request.h"

namespace orthocolor {

struct Arguments {
  Request request;
  std::optional<Path> folder;
  std::optional<int> threads;
  int ranks = 0;  // from --np; zero if mpirun is not to be started
  std::string hosts;
  std::vector<std::string> mpirun_options;
  std::string reply;  // help, version or a path: print it, and do nothing else
};

Arguments parse_arguments(int argc, char** argv);

/// The file of this program, and the folders that were built or installed beside it.
Path own_program();
Path own_library_folder();

}  // namespace orthocolor

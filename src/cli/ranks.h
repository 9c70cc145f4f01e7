// Starting mpirun, and joining the ranks that it has started.
#pragma once

#include <memory>

#include "cli/arguments.h"

namespace orthocolor {

/// Replaces this process by mpirun. Returns, after a note, only if MPI is not there.
void start_ranks(const Arguments& arguments, const Sink& note);

/// The rank that mpirun has given this process, if it is one of several.
std::optional<int> own_rank();

/// Loads the module that links MPI; null, after a note from rank 0, if that fails.
std::unique_ptr<Team> join_ranks(const Sink& note);

}  // namespace orthocolor

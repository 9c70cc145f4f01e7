// Starting mpirun, for --np and --hosts.
#pragma once

#include "cli/arguments.h"

namespace orthocolor {

/// Replaces this process by mpirun, whose ranks get the words that we got. Returns, after a note,
/// only if MPI is not there.
void start_ranks(const Arguments& arguments, const std::vector<std::string>& words,
                 const Sink& note);

/// In a rank that start_ranks has started, restores the words and gives the folder in which they
/// were typed. Else it does nothing.
std::optional<Path> unwrap_rank_words(std::vector<std::string>& words);

}  // namespace orthocolor

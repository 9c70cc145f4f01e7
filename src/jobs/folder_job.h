// Results into a folder.
#pragma once

#include "families/library.h"
#include "families/listing.h"
#include "jobs/files.h"
#include "jobs/team.h"

namespace orthocolor {

/// Resumes where an earlier run stopped. Returns what to tell the user; nothing for a team member
/// that does not lead.
std::string write_folder(const Plan& plan, const Listing& listing, const Library& library,
                         const Path& path, Team& team);

/// For a result that is one file.
void write_folder(const JobRecord& job, const File& file, const Path& path);

}  // namespace orthocolor

// A whole job, to a stream or into a folder.
#pragma once

#include "families/plan.h"
#include "jobs/files.h"
#include "jobs/team.h"

namespace orthocolor {

void stream_job(const Plan& plan, const Sink& sink);

/// Resumes where an earlier run stopped. Returns what to tell the user; nothing for a team member
/// that does not lead.
std::string write_job(const Plan& plan, const Path& path, Team& team);

/// What the manifest says of the job.
std::map<std::string, std::string> job_record(const Plan& plan);

}  // namespace orthocolor

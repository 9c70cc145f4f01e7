// The commands, and the table from which their options are offered and checked.
#pragma once

#include "commands/request.h"
#include "families/family.h"

namespace orthocolor {

struct Option {
  const char* name;
  const char* value;  // null for a flag
  const char* help;
};

struct Command {
  const char* name;
  const char* subject;
  const char* help;
  std::vector<Option> options;
  void (*run)(const Request&, const Setting&);
};

const std::vector<Command>& commands();

/// Bad input if the command or one of the options is not known.
const Command& checked_command(const Request& request);
void run(const Request& request, const Setting& setting);

/// By the solver that the request names.
Multiplet irrep_of(const Request& request);
Decomposition decomposition_of(const Request& request, const std::vector<Multiplet>& factors);

/// What a request for projectors or a basis asks for.
Job job_of(const Request& request, bool projectors, bool to_folder = false);
Selection selection_of(const Request& request, const Family& family);

void run_irrep(const Request& request, const Setting& setting);
void run_decompose(const Request& request, const Setting& setting);
void run_search(const Request& request, const Setting& setting);
void run_family(const Request& request, const Setting& setting);
void run_verify(const Request& request, const Setting& setting);
void run_generate(const Request& request, const Setting& setting);
void run_correlators(const Request& request, const Setting& setting);
void run_sixj(const Request& request, const Setting& setting);
void run_project(const Request& request, const Setting& setting);
void run_component(const Request& request, const Setting& setting);

}  // namespace orthocolor

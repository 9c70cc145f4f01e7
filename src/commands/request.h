// A command with its options, as the command line and the C interface both give it.
#pragma once

#include "birdtracks/form_worker.h"
#include "constraints/z3_options.h"
#include "jobs/files.h"
#include "jobs/team.h"
#include "output/notation.h"

namespace orthocolor {

struct Request {
  std::string command;
  std::string subject;
  std::map<std::string, std::string> options;  // a flag has the empty value

  [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
  [[nodiscard]] const std::string& value(const std::string& option) const;
  [[nodiscard]] int number(const std::string& option, int otherwise, int least, int most) const;
  /// Whether the option has the value `other` rather than `usual`.
  [[nodiscard]] bool chooses(const std::string& option, const char* usual, const char* other) const;
  /// Bad input if more than one of them is given.
  void at_most_one_of(std::initializer_list<const char*> names) const;

  [[nodiscard]] Group group() const;
  /// The first of the accepted formats is the default.
  [[nodiscard]] Format format(const std::vector<Format>& accepted) const;
  [[nodiscard]] bool z3() const { return chooses("solver", "direct", "z3"); }
  [[nodiscard]] Z3Options z3_options() const;
  [[nodiscard]] FormOptions form_options() const;
};

/// Reads "--nc 3 --select 8 8a 27 --expand": a value runs up to the next option.
std::map<std::string, std::string> parse_options(std::string_view text);

/// Where a command runs and what it writes to.
struct Setting {
  Sink out;
  Sink note = [](std::string_view) {};  // remarks for the user
  std::optional<Path> folder{};
  Team* team = nullptr;
};

/// Text, JSON, FORM, LaTeX and Mathematica, and then these.
std::vector<Format> common_formats(std::initializer_list<Format> more = {});
/// For results with square roots or floating point, which FORM has no place for.
std::vector<Format> formats_but_form();

}  // namespace orthocolor

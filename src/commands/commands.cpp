#include "commands/commands.h"

#include <algorithm>

#include "base/error.h"
#include "base/limits.h"
#include "input/text.h"
#include "jobs/folder.h"

namespace orthocolor {
namespace {

// clang-format off
std::vector<Command> make_commands() {
  constexpr Option
    nc{"nc", "N", "the number of colours; without it, general Nc"},
    format{"format", "NAME", "text, json, form, latex or mathematica; where they fit, svg, tikz or colorfull"},
    solver{"solver", "NAME", "direct (the default) or z3, for Young diagrams"},
    z3_seconds{"z3-seconds", "S", "how long Z3 may take for one question (120)"},
    z3_steps{"z3-steps", "N", "the same in Z3's own steps (no limit)"},
    form_threads{"form-threads", "N", "run tform with N threads for birdtracks"},
    form_seconds{"form-seconds", "S", "how long FORM may take for one answer (300)"},
    index{"index", "K", "only number K, counted from 0"},
    select{"select", "LABEL", "only the one with this label"},
    range{"range", "A..B", "only numbers A to B, both included"},
    expand{"expand", nullptr, "write traces and deltas"},
    dry_run{"dry-run", nullptr, "only count, and estimate time, memory and disk"},
    orthonormal{"orthonormal", nullptr, "use vectors of length one"};
  return {
    {"irrep", "IRREP", "Describe one irrep", {nc, format, solver, z3_seconds, z3_steps}, run_irrep},
    {"decompose", "PRODUCT", "Decompose a product of irreps, or show its histories",
     {nc, format, solver, z3_seconds, z3_steps, index, select,
      {"histories", nullptr, "list every multiplet with its history"},
      {"name", "NAME", "list the histories of all multiplets with this name"},
      {"dimension", "D", "list the histories of all multiplets with this dimension"},
      {"fillings", nullptr, "list the Littlewood-Richardson fillings of two factors, with Z3"}},
     run_decompose},
    {"search", "PRODUCT", "Find histories under constraints with Z3, or prove that there is none",
     {nc, format, z3_seconds, z3_steps,
      {"last", "IRREP", "the multiplet at the end"},
      {"through", "IRREPS", "multiplets that must all occur"},
      {"avoid", "IRREPS", "multiplets that must not occur"},
      {"max-dim", "D", "the largest dimension on the way"},
      {"limit", "K", "how many histories to find (1)"}},
     run_search},
    {"projectors", "PARTONS", "Build the projectors on the multiplets of some partons",
     {nc, format, expand, index, select, range, dry_run,
      {"method", "NAME", "steps (the default) or birdtracks"},
      solver, z3_seconds, z3_steps, form_threads, form_seconds},
     run_family},
    {"basis", "PROCESS", "Build the orthogonal multiplet basis of a process",
     {nc, format, expand, index, select, range, dry_run, orthonormal,
      {"tables", nullptr, "put correlators and projections into the FORM library too"}},
     run_family},
    {"correlators", "PROCESS", "Give T_i.T_j and other operators as matrices in the basis",
     {nc, format,
      {"orthonormal", nullptr, "doubles in the orthonormal basis; needs --nc"},
      {"pair", "I,J", "only this pair of legs"},
      {"gamma", "SYMBOLS", "the sum of c_ij T_i.T_j: a prefix such as c, or '1,2=Ls; 1,3=Lt'"},
      {"permute", "LEGS", "the map to the basis whose legs are the old ones in this order"},
      {"emit", "I", "the map to the basis with one more gluon, emitted by leg I"}},
     run_correlators},
    {"sixj", "PARTONS", "Tabulate the 6j blocks for the exchange of two partons",
     {nc, format,
      {"orthonormal", nullptr, "orthogonal matrices of doubles; needs --nc"},
      {"left", "IRREPS", "the multiplets before the two partons"},
      {"up-to", "N", "instead, all multiplets with first occurrence up to N (1)"}},
     run_sixj},
    {"project", "PROCESS", "Give the coefficients of a colour structure in the basis",
     {nc, format, orthonormal, {"expression", "TEXT", "the colour structure, or @FILE"}},
     run_project},
    {"component", "PARTONS|PROCESS", "Evaluate a projector or basis vector in the Gell-Mann basis",
     {nc, format, index, select,
      {"in", "A,B,...", "the colours of the incoming legs, counted from 1"},
      {"out", "A,B,...", "the colours of the outgoing legs"},
      {"tensors", nullptr, "instead, list the Clebsch-Gordan tensors of the history"},
      {"apply", "NUMBERS", "instead, apply the projector to this tensor, or to that in @FILE"}},
     run_component},
    {"verify", "FOLDER", "Check the files and the algebra of a result folder exactly",
     {{"cross-check", nullptr, "also compare the steps with the birdtracks"},
      {"format", "NAME", "text or json"}, z3_seconds, z3_steps, form_threads, form_seconds},
     run_verify},
    {"generate", "FOLDER", "Write the FORM libraries that come with orthocolor into a new folder",
     {}, run_generate}};
}
// clang-format on

/// For results that are one document.
void run_into_folder(const Command& command, const Request& request, const Setting& setting) {
  std::string text;
  command.run(request, {[&](std::string_view part) { text += part; }, setting.note});
  const Format written_as =
      request.has("format") ? parse_format(request.value("format")) : Format::text;
  ResultFolder folder(*setting.folder, {{"command", request.command},
                                        {"subject", plain_text(request.subject)},
                                        {"result", checksum(text)}});
  const std::string name = std::string("result.") + extension_of(written_as);
  if (folder.claim()) folder.finish({}, {{name, std::move(text)}});
  setting.note(fmt::format("{} holds {}\n", shown(setting.folder->string()), name));
}

}  // namespace

const std::vector<Command>& commands() {
  static const std::vector<Command> all = make_commands();
  return all;
}

const Command& checked_command(const Request& request) {
  const auto names_of = [](const auto& items) {
    std::vector<std::string_view> names;
    names.reserve(items.size());
    for (const auto& item : items) names.emplace_back(item.name);
    return names;
  };
  const auto command = std::ranges::find(commands(), request.command, &Command::name);
  if (command == commands().end()) {
    bad_input("{} is no command: give one of {}", shown(request.command),
              fmt::join(names_of(commands()), ", "));
  }
  for (const auto& [name, value] : request.options) {
    const auto option = std::ranges::find(command->options, name, &Option::name);
    if (option == command->options.end()) {
      bad_input("{} is no option of {}, which takes --{}", shown("--" + name), command->name,
                fmt::join(names_of(command->options), ", --"));
    }
    if (option->value == nullptr && !value.empty())
      bad_input("--{} takes no value, but has {}", name, shown(value));
  }
  return *command;
}

void run(const Request& request, const Setting& setting) {
  const Command& command = checked_command(request);
  if (setting.folder && (command.run == run_verify || command.run == run_generate)) {
    bad_input("{} writes no result folder", command.name);
  }
  if (setting.folder && setting.folder->empty()) bad_input("the name of the folder is empty");
  try {
    if (setting.folder && command.run != run_family)
      return run_into_folder(command, request, setting);
    command.run(request, setting);
  } catch (const std::filesystem::filesystem_error& error) {
    fail("cannot use {}: {}", shown(error.path1().string()), error.code().message());
  }
}

}  // namespace orthocolor

#include "cli/arguments.h"

#include <CLI/CLI.hpp>

#include "base/error.h"
#include "base/limits.h"
#include "commands/commands.h"
#include "input/products.h"
#include "input/text.h"

namespace orthocolor {
namespace {

/// What CLI11 fills in. Values stay text, so that our own messages and tolerance apply to them.
using Values = std::map<std::string, std::string>;

void add_command(CLI::App& app, const Command& command, Values& values, Arguments& arguments) {
  CLI::App* sub = app.add_subcommand(command.name, command.help);
  const bool project = command.run == run_project;
  // Plain words, so that CLI11 does not take [2,1] for a list.
  sub->allow_extras();
  sub->footer(fmt::format("Give {}{} after the command.", command.subject,
                          project ? " and EXPRESSION or @FILE" : ""));
  const auto add = [&](const std::string& flags, const char* name, const char* value,
                       const char* help) {
    if (value == nullptr) {
      sub->add_flag_callback(
          flags, [&values, name] { values[name] = ""; }, help);
    } else {
      sub->add_option_function<std::string>(
             flags, [&values, name](const std::string& text) { values[name] = text; }, help)
          ->type_name(value);
    }
  };
  for (const auto& [name, value, help] : command.options)
    add(std::string("--") + name, name, value, help);
  add("--threads", "threads", "N",
      "the number of threads (all processors; under MPI, one for each rank)");
  if (command.run != run_verify && command.run != run_generate) {
    add("-o,--output", "output", "FOLDER", "write a result folder instead of standard output");
  }
  if (command.run != run_family) return;
  add("--np", "np", "N", "start mpirun with N ranks; needs -o");
  add("--hosts", "hosts", "A,B", "the hosts for those ranks");
  sub->add_option_function<std::string>(
         "--mpirun-option", [](const std::string&) {}, "one more word for mpirun; may be repeated")
      ->type_name("WORD")
      ->take_all()
      ->each([&arguments](const std::string& word) { arguments.mpirun_options.push_back(word); });
}

/// Options that only the command line has, and files, which only it may read.
void take_own_options(Arguments& arguments) {
  Request& request = arguments.request;
  if (request.has("threads")) arguments.threads = request.number("threads", 0, 1, limits::threads);
  if (request.has("output")) arguments.folder = request.value("output");
  if (request.has("hosts")) arguments.hosts = request.value("hosts");
  const auto hosts = static_cast<int>(std::ranges::count(arguments.hosts, ',')) + 1;
  arguments.ranks = request.number("np", request.has("hosts") ? hosts : 0, 1, 1'000'000);
  if (arguments.ranks > 0 && !arguments.folder)
    bad_input("--np and --hosts need a folder for the ranks to share: give -o");
  if (arguments.ranks == 0 && !arguments.mpirun_options.empty())
    bad_input("--mpirun-option needs --np");
  for (const char* name : {"threads", "output", "hosts", "np"}) request.options.erase(name);
  for (const char* name : {"expression", "apply"}) {
    if (request.has(name) && request.value(name).starts_with('@')) {
      const std::string file = request.value(name).substr(1);
      request.options[name] = read_input_file(file == "-" ? "/dev/stdin" : file);
    }
  }
}

}  // namespace

Path own_program() { return std::filesystem::read_symlink("/proc/self/exe"); }

Path own_library_folder() {
  return (own_program().parent_path() / ORTHOCOLOR_BIN_TO_LIB).lexically_normal();
}

Arguments parse_arguments(int argc, char** argv) {
  Arguments arguments;
  CLI::App app("Exact multiplet bases and projectors in SU(Nc) colour space", "orthocolor");
  app.option_defaults()->ignore_case();
  app.ignore_case()->require_subcommand(0, 1);
  const CLI::Option* version = app.add_flag("--version")->description("Print the version");
  const CLI::Option* form_path =
      app.add_flag("--form-path")->description("Print the folder to put on FORMPATH");
  for (const Command& command : commands())
    add_command(app, command, arguments.request.options, arguments);
  char** const options_end = std::find(argv + 1, argv + argc, std::string_view("--"));
  try {
    app.parse(static_cast<int>(options_end - argv), argv);
  } catch (const CLI::CallForHelp&) {
    arguments.reply = app.help();
    return arguments;
  } catch (const CLI::ExtrasError&) {
    checked_command({app.remaining().empty() ? "" : app.remaining().front(), "", {}});
    bad_input("the command must come first: see orthocolor --help");
  } catch (const CLI::ParseError& error) {
    bad_input("{}: see orthocolor --help", shown(error.what()));
  }
  if (*version) arguments.reply = "orthocolor " ORTHOCOLOR_VERSION "\n";
  if (*form_path)
    arguments.reply =
        (own_program().parent_path() / ORTHOCOLOR_BIN_TO_FORM).lexically_normal().string() + '\n';
  if (!arguments.reply.empty()) return arguments;
  if (app.get_subcommands().empty()) bad_input("give a command\n\n{}", app.help());
  Request& request = arguments.request;
  request.command = app.get_subcommands().front()->get_name();
  std::vector<std::string> words = app.remaining(true);
  for (const std::string& word : words) {
    if (word.starts_with("--") && !word.starts_with("-->"))
      checked_command({request.command, "", {{word.substr(2), ""}}});
  }
  words.insert(words.end(), std::min(options_end + 1, argv + argc), argv + argc);
  const Command& command = checked_command({request.command, "", {}});
  if (command.run == run_project && !request.has("expression")) {
    if (words.size() < 2)
      bad_input(
          "project needs a process and an expression, as in: project 'g g > g g' 'tr(1,2,3,4)'");
    request.options["expression"] = words.back();
    words.pop_back();
  }
  if (words.empty())
    bad_input("{0} needs {1}: see orthocolor {0} --help", command.name, command.subject);
  request.subject = fmt::format("{}", fmt::join(words, " "));
  take_own_options(arguments);
  return arguments;
}

}  // namespace orthocolor

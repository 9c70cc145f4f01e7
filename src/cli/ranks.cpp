#include "cli/ranks.h"

#include <dlfcn.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>

#include "base/error.h"
#include "commands/commands.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"

namespace orthocolor {
namespace {

void* load_module(const Sink& note) {
  const Path file = own_library_folder() / "orthocolor" / "mpi.so";
  void* module = dlopen(file.c_str(), RTLD_NOW | RTLD_GLOBAL);
  if (module == nullptr)
    note(fmt::format("MPI is not available ({}), so the job runs on threads\n", dlerror()));
  return module;
}

/// A host without a number of slots gets its share of the ranks.
std::string host_list(const Arguments& arguments) {
  const auto hosts = split_outside_brackets(arguments.hosts, ',');
  std::string list;
  for (const std::string_view part : hosts) {
    const std::string_view host = trimmed(part);
    if (host.empty() || host[0] == '-' ||
        lower_case(host).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-_:@") !=
            std::string::npos) {
      bad_input("{} in --hosts is no host: give names such as node1,node2 or node1:16,node2:16",
                shown(host));
    }
    list += fmt::format("{}{}", list.empty() ? "" : ",", host);
    if (host.find(':') == std::string_view::npos)
      list += fmt::format(":{}", (arguments.ranks + hosts.size() - 1) / hosts.size());
  }
  return list;
}

}  // namespace

void start_ranks(const Arguments& arguments, const Sink& note) {
  const Request& request = arguments.request;
  std::vector<std::string> words{"mpirun", "-np", std::to_string(arguments.ranks)};
  if (!arguments.hosts.empty()) words.insert(words.end(), {"--host", host_list(arguments)});
  words.insert(words.end(), arguments.mpirun_options.begin(), arguments.mpirun_options.end());
  // Bad input is found here, once. No word of the user's stands alone, where mpirun might read it.
  const Family family(job_of(request, request.command == "projectors", true));
  selection_of(request, family);
  words.insert(words.end(), {own_program(), request.command, family.job().subject(),
                             "--output=" + std::filesystem::absolute(*arguments.folder).string()});
  for (const auto& [name, value] : request.options)
    words.push_back("--" + name + (value.empty() ? "" : '=' + value));
  if (arguments.threads) words.push_back(fmt::format("--threads={}", *arguments.threads));
  if (load_module(note) == nullptr) return;
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t k = 0; k < words.size(); ++k) pointers[k] = words[k].data();
  execvp("mpirun", pointers.data());
  note(fmt::format("MPI is not available (mpirun: {}), so the job runs on threads\n",
                   std::strerror(errno)));
}

std::optional<int> own_rank() {
  const char* size = std::getenv("OMPI_COMM_WORLD_SIZE");
  const char* rank = std::getenv("OMPI_COMM_WORLD_RANK");
  if (size == nullptr || rank == nullptr || std::string_view(size) == "1") return std::nullopt;
  return parse_small(rank, "OMPI_COMM_WORLD_RANK", 0, 1'000'000'000);
}

std::unique_ptr<Team> join_ranks(const Sink& note) {
  void* module = load_module(own_rank() == 0 ? note : [](std::string_view) {});
  if (module == nullptr) return nullptr;
  const auto make = reinterpret_cast<Team* (*)()>(dlsym(module, "orthocolor_mpi_team"));
  std::unique_ptr<Team> team(make == nullptr ? nullptr : make());
  if (!team) fail("this MPI cannot be used from a second thread, which orthocolor needs");
  return team;
}

}  // namespace orthocolor

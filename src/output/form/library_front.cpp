#include "output/form/library_front.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>

namespace orthocolor {
namespace {

/// Style 0 is "g g", 1 is "gg", and 2 is "g^2".
std::string spelled(const Partons& partons, int style) {
  std::string text;
  for (auto run = partons.begin(); run != partons.end();) {
    const auto end =
        style < 2 ? run + 1 : std::find_if(run, partons.end(), [&](Parton p) { return p != *run; });
    if (style != 1 && !text.empty()) text += ' ';
    text += to_string({*run}) + (end - run > 1 ? fmt::format("^{}", end - run) : "");
    run = end;
  }
  return text;
}

std::string letters(const Partons& partons) {
  std::string text;
  for (const Parton parton : partons) text += "gqa"[static_cast<int>(parton)];
  return text.size() <= 20 ? text : 'X' + short_hash(text);
}

}  // namespace

std::string short_hash(std::string_view text) {
  return fmt::format("{:012x}", XXH3_64bits(text.data(), text.size()) >> 16U);
}

std::string procedure(const std::string& name, std::string_view body) {
  // A body can have a hundred megabytes, and fmt would copy it more than once.
  const std::string head = "#procedure " + name + '\n';
  constexpr std::string_view tail = "#endprocedure\n";
  std::string text;
  text.reserve(head.size() + body.size() + tail.size());
  text.append(head).append(body).append(tail);
  return text;
}

std::vector<std::string> spellings(const Partons& partons) {
  return spellings(Process{{}, partons});
}

std::vector<std::string> spellings(const Process& process) {
  std::vector<std::string> all;
  const auto add = [&](const std::string& text) {
    if (std::ranges::find(all, text) == all.end()) all.push_back(text);
  };
  for (int style = 0; style < 3; ++style) {
    const std::string out = spelled(process.out, style);
    if (process.in.empty()) {
      add(out);
      continue;
    }
    for (const std::string arrow : {" > ", " -> ", ">", "->"}) {
      add(spelled(process.in, style) +
          (out.empty() ? arrow.substr(0, arrow.find('>') + 1) : arrow + out));
    }
  }
  return all;
}

std::string library_key(const Partons& partons, Group group) {
  return letters(partons) + (group.general() ? "" : 'N' + group.str());
}

std::string library_key(const Process& process, Group group) {
  return letters(process.in) + 'T' + library_key(process.out, group);
}

std::string LibraryFront::for_subject(const std::string& body) const {
  // Unlike #if, #switch overlooks spaces around an argument.
  return fmt::format(
      "#switch `nc'\n#case {}\n#switch `subject'\n#case {}\n{}#endswitch\n#endswitch\n",
      group_.str(), fmt::join(spellings_, "\n#case "), body);
}

void LibraryFront::serve(const std::vector<std::string>& whats, const std::string& code) {
  cases_ += fmt::format("#case {}\n{}#break\n", fmt::join(whats, "\n#case "), code);
}

void LibraryFront::serve(const std::vector<std::string>& whats, const Range& range,
                         const Integer& shard_size, const std::string& code) {
  serve(whats, fmt::format("#call ocFindShard(`?item',{},{},{})\n#if `$ocShard' > 0\n{}#endif\n",
                           range.first, range.last, shard_size, code));
}

std::string LibraryFront::definition() const {
  return procedure(name() + "(nc,subject,what,?item)",
                   for_subject("#switch `what'\n" + cases_ + "#endswitch\n"));
}

std::string LibraryFront::forwarding() const {
  return for_subject(fmt::format("#call {}(`nc',`subject',`what',`?item')\n", name()));
}

std::string LibraryFront::registration() const {
  return fmt::format(
      "#redefine ocLibraries \"{{`ocLibraries'+1}}\"\n#define ocLibrary`ocLibraries' \"{}\"\n",
      name());
}

}  // namespace orthocolor

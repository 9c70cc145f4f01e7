#include "commands/request.h"

#include <algorithm>

#include "base/error.h"
#include "base/limits.h"
#include "input/numbers.h"
#include "input/products.h"
#include "input/text.h"

namespace orthocolor {

const std::string& Request::value(const std::string& option) const {
  if (!has(option)) bad_input("{} needs --{}", command, option);
  return options.at(option);
}

int Request::number(const std::string& option, int otherwise, int least, int most) const {
  return has(option) ? parse_small(value(option), "--" + option, least, most) : otherwise;
}

bool Request::chooses(const std::string& option, const char* usual, const char* other) const {
  if (!has(option)) return false;
  const std::string word = lower_case(trimmed(plain_text(value(option))));
  if (word != usual && word != other) {
    bad_input("{} is not accepted for --{}: give {} or {}", shown(value(option)), option, usual,
              other);
  }
  return word == other;
}

void Request::at_most_one_of(std::initializer_list<const char*> names) const {
  std::vector<const char*> given;
  std::ranges::copy_if(names, std::back_inserter(given),
                       [&](const char* name) { return has(name); });
  if (given.size() > 1) bad_input("--{} exclude each other: give one", fmt::join(given, " and --"));
}

Group Request::group() const { return has("nc") ? parse_group(value("nc")) : Group(); }

Format Request::format(const std::vector<Format>& accepted) const {
  if (!has("format")) return accepted.front();
  const Format wanted = parse_format(value("format"));
  if (std::ranges::count(accepted, wanted) > 0) return wanted;
  std::vector<const char*> names(accepted.size());
  std::ranges::transform(accepted, names.begin(), [](Format one) { return name_of(one); });
  bad_input("this result of {} cannot be written as {}: give one of {}", command,
            shown(value("format")), fmt::join(names, ", "));
}

Z3Options Request::z3_options() const {
  return {static_cast<unsigned>(
              number("z3-seconds", static_cast<int>(Z3Options().seconds), 1, 1'000'000)),
          static_cast<unsigned>(number("z3-steps", 0, 0, 2'000'000'000))};
}

FormOptions Request::form_options() const {
  return {number("form-threads", 1, 1, limits::threads),
          static_cast<unsigned>(
              number("form-seconds", static_cast<int>(FormOptions().seconds), 1, 1'000'000))};
}

std::map<std::string, std::string> parse_options(std::string_view text) {
  std::string plain = ' ' + plain_text(text);
  std::ranges::replace(plain, '\n', ' ');
  std::map<std::string, std::string> options;
  for (std::string_view rest = plain; !trimmed(rest).empty();) {
    rest = trimmed(rest);
    if (!rest.starts_with("--")) {
      bad_input(
          "cannot read the options {}: write them as on the command line, as in --nc 3 --expand",
          shown(text));
    }
    const std::string_view one = rest.substr(2, rest.find(" --") - 2);
    rest.remove_prefix(2 + one.size());
    const std::size_t end = std::min(one.find_first_of(" ="), one.size());
    std::string_view value = trimmed(one.substr(std::min(end + 1, one.size())));
    if (value.size() > 1 && (value[0] == '"' || value[0] == '\'') && value.back() == value[0]) {
      value = value.substr(1, value.size() - 2);
    }
    if (!options.emplace(lower_case(one.substr(0, end)), value).second) {
      bad_input("{} is given twice in {}", shown(one.substr(0, end)), shown(text));
    }
  }
  return options;
}

std::vector<Format> formats_but_form() {
  return {Format::text, Format::json, Format::latex, Format::mathematica};
}

std::vector<Format> common_formats(std::initializer_list<Format> more) {
  std::vector<Format> formats{Format::text, Format::json, Format::form, Format::latex,
                              Format::mathematica};
  for (const Format format : more) formats.push_back(format);
  return formats;
}

}  // namespace orthocolor

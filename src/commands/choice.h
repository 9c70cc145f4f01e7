// Which members of a family, or which histories, a request asks for.
#pragma once

#include "commands/options.h"

namespace orthocolor {

/// All, unless one of the two is set.
struct Choice {
  std::optional<Range> range;
  std::optional<std::string> label;

  /// --index and --select, and then also --range. The caller sees to it that only one is given.
  void describe_one(OptionReader& read);
  void describe_many(OptionReader& read);
  [[nodiscard]] Selection among(const Family& family) const;
};

}  // namespace orthocolor

// Colour expressions as users type them and as FORM prints them.
#pragma once

#include <string_view>

#include "traces/fierz.h"

namespace orthocolor {

/// Multiplies the expression out. At an integer Nc the symbol takes that value.
ColourExpression parse_expression(std::string_view text, Group group);

/// Several, with semicolons between.
std::vector<ColourExpression> parse_expressions(std::string_view text, Group group);

/// A real expression without colour factors.
Exact parse_number(std::string_view text, Group group);

}  // namespace orthocolor

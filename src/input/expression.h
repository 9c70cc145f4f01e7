// Colour expressions as users type them and as FORM prints them.
#pragma once

#include <string_view>

#include "input/vocabulary.h"

namespace orthocolor {

/// Multiplies the expression out. At an integer Nc the symbol takes that value.
ColourExpression parse_expression(std::string_view text, const Vocabulary& vocabulary);

/// Several, with semicolons between.
std::vector<ColourExpression> parse_expressions(std::string_view text,
                                                const Vocabulary& vocabulary);

/// An expression without colour factors.
Symbolic parse_scalar(std::string_view text, const Vocabulary& vocabulary);

/// The same, real and without symbols.
Exact parse_number(std::string_view text, Group group);

}  // namespace orthocolor

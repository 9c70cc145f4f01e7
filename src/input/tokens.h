// The tokens of an expression, and where they stood.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace orthocolor {

struct Token {
  enum class Kind { number, name, sign, end };
  Kind kind;
  std::string text;
  int line;
  int column;
};

/// Drops comments, joins lines that end in a backslash, and closes with an end token. A line that
/// begins with * is a comment, as in FORM; but if it could as well go on with a product, which
/// `is_expression` decides, that is bad input.
std::vector<Token> tokens_of(const std::string& plain,
                             const std::function<bool(const std::string&)>& is_expression);

}  // namespace orthocolor

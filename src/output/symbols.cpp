#include "output/symbols.h"

#include <algorithm>
#include <utility>

#include "input/text.h"

namespace orthocolor {
namespace {

/// A function takes square brackets, and an underscore would make a pattern.
std::string for_mathematica(const std::string& plain) {
  std::string text = with_names(plain, [](const std::string& name, std::string_view rest) {
    const bool call = rest.starts_with('(');
    const std::string known = name == "conj" ? "Conjugate" : name == "sqrt" ? "Sqrt" : name;
    return written_name(known, Format::mathematica) + (call ? "\n" : "");
  });
  std::string closers;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') {
      at = text.find('"', at + 1);
    } else if (text[at] == '\n') {
      text.replace(at, 2, "[");
      closers += ']';
    } else if (text[at] == '(') {
      closers += ')';
    } else if (text[at] == ')') {
      text[at] = closers.back();
      closers.pop_back();
    }
  }
  return text;
}

std::string symbol_text(const Symbol& symbol, int power, Format format) {
  if (format == Format::mathematica) return for_mathematica(power_text(symbol, power));
  const auto rule = [&](const std::string& name, std::string_view) {
    return written_name(name, format);
  };
  if (format != Format::latex) return with_names(power_text(symbol, power), rule);
  std::string text;
  for (const char c : with_names(symbol.text, rule)) {
    // A product needs no sign, and the exponents inside a bracket stay on the line.
    text += c == '*' ? "\\," : c == '^' ? "{\\wedge}" : std::string(1, c);
  }
  return power == 1 ? text : fmt::format("{{{}}}^{{{}}}", text, power);
}

}  // namespace

std::string written_name(const std::string& name, Format format) {
  std::string text = name;
  if (format == Format::form && name == "I") return "i_";
  if (format == Format::mathematica) {
    if (name[0] == '[' || is_digit(name[0])) return '"' + name + '"';
    std::ranges::replace_if(
        text, [](char c) { return c == '_' || c == '?'; }, '$');
  }
  if (format != Format::latex) return text;
  if (name == "I") return "i";
  if (name == "Nc" || name == "CF" || name == "CA" || name == "TF") return text.insert(1, "_");
  text.clear();
  for (const char c : name)
    text += (c == '_' || c == '%' || c == '&' || c == '$' ? "\\" : "") + std::string(1, c);
  return name.size() == 1 ? text : "\\mathit{" + text + '}';
}

std::string written(const Symbolic& value, Format format) {
  return value.str(
      [&](const Complex& number) { return written(number, format); },
      [&](const Symbol& symbol, int power) { return symbol_text(symbol, power, format); },
      format == Format::latex ? "\\," : "*", format == Format::form ? "\n " : "");
}

void FormDeclarations::add(const Symbolic& value) {
  for (const auto& [powers, number] : value.terms()) {
    for (const auto& [symbol, power] : powers) {
      bool after_dot = false;
      with_names(symbol.text, [&](const std::string& name, std::string_view rest) {
        const bool vector =
            std::exchange(after_dot, rest.starts_with('.')) || rest.starts_with('.');
        if (name == "I" || name == "Nc" || name.ends_with('_') || name.ends_with('?')) return name;
        if (vector) kinds_[name] = "Vectors";
        kinds_.try_emplace(name, rest.starts_with('(') ? "Functions" : "Symbols");
        return name;
      });
    }
  }
}

std::string FormDeclarations::str() const {
  std::map<std::string, std::vector<std::string>> names;
  for (const auto& [name, kind] : kinds_) names[kind].push_back(name);
  std::string text;
  for (const auto& [kind, some] : names)
    text += fmt::format("{} {};\n", kind, fmt::join(some, ","));
  return text.empty() ? text : "#ifndef `ocDeclared'\n" + text + "#endif\n";
}

}  // namespace orthocolor

#include "output/notation.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/error.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "input/text.h"

namespace orthocolor {
namespace {

constexpr std::array format_names{"text",        "json",      "form", "latex",
                                  "mathematica", "colorfull", "svg",  "tikz"};
constexpr std::array extensions{"txt", "json", "h", "tex", "m", "dat", "svg", "tikz"};

std::string latex_polynomial(const Polynomial& polynomial) {
  const std::string plain = factored(polynomial);
  std::string text;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    if (plain[at] == '^') {
      text += "^{";
      while (is_digit(plain[at + 1])) text += plain[++at];
      text += '}';
    } else if (plain[at] == 'c') {
      text += "_c";
    } else {
      text += plain[at] == '*' ? ' ' : plain[at];
    }
  }
  return text;
}

std::string line_text(const std::vector<std::string>& line, Format format) {
  const std::vector<std::string> gluons(line.begin() + 1, line.end() - 1);
  const std::string& i = line.front();
  const std::string& j = line.back();
  switch (format) {
    case Format::form:
      return fmt::format("ocT({})", fmt::join(line, ","));
    case Format::latex:
      if (gluons.empty()) return fmt::format("\\delta_{{{} {}}}", i, j);
      return fmt::format("(t^{{{}}})_{{{} {}}}", fmt::join(gluons, "} t^{"), i, j);
    case Format::mathematica:
      return fmt::format("t[{{{}}},{},{}]", fmt::join(gluons, ","), i, j);
    case Format::colorfull:
      return fmt::format("{{{}}}", fmt::join(line, ","));
    default:
      if (gluons.empty()) return fmt::format("delta({},{})", i, j);
      return fmt::format("t({},{},{})", fmt::join(gluons, ","), i, j);
  }
}

/// FORM's rules have a wildcard for each leg.
std::string leg_factor(ColourFactor::Kind kind, const std::vector<int>& legs, Format format) {
  std::vector<std::string> indices(legs.size());
  for (std::size_t k = 0; k < legs.size(); ++k)
    indices[k] = (format == Format::form ? "oci" : "") + std::to_string(legs[k]);
  return factor_text(kind, std::move(indices), format);
}

std::string nested_list(const std::vector<std::vector<int>>& lists) {
  std::string text;
  for (const auto& list : lists)
    text += fmt::format("{}[{}]", text.empty() ? "" : ",", fmt::join(list, ","));
  return '[' + text + ']';
}

}  // namespace

Format parse_format(std::string_view text) {
  const auto* known = std::ranges::find(format_names, lower_case(trimmed(text)));
  if (known == format_names.end()) {
    bad_input("{} is no output format: give one of {}", shown(text), fmt::join(format_names, ", "));
  }
  return static_cast<Format>(known - format_names.begin());
}

const char* name_of(Format format) { return format_names[static_cast<int>(format)]; }
const char* extension_of(Format format) { return extensions[static_cast<int>(format)]; }

std::string written(const Exact& value, Format format) {
  if (format == Format::form && !value.is_constant()) {
    return fmt::format("ocRat({},{})", factored(value.numerator()), factored(value.denominator()));
  }
  if (format != Format::latex) return value.str();
  if (value.denominator() == Integer(1)) return latex_polynomial(value.numerator());
  return fmt::format("{}\\frac{{{}}}{{{}}}", value.sign() < 0 ? "-" : "",
                     latex_polynomial(value.numerator() * Integer(value.sign())),
                     latex_polynomial(value.denominator()));
}

std::string written(const Complex& value, Format format) {
  return value.str([&](const Exact& part) { return written(part, format); },
                   format == Format::form    ? "i_"
                   : format == Format::latex ? "i"
                                             : "I",
                   format == Format::latex ? "\\," : "*");
}

std::string written(double value, Format format) {
  checkpoint();
  if (!std::isfinite(value)) fail("a number left the range of floating point");
  std::array<char, 400> digits{};
  char* begin = digits.data();
  char* end = begin + digits.size();
  value += 0.0;  // no minus zero
  // Only JSON and plain text agree on how to write an exponent.
  if (format == Format::json || format == Format::text)
    return {begin, std::to_chars(begin, end, value).ptr};
  return {begin, std::to_chars(begin, end, value, std::chars_format::fixed).ptr};
}

std::string latex_label(std::string_view label) {
  std::string text;
  const auto take = [&](std::size_t length) {
    const std::string_view part = label.substr(0, length);
    label.remove_prefix(part.size());
    return part;
  };
  while (!label.empty()) {
    if (label[0] == ' ' || label[0] == '>') {
      text += take(1) == " " ? "\\;" : "\\to";
      continue;
    }
    const std::string_view name =
        take(label[0] == '[' ? label.find(']') + 1 : label.find_first_not_of("0123456789"));
    text += label.starts_with('b') ? (take(1), fmt::format("\\overline{{{}}}", name)) : name;
    if (label.starts_with('_')) text += fmt::format("_{{{}}}", take(label.find(')') + 1).substr(1));
    if (const std::string_view vertex = take(label.find(' ')); !vertex.empty()) {
      text += fmt::format("^{{{}}}", vertex);
    }
  }
  return text;
}

std::string factor_text(ColourFactor::Kind kind, std::vector<std::string> indices, Format format) {
  using enum ColourFactor::Kind;
  for (std::size_t k = 0; format == Format::latex && k < indices.size(); ++k) {
    const bool quark = kind == line && (k == 0 || k + 1 == indices.size());
    if (is_digit(indices[k][0]))
      indices[k] = fmt::format("{}_{{{}}}", quark ? 'i' : 'a', indices[k]);
  }
  if (kind == line) return line_text(indices, format);
  const char* name = kind == trace ? "tr" : kind == f ? "f" : kind == d ? "d" : "delta";
  switch (format) {
    case Format::form:
      return fmt::format("{}({})",
                         kind == trace ? "ocTr"
                         : kind == f   ? "ocF"
                         : kind == d   ? "ocD"
                                       : "d_",
                         fmt::join(indices, ","));
    case Format::latex:
      if (kind == trace)
        return fmt::format("\\mathrm{{tr}}(t^{{{}}})", fmt::join(indices, "} t^{"));
      return fmt::format("{}{}^{{{}}}", kind == delta ? "\\" : "", name, fmt::join(indices, " "));
    case Format::mathematica:
      return fmt::format("{}[{}]", name, fmt::join(indices, ","));
    default:
      return fmt::format("{}({})", format == Format::colorfull ? "" : name,
                         fmt::join(indices, ","));
  }
}

std::string TermWriter::structure_text(const Structure& structure) const {
  const Factors factors = factors_of(structure, process_);
  if (format_ == Format::json) {
    return fmt::format(R"(","traces":{},"lines":{}}})", nested_list(factors.traces),
                       nested_list(factors.lines));
  }
  const char* times = format_ == Format::latex ? "\\," : format_ == Format::colorfull ? "" : "*";
  std::string text;
  for (const auto& line : factors.lines)
    text += (text.empty() ? "" : times) + leg_factor(ColourFactor::Kind::line, line, format_);
  for (const auto& trace : factors.traces)
    text += (text.empty() ? "" : times) + leg_factor(ColourFactor::Kind::trace, trace, format_);
  return format_ == Format::colorfull ? "*[" + text + ']' : text;
}

std::string TermWriter::coefficient_text(const Exact& value, const Exact& norm2) const {
  if (format_ == Format::colorfull) {
    return written(value.to_double() / std::sqrt(norm2.to_double()), format_);
  }
  if (norm2 == 1) return written(value, format_);
  if (format_ == Format::latex) {
    return fmt::format(R"({}\left({}\right)^{{-1/2}})", written(value, format_),
                       written(norm2, format_));
  }
  return fmt::format("{}*({})^(-1/2)", value.str(), norm2.str());
}

void TermWriter::append(std::string& out, const Tensor& tensor, const Exact& norm2) const {
  const std::vector<std::string>& texts = texts_.get(0, [&] {
    std::vector<std::string> all(tensor.space()->size());
    parallel_runs(all.size(), 4096, [&](std::size_t begin, std::size_t end) {
      for (; begin < end; ++begin) all[begin] = structure_text(tensor.space()->structure(begin));
    });
    return all;
  });
  const auto groups = tensor.grouped();
  std::vector<std::string> coefficients(groups.size());
  parallel_runs(groups.size(), 1024, [&](std::size_t begin, std::size_t end) {
    for (; begin < end; ++begin) {
      coefficients[begin] = coefficient_text(tensor.value(static_cast<int>(begin) + 1), norm2);
    }
  });
  const bool grouped = format_ != Format::json && format_ != Format::colorfull;
  bool first = true;
  if (format_ == Format::json) out += '[';
  for (std::size_t k = 0; k < groups.size(); ++k) {
    if (grouped)
      out += " +" + coefficients[k] + (format_ == Format::latex ? "\\,\\bigl(\n" : "*(\n");
    for (const std::uint32_t index : groups[k]) {
      checkpoint();
      const bool negative = tensor.entries()[index] < 0;
      if (grouped) {
        out += negative ? "  -" : "  +";
      } else if (format_ == Format::json) {
        out += first ? "\n{\"coeff\":\"" : ",\n{\"coeff\":\"";
        if (negative) out += '-';
      } else {
        out += negative ? (first ? " -" : " - ") : (first ? " " : " + ");
      }
      if (!grouped) out += coefficients[k];
      out += texts[index];
      if (grouped) out += '\n';
      first = false;
    }
    if (grouped) out += format_ == Format::latex ? " \\bigr)\n" : " )\n";
  }
  if (format_ == Format::json) out += ']';
}

}  // namespace orthocolor

// Numbers and tensors in each output format.
#pragma once

#include <functional>
#include <string_view>

#include "traces/network.h"
#include "traces/tensor.h"

namespace orthocolor {

enum class Format { text, json, form, latex, mathematica, colorfull, svg, tikz };

Format parse_format(std::string_view text);
const char* name_of(Format format);
const char* extension_of(Format format);
inline bool has_records(Format format) {
  return format == Format::json || format == Format::mathematica;
}
inline bool is_picture(Format format) { return format == Format::svg || format == Format::tikz; }

/// Takes output piece by piece, and throws if it cannot keep it.
using Sink = std::function<void(std::string_view)>;

/// All of these can stand in a product as they are.
std::string written(const Exact& value, Format format);
std::string written(const Complex& value, Format format);
/// The shortest digits that give the number back.
std::string written(double value, Format format);

/// "10b" and "405_(13,5)", or a label of such names, in LaTeX's mathematics.
std::string latex_label(std::string_view label);

/// An index that is a number is a leg.
std::string factor_text(ColourFactor::Kind kind, std::vector<std::string> indices, Format format);

/// Writes tensors on one set of legs. The text of each structure is made once. Safe to share.
class TermWriter {
 public:
  TermWriter(Process process, Format format) : process_(std::move(process)), format_(format) {}

  /// The tensor over the square root of norm2, grouped by coefficient. JSON gets the array of
  /// terms.
  void append(std::string& out, const Tensor& tensor, const Exact& norm2 = 1) const;

  [[nodiscard]] std::string structure_text(const Structure& structure) const;

 private:
  [[nodiscard]] std::string coefficient_text(const Exact& value, const Exact& norm2) const;

  Process process_;
  Format format_;
  mutable Cache<int, std::vector<std::string>> texts_;
};

}  // namespace orthocolor

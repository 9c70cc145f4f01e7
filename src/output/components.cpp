#include "output/components.h"

#include "output/records.h"

namespace orthocolor {

std::string amplitude_text(Amplitude value, Format format) {
  if (has_records(format)) {
    return written(Json{{"re", value.real() + 0.0}, {"im", value.imag() + 0.0}}, format);
  }
  const std::string re = written(value.real(), format);
  const std::string im = written(value.imag(), format);
  return format == Format::text ? re + ' ' + im
                                : fmt::format("${}{}{}\\,i$", re, value.imag() < 0 ? "" : "+", im);
}

void write_tensors(const Chain& chain, Format format, const Sink& sink) {
  const bool json = format == Format::json;
  int leg = 0;
  for (const ClebschGordan* tensor : chain.tensors()) {
    std::string text =
        json ? fmt::format(R"({}{{"from_states":{},"to_states":{},"entries":[)",
                           leg == 0 ? R"({"tensors":[)" : ",", tensor->from_size, tensor->to_size)
             : fmt::format("leg {}: {} states to {}, as colour, from, to, re, im\n", leg + 1,
                           tensor->from_size, tensor->to_size);
    ++leg;
    const char* separator = "";
    for (std::size_t colour = 0; colour < tensor->colours; ++colour) {
      tensor->for_each(colour, [&](std::size_t from, std::size_t to, Amplitude value) {
        checkpoint();
        text += json ? std::exchange(separator, ",") +
                           Json{colour + 1, from, to, value.real(), value.imag()}.dump()
                     : fmt::format("{} {} {} {}\n", colour + 1, from, to,
                                   amplitude_text(value, format));
      });
      sink(std::exchange(text, {}));
    }
    if (json) sink("]}");
  }
  if (json) sink("]}\n");
}

void write_components(const std::vector<Amplitude>& components, Format format, const Sink& sink) {
  for (std::size_t k = 0; k < components.size(); ++k) {
    checkpoint();
    const char* before = format != Format::json ? "" : k == 0 ? "{\"components\":[" : ",";
    sink(before + amplitude_text(components[k], format) + '\n');
  }
  if (format == Format::json) sink("]}\n");
}

}  // namespace orthocolor

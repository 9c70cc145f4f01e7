#include "input/particles.h"

#include <algorithm>
#include <array>

#include "input/text.h"

namespace orthocolor {
namespace {

constexpr std::array<std::string_view, 6> charged{"tau", "ta", "mu", "e", "l", "w"};
constexpr std::array<std::string_view, 9> neutral{"gamma", "photon", "ve", "vm", "vt",
                                                  "vl",    "a",      "z",  "h"};

std::size_t bar_length(std::string_view text) {
  if (text.starts_with("_bar") || text.starts_with("-bar")) return 4;
  return text.starts_with("bar") ? 3 : text.starts_with('~') ? 1 : 0;
}

Particle leading_quark(std::string_view text) {
  const std::string_view after = text.substr(1);
  if (const std::size_t bar = bar_length(after); bar > 0) return {1 + bar, Parton::antiquark};
  const bool plain_b = after.starts_with('b') && bar_length(after.substr(1)) == 0;
  if (text[0] == 'q') return {plain_b ? 2U : 1U, plain_b ? Parton::antiquark : Parton::quark};
  if (plain_b)
    return {2, {}, "may be an antiquark or two quarks: write ubar or u~, or put a space"};
  if (after.starts_with('x')) {
    return {2, {}, "may be an antiquark or a product: write ubar or u~, or use *"};
  }
  return {1, Parton::quark};
}

}  // namespace

Particle leading_particle(std::string_view text) {
  for (const auto& [word, parton] : {std::pair<std::string_view, Parton>("gluon", Parton::gluon),
                                     {"quark", Parton::quark},
                                     {"antiquark", Parton::antiquark}}) {
    if (text.starts_with(word)) return {word.size(), parton};
  }
  for (const std::string_view name : charged) {
    const std::string_view sign = text.substr(std::min(name.size(), text.size()), 1);
    if (text.starts_with(name) && (sign == "+" || sign == "-")) return {name.size() + 1, {}};
  }
  for (const std::string_view name : neutral) {
    if (!text.starts_with(name)) continue;
    const std::size_t length = name.size() + (name[0] == 'v' ? bar_length(text.substr(2)) : 0);
    if (length == text.size() || !is_letter(text[length])) return {length, {}};
  }
  if (text.starts_with('g')) return {1, Parton::gluon};
  if (text.find_first_of("qudscbt") == 0) return leading_quark(text);
  if (text.find_first_of("pj") == 0) {
    return {1, {}, "stands for several partons: ask for each subprocess, with g, q or qbar"};
  }
  return {};
}

bool ends_in_negative_particle(std::string_view text) {
  return text.ends_with('-') && std::ranges::any_of(charged, [&](std::string_view name) {
           return text.substr(0, text.size() - 1).ends_with(name);
         });
}

}  // namespace orthocolor

// Irreps, products, partons and processes as users type them.
#pragma once

#include <string_view>

#include "traces/structure.h"

namespace orthocolor {

/// "Nc", or an integer.
Group parse_group(std::string_view text);

/// Irreps come back in canonical form, except that q and qbar stay themselves in SU(2).
std::vector<Multiplet> parse_product(std::string_view text, Group group);
Multiplet parse_irrep(std::string_view text, Group group);

/// Colourless particles are left out, and so get no leg number.
Partons parse_partons(std::string_view text, Group group);
/// Without an arrow all partons are outgoing.
Process parse_process(std::string_view text, Group group);

/// The two sides of an arrow; the first is absent if there is no arrow.
std::pair<std::optional<std::string>, std::string> split_at_arrow(std::string_view text);

}  // namespace orthocolor

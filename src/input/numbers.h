// Counts, lists of legs and numerical tensors as users type them.
#pragma once

#include <complex>
#include <string_view>

#include "traces/structure.h"

namespace orthocolor {

/// `what` names the option in messages.
Integer parse_count(std::string_view text, std::string_view what);
int parse_small(std::string_view text, std::string_view what, int least, int most);
/// "1,3" or "1 3".
std::vector<int> parse_list(std::string_view text, std::string_view what);
/// The same as legs of the process, counted from 0 in the result.
std::vector<int> parse_legs(std::string_view text, const Process& process);

/// Real numbers, or pairs of real and imaginary parts; the count tells which.
std::vector<std::complex<double>> parse_tensor(std::string_view bytes, std::size_t size);

}  // namespace orthocolor

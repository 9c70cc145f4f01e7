// The names of particles.
#pragma once

#include <string_view>

#include "young/moves.h"

namespace orthocolor {

/// Takes one particle off the front of lower-case text. Names may run together, as in "qqbarg".
struct Particle {
  std::size_t length = 0;        // zero if there is none
  std::optional<Parton> parton;  // absent if colourless
  const char* doubt = nullptr;   // why the text could be read in another way
};
Particle leading_particle(std::string_view text);

/// Whether a final minus sign belongs to a particle's name rather than to an arrow.
bool ends_in_negative_particle(std::string_view text);

}  // namespace orthocolor

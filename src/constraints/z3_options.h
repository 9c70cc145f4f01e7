// How long Z3 may think about one question.
#pragma once

namespace orthocolor {

struct Z3Options {
  unsigned seconds = 120;
  unsigned steps = 0;  // Z3's resource limit; zero for none
};

}  // namespace orthocolor

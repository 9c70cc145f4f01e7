// The words of recoupling, and the types that several files share.
//
//   leg    one parton of a process. Its position is its place in an order of all legs.
//   move   one box that a line adds or takes. A quark or antiquark has one line, a gluon two.
//   stage  the multiplet after a leg, and the vertex that led to it. A history is a list of stages.
//   hop    a stage whose multiplet is given by a number.
//   path   one hop for each leg, from the singlet back to it. Paths are the basis vectors.
//   way    how two neighbouring legs lead from one multiplet to another: the stage between them,
//          and the second vertex. Ways are the rows and columns of a 6j block.
#pragma once

#include <map>

#include "young/moves.h"

namespace orthocolor {

/// The numbers are those of one Recoupler. The singlet is 0.
struct Hop {
  int id = 0;
  int vertex = 0;
  friend auto operator<=>(const Hop&, const Hop&) = default;
};
using ClosedPath = std::vector<Hop>;

/// A colour tensor with all legs incoming, in the rational basis of closed paths.
struct PathSum {
  Partons order;
  std::map<ClosedPath, Exact> terms;
};

/// `Middle` is Stage or Hop.
template <class Middle, class Number>
struct WayThrough {
  Middle first;
  int second_vertex;
  Number norm;  // squared length
};

}  // namespace orthocolor

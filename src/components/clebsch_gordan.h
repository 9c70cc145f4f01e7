// The explicit tensor of one step, in the Gell-Mann basis.
#pragma once

#include <complex>

#include "base/cache.h"
#include "components/gelfand_tsetlin.h"
#include "young/moves.h"

namespace orthocolor {

using Amplitude = std::complex<double>;

/// <to, state | from, state; colour>. Only states whose weights fit the colour are stored. The
/// rows, one for each state of `to`, are orthonormal.
struct ClebschGordan {
  struct Entry {
    std::uint32_t to;
    Amplitude value;
  };
  std::size_t colours = 0;
  std::size_t from_size = 0;
  std::size_t to_size = 0;
  /// The entries of a colour and a state begin at first[colour * from_size + state].
  std::vector<std::size_t> first;
  std::vector<Entry> entries;

  /// Calls visit(from state, to state, value) for one colour.
  template <class Visit>
  void for_each(std::size_t colour, const Visit& visit) const {
    for (std::size_t from = 0; from < from_size; ++from) {
      const std::size_t slot = colour * from_size + from;
      for (std::size_t at = first[slot]; at < first[slot + 1]; ++at) {
        visit(from, entries[at].to, entries[at].value);
      }
    }
  }
};

std::size_t colours_of(Parton parton, Group group);

/// Builds the tensors of one SU(Nc) and keeps them. Safe to share between threads.
class ClebschGordans {
 public:
  explicit ClebschGordans(Group group);
  [[nodiscard]] Group group() const { return group_; }
  [[nodiscard]] const ClebschGordan& step(const Multiplet& from, Parton parton,
                                          const Stage& to) const;

 private:
  struct Triple {
    std::size_t slot;
    ClebschGordan::Entry entry;
  };
  [[nodiscard]] const States& states(const Multiplet& multiplet) const;
  [[nodiscard]] std::vector<QuarkCoupling> line(const Multiplet& from, Parton parton,
                                                const Multiplet& to) const;
  void add_gluon(std::vector<Triple>& triples, const Multiplet& from, const Multiplet& middle,
                 const Multiplet& to, double weight) const;
  [[nodiscard]] std::vector<Triple> gluon(const Multiplet& from, const Stage& to) const;

  Group group_;
  mutable Cache<Multiplet, States> states_;
  mutable Cache<std::tuple<Multiplet, Parton, Stage>, ClebschGordan> steps_;
};

}  // namespace orthocolor

// Sums of closed paths, and the exchanges that reorder their legs.
#pragma once

#include <deque>
#include <memory>
#include <unordered_map>

#include "base/cache.h"
#include "recoupling/exchanger.h"
#include "traces/structure.h"

namespace orthocolor {

/// Keeps the exact 6j blocks of one group. Safe to share between threads.
class Recoupler {
 public:
  using Way = WayThrough<Hop, Exact>;
  struct Block {
    std::vector<Way> before;
    std::vector<Way> after;
    std::vector<Exact> matrix;  // [after * size + before]

    [[nodiscard]] std::size_t size() const { return before.size(); }
    [[nodiscard]] std::size_t column(Hop first, int second_vertex) const;
  };

  explicit Recoupler(Group group) : group_(group) { static_cast<void>(id({})); }

  [[nodiscard]] Group group() const { return group_; }
  [[nodiscard]] int id(const Multiplet& multiplet) const;
  [[nodiscard]] const Multiplet& multiplet(int id) const;
  [[nodiscard]] const Exact& casimir(int id) const;
  /// The squared length of one hop.
  [[nodiscard]] const Exact& norm(int from, Parton parton, Hop to) const;
  [[nodiscard]] const Block& block(int left, Parton first, Parton second, int right) const;

  /// Exchanges the legs at positions `at` and `at + 1`.
  [[nodiscard]] PathSum exchanged(const PathSum& sum, int at) const;
  /// A product of open lines and traces with its legs side by side, lines first.
  [[nodiscard]] PathSum planar(const Factors& factors) const;

 private:
  struct Local {
    std::timed_mutex mutex;
    std::optional<Exchanger<Exact>> exchanger;
    std::map<int, std::size_t> block_of;
  };
  /// The hops of a gluon within "from -> by its quark line to `middle` -> `to`".
  [[nodiscard]] std::vector<std::pair<Hop, Exact>> gluon_through(const Multiplet& from,
                                                                 const Multiplet& middle,
                                                                 const Multiplet& to) const;
  void append_gluon(PathSum& sum, const Multiplet& middle,
                    const std::vector<std::pair<Multiplet, Exact>>& ends) const;

  Group group_;
  mutable std::mutex mutex_;
  mutable std::deque<Multiplet> multiplets_;
  mutable std::unordered_map<Multiplet, int, MultipletHash> ids_;
  mutable Cache<int, Exact> casimirs_;
  mutable Cache<int, Returns<Exact>> returns_;
  mutable Cache<std::tuple<int, Parton, Hop>, Exact> norms_;
  mutable Cache<std::tuple<int, Parton, Parton>, std::unique_ptr<Local>> locals_;
  mutable Cache<std::tuple<int, Parton, Parton, int>, Block> blocks_;
};

}  // namespace orthocolor

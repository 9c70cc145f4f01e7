#include "traces/fierz.h"

#include <algorithm>

#include "base/error.h"
#include "base/limits.h"
#include "base/monitor.h"

namespace orthocolor {
namespace {

using Kind = ColourFactor::Kind;

/// The role of one place in a factor: gluon, antiquark for a start, quark for an end.
Parton role_at(const ColourFactor& factor, std::size_t place) {
  if (factor.kind != Kind::line) return Parton::gluon;
  if (place == 0) return Parton::antiquark;
  return place + 1 == factor.indices.size() ? Parton::quark : Parton::gluon;
}

const char* describe(Parton role) {
  if (role == Parton::gluon) return "a gluon";
  return role == Parton::antiquark ? "the first end of a quark line (outgoing q, incoming qbar)"
                                   : "the second end of a quark line (incoming q, outgoing qbar)";
}

/// Reduces one monomial. Nodes are the legs, and then the two places of each summed index.
class Reduction {
 public:
  Reduction(Monomial monomial, const std::vector<std::string>& names, const Process& process,
            Linear nc)
      : monomial_(std::move(monomial)), names_(names), process_(process), nc_(nc) {
    check_counts();
    remove_deltas();
  }

  void add_to(ColourSum& result) {
    int nodes = process_.legs();
    for (const ColourFactor& factor : monomial_.factors) {
      nodes += static_cast<int>(
          std::count_if(factor.indices.begin(), factor.indices.end(), [](int i) { return i < 0; }));
    }
    next_node_ = process_.legs();
    sum_[Structure(nodes, -1)] = 1;
    auto& factors = monomial_.factors;
    while (!factors.empty()) {
      checkpoint();
      // Taking the factor that closes the most indices keeps the sum short.
      const auto best = std::max_element(factors.begin(), factors.end(),
                                         [&](auto& a, auto& b) { return closes(a) < closes(b); });
      include(*best);
      factors.erase(best);
    }
    for (const auto& [links, value] : sum_) {
      result[Structure(links.begin(), links.begin() + process_.legs())] +=
          monomial_.coefficient * value;
    }
  }

 private:
  using Sum = std::map<Structure, Exact>;

  void check_counts() const {
    std::map<int, int> counts;
    for (int leg = 1; leg <= process_.legs(); ++leg) counts[leg] = 0;
    for (const ColourFactor& factor : monomial_.factors) {
      for (const int index : factor.indices) ++counts[index];
    }
    for (const auto& [index, count] : counts) {
      const std::string times = count == 1 ? "once" : fmt::format("{} times", count);
      if (index < 0 && count != 2) {
        bad_input("the index {} appears {} in one term; a summed index must appear twice",
                  names_[-1 - index], times);
      }
      if (index >= 0) checked_leg(process_, index);
      if (index > 0 && count != 1) {
        bad_input("leg {} appears {} in one term; each leg of {} must appear once", index, times,
                  process_.str());
      }
    }
  }

  void remove_deltas() {
    auto& factors = monomial_.factors;
    for (std::size_t k = factors.size(); k-- > 0;) {
      if (factors[k].kind != Kind::delta) continue;
      const int name = std::min(factors[k].indices[0], factors[k].indices[1]);
      const int other = std::max(factors[k].indices[0], factors[k].indices[1]);
      if (name == other) {
        bad_input(
            "a closed loop of deltas in the index {} may be a quark or a gluon: write Nc or "
            "(Nc^2-1) for it",
            names_[-1 - name]);
      }
      if (name > 0) continue;
      factors.erase(factors.begin() + static_cast<std::ptrdiff_t>(k));
      for (ColourFactor& factor : factors) std::ranges::replace(factor.indices, name, other);
    }
    for (auto& [kind, legs] : factors) {
      if (kind != Kind::delta) continue;
      kind = process_.gluon(legs[0] - 1) ? Kind::trace : Kind::line;
      if (kind == Kind::trace) monomial_.coefficient = monomial_.coefficient * Exact(2);
      if (!process_.starts(legs[0] - 1)) std::swap(legs[0], legs[1]);
    }
  }

  [[nodiscard]] std::ptrdiff_t closes(const ColourFactor& factor) const {
    return std::count_if(factor.indices.begin(), factor.indices.end(),
                         [&](int index) { return waiting_.contains(index); });
  }

  void include(const ColourFactor& factor) {
    std::vector<int> nodes;
    for (std::size_t place = 0; place < factor.indices.size(); ++place) {
      const int index = factor.indices[place];
      nodes.push_back(index > 0 ? index - 1 : next_node_++);
      if (index > 0 && process_.crossed(index - 1) != role_at(factor, place)) {
        bad_input("leg {} of {} is {}, but stands in the place of {}", index, process_.str(),
                  describe(process_.crossed(index - 1)), describe(role_at(factor, place)));
      }
    }
    link(factor.kind, nodes);
    for (std::size_t place = 0; place < nodes.size(); ++place) {
      const int index = factor.indices[place];
      const Parton role = role_at(factor, place);
      if (index > 0 || waiting_.try_emplace(index, nodes[place], role).second) continue;
      const auto [first, first_role] = waiting_[index];
      if (first_role != conjugate(role)) {
        bad_input("the index {} joins {} to {}", names_[-1 - index], describe(first_role),
                  describe(role));
      }
      contract(role == Parton::quark ? nodes[place] : first,
               role == Parton::quark ? first : nodes[place], role == Parton::gluon);
    }
  }

  /// f = -2i (tr abc - tr cba) and d = 2 (tr abc + tr cba).
  void link(Kind kind, const std::vector<int>& nodes) {
    const bool vertex = kind == Kind::f || kind == Kind::d;
    if (vertex) {
      monomial_.coefficient =
          monomial_.coefficient * (kind == Kind::f ? Complex{0, -2} : Complex{2, 0});
    }
    if (nodes.empty()) monomial_.coefficient = monomial_.coefficient * Exact(nc_);
    const std::size_t count = nodes.size();
    Sum next;
    for (const auto& [old, value] : sum_) {
      Structure links = old;
      for (std::size_t k = 0; k + (kind == Kind::line ? 1 : 0) < count; ++k) {
        links[nodes[k]] = nodes[(k + 1) % count];
      }
      keep(next, links, value);
      if (!vertex) continue;
      for (std::size_t k = 0; k < count; ++k) links[nodes[(k + 1) % count]] = nodes[k];
      keep(next, links, kind == Kind::f ? -value : value);
    }
    sum_ = std::move(next);
  }

  /// Lets the line that ends at `end` go on as the one that starts at `start`.
  void fuse(Structure& links, int end, int start, Exact& value) const {
    if (links[start] == end) value *= nc_;
    *std::find(links.begin(), links.end(), end) = links[start];
    links[start] = -1;
  }

  void contract(int end, int start, bool gluon) {
    Sum next;
    const Exact singlet = -1 / Exact(nc_ + nc_);
    for (const auto& [old, old_value] : sum_) {
      Structure links = old;
      Exact value = gluon ? old_value / 2 : old_value;
      fuse(links, end, start, value);
      if (gluon) fuse(links, start, end, value);
      keep(next, links, value);
      if (!gluon) continue;
      links = old;
      value = old_value * singlet;
      fuse(links, end, end, value);
      fuse(links, start, start, value);
      keep(next, links, value);
    }
    std::erase_if(next, [](const auto& term) { return term.second.is_zero(); });
    sum_ = std::move(next);
  }

  static void keep(Sum& sum, const Structure& links, const Exact& value) {
    for (int node = 0; node < std::ssize(links); ++node) {
      if (links[node] == node) return;
    }
    sum[links] += value;
    if (sum.size() > limits::expression_terms) {
      too_large("one term grows past {} traces under the Fierz identity: simplify it first",
                limits::expression_terms);
    }
  }

  Monomial monomial_;
  const std::vector<std::string>& names_;
  const Process& process_;
  Linear nc_;
  Sum sum_;
  int next_node_ = 0;
  std::map<int, std::pair<int, Parton>> waiting_;  // the first place of each name
};

}  // namespace

ColourSum reduce(const ColourExpression& expression, const Process& process, Group group) {
  ColourSum sum;
  for (const Monomial& monomial : expression.terms) {
    if (monomial.factors.empty() && monomial.coefficient.is_zero()) continue;
    Reduction(monomial, expression.names, process, group.nc()).add_to(sum);
  }
  std::erase_if(sum, [](const auto& term) { return term.second.is_zero(); });
  return sum;
}

}  // namespace orthocolor

#include "components/clebsch_gordan.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/error.h"
#include "base/monitor.h"
#include "young/vertices.h"

namespace orthocolor {
namespace {

/// The colours a and the values of sqrt(2) t^a_ij that are not zero. For k = 2 … Nc come the
/// symmetric and the antisymmetric matrix of (1,k) … (k-1,k), and then the diagonal one.
std::vector<std::pair<std::size_t, Amplitude>> generators_at(std::size_t i, std::size_t j,
                                                             std::size_t n) {
  const std::size_t high = std::max(i, j);
  if (i != j) {
    const std::size_t symmetric = high * high - 1 + 2 * std::min(i, j);
    const double size = std::sqrt(0.5);
    return {{symmetric, size}, {symmetric + 1, Amplitude(0, i < j ? -size : size)}};
  }
  std::vector<std::pair<std::size_t, Amplitude>> found;
  for (std::size_t k = std::max<std::size_t>(i, 1); k < n; ++k) {
    const auto level = static_cast<double>(k);
    found.emplace_back(k * k + 2 * k - 1, (k == i ? -level : 1) / std::sqrt(level * (level + 1)));
  }
  return found;
}

}  // namespace

std::size_t colours_of(Parton parton, Group group) {
  const std::size_t n = group.n();
  return parton == Parton::gluon ? n * n - 1 : n;
}

ClebschGordans::ClebschGordans(Group group) : group_(group) {
  if (group.general()) bad_input("components need an integer Nc");
}

const States& ClebschGordans::states(const Multiplet& multiplet) const {
  return states_.get(multiplet, [&] { return States(multiplet, group_); });
}

/// An antiquark's tensor is a quark's, bent round: that makes a created pair positive.
std::vector<QuarkCoupling> ClebschGordans::line(const Multiplet& from, Parton parton,
                                                const Multiplet& to) const {
  const States& before = states(from);
  const States& after = states(to);
  if (parton == Parton::quark) return quark_couplings(before, after);
  std::vector<QuarkCoupling> couplings = quark_couplings(after, before);
  const double scale =
      std::sqrt(static_cast<double>(after.size()) / static_cast<double>(before.size()));
  for (QuarkCoupling& coupling : couplings) {
    std::swap(coupling.from, coupling.to);
    coupling.value *= scale;
  }
  return couplings;
}

void ClebschGordans::add_gluon(std::vector<Triple>& triples, const Multiplet& from,
                               const Multiplet& middle, const Multiplet& to, double weight) const {
  const std::size_t n = group_.n();
  std::vector<std::vector<std::pair<std::size_t, Amplitude>>> generators;
  for (std::size_t k = 0; k < n * n; ++k) generators.push_back(generators_at(k / n, k % n, n));
  std::vector<std::vector<QuarkCoupling>> onward(states(middle).size());
  for (const QuarkCoupling& second : line(middle, Parton::antiquark, to)) {
    onward[second.from].push_back(second);
  }
  const std::size_t size = states(from).size();
  for (const QuarkCoupling& first : line(from, Parton::quark, middle)) {
    checkpoint();
    for (const QuarkCoupling& second : onward[first.to]) {
      for (const auto& [colour, element] : generators[first.colour * n + second.colour]) {
        triples.push_back(
            {colour * size + first.from,
             ClebschGordan::Entry{second.to, weight * first.value * second.value * element}});
      }
    }
  }
}

std::vector<ClebschGordans::Triple> ClebschGordans::gluon(const Multiplet& from,
                                                          const Stage& to) const {
  std::vector<Triple> triples;
  const std::vector<Move> ups = moves(from, Parton::quark, group_);
  if (to.vertex == 0) {
    for (const Move& up : ups) {
      for (const Move& down : moves(up.to, Parton::antiquark, group_)) {
        if (down.to == to.multiplet) add_gluon(triples, from, up.to, down.to, 1);
      }
    }
    return triples;
  }
  std::vector<Exact> contents;
  std::vector<Exact> weights;
  for (const Move& up : ups) {
    contents.emplace_back(up.content);
    weights.push_back(dimension(up.to, group_));
  }
  const Vertices<Exact> vertices(contents, weights);
  for (std::size_t i = 0; i < ups.size(); ++i) {
    const double share = std::sqrt((weights[i] / vertices.norms[to.vertex]).to_double());
    add_gluon(triples, from, ups[i].to, from, share * vertices.values[to.vertex][i].to_double());
  }
  return triples;
}

const ClebschGordan& ClebschGordans::step(const Multiplet& from, Parton parton,
                                          const Stage& to) const {
  return steps_.get({from, parton, to}, [&] {
    if (std::ranges::count(branches(from, parton, group_), to) == 0) {
      bad_input("no {} leads from {} to {} with vertex {}", to_string({parton}), from.str(),
                to.multiplet.str(), to.vertex);
    }
    ClebschGordan tensor{
        colours_of(parton, group_), states(from).size(), states(to.multiplet).size(), {}, {}};
    std::vector<Triple> triples;
    if (parton == Parton::gluon) {
      triples = gluon(from, to);
    } else {
      for (const auto& [colour, before, after, value] : line(from, parton, to.multiplet)) {
        triples.push_back({colour * tensor.from_size + before, ClebschGordan::Entry{after, value}});
      }
    }
    const auto key = [](const Triple& triple) {
      checkpoint();
      return std::pair(triple.slot, triple.entry.to);
    };
    std::ranges::stable_sort(triples, {}, key);
    tensor.first.resize(tensor.colours * tensor.from_size + 1);
    for (auto run = triples.begin(), end = run; run != triples.end(); run = end) {
      Amplitude sum;
      for (; end != triples.end() && key(*end) == key(*run); ++end) sum += end->entry.value;
      if (std::abs(sum) < 1e-14) continue;  // what rounding leaves of an exact zero
      tensor.entries.push_back({run->entry.to, sum});
      ++tensor.first[run->slot + 1];
    }
    std::partial_sum(tensor.first.begin(), tensor.first.end(), tensor.first.begin());
    return tensor;
  });
}

}  // namespace orthocolor

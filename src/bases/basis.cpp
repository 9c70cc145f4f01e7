#include "bases/basis.h"

#include <algorithm>
#include <cstdlib>

#include "base/error.h"
#include "base/limits.h"

namespace orthocolor {
namespace {

Partons closed_order(const Process& process, Group group) {
  if (process.legs() > limits::basis_legs) {
    too_large("a process with {} legs is too long; the limit is {}", process.legs(),
              limits::basis_legs);
  }
  Partons order = process.in;
  std::transform(process.out.rbegin(), process.out.rend(), std::back_inserter(order), conjugate);
  const int excess = std::abs(charge(order));
  if (excess != 0 && !group.general() && excess % group.n() == 0) {
    bad_input(
        "{} has singlets in SU({}) only through epsilon tensors, which are not supported: "
        "every quark line must have two ends",
        process.str(), group.n());
  }
  if (excess != 0) {
    bad_input("{} has no colour singlet in SU({}): {} quark line{} no other end", process.str(),
              group.str(), excess, excess == 1 ? " has" : "s have");
  }
  if (order.size() == 1) bad_input("{} has no colour singlet: it is one gluon", process.str());
  return order;
}

HistoryGraph closed_graph(const Partons& order, Group group) {
  return {multiplets_of(order), group, HistoryGraph::End::singlet};
}

}  // namespace

Basis::Basis(Process process, Group group)
    : Basis(std::move(process), std::make_shared<Recoupler>(group)) {}

Basis::Basis(Process process, const Basis& sibling)
    : Basis(std::move(process), sibling.recoupler_) {}

Basis::Basis(Process process, std::shared_ptr<const Recoupler> recoupler)
    : process_(std::move(process)),
      recoupler_(std::move(recoupler)),
      order_(closed_order(process_, group())),
      graph_(closed_graph(order_, group())),
      in_(multiplets_of(process_.in), group()),
      out_(multiplets_of(process_.out), group()) {}

int Basis::position(int leg) const {
  return process_.incoming(leg) ? leg
                                : process_.legs() - 1 - leg + static_cast<int>(process_.in.size());
}

BasisVector Basis::vector(const Integer& index) const {
  const History closed = graph_.history(index);
  BasisVector vector{{closed.begin(), closed.begin() + std::ssize(process_.in)}, {}};
  for (std::size_t k = closed.size(); k-- > process_.in.size();) {
    vector.out.push_back({parent_at(closed, k), closed[k].vertex});
  }
  return vector;
}

History Basis::closed_history(const BasisVector& vector) const {
  if (parent_at(vector.in, vector.in.size()) != parent_at(vector.out, vector.out.size())) {
    bad_input("the two sides of '{}' end in different multiplets", label(vector));
  }
  History closed = vector.in;
  for (std::size_t k = vector.out.size(); k-- > 0;) {
    closed.push_back({parent_at(vector.out, k), vector.out[k].vertex});
  }
  return closed;
}

Integer Basis::index(const BasisVector& vector) const {
  return graph_.index(closed_history(vector));
}

ClosedPath Basis::closed_path(const BasisVector& vector) const {
  ClosedPath path;
  for (const auto& [multiplet, vertex] : closed_history(vector)) {
    path.push_back({recoupler_->id(multiplet), vertex});
  }
  return path;
}

std::string Basis::label(const BasisVector& vector) const {
  if (process_.in.empty()) return out_.label(vector.out);
  return in_.label(vector.in) + (vector.out.empty() ? " >" : " > " + out_.label(vector.out));
}

Exact Basis::length2(const ClosedPath& path, const Partons& order, std::size_t hops) const {
  Exact product = 1;
  for (std::size_t k = 0; k < hops; ++k) {
    product *= recoupler_->norm(k == 0 ? 0 : path[k - 1].id, order[k], path[k]);
  }
  return product;
}

Exact Basis::scale(const ClosedPath& path) const {
  return pow(Exact(2), process_.gluons() / 2) / length2(path, order_, process_.in.size());
}

Exact Basis::norm2(const BasisVector& vector) const {
  // Each t^a carries a factor 1/2 that the lines of a path do not have.
  const ClosedPath path = closed_path(vector);
  return pow(scale(path), 2) * length2(path, order_, path.size()) /
         pow(Exact(2), process_.gluons());
}

const PathSpace& Basis::space(const Partons& order) const {
  return spaces_.get(order, [&] {
    return order == order_ ? PathSpace(graph_, *recoupler_)
                           : PathSpace(closed_graph(order, group()), *recoupler_);
  });
}

const PathSpace& Basis::exact_space() const {
  if (count() > limits::exact_vectors) {
    too_large(
        "{} has {} basis vectors and the limit for matrices and exact projections is {}: ask "
        "for fewer partons, or apply operators to vectors of doubles at an integer Nc",
        process_.str(), count(), limits::exact_vectors);
  }
  return space();
}

int smallest_nc(const BasisVector& vector) {
  return std::max(smallest_nc(vector.in), smallest_nc(vector.out));
}

}  // namespace orthocolor

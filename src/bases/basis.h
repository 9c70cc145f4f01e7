// The orthogonal multiplet basis of a process.
#pragma once

#include "recoupling/path_space.h"
#include "traces/tensor.h"
#include "young/names.h"

namespace orthocolor {

/// Two histories that end in the same multiplet.
struct BasisVector {
  History in;
  History out;
};

/// Inside, a vector is one closed path: along the incoming legs, then back along the outgoing ones.
/// A leg's place on that path is its position. Vectors are scaled so that equal histories give the
/// projector. Safe to share between threads.
class Basis {
 public:
  /// Bad input if the process has no singlet without epsilon tensors.
  Basis(Process process, Group group);
  /// Another process, sharing the 6j blocks.
  Basis(Process process, const Basis& sibling);

  [[nodiscard]] const Process& process() const { return process_; }
  [[nodiscard]] Group group() const { return recoupler_->group(); }
  [[nodiscard]] const Integer& count() const { return graph_.count(); }
  [[nodiscard]] const HistoryGraph& graph() const { return graph_; }
  [[nodiscard]] const Labeller& labeller(bool incoming) const { return incoming ? in_ : out_; }

  [[nodiscard]] BasisVector vector(const Integer& index) const;
  [[nodiscard]] Integer index(const BasisVector& vector) const;
  /// "8 8a > 8 8s"
  [[nodiscard]] std::string label(const BasisVector& vector) const;
  [[nodiscard]] Exact norm2(const BasisVector& vector) const;
  [[nodiscard]] Tensor expand(const BasisVector& vector) const;

  /// Swaps between legs and positions, both from 0.
  [[nodiscard]] int position(int leg) const;
  [[nodiscard]] const Partons& order() const { return order_; }
  [[nodiscard]] const Recoupler& recoupler() const { return *recoupler_; }
  [[nodiscard]] History closed_history(const BasisVector& vector) const;
  [[nodiscard]] ClosedPath closed_path(const BasisVector& vector) const;
  /// The product of the squared lengths of the first hops of a path.
  [[nodiscard]] Exact length2(const ClosedPath& path, const Partons& order, std::size_t hops) const;
  /// The vector is its closed path times this.
  [[nodiscard]] Exact scale(const ClosedPath& path) const;
  /// For these legs in any order.
  [[nodiscard]] const PathSpace& space(const Partons& order) const;
  [[nodiscard]] const PathSpace& space() const { return space(order_); }
  /// The same, refusing a basis too large for exact matrices.
  [[nodiscard]] const PathSpace& exact_space() const;

 private:
  Basis(Process process, std::shared_ptr<const Recoupler> recoupler);

  Process process_;
  std::shared_ptr<const Recoupler> recoupler_;
  Partons order_;
  HistoryGraph graph_;
  Labeller in_;
  Labeller out_;
  mutable Cache<Partons, PathSpace> spaces_;
};

int smallest_nc(const BasisVector& vector);

}  // namespace orthocolor

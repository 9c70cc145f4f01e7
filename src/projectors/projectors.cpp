#include "projectors/projectors.h"

#include "base/error.h"
#include "traces/algebra.h"

namespace orthocolor {

Projectors::Projectors(Partons partons, Group group, Multiplier multiplier)
    : partons_(std::move(partons)),
      multiplier_(std::move(multiplier)),
      labeller_(multiplets_of(partons_), group) {}

bool Projectors::indexed() const {
  return HistoryGraph::feasible(multiplets_of(partons_), group());
}

const HistoryGraph& Projectors::graph() const {
  return graph_.get(0, [&] {
    return HistoryGraph(multiplets_of(partons_), group(), HistoryGraph::End::anywhere, multiplier_);
  });
}

Tensor Projectors::expand(const History& history, const Tensor& parent) const {
  const std::size_t last = history.size() - 1;
  const Step step = step_between(parent_at(history, last), partons_[last], history[last], group());
  return extend_by_step(parent, step);
}

Tensor Projectors::expand(const History& history) const {
  check_expandable(process(), "The factored form has no such limit");
  Tensor tensor = identity({}, group());
  History done;
  for (const Stage& stage : history) {
    done.push_back(stage);
    tensor = expand(done, tensor);
  }
  return tensor;
}

void Projectors::check(const History& history, const Tensor& tensor) const {
  const std::string label = labeller_.label(history);
  if (!vanishes(tensor - adjoint(tensor))) fail("projector {} is not Hermitian", label);
  const Exact dim = dimension(history.back().multiplet, group());
  if (const Exact found = trace(tensor); found != dim) {
    fail("projector {} has the trace {} instead of its dimension {}", label, found.str(),
         dim.str());
  }
  int leg = static_cast<int>(partons_.size());
  for (const Step& step : steps_of(partons_, history, group())) {
    const Tensor projected = apply_step(tensor, step, leg++);
    if (projected != tensor && !vanishes(projected - tensor)) {
      fail("projector {} does not lie in the multiplet {} at leg {}", label,
           step.to.multiplet.str(), leg - partons_.size());
    }
  }
}

}  // namespace orthocolor

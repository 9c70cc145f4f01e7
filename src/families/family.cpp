#include "families/family.h"

#include "base/error.h"
#include "constraints/z3_tableaux.h"
#include "input/labels.h"

namespace orthocolor {

Family::Family(Job job) : job_(std::move(job)), birdtracks_(job_.form_options, job_.z3_options) {
  if (job_.expand) {
    check_expandable(
        job_.process,
        job_.projectors
            ? "Leave out --expand for the factored form, or ask for a component"
            : "Leave out --expand: norms, correlators and projections need no expansion");
  }
  if (!job_.projectors) {
    basis_.emplace(job_.process, job_.group);
    return;
  }
  const Partons& partons = job_.process.in;
  if (job_.birdtracks) Birdtracks::check_size(partons);
  projectors_.emplace(
      partons, job_.group,
      job_.z3 ? z3_multiplier(multiplets_of(partons), job_.group, job_.z3_options) : Multiplier());
}

const HistoryGraph& Family::graph() const {
  return job_.projectors ? projectors_->graph() : basis_->graph();
}

Selection Family::between(const Integer& first, const Integer& last) const {
  static_cast<void>(graph().path(first));
  static_cast<void>(graph().path(last));
  if (first > last) bad_input("the range {}..{} is empty: give the lower index first", first, last);
  return {{first, last}, {}};
}

Selection Family::labelled(std::string_view label) const {
  if (!job_.projectors) {
    const Integer index = basis_->index(parse_vector(label, *basis_));
    return {{index, index}, {}};
  }
  History history = parse_history(label, projectors_->labeller());
  if (!projectors_->indexed()) return {{0, 0}, std::move(history)};
  const Integer index = graph().index(history);
  return {{index, index}, {}};
}

std::string Family::label(const Integer& index) const {
  return job_.projectors ? projectors_->labeller().label(graph().history(index))
                         : basis_->label(basis_->vector(index));
}

History Family::history(const Selection& selection, const Integer& index) const {
  return selection.unnumbered ? *selection.unnumbered : graph().history(index);
}

const Birdtrack& Family::birdtrack(const History& history) const {
  return birdtracks_.projector(job_.process.in, history);
}

Tensor Family::expand(const Integer& index, Cursor& cursor) const {
  if (!job_.projectors) return basis_->expand(basis_->vector(index));
  const History history = graph().history(index);
  if (job_.birdtracks) return birdtrack(history).value.at(job_.group);
  const History parent(history.begin(), history.end() - 1);
  if (!cursor.tensor || cursor.parent != parent) cursor = {parent, projectors_->expand(parent)};
  return projectors_->expand(history, *cursor.tensor);
}

}  // namespace orthocolor

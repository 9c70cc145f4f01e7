// Projectors and basis vectors in every format but FORM's and the pictures.
#pragma once

#include "families/plan.h"
#include "output/records.h"
#include "output/stream.h"

namespace orthocolor {

/// A document is the head, the members in order, and the tail. Safe to share between threads.
class Listing {
 public:
  Listing(const Plan& plan);

  [[nodiscard]] const StepTable& steps() const { return *steps_; }
  [[nodiscard]] std::string head() const;
  [[nodiscard]] std::string tail() const;
  /// `tensors` is empty or has one for each index. `first` is the index that opens the document.
  [[nodiscard]] std::string members(const Range& range, const std::vector<Tensor>& tensors,
                                    const Integer& first) const;

 private:
  void append_projector(std::string& out, const Integer& index,
                        const HistoryGraph::Path& path) const;
  Exact append_vector(std::string& out, const Integer& index) const;

  const Plan& plan_;
  Format format_;
  TermWriter writer_;
  std::optional<StepTable> steps_;
};

/// The tensors of a shard; none for a listing shard.
std::vector<Tensor> tensors_of(const Family& family, const Shard& shard, Family::Cursor& cursor);

}  // namespace orthocolor

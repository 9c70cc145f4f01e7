// The projectors of some partons or the basis of a process, with the choices on how to build them.
#pragma once

#include "bases/basis.h"
#include "birdtracks/construction.h"
#include "output/step_table.h"

namespace orthocolor {

struct Job {
  bool projectors = true;
  Process process;  // for projectors, the partons on both sides
  Group group;
  bool expand = false;
  bool birdtracks = false;
  bool z3 = false;  // for the products of Young diagrams
  bool orthonormal = false;
  bool tables = false;  // a basis library also gets correlators and projections
  Format format = Format::text;
  FormOptions form_options;
  Z3Options z3_options;

  [[nodiscard]] std::string subject() const {
    return projectors ? to_string(process.in) : process.str();
  }
  [[nodiscard]] const char* noun() const { return projectors ? "projectors" : "vectors"; }
};

/// Some members of a family. Where projectors are too many to number, one history stands as 0.
struct Selection {
  Range range;
  std::optional<History> unnumbered;
};

/// Safe to share between threads.
class Family {
 public:
  /// The last parent that one thread expanded; its children follow one another.
  struct Cursor {
    History parent;
    std::optional<Tensor> tensor;
  };

  explicit Family(Job job);

  [[nodiscard]] const Job& job() const { return job_; }
  [[nodiscard]] const Projectors& projectors() const { return *projectors_; }
  [[nodiscard]] const Basis& basis() const { return *basis_; }
  [[nodiscard]] const HistoryGraph& graph() const;
  [[nodiscard]] const Integer& count() const { return graph().count(); }

  [[nodiscard]] Selection all() const { return {{0, count() - 1}, {}}; }
  [[nodiscard]] Selection between(const Integer& first, const Integer& last) const;
  [[nodiscard]] Selection labelled(std::string_view label) const;
  [[nodiscard]] std::string label(const Integer& index) const;
  [[nodiscard]] History history(const Selection& selection, const Integer& index) const;

  [[nodiscard]] const Birdtrack& birdtrack(const History& history) const;
  /// By the job's method.
  [[nodiscard]] Tensor expand(const Integer& index, Cursor& cursor) const;

 private:
  Job job_;
  std::optional<Projectors> projectors_;
  std::optional<Basis> basis_;
  Birdtracks birdtracks_;
};

}  // namespace orthocolor

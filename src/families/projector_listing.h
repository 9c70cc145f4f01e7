// Projectors with their steps and, by that method, their birdtracks.
#pragma once

#include "families/listing.h"
#include "families/projector_family.h"

namespace orthocolor {

/// The steps that a plan's projectors use.
StepTable steps_of(const ProjectorFamily& family, const Selection& selection);

class ProjectorListing final : public Listing {
 public:
  ProjectorListing(const ProjectorFamily& family, const Plan& plan, const StepTable& steps)
      : Listing(plan), family_(family), steps_(steps) {}

 private:
  [[nodiscard]] Entry entries_from(const Integer& first) const override;
  [[nodiscard]] Json head_record(const Json& count) const override;
  [[nodiscard]] std::string appendix() const override;
  void append_steps(std::string& out, const Integer& index, const HistoryGraph::Path& path) const;
  void append_birdtrack(std::string& out, const Integer& index, const Birdtrack& birdtrack) const;

  const ProjectorFamily& family_;
  const StepTable& steps_;
};

}  // namespace orthocolor

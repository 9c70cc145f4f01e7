// projectors and basis. The C interface keeps these requests with its handles.
#pragma once

#include "commands/choice.h"
#include "commands/request.h"
#include "families/basis_family.h"
#include "families/library.h"
#include "families/listing.h"

namespace orthocolor {

class FamilyRequest : public Request {
 public:
  /// The options on how to build and write members, without those that say which.
  virtual void describe_output(OptionReader& read) = 0;
  [[nodiscard]] virtual std::unique_ptr<Family> family() const = 0;
  [[nodiscard]] JobRecord shared_job() const final;

  Choice choice;
  bool dry_run = false;

 protected:
  void describe_common(OptionReader& read, Job& job, const std::vector<Format>& formats);
  /// Nothing for a dry run, which it reports.
  [[nodiscard]] std::optional<Plan> plan_for(const Family& family, const Setting& setting) const;
  static void write(const Plan& plan, const Listing& listing, const Library& library,
                    const Setting& setting);
};

class ProjectorsRequest final : public FamilyRequest {
 public:
  void describe(OptionReader& read) override;
  void describe_output(OptionReader& read) override;
  void run(const Setting& setting) const override;
  [[nodiscard]] std::unique_ptr<Family> family() const override;

  ProjectorJob job;
};

class BasisRequest final : public FamilyRequest {
 public:
  void describe(OptionReader& read) override;
  void describe_output(OptionReader& read) override;
  void run(const Setting& setting) const override;
  [[nodiscard]] std::unique_ptr<Family> family() const override;

  BasisJob job;
};

}  // namespace orthocolor

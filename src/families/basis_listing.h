// Basis vectors with their labels and norms.
#pragma once

#include "families/basis_family.h"
#include "families/listing.h"

namespace orthocolor {

class BasisListing final : public Listing {
 public:
  BasisListing(const BasisFamily& family, const Plan& plan) : Listing(plan), family_(family) {}

 private:
  [[nodiscard]] Entry entries_from(const Integer& first) const override;
  [[nodiscard]] Json head_record(const Json& count) const override;
  Exact append_vector(std::string& out, const Integer& index) const;

  const BasisFamily& family_;
};

}  // namespace orthocolor

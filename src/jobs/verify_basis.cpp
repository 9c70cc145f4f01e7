// The norms and expansions of a folder of basis vectors.
#include "base/error.h"
#include "families/basis_library.h"
#include "jobs/shard_reader.h"
#include "jobs/verify_algebra.h"
#include "traces/algebra.h"

namespace orthocolor {

void verify_basis(const Path& path, const Manifest& manifest, const BasisFamily& family,
                  const Plan& plan, const Sink& report) {
  const ShardReader shards(path, manifest, plan, key_of(family, plan));
  const Basis& basis = family.basis();
  shards.for_listings("norms", [&](const Shard& shard, RuleReader& reader) {
    for (Integer index = shard.range.first; index <= shard.range.last; index += 1) {
      reader.label(index, basis.label(basis.vector(index)));
      if (reader.norm(index) != basis.norm2(basis.vector(index)))
        fail("the norm of vector {} is wrong", index);
    }
    if (!reader.done()) fail("there is more after the norm of vector {}", shard.range.last);
  });
  report(fmt::format("norms: each of {} has its label and agrees with the recoupling formula\n",
                     plan.range().size()));
  if (family.job().tables)
    report("tables: correlators and projections are covered by their checksums only\n");
  if (!family.job().expand) return;
  shards.for_members("ocVector", [&](const Integer& index, const Tensor* stored, Family::Cursor&) {
    const Tensor& tensor = *stored;
    const BasisVector vector = basis.vector(index);
    const Tensor projected =
        apply_history(apply_history(tensor, vector.in, true), vector.out, false);
    if (!vanishes(projected - tensor)) fail("vector {} does not lie in its multiplets", index);
    if (inner(tensor, tensor) != basis.norm2(vector))
      fail("vector {} does not have its norm", index);
    if (inner(tensor, basis.expand(vector)).sign() <= 0)
      fail("vector {} has the wrong sign", index);
  });
  report(
      fmt::format("expansions: each of {} has its norm and sign and is unchanged by the "
                  "projectors of its two histories, so they are orthogonal\n",
                  plan.range().size()));
}

}  // namespace orthocolor

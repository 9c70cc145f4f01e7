#include "families/plan.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"

namespace orthocolor {

Estimate estimate(const Job& job, const Integer& count) {
  const double members = count.to_double();
  const double legs = job.process.legs();
  const bool general = job.group.general();
  const bool records = has_records(job.format);
  const bool compact = job.format == Format::form && job.projectors;
  Estimate total{members * (compact   ? 20 + 1.6 * legs
                            : records ? 80 + 36 * legs
                                      : 20 + (general ? 14 : 5) * legs),
                 members * legs *
                     (compact          ? 4e-9
                      : job.projectors ? 3e-8
                      : general        ? 6e-6
                                       : 2e-6),
                 3e7};
  if (!job.expand && !job.birdtracks) return total;
  const double structures = job.process.structures();
  const double terms = members * structures * 0.4;
  total.bytes += terms * (records                      ? 45 + 2.5 * legs + (general ? 7 * legs : 0)
                          : job.format == Format::form ? 8 + 6.5 * legs
                                                       : 6 + 3.5 * legs);
  total.seconds += members * structures *
                   (job.birdtracks ? 7e-5
                    : general      ? 4e-8 * legs
                                   : 2e-8 * legs);
  total.memory += structures * (general ? 150 * legs : 300);
  return total;
}

Plan::Plan(const Family& family, Selection selection, double most_bytes)
    : family_(family), selection_(std::move(selection)) {
  const double bytes = estimate(job(), range().size()).bytes;
  if (bytes > most_bytes) {
    too_large(
        "{} {} of {} would fill about {:.2g} bytes, and the limit here is {:.2g}: pick some with "
        "--index, --select or --range, or write a folder with -o",
        range().size(), job().noun(), job().subject(), bytes, most_bytes);
  }
}

bool Plan::whole() const { return !selection_.unnumbered && range().size() == family_.count(); }

std::int64_t Plan::shard_size(bool expansion) const {
  if (!expansion) return 8192;
  return job().birdtracks || job().process.lines() > 6 ? 1 : 32;
}

std::vector<Shard> Plan::shards(bool expansion) const {
  std::vector<Shard> all;
  const std::int64_t size = shard_size(expansion);
  for (Integer first = range().first; first <= range().last; first += size) {
    all.push_back({expansion, all.size() + 1, {first, std::min(first + size - 1, range().last)}});
  }
  return all;
}

std::vector<std::vector<Shard>> Plan::units(bool expansion) const {
  const bool siblings = expansion && job().projectors && shard_size(true) == 1;
  std::vector<std::vector<Shard>> all;
  HistoryGraph::Path parent;
  for (Shard& shard : shards(expansion)) {
    HistoryGraph::Path path;
    if (siblings) {
      path = family_.graph().path(shard.range.first);
      path.pop_back();
    }
    if (!siblings || all.empty() || path != parent) all.emplace_back();
    all.back().push_back(std::move(shard));
    parent = std::move(path);
  }
  return all;
}

}  // namespace orthocolor

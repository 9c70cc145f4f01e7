#include "families/plan.h"

#include <algorithm>

#include "base/error.h"
#include "output/stream.h"

namespace orthocolor {

Plan::Plan(const Family& family, Selection selection, double most_bytes)
    : family_(family), selection_(std::move(selection)) {
  const double bytes = family.cost(range().size().to_double()).bytes;
  if (bytes > most_bytes) {
    too_large(
        "{} {} of {} would fill about {:.2g} bytes, and the limit here is {:.2g}: pick some with "
        "--index, --select or --range, or write a folder with -o",
        range().size(), family.noun(), family.subject(), bytes, most_bytes);
  }
}

bool Plan::whole() const { return !selection_.unnumbered && range().size() == family_.count(); }

std::int64_t Plan::shard_size(bool expansion) const {
  if (!expansion) return 8192;
  return family_.expands_singly() ? 1 : 32;
}

std::vector<Shard> Plan::shards(bool expansion) const {
  std::vector<Shard> all;
  const std::int64_t size = shard_size(expansion);
  for (Integer first = range().first; first <= range().last; first += size) {
    all.push_back(
        {expansion, all.size() + 1, Range{first, std::min(first + size - 1, range().last)}});
  }
  return all;
}

std::vector<std::vector<Shard>> Plan::units(bool expansion) const {
  const bool singly = expansion && family_.expands_singly();
  std::vector<std::vector<Shard>> all;
  for (Shard& shard : shards(expansion)) {
    if (all.empty() || !singly || !family_.follows_sibling(shard.range.first)) all.emplace_back();
    all.back().push_back(std::move(shard));
  }
  return all;
}

std::vector<Tensor> Plan::tensors(const Shard& shard, Family::Cursor& cursor) const {
  std::vector<Tensor> all;
  for (Integer index = shard.range.first; shard.expansion && index <= shard.range.last;
       index += 1) {
    all.push_back(family_.expand(index, cursor));
  }
  return all;
}

void Plan::stream(
    bool expansion, const Sink& sink,
    const std::function<std::string(const Shard&, const std::vector<Tensor>&)>& text_of) const {
  const std::vector<Shard> all = shards(expansion);
  stream_in_order(all.size(), sink, [&](std::size_t k) {
    Family::Cursor cursor;
    return text_of(all[k], tensors(all[k], cursor));
  });
}

}  // namespace orthocolor

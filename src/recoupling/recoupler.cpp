#include "recoupling/recoupler.h"

#include "base/error.h"

namespace orthocolor {
namespace {

/// The row of the frame in which a move of this sign turns it into `to`, or comes closer to it.
int row_towards(const Frame& frame, const Multiplet& to, int sign) {
  const std::vector<int> now = frame.multiplet().weight(frame.rows());
  const std::vector<int> wanted = to.weight(frame.rows());
  for (int row = 0; row < frame.rows(); ++row) {
    if (wanted[row] - now[row] == sign) return row;
  }
  fail("no single move leads from {} towards {}", frame.multiplet().str(), to.str());
}

}  // namespace

std::size_t Recoupler::Block::column(Hop first, int second_vertex) const {
  for (std::size_t s = 0; s < size(); ++s) {
    if (before[s].first == first && before[s].second_vertex == second_vertex) return s;
  }
  fail("a path runs outside its 6j block");
}

int Recoupler::id(const Multiplet& multiplet) const {
  const std::lock_guard lock(mutex_);
  if (const auto known = ids_.find(multiplet); known != ids_.end()) return known->second;
  multiplets_.push_back(multiplet);
  return ids_[multiplet] = static_cast<int>(multiplets_.size()) - 1;
}

const Multiplet& Recoupler::multiplet(int id) const {
  const std::lock_guard lock(mutex_);
  return multiplets_[id];
}

const Exact& Recoupler::casimir(int id) const {
  return casimirs_.get(id, [&] { return orthocolor::casimir(multiplet(id), group_); });
}

const Exact& Recoupler::norm(int from, Parton parton, Hop to) const {
  return norms_.get({from, parton, to}, [&] {
    Frame frame(multiplet(from), group_);
    if (to.vertex > 0) {
      return returns_.get(from, [&] { return Returns<Exact>(frame); }).norms[to.vertex];
    }
    Product<Exact> product;
    for (const int sign : {1, -1}) {
      if (parton == (sign > 0 ? Parton::antiquark : Parton::quark)) continue;
      const int row = row_towards(frame, multiplet(to.id), sign);
      frame.include_nu(product, row, sign, false);
      frame.move(row, sign);
    }
    return product.value();
  });
}

const Recoupler::Block& Recoupler::block(int left, Parton first, Parton second, int right) const {
  return blocks_.get({left, first, second, right}, [&] {
    Local& local = *locals_.get({left, first, second}, [&] {
      auto fresh = std::make_unique<Local>();
      const auto& exchanger = fresh->exchanger.emplace(multiplet(left), first, second, group_);
      for (std::size_t k = 0; k < exchanger.size(); ++k)
        fresh->block_of[id(exchanger.right(k))] = k;
      return fresh;
    });
    const auto lock = lock_unless_cancelled(local.mutex);
    const auto place = local.block_of.find(right);
    if (place == local.block_of.end()) return Block{};
    Exchanger<Exact>::Block found = local.exchanger->block(place->second);
    const auto numbered = [&](const std::vector<Exchanger<Exact>::Way>& ways) {
      std::vector<Way> result;
      result.reserve(ways.size());
      for (const auto& [stage, vertex, length] : ways) {
        result.push_back({{id(stage.multiplet), stage.vertex}, vertex, length});
      }
      return result;
    };
    return Block{numbered(found.before), numbered(found.after), std::move(found.matrix)};
  });
}

PathSum Recoupler::exchanged(const PathSum& sum, int at) const {
  PathSum result{sum.order, {}};
  std::swap(result.order[at], result.order[at + 1]);
  for (const auto& [path, value] : sum.terms) {
    const Block& local =
        block(at == 0 ? 0 : path[at - 1].id, sum.order[at], sum.order[at + 1], path[at + 1].id);
    const std::size_t column = local.column(path[at], path[at + 1].vertex);
    ClosedPath next = path;
    for (std::size_t t = 0; t < local.size(); ++t) {
      const Exact& element = local.matrix[t * local.size() + column];
      if (element.is_zero()) continue;
      next[at] = local.after[t].first;
      next[at + 1].vertex = local.after[t].second_vertex;
      result.terms[next] += value * element;
    }
  }
  std::erase_if(result.terms, [](const auto& term) { return term.second.is_zero(); });
  return result;
}

std::vector<std::pair<Hop, Exact>> Recoupler::gluon_through(const Multiplet& from,
                                                            const Multiplet& middle,
                                                            const Multiplet& to) const {
  if (from != to) return {{{id(to), 0}, 1}};
  const Frame frame(from, group_);
  const auto& table = returns_.get(id(from), [&] { return Returns<Exact>(frame); });
  const int point = table.point_of[row_towards(frame, middle, 1)];
  std::vector<std::pair<Hop, Exact>> hops;
  for (int vertex = 1; vertex < std::ssize(table.rows); ++vertex) {
    hops.push_back({{id(to), vertex}, table.vertex_in_moves[vertex][point]});
  }
  return hops;
}

void Recoupler::append_gluon(PathSum& sum, const Multiplet& middle,
                             const std::vector<std::pair<Multiplet, Exact>>& ends) const {
  std::map<int, std::vector<std::pair<Hop, Exact>>> hops_from;
  std::map<ClosedPath, Exact> longer;
  for (const auto& [path, value] : sum.terms) {
    const int from = path.empty() ? 0 : path.back().id;
    const auto [hops, fresh] = hops_from.try_emplace(from);
    for (std::size_t k = 0; fresh && k < ends.size(); ++k) {
      for (const auto& [hop, share] : gluon_through(multiplet(from), middle, ends[k].first)) {
        if (!share.is_zero()) hops->second.emplace_back(hop, share * ends[k].second);
      }
    }
    for (const auto& [hop, share] : hops->second) {
      ClosedPath next = path;
      next.push_back(hop);
      longer.emplace(std::move(next), value * share);
    }
  }
  sum.order.push_back(Parton::gluon);
  sum.terms = std::move(longer);
}

PathSum Recoupler::planar(const Factors& factors) const {
  const Multiplet quark = multiplet_of(Parton::quark);
  const Multiplet antiquark = multiplet_of(Parton::antiquark);
  PathSum sum{{}, {{ClosedPath(), 1}}};
  const auto append = [&](Parton parton, const Multiplet& to) {
    std::map<ClosedPath, Exact> longer;
    for (const auto& [path, value] : sum.terms) {
      ClosedPath next = path;
      next.push_back({id(to), 0});
      longer.emplace(std::move(next), value);
    }
    sum.order.push_back(parton);
    sum.terms = std::move(longer);
  };
  // Each link between neighbours is a pair of lines created at the multiplet around them, which is
  // the sum over its moves with weights 1/nu. Along an open line that multiplet is the singlet.
  for (const auto& line : factors.lines) {
    append(Parton::antiquark, antiquark);
    for (std::size_t k = 2; k < line.size(); ++k) append_gluon(sum, {}, {{antiquark, 1}});
    append(Parton::quark, {});
  }
  // Inside a trace it is the quark of the line that closes the trace.
  const Frame frame(quark, group_);
  std::vector<std::pair<Multiplet, Exact>> pair;
  for (const Move& move : moves(quark, Parton::antiquark, group_)) {
    pair.emplace_back(move.to, 1 / frame.nu<Exact>(row_towards(frame, move.to, -1), -1));
  }
  for (const auto& trace : factors.traces) {
    for (std::size_t k = 1; k < trace.size(); ++k) append_gluon(sum, quark, pair);
    append_gluon(sum, quark, {{Multiplet(), 1}});
  }
  return sum;
}

}  // namespace orthocolor

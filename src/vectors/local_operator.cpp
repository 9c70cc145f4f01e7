#include "vectors/local_operator.h"

#include <Eigen/Core>
#include <array>
#include <cmath>

#include "base/monitor.h"

namespace orthocolor {
namespace {

Eigen::MatrixXd exchange_matrix(const Recoupler::Block& block) {
  const auto size = static_cast<Eigen::Index>(block.size());
  Eigen::MatrixXd matrix(size, size);
  for (Eigen::Index t = 0; t < size; ++t) {
    for (Eigen::Index s = 0; s < size; ++s) {
      matrix(t, s) = block.matrix[t * size + s].to_double() *
                     std::sqrt((block.after[t].norm / block.before[s].norm).to_double());
    }
  }
  return matrix;
}

/// T_a.T_b = (T_left + T_a).T_b - T_left.T_b. Casimirs give the first as the legs stand, and the
/// second once they are exchanged.
Eigen::MatrixXd correlator_matrix(const Recoupler::Block& block, const Recoupler& recoupler,
                                  int left, int right) {
  const Eigen::MatrixXd exchange = exchange_matrix(block);
  Eigen::VectorXd with(exchange.rows());
  Eigen::VectorXd without(exchange.rows());
  for (Eigen::Index k = 0; k < exchange.rows(); ++k) {
    with(k) = (recoupler.casimir(right) - recoupler.casimir(block.before[k].first.id)).to_double();
    without(k) = (recoupler.casimir(block.after[k].first.id) - recoupler.casimir(left)).to_double();
  }
  Eigen::MatrixXd matrix = -exchange.transpose().lazyProduct(without.asDiagonal() * exchange);
  matrix.diagonal() += with;
  return matrix / 2;
}

}  // namespace

LocalOperator::LocalOperator(const Basis& basis, const Partons& order, int at, Kind kind)
    : space_(&basis.space(order)), at_(at), by_node_(space_->layer(at).size()) {
  Partons after = order;
  if (kind == Kind::exchange) std::swap(after[at], after[at + 1]);
  const PathSpace& target = basis.space(after);
  const Recoupler& recoupler = basis.recoupler();
  const auto offset_of = [&](const PathSpace& space, int node, const Recoupler::Way& way, int id) {
    const PathSpace::Edge* first = PathSpace::find(space.layer(at)[node], way.first);
    const PathSpace::Node& middle = space.layer(at + 1)[first->to];
    return first->offset + PathSpace::find(middle, {id, way.second_vertex})->offset;
  };
  // The layers up to `at` are numbered alike in both orders.
  for (int node = 0; node < std::ssize(by_node_); ++node) {
    const PathSpace::Node& left = space_->layer(at)[node];
    std::map<int, std::size_t> runs;
    for (const PathSpace::Edge& first : left.edges) {
      for (const PathSpace::Edge& second : space_->layer(at + 1)[first.to].edges) {
        runs[second.hop.id] = space_->layer(at + 2)[second.to].onward;
      }
    }
    auto& [rows, terms] = by_node_[node];
    for (const auto& [right, run] : runs) {
      checkpoint();
      const Recoupler::Block& block = recoupler.block(left.id, order[at], order[at + 1], right);
      const bool exchange = kind == Kind::exchange;
      const Eigen::MatrixXd matrix =
          exchange ? exchange_matrix(block) : correlator_matrix(block, recoupler, left.id, right);
      for (Eigen::Index t = 0; t < matrix.rows(); ++t) {
        rows.push_back(
            {offset_of(target, node, (exchange ? block.after : block.before)[t], right), run, 0});
        for (Eigen::Index s = 0; s < matrix.cols(); ++s) {
          if (matrix(t, s) == 0) continue;
          terms.push_back({offset_of(*space_, node, block.before[s], right), matrix(t, s)});
          ++rows.back().terms;
        }
      }
    }
  }
}

template <std::size_t parts>
void LocalOperator::apply_to(const double* in, double* out) const {
  space_->for_prefixes(at_, [&](int node, std::size_t base) {
    const Term* terms = by_node_[node].terms.data();
    const double* source = in + parts * base;
    for (const Row& row : by_node_[node].rows) {
      double* target = out + parts * (base + row.offset);
      const std::size_t length = parts * row.run;
      std::size_t k = 0;
      for (; k + 4 <= length; k += 4) {
        std::array<double, 4> sum{};
        for (const Term* term = terms; term != terms + row.terms; ++term) {
          const double* four = source + parts * term->offset + k;
          for (std::size_t lane = 0; lane < 4; ++lane) sum[lane] += term->value * four[lane];
        }
        std::copy(sum.begin(), sum.end(), target + k);
      }
      for (; k < length; ++k) {
        double sum = 0;
        for (const Term* term = terms; term != terms + row.terms; ++term) {
          sum += term->value * source[parts * term->offset + k];
        }
        target[k] = sum;
      }
      terms += row.terms;
    }
  });
}

void LocalOperator::apply(const double* in, double* out, std::size_t parts) const {
  parts == 1 ? apply_to<1>(in, out) : apply_to<2>(in, out);
}

}  // namespace orthocolor

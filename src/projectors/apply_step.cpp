// Steps acting on expanded tensors.
#include <algorithm>

#include "projectors/step.h"
#include "traces/algebra.h"
#include "traces/dense.h"

namespace orthocolor {
namespace {

struct Operators {
  Exchanges x;
  Exchanges y;
  Exchanges minus_e;
};

Operators operators_at(const Process& process, int leg) {
  const bool incoming = process.incoming(leg);
  const LegSet own = LegSet{1} << leg;
  const LegSet earlier = own - (incoming ? 1 : LegSet{1} << process.in.size());
  // The quark line of a gluon ends at an incoming leg and starts at an outgoing one.
  const bool start = process.gluon(leg) ? !incoming : process.starts(leg);
  return {
      {leg, start, earlier, earlier}, {leg, !start, earlier, earlier | own}, {leg, start, 0, own}};
}

template <class Word>
Tensor apply_lagrange(const Tensor& tensor, const Step& step, const Operators& operators,
                      const Tensor::Space& open, const Monitor& monitor) {
  const auto sweeps = static_cast<int>(step.x_roots.size() + step.y_roots.size());
  Dense<Word> dense(open, tensor.group(), longest(tensor) + sweeps, monitor);
  dense.load(tensor);
  for (const Linear root : step.x_roots) dense.sweep(operators.x, root);
  for (const Linear root : step.y_roots) dense.sweep(operators.y, root);
  return dense.pack(tensor.scale() * step.factor);
}

template <class Word>
Tensor apply_vertex(const Tensor& tensor, const Step& step, const Operators& operators,
                    const Tensor::Space& open, const Monitor& monitor) {
  int degree = 0;  // in Nc, counting X as one
  for (int k = 0; k < std::ssize(step.vertex); ++k) {
    degree = std::max(degree, k + step.vertex[k].length() - 1);
  }
  const auto horner = [&](const Dense<Word>& in, int capacity) {
    Dense<Word> sum(open, tensor.group(), capacity, monitor);
    sum.add(step.vertex.back(), in);
    for (auto c = step.vertex.rbegin() + 1; c != step.vertex.rend(); ++c) {
      sum.sweep(operators.x, {});
      sum.add(*c, in);
    }
    return sum;
  };
  Dense<Word> half = [&] {
    Dense<Word> in(open, tensor.group(), longest(tensor), monitor);
    in.load(tensor);
    return horner(in, longest(tensor) + degree + 1);
  }();
  half.sweep(operators.minus_e, {});
  half.release_spare();
  return horner(half, longest(tensor) + 2 * degree + 1).pack(-tensor.scale() * step.factor);
}

}  // namespace

Tensor apply_step(const Tensor& tensor, const Step& step, int leg, const Monitor& monitor) {
  // From the singlet a parton can only become itself.
  if (tensor.empty() || step.from.rows() == 0) return tensor;
  const Process& process = tensor.process();
  const Tensor::Space open = StructureSpace::of(process, LegSet{process.gluon(leg)} << leg);
  const Operators operators = operators_at(process, leg);
  return with_shortest_word([&]<class Word>(const Word&) {
    return step.vertex.empty() ? apply_lagrange<Word>(tensor, step, operators, open, monitor)
                               : apply_vertex<Word>(tensor, step, operators, open, monitor);
  });
}

Tensor apply_history(Tensor tensor, const History& history, bool incoming, const Monitor& monitor) {
  const Process process = tensor.process();
  int leg = incoming ? 0 : static_cast<int>(process.in.size());
  for (const Step& step : steps_of(incoming ? process.in : process.out, history, tensor.group())) {
    tensor = apply_step(tensor, step, leg++, monitor);
  }
  return tensor;
}

}  // namespace orthocolor

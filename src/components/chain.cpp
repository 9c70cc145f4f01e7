#include "components/chain.h"

#include <cmath>

#include "base/error.h"
#include "base/limits.h"
#include "base/monitor.h"

namespace orthocolor {
namespace {

void check_colours(std::span<const int> colours, const std::vector<std::size_t>& ranges) {
  if (colours.size() != ranges.size()) {
    bad_input("'{}' has {} colours for {} legs: give one for each leg", fmt::join(colours, ","),
              colours.size(), ranges.size());
  }
  for (std::size_t leg = 0; leg < ranges.size(); ++leg) {
    if (colours[leg] < 1 || std::size_t(colours[leg]) > ranges[leg]) {
      bad_input("colour {} at place {} of '{}' is out of range: give 1 to {}", colours[leg],
                leg + 1, fmt::join(colours, ","), ranges[leg]);
    }
  }
}

/// The product without the checks for infinities that std::complex makes.
Amplitude times(Amplitude a, Amplitude b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

}  // namespace

Chain::Chain(const ClebschGordans& tables, const Partons& partons, const History& history)
    : partons_(partons), group_(tables.group()) {
  for (const Stage& stage : history) check_explicit(stage.multiplet, tables.group());
  for (std::size_t leg = 0; leg < history.size(); ++leg) {
    tensors_.push_back(&tables.step(parent_at(history, leg), partons[leg], history[leg]));
  }
}

std::vector<Amplitude> Chain::state(std::span<const int> colours) const {
  std::vector<std::size_t> ranges;
  ranges.reserve(tensors_.size());
  for (const ClebschGordan* tensor : tensors_) ranges.push_back(tensor->colours);
  check_colours(colours, ranges);
  std::vector<Amplitude> now{1};
  for (std::size_t leg = 0; leg < tensors_.size(); ++leg) {
    std::vector<Amplitude> next(tensors_[leg]->to_size);
    tensors_[leg]->for_each(colours[leg] - 1,
                            [&](std::size_t from, std::size_t to, Amplitude value) {
                              next[to] += times(value, now[from]);
                            });
    now = std::move(next);
  }
  return now;
}

Amplitude Chain::component(std::span<const int> in, std::span<const int> out) const {
  const std::vector<Amplitude> ket = state(in);
  const std::vector<Amplitude> bra = state(out);
  Amplitude sum;
  for (std::size_t k = 0; k < ket.size(); ++k) sum += times(std::conj(bra[k]), ket[k]);
  return sum;
}

std::size_t tensor_size(const Partons& partons, Group group) {
  std::size_t size = 1;
  for (const Parton parton : partons) {
    size *= colours_of(parton, group);
    if (size > limits::numeric_tensor) {
      too_large(
          "a numerical tensor on these legs has more than {} components, the number for "
          "eight SU(3) gluons: ask for single components instead",
          limits::numeric_tensor);
    }
  }
  return size;
}

std::vector<Amplitude> Chain::project(std::span<const Amplitude> tensor) const {
  std::size_t rest = tensor_size();
  if (tensor.size() != rest) {
    bad_input("the tensor has {} components, but these legs have {}", tensor.size(), rest);
  }
  std::vector<Amplitude> now;
  const auto pass = [&](const ClebschGordan& step, bool forward) {
    std::vector<Amplitude> next(rest * (forward ? step.to_size : step.from_size * step.colours));
    for (std::size_t colour = 0; colour < step.colours; ++colour) {
      step.for_each(colour, [&](std::size_t from, std::size_t to, Amplitude value) {
        const std::size_t open = (from * step.colours + colour) * rest;
        checkpoint();
        const Amplitude* source = tensor.data() + (forward ? open : to * rest);
        Amplitude* target = next.data() + (forward ? to * rest : open);
        if (!forward) value = std::conj(value);
        for (std::size_t k = 0; k < rest; ++k) target[k] += times(value, source[k]);
      });
    }
    now = std::move(next);
    tensor = now;
  };
  for (const ClebschGordan* step : tensors_) {
    rest /= step->colours;
    pass(*step, true);
  }
  for (auto step = tensors_.rbegin(); step != tensors_.rend(); ++step) {
    pass(**step, false);
    rest *= (*step)->colours;
  }
  return now;
}

Amplitude component(const ClebschGordans& tables, const Basis& basis, const BasisVector& vector,
                    std::span<const int> colours) {
  const Process& process = basis.process();
  std::vector<std::size_t> ranges(process.legs());
  for (int leg = 0; leg < process.legs(); ++leg) {
    ranges[leg] = colours_of(process.crossed(leg), tables.group());
  }
  check_colours(colours, ranges);
  std::vector<int> along(colours.size());
  for (int leg = 0; leg < process.legs(); ++leg) along[basis.position(leg)] = colours[leg];
  const Chain chain(tables, basis.order(), basis.closed_history(vector));
  return chain.state(along)[0] * std::sqrt(basis.norm2(vector).to_double());
}

}  // namespace orthocolor

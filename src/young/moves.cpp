#include "young/moves.h"

#include <algorithm>

namespace orthocolor {

Parton conjugate(Parton parton) {
  if (parton == Parton::gluon) return parton;
  return parton == Parton::quark ? Parton::antiquark : Parton::quark;
}

Multiplet multiplet_of(Parton parton) {
  return {Diagram(parton == Parton::antiquark ? 0 : 1, 1),
          Diagram(parton == Parton::quark ? 0 : 1, 1)};
}

std::vector<Multiplet> multiplets_of(const Partons& partons) {
  std::vector<Multiplet> multiplets(partons.size());
  std::transform(partons.begin(), partons.end(), multiplets.begin(), multiplet_of);
  return multiplets;
}

std::optional<Parton> parton_of(const Multiplet& multiplet) {
  const int quarks = boxes(multiplet.quark);
  const int antiquarks = boxes(multiplet.antiquark);
  if (std::max(quarks, antiquarks) != 1) return std::nullopt;
  if (quarks == antiquarks) return Parton::gluon;
  return quarks == 1 ? Parton::quark : Parton::antiquark;
}

std::string to_string(const Partons& partons) {
  std::string text;
  for (const Parton parton : partons) {
    if (!text.empty()) text += ' ';
    text += parton == Parton::gluon ? "g" : parton == Parton::quark ? "q" : "qbar";
  }
  return text;
}

int charge(const Partons& partons) {
  return static_cast<int>(std::count(partons.begin(), partons.end(), Parton::quark) -
                          std::count(partons.begin(), partons.end(), Parton::antiquark));
}

std::vector<Move> moves(const Multiplet& from, Parton line, Group group) {
  const auto own = line == Parton::quark ? &Multiplet::quark : &Multiplet::antiquark;
  const auto other = line == Parton::quark ? &Multiplet::antiquark : &Multiplet::quark;
  std::vector<Move> result;
  result.reserve(from.rows() + 1);
  const Diagram& grown = from.*own;
  for (int row = 0; row < std::ssize(grown); ++row) {
    if (row > 0 && grown[row] == grown[row - 1]) continue;
    result.push_back({from, {grown[row] - row}});
    ++(result.back().to.*own)[row];
  }
  if (group.holds(from.rows() + 1)) {
    result.push_back({from, {-std::ssize(grown)}});
    (result.back().to.*own).push_back(1);
  }
  const Diagram& shrunk = from.*other;
  for (int row = static_cast<int>(shrunk.size()) - 1; row >= 0; --row) {
    if (row + 1 < std::ssize(shrunk) && shrunk[row] == shrunk[row + 1]) continue;
    result.push_back({from, -(group.nc() + (shrunk[row] - 1 - row))});
    Diagram& diagram = result.back().to.*other;
    if (--diagram[row] == 0) diagram.pop_back();
  }
  return result;
}

std::vector<Stage> branches(const Multiplet& from, Parton parton, Group group) {
  std::vector<Stage> result;
  if (parton != Parton::gluon) {
    for (Move& move : moves(from, parton, group)) result.push_back({std::move(move.to), 0});
  } else {
    // Each quark move offers one way back; one combination of them is the singlet.
    int vertex = 0;
    const std::vector<Move> firsts = moves(from, Parton::quark, group);
    result.reserve((firsts.size() + 1) * (firsts.size() + 1));
    for (const Move& first : firsts) {
      for (Move& second : moves(first.to, Parton::antiquark, group)) {
        if (second.to != from) result.push_back({std::move(second.to), 0});
      }
      if (vertex > 0) result.push_back({from, vertex});
      ++vertex;
    }
  }
  return in_index_order(std::move(result));
}

const Multiplet& parent_at(const History& history, std::size_t leg) {
  static const Multiplet singlet;
  return leg == 0 ? singlet : history[leg - 1].multiplet;
}

int smallest_nc(const History& history) {
  int nc = 2;
  for (const auto& [multiplet, vertex] : history) {
    // The last vertex needs an empty row between the two diagrams.
    const auto ways = std::ssize(moves(multiplet, Parton::quark, Group())) - 1;
    nc = std::max(nc, multiplet.rows() + (vertex > 0 && vertex == ways ? 1 : 0));
  }
  return nc;
}

}  // namespace orthocolor

#include "families/library.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "output/form/rules.h"

namespace orthocolor {
namespace {

constexpr const char* served = "#redefine ocServed \"1\"\n";

/// A table that stands in a procedure need be given only once for many items.
std::string once(const std::string& code) {
  if (!code.starts_with("#call ")) return served + code;
  return fmt::format("#call ocTable({})\n", code.substr(6, code.size() - 7));
}

std::string structure_rules(const Basis& basis) {
  if (basis.process().structures() > limits::table_structures) {
    too_large(
        "tables for {} would cover {:.3g} trace structures and the limit is {}: let FORM use "
        "the channel instead",
        basis.process().str(), basis.process().structures(), limits::table_structures);
  }
  const Tensor::Space space = StructureSpace::of(basis.process());
  std::vector<std::string> rules(space->size());
  const OnDuty detail = quietly();
  parallel_for(rules.size(),
               [&](std::size_t k) { rules[k] = structure_rule(basis, space->structure(k)); });
  return fmt::format("{}", fmt::join(rules, ""));
}

}  // namespace

std::string key_of(const Plan& plan) {
  const Job& job = plan.job();
  std::string key = library_key(job.process, job.projectors, job.group) + (job.expand ? "E" : "") +
                    (job.tables ? "A" : "");
  if (plan.whole()) return key;
  const auto& history = plan.selection().unnumbered;
  return key + 'R' +
         short_hash(history ? plan.family().projectors().labeller().label(*history)
                            : fmt::format("{} {}", plan.range().first, plan.range().last));
}

std::string shard_name(const std::string& key, bool expansion, const std::string& number) {
  return fmt::format("oc{}{}{}", key, expansion ? "Terms" : "List", number);
}

std::string steps_name(const std::string& key) { return "oc" + key + "Steps"; }

std::string correlator_cases(const Basis& basis, const std::vector<std::pair<int, int>>& pairs) {
  std::vector<std::string> cases(pairs.size());
  parallel_for(pairs.size(), [&](std::size_t k) {
    const auto [i, j] = pairs[k];
    cases[k] = fmt::format("#case {0},{1}\n#case {1},{0}\n{2}{3}#break\n", i + 1, j + 1, served,
                           column_rules(written(correlator<Exact>(basis, i, j), Format::form)));
  });
  return fmt::format("#switch `?item'\n{}#endswitch\n", fmt::join(cases, ""));
}

Library::Library(const Plan& plan, const Listing& listing, const std::string& prefix)
    : plan_(plan),
      listing_(listing),
      key_(prefix + key_of(plan)),
      writer_(plan.job().process, Format::form) {}

std::string Library::rules(const Shard& shard, const std::vector<Tensor>& tensors) const {
  const Family& family = plan_.family();
  std::string text;
  if (!shard.expansion && plan_.job().projectors) {
    const StepTable& steps = listing_.steps();
    const auto number_of = [&](int leg, int edge) -> const std::string& {
      return steps.row(leg, edge).number;
    };
    if (!plan_.selection().unnumbered) {
      append_history_rules(text, family.graph(), shard.range, number_of);
      return text;
    }
    std::vector<std::string> numbers(plan_.job().process.in.size());
    for (int leg = 0; leg < std::ssize(numbers); ++leg) numbers[leg] = number_of(leg, 0);
    return history_rule("0", numbers);
  }
  auto tensor = tensors.begin();
  for (Integer index = shard.range.first; index <= shard.range.last; index += 1) {
    checkpoint();
    text += fmt::format("* {}: {}\n", index, family.label(index));
    if (shard.expansion) {
      append_tensor_rule(text, plan_.job().projectors ? "ocProjector" : "ocVector", index.str(),
                         *tensor++, writer_);
    } else {
      text += norm_rule(index.str(), family.basis().norm2(family.basis().vector(index)));
    }
  }
  return text;
}

LibraryFront Library::front_for(const std::string& listing, const std::string& expansion,
                                const Place& place) const {
  const Job& job = plan_.job();
  LibraryFront front(key_, spellings(job.process, job.projectors), job.group);
  if (job.expand) {
    front.serve({job.projectors ? "expanded" : "vector"}, plan_.range(), plan_.shard_size(true),
                once(expansion));
  }
  if (job.projectors) {
    std::vector<std::string> whats{"history"};
    if (!job.expand) whats.emplace_back("expanded");
    front.serve(whats, plan_.range(), plan_.shard_size(false),
                factored_rules("`?item'", listing,
                               place(steps_name(key_), listing_.steps().write(Format::form))));
    return front;
  }
  front.serve({"norm"}, plan_.range(), plan_.shard_size(false), once(listing));
  front.serve({"roles"}, served + roles_rule(job.process));
  if (!job.tables) return front;
  const Basis& basis = plan_.family().basis();
  front.serve({"structure"}, once(place("oc" + key_ + "Structures", structure_rules(basis))));
  std::vector<std::pair<int, int>> pairs;
  for (int i = 0; i < job.process.legs(); ++i) {
    for (int j = i; j < job.process.legs(); ++j) pairs.emplace_back(i, j);
  }
  // A procedure sees the arguments of the one that called it.
  front.serve({"correlator"}, place("oc" + key_ + "Correlators", correlator_cases(basis, pairs)));
  return front;
}

LibraryFront Library::front(std::vector<File>& tables) const {
  const auto call = [&](bool expansion) {
    return "#call " + shard_name(key_, expansion, "`$ocShard'") + '\n';
  };
  return front_for(call(false), call(true), [&](const std::string& name, const std::string& rules) {
    tables.push_back({name + ".prc", procedure(name, rules)});
    return "#call " + name + '\n';
  });
}

LibraryFront Library::compact_front(const Place& place) const {
  const auto table = [&](bool expansion) {
    const Shard all{expansion, 1, plan_.range()};
    Family::Cursor cursor;
    return place(shard_name(key_, expansion, ""),
                 rules(all, tensors_of(plan_.family(), all, cursor)));
  };
  const std::string listing = table(false);
  return front_for(listing, table(true), place);
}

void Library::stream(const Sink& sink) const {
  std::vector<File> tables;
  const LibraryFront served_by = front(tables);
  sink(form_runtime());
  for (const bool expansion : {false, true}) {
    if (expansion && !plan_.job().expand) break;
    const std::vector<Shard> shards = plan_.shards(expansion);
    stream_in_order(shards.size(), sink, [&](std::size_t k) {
      const Shard& shard = shards[k];
      Family::Cursor cursor;
      return procedure(shard_name(key_, expansion, std::to_string(shard.number)),
                       rules(shard, tensors_of(plan_.family(), shard, cursor)));
    });
  }
  for (const File& table : tables) sink(table.text);
  sink(served_by.definition() + served_by.registration());
}

std::vector<File> Library::checks() const {
  const Job& job = plan_.job();
  const std::size_t n = job.projectors ? job.process.in.size() : job.process.legs();
  const std::string arguments = fmt::format("{},{},{}", job.group.str(), job.subject(), n);
  const auto program = [&](const char* name, const char* law, const std::string& code,
                           bool ranged) {
    std::string text = fmt::format("#-\n* Checks that {}. FORM exits with status 1 if not.\n", law);
    if (ranged) text += "* To check a part, give for example: form -D first=10 -D last=19\n";
    for (const auto& [variable, value] :
         {std::pair("first", plan_.range().first), std::pair("last", plan_.range().last)}) {
      if (ranged)
        text += fmt::format("#ifndef `{0}'\n#define {0} \"{1}\"\n#endif\n", variable, value);
    }
    return File{
        fmt::format("check-{}.frm", name),
        fmt::format(
            "{}#appendpath .\n#include- library.h\nOff statistics;\n{}#message OK: {}{}\n.end\n",
            text, code, law, ranged ? ", for `first' to `last'" : "")};
  };
  if (!job.projectors) {
    if (!job.expand) return {};
    return {program("orthogonality", "the vectors are orthogonal and have their norms",
                    fmt::format("#call ocCheckVectorsOrthogonal({},`first',`last')\n", arguments),
                    true)};
  }
  const auto each = [&](const char* check) {
    return fmt::format("#call ocForEach({},`first',`last',{})\n", check, arguments);
  };
  std::vector<File> files{
      program("idempotence", "each projector is Hermitian and idempotent",
              each("ocCheckIdempotent"), true),
      program("orthogonality", "the projectors are orthogonal",
              "#call ocStartSum\n" + each("ocCheckOrthogonal"), true),
      program("trace", "each trace is the dimension", each("ocCheckTrace"), true)};
  if (!plan_.whole()) return files;
  std::string unit;
  for (std::size_t leg = 1; leg <= n; ++leg) {
    const Parton parton = job.process.in[leg - 1];
    unit += parton == Parton::gluon   ? fmt::format("*2*ocTr(ocu{0},ocw{0})", leg)
            : parton == Parton::quark ? fmt::format("*ocT(ocw{0},ocu{0})", leg)
                                      : fmt::format("*ocT(ocu{0},ocw{0})", leg);
  }
  files.push_back(program(
      "completeness", "the projectors add up to one",
      fmt::format(
          "#call ocStartSum\n#call ocForEach(ocAddToSum,0,{0},{1})\nLocal ocZero = ocSum-1{2};\n"
          "#call ocExpectZero(ocZero,{3},the sum is not one,ocu1,...,ocu{4},ocw1,...,ocw{4})\n",
          plan_.range().last, arguments, unit, job.group.str(), n),
      false));
  return files;
}

}  // namespace orthocolor

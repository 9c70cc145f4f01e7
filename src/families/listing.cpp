#include "families/listing.h"

#include "base/monitor.h"
#include "output/form/birdtrack_program.h"

namespace orthocolor {

Listing::Listing(const Plan& plan)
    : plan_(plan), format_(plan.job().format), writer_(plan.job().process, format_) {
  if (!plan.job().projectors) return;
  const Projectors& projectors = plan.family().projectors();
  if (const auto& history = plan.selection().unnumbered) {
    steps_.emplace(projectors, *history);
  } else {
    steps_.emplace(projectors, plan.range());
  }
}

std::string Listing::head() const {
  const Job& job = plan_.job();
  const bool counted = !plan_.selection().unnumbered;
  const std::string count = counted ? plan_.family().count().str() : "uncounted";
  std::string title =
      fmt::format("{} {} for {} in SU({})\n", count, job.noun(), job.subject(), job.group.str());
  if (format_ == Format::colorfull) return "";
  if (format_ == Format::latex)
    return "% needs the package amsmath\n% " + title + "\\begin{flushleft}\n";
  if (format_ == Format::text) return title;
  Json record{{job.projectors ? "partons" : "process", job.subject()},
              {"nc", job.group.str()},
              {"count", counted ? Json(count) : Json()}};
  if (steps_) record["steps"] = steps_->records();
  return opened(record, job.noun(), format_) + (format_ == Format::json ? "[" : "{");
}

std::string Listing::tail() const {
  if (has_records(format_))
    return fmt::format("\n{}{}\n", format_ == Format::json ? "]" : "}", closing(format_));
  const std::string steps = steps_ ? steps_->write(format_) : "";
  if (format_ == Format::latex) return steps + "\\end{flushleft}\n";
  if (steps.empty()) return "";
  return "\nA projector is the product of its steps. X and Y sum the exchanges of the new quark "
         "and\n"
         "antiquark line with all earlier lines, and E joins the two lines of the new gluon.\n" +
         steps;
}

/// Leaves a record open for the terms.
void Listing::append_projector(std::string& out, const Integer& index,
                               const HistoryGraph::Path& path) const {
  const auto joined = [&](std::string StepTable::Row::*field, const char* separator) {
    std::string text;
    for (int leg = 0; leg < std::ssize(path); ++leg) {
      if (leg > 0) text += separator;
      text += steps_->row(leg, path[leg]).*field;
    }
    return text;
  };
  using Row = StepTable::Row;
  const Row& last = steps_->row(static_cast<int>(path.size()) - 1, path.back());
  const bool counted = !plan_.selection().unnumbered;
  const std::string number = counted ? index.str() : "-";
  const std::string label = joined(&Row::word, " ");
  if (format_ == Format::text) {
    out += fmt::format("{:>6}  {}    dim {}    steps {}\n", number, label, last.dim_text,
                       joined(&Row::number, " "));
  } else if (format_ == Format::latex) {
    out += fmt::format("\\par {}: ${}$, $\\dim = {}$, $P = S_{{{}}}$\n", number, latex_label(label),
                       written(last.dim, format_), joined(&Row::number, "} S_{"));
  } else {
    // Put together from pieces that are JSON already, as there may be millions of these.
    const std::string record =
        fmt::format(R"({{"index":{},"label":"{}","history":[{}],"dim":"{}","steps":[{}]}})",
                    counted ? '"' + number + '"' : "null", label, joined(&Row::json, ","),
                    last.dim_text, joined(&Row::number, ","));
    out += format_ == Format::json ? record : mathematica(Json::parse(record));
    out.resize(out.size() - std::string_view(closing(format_)).size());
  }
  if (!plan_.job().birdtracks || format_ == Format::latex) return;
  const Family& family = plan_.family();
  const Birdtrack& birdtrack = family.birdtrack(family.graph().history(path));
  const BirdtrackNames names({&birdtrack});
  const auto [tried, possible] = names.connections();
  if (format_ == Format::text) {
    for (const Birdtrack* part : names.order) {
      out += fmt::format("* {}\n{} ={};\n", part->description, names.names.at(part),
                         definition_text(*part, names));
    }
    out += fmt::format("* connections tried: {} of {}\n", tried, possible);
    return;
  }
  const std::string more =
      written(Json{{"birdtrack", birdtrack_program({{number, &birdtrack}}, plan_.job().group)},
                   {"connections_tried", std::to_string(tried)},
                   {"connections_possible", fmt::format("{:.0f}", possible)}},
              format_);
  const std::size_t bracket = std::string_view(closing(format_)).size();
  out += ',' + more.substr(bracket, more.size() - 2 * bracket);
}

/// Leaves a record open for the terms, and returns what they must still be divided by, squared.
Exact Listing::append_vector(std::string& out, const Integer& index) const {
  const Basis& basis = plan_.family().basis();
  const BasisVector vector = basis.vector(index);
  const Exact exact = basis.norm2(vector);
  const Exact norm2 = plan_.job().orthonormal ? 1 : exact;
  const bool general = basis.group().general();
  if (format_ == Format::text) {
    out += fmt::format("{:>6}  {}    norm2 {}{}\n", index, basis.label(vector), norm2.str(),
                       general ? fmt::format("    Nc >= {}", smallest_nc(vector)) : "");
  } else if (format_ == Format::latex) {
    out += fmt::format("\\par {}: ${}$, $|v|^2 = {}$\n", index, latex_label(basis.label(vector)),
                       written(norm2, format_));
  } else if (has_records(format_)) {
    Json record{{"index", index.str()},
                {"label", basis.label(vector)},
                {"in", record_of(vector.in)},
                {"out", record_of(vector.out)},
                {"norm2", norm2.str()}};
    if (general) record["min_nc"] = smallest_nc(vector);
    out += written(record, format_);
    out.resize(out.size() - std::string_view(closing(format_)).size());
  }
  return exact / norm2;
}

std::string Listing::members(const Range& range, const std::vector<Tensor>& tensors,
                             const Integer& first) const {
  std::string out;
  HistoryGraph::Path path(plan_.job().process.in.size());
  if (steps_ && !plan_.selection().unnumbered) path = plan_.family().graph().path(range.first);
  auto tensor = tensors.begin();
  for (Integer index = range.first; index <= range.last; index += 1) {
    checkpoint();
    if (has_records(format_)) out += index == first ? "\n" : ",\n";
    if (format_ == Format::colorfull) out += (index - plan_.range().first).str();
    Exact norm2 = 1;
    if (steps_) {
      if (index != range.first) plan_.family().graph().advance(path);
      append_projector(out, index, path);
    } else {
      norm2 = append_vector(out, index);
    }
    if (tensor != tensors.end()) {
      if (has_records(format_))
        out += format_ == Format::json ? ",\"terms\":" : ", \"terms\" -> (\n";
      if (format_ == Format::latex) out += "\\par $\n";
      writer_.append(out, *tensor++, norm2);
      out += format_ == Format::latex         ? "$\n"
             : format_ == Format::mathematica ? ")"
             : format_ == Format::colorfull   ? "\n"
                                              : "";
    }
    if (has_records(format_)) out += closing(format_);
  }
  return out;
}

std::vector<Tensor> tensors_of(const Family& family, const Shard& shard, Family::Cursor& cursor) {
  std::vector<Tensor> tensors;
  for (Integer index = shard.range.first; shard.expansion && index <= shard.range.last;
       index += 1) {
    tensors.push_back(family.expand(index, cursor));
  }
  return tensors;
}

}  // namespace orthocolor

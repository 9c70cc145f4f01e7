// project.
#include "bases/projection.h"
#include "commands/commands.h"
#include "input/expression.h"
#include "input/products.h"
#include "output/matrix_writer.h"

namespace orthocolor {
namespace {

class ProjectRequest final : public DocumentRequest {
  void describe_document(OptionReader& read) override {
    read.subject([&](const std::string& text) { process_ = parse_process(text, group_); });
    orthonormal_ = read.flag({"orthonormal", nullptr, "use vectors of length one"});
    read.format(format_, orthonormal_ ? formats_but_form() : common_formats());
    read.needed({"expression", "TEXT", "the colour structure, or @FILE", true},
                [&](const std::string& text) { expression_ = parse_expression(text, group_); });
  }

  void write(const Sink& out) const override {
    const Basis basis(process_, group_);
    static_cast<void>(basis.exact_space());
    out(write_projection(basis, project(basis, reduce(expression_, process_, group_)), orthonormal_,
                         format_));
  }

  Process process_;
  bool orthonormal_ = false;
  ColourExpression expression_;
};

}  // namespace

std::unique_ptr<Request> project_request() { return std::make_unique<ProjectRequest>(); }

}  // namespace orthocolor

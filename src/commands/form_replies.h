// The FORM code with which the channel answers our own procedures.
#pragma once

#include "commands/commands.h"

namespace orthocolor {

/// Keeps every family and every reply for its own life.
class FormReplies {
 public:
  struct Question {
    std::string what;  // as ocFetch and ocAsk give it
    std::string nc;
    std::string subject;
    std::string item;
    std::string options;
    friend auto operator<=>(const Question&, const Question&) = default;
  };

  const std::string& answer(const Question& question);

 private:
  struct Known {
    explicit Known(const Job& job) : family(job), writer(job.process, Format::form) {}
    Family family;
    TermWriter writer;
    Family::Cursor cursor;
  };
  Known& known(const Question& question, Request request, bool projectors);
  std::string compute(const Question& question);

  std::map<Question, std::string> answers_;
  std::map<Question, std::unique_ptr<Known>> families_;
};

}  // namespace orthocolor

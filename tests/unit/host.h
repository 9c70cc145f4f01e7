// What the tests of the library as a guest share. They see the C header alone.
#pragma once

#include <gtest/gtest.h>
#include <orthocolor.h>

#include <string>

namespace host {

inline std::string taken(oc_text* text) {
  std::string characters = oc_text_data(text);
  oc_text_free(text);
  return characters;
}

class Context {
 public:
  explicit Context(int threads) {
    EXPECT_EQ(oc_context_new(&handle_), OC_OK);
    EXPECT_EQ(oc_context_set_threads(handle_, threads), OC_OK);
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context() { oc_context_free(handle_); }
  operator oc_context*() const { return handle_; }

  [[nodiscard]] std::string message() const {
    oc_text* text = nullptr;
    EXPECT_EQ(oc_context_message(handle_, &text), OC_OK);
    return taken(text);
  }
  /// The output, or the name of the status.
  std::string run(const char* command, const char* subject, const char* options) const {
    oc_text* text = nullptr;
    const oc_status status = oc_run(handle_, command, subject, options, &text);
    return status == OC_OK ? taken(text) : oc_status_name(status);
  }

 private:
  oc_context* handle_ = nullptr;
};

}  // namespace host

// The FORM library of a job.
#pragma once

#include "families/listing.h"
#include "output/form/library_front.h"

namespace orthocolor {

struct File {
  std::string name;
  std::string text;
};

/// Safe to share between threads.
class Library {
 public:
  /// Decides where a table of rules stands, and returns the FORM code that gives them.
  using Place = std::function<std::string(const std::string& name, const std::string& rules)>;

  /// `prefix` goes before the key.
  Library(const Plan& plan, const Listing& listing, const std::string& prefix = "");

  [[nodiscard]] const std::string& key() const { return key_; }
  [[nodiscard]] std::string rules(const Shard& shard, const std::vector<Tensor>& tensors) const;

  /// Serves from shards that are procedures of their own; `tables` receives the other procedures.
  [[nodiscard]] LibraryFront front(std::vector<File>& tables) const;
  /// Serves everything from one table of each kind.
  [[nodiscard]] LibraryFront compact_front(const Place& place) const;

  /// All in one text, to be included.
  void stream(const Sink& sink) const;
  /// FORM programs that check the laws; they include library.h.
  [[nodiscard]] std::vector<File> checks() const;

 private:
  [[nodiscard]] LibraryFront front_for(const std::string& listing, const std::string& expansion,
                                       const Place& place) const;

  const Plan& plan_;
  const Listing& listing_;
  std::string key_;
  TermWriter writer_;
};

/// The names of procedures, which in a folder are also those of their files.
std::string key_of(const Plan& plan);
std::string shard_name(const std::string& key, bool expansion, const std::string& number);
std::string steps_name(const std::string& key);

/// Code that serves `correlator' for these pairs of legs, counted from 0.
std::string correlator_cases(const Basis& basis, const std::vector<std::pair<int, int>>& pairs);

}  // namespace orthocolor

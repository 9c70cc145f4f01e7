// Values that are computed once and then shared between threads.
#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "base/monitor.h"

namespace orthocolor {

/// References stay valid for the life of the cache. `make` may use the cache for other keys. If it
/// throws, the next caller tries again.
template <class Key, class Value>
class Cache {
 public:
  template <class Make>
  const Value& get(const Key& key, Make make) {
    Entry* entry = nullptr;
    {
      const std::lock_guard lock(mutex_);
      entry = &entries_[key];
    }
    const auto lock = lock_unless_cancelled(entry->mutex);
    if (!entry->value) entry->value.emplace(make());
    return *entry->value;
  }

 private:
  struct Entry {
    std::timed_mutex mutex;
    std::optional<Value> value;
  };
  std::mutex mutex_;
  std::map<Key, Entry> entries_;
};

}  // namespace orthocolor

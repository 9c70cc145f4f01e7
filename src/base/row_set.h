// A hash set of equally long rows of integers, stored in one block and numbered as they arrive.
#pragma once

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace orthocolor {

template <class Cell>
class RowSet {
 public:
  explicit RowSet(std::size_t width) : width_(width), slots_(64) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t width() const { return width_; }
  const Cell* operator[](std::size_t number) const { return cells_.data() + number * width_; }

  /// The number of the row, or size() if it is not there.
  [[nodiscard]] std::size_t find(const Cell* row) const {
    const Slot& slot = slots_[slot_for(row, hash_of(row))];
    return slot.successor == 0 ? size_ : slot.successor - 1;
  }

  /// The number of the row; it equals the old size() if the row is new.
  std::size_t insert(const Cell* row) {
    const std::uint32_t hash = hash_of(row);
    Slot& slot = slots_[slot_for(row, hash)];
    if (slot.successor != 0) return slot.successor - 1;
    cells_.insert(cells_.end(), row, row + width_);
    slot = {hash, static_cast<std::uint32_t>(++size_)};
    if (2 * size_ > slots_.size()) grow();
    return size_ - 1;
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t successor = 0;  // row number + 1; zero marks a free slot
  };

  [[nodiscard]] std::uint32_t hash_of(const Cell* row) const {
    return static_cast<std::uint32_t>(XXH3_64bits(row, width_ * sizeof(Cell)));
  }

  [[nodiscard]] std::size_t slot_for(const Cell* row, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
      const Slot& slot = slots_[at];
      if (slot.successor == 0) return at;
      if (slot.hash == hash && std::equal(row, row + width_, (*this)[slot.successor - 1]))
        return at;
    }
  }

  void grow() {
    std::vector<Slot> larger(2 * slots_.size());
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : slots_) {
      if (slot.successor == 0) continue;
      std::size_t at = slot.hash & mask;
      while (larger[at].successor != 0) at = (at + 1) & mask;
      larger[at] = slot;
    }
    slots_.swap(larger);
  }

  std::size_t width_;
  std::size_t size_ = 0;
  std::vector<Cell> cells_;
  std::vector<Slot> slots_;
};

}  // namespace orthocolor

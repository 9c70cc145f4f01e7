// Memory for code that cannot be told that there is none: GMP, FLINT, and destructors.
//
// When malloc fails, such code gets a block of a fixed reserve and runs to its end. The thread's
// next checkpoint then throws std::bad_alloc, from our own frames.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <new>

namespace orthocolor {

constexpr std::size_t reserve_bytes = std::size_t{16} << 20U;

/// Null if the reserve is used up, or if the thread is running the host's code.
void* take_from_reserve(std::size_t size) noexcept;
bool is_from_reserve(const void* block) noexcept;
std::size_t size_in_reserve(const void* block) noexcept;
void return_to_reserve(void* block) noexcept;

/// Whether malloc could give this much now. Ask before work that the reserve could not cover.
bool has_room(std::size_t bytes) noexcept;

/// Sets up what a thread needs for an exception, which it may be unable to do once it has cause.
void prepare_to_throw() noexcept;

template <class Value>
struct ReserveAllocator {
  using value_type = Value;

  ReserveAllocator() = default;
  template <class Other>
  ReserveAllocator(const ReserveAllocator<Other>&) noexcept {}

  Value* allocate(std::size_t count) {
    void* block = std::malloc(count * sizeof(Value));
    if (block == nullptr) block = take_from_reserve(count * sizeof(Value));
    if (block == nullptr) throw std::bad_alloc();
    return static_cast<Value*>(block);
  }
  void deallocate(Value* block, std::size_t) noexcept {
    is_from_reserve(block) ? return_to_reserve(block) : std::free(block);
  }
  friend bool operator==(ReserveAllocator, ReserveAllocator) { return true; }
};

}  // namespace orthocolor

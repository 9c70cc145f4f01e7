// GMP and FLINT abort when an allocation fails. Their hooks turn that into an exception.
#include <dlfcn.h>
#include <gmp.h>

#include <cstdlib>
#include <new>

#include "exact/integer.h"

namespace orthocolor {
namespace {

void* checked(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void hook_flint() {
  static void* (*allocate)(std::size_t) = nullptr;
  static void* (*clear)(std::size_t, std::size_t) = nullptr;
  static void* (*resize)(void*, std::size_t) = nullptr;
  void (*release)(void*) = nullptr;
  __flint_get_memory_functions(&allocate, &clear, &resize, &release);
  __flint_set_memory_functions(
      [](std::size_t size) { return checked(allocate(size)); },
      [](std::size_t count, std::size_t size) { return checked(clear(count, size)); },
      [](void* block, std::size_t size) { return checked(resize(block, size)); }, release);
}

void hook_gmp() {
  void* (*allocate)(std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, nullptr, nullptr);
  if (reinterpret_cast<void*>(allocate) != dlsym(RTLD_DEFAULT, "__gmp_default_allocate")) return;
  mp_set_memory_functions(
      [](std::size_t size) { return checked(std::malloc(size)); },
      [](void* block, std::size_t, std::size_t size) { return checked(std::realloc(block, size)); },
      nullptr);
}

}  // namespace

void throw_on_exhausted_memory() {
  [[maybe_unused]] static const bool once = (hook_flint(), hook_gmp(), true);
}

}  // namespace orthocolor

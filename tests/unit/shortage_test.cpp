// Fails each allocation of small jobs in turn. A program of its own, as it replaces malloc.
#include <flint/fmpz.h>
#include <gmp.h>

#include <atomic>
#include <cerrno>
#include <filesystem>
#include <functional>

#include "host.h"

// NOLINTBEGIN(bugprone-reserved-identifier): the C library's own entries
extern "C" {
void* __libc_malloc(std::size_t);
void* __libc_calloc(std::size_t, std::size_t);
void* __libc_realloc(void*, std::size_t);
void* __libc_memalign(std::size_t, std::size_t);
[[gnu::weak, gnu::visibility("default")]] void* flint_aligned_alloc(std::size_t, std::size_t);
[[gnu::weak, gnu::visibility("default")]] void flint_aligned_free(void*);
}
// NOLINTEND(bugprone-reserved-identifier)

namespace {

// The allocations with these numbers fail.
std::atomic<long> allocations = 0;
std::atomic<long> first_failure = -1;
std::atomic<long> last_failure = -1;

bool fails() {
  const long number = allocations++;
  if (number < first_failure || number > last_failure) return false;
  errno = ENOMEM;
  return true;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {
void* malloc(std::size_t size) noexcept { return fails() ? nullptr : __libc_malloc(size); }
void* calloc(std::size_t count, std::size_t size) noexcept {
  return fails() ? nullptr : __libc_calloc(count, size);
}
void* realloc(void* block, std::size_t size) noexcept {
  return fails() ? nullptr : __libc_realloc(block, size);
}
void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  return fails() ? nullptr : __libc_memalign(alignment, size);
}
}
#pragma GCC visibility pop

namespace {

using Call = std::function<oc_status(oc_context*, oc_text**)>;

/// What the host has taken from GMP and FLINT before the library's first call.
struct EarlyBlocks {
  EarlyBlocks() {
    mpz_init_set_ui(number, 7);
    mpz_pow_ui(number, number, 500);
  }
  mpz_t number;
  void* plain = flint_malloc(100);
  void* (*allocate_aligned)(std::size_t, std::size_t) = flint_aligned_alloc;
  void* aligned = allocate_aligned == nullptr ? nullptr : allocate_aligned(64, 128);
} early;

/// `prepare` makes what a call works on; after a failure the same call is made on the same things.
/// Every allocation fails once alone, and once with all after it.
void fail_in_turn(int threads, const std::function<Call()>& prepare) {
  const host::Context context(threads);
  oc_text* text = nullptr;
  ASSERT_EQ(prepare()(context, &text), OC_OK) << context.message();
  const std::string expected = host::taken(text);
  long refused = 0;
  for (const long length : {1L, 1L << 40U}) {
    for (long k = 0, made = 1; k < made; ++k) {
      const Call call = prepare();
      allocations = 0;
      first_failure = k;
      last_failure = k + length - 1;
      const oc_status status = call(context, &text);
      last_failure = -1;
      made = allocations;
      if (status != OC_OK) {
        // The C library reports its own shortage as a file that cannot be used.
        ASSERT_TRUE(status == OC_OUT_OF_MEMORY || status == OC_FAILED) << k << context.message();
        ++refused;
        ASSERT_EQ(call(context, &text), OC_OK)
            << "after failure " << k << ": " << context.message();
      }
      ASSERT_EQ(host::taken(text), expected) << "after failure " << k;
    }
  }
  EXPECT_GT(refused, 20);
}

void fail_command(const char* command, const char* subject, const char* options, int threads = 1) {
  SCOPED_TRACE(std::string(command) + ' ' + subject);
  fail_in_turn(threads, [=] {
    return [=](oc_context* context, oc_text** text) {
      return oc_run(context, command, subject, options, text);
    };
  });
}

TEST(Shortage, Diagrams) {
  fail_command("irrep", "[2;1,1]", "--format json");
  fail_command("irrep", "rows(9,5,2)", "--nc 1000");  // numbers beyond a machine word
  fail_command("decompose", "6*g", "--nc 3 --histories --format mathematica");
}

TEST(Shortage, Tensors) {
  fail_command("projectors", "q g", "--expand --index 1 --format json");
  fail_command("project", "q > q g", "--expression (Nc+99999999999999999999)^3/(Nc-1)*t(3,2,1)");
  fail_command("component", "q g", "--nc 2 --index 1 --in 1,2 --out 2,3");
}

TEST(Shortage, OnThreads) { fail_command("correlators", "q > q g", "--nc 2 --format json", 3); }

/// A basis keeps its 6j blocks, and must not keep half of one.
TEST(Shortage, HandlesStayRight) {
  const host::Context own(1);
  fail_in_turn(1, [&] {
    oc_family* made = nullptr;
    EXPECT_EQ(oc_basis_new(own, "q g > q g", 2, &made), OC_OK);
    return [basis = std::shared_ptr<oc_family>(made, oc_family_free)](oc_context* context,
                                                                      oc_text** square) {
      oc_matrix* coefficients = nullptr;
      const oc_status status =
          oc_basis_project(context, basis.get(), "t(2,4,3,1)+2*t(4,2,3,1)", &coefficients, square);
      oc_matrix_free(coefficients);
      return status;
    };
  });
}

TEST(Shortage, FoldersResume) {
  // In memory if we can: there are thousands of flushes.
  std::string folder =
      (std::filesystem::is_directory("/dev/shm") ? "/dev/shm/" : testing::TempDir()) +
      "orthocolor-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  fail_in_turn(1, [&] {
    std::filesystem::remove_all(folder);
    return [&](oc_context* context, oc_text** report) {
      const oc_status status = oc_write_folder(context, "basis", "q > q", "--nc 2", folder.c_str());
      return status == OC_OK ? oc_verify(context, folder.c_str(), "", report) : status;
    };
  });
  std::filesystem::remove_all(folder);
}

TEST(Shortage, TheHostsBlocksStayValid) {
  EXPECT_NE(host::Context(1).run("irrep", "g", "").find("Casimir"), std::string::npos);
  mpz_mul(early.number, early.number, early.number);
  EXPECT_NE(mpz_root(early.number, early.number, 1000), 0);
  EXPECT_EQ(mpz_get_ui(early.number), 7);
  mpz_clear(early.number);
  flint_free(flint_realloc(early.plain, 10000));
  if (early.aligned != nullptr) flint_aligned_free(early.aligned);
}

}  // namespace

// Through the shared library and the C header alone.
#include <gtest/gtest.h>
#include <orthocolor.h>

#include <array>
#include <atomic>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <set>
#include <string>
#include <thread>
#include <vector>

#include "host.h"

namespace {

using host::taken;

class CInterface : public testing::Test {
 protected:
  host::Context context{3};
};

TEST_F(CInterface, FailuresGiveAStatusAMessageAndNoHandle) {
  oc_irrep* irrep = nullptr;
  ASSERT_EQ(oc_irrep_new(context, "10b", 3, &irrep), OC_OK);
  oc_irrep* other = irrep;
  EXPECT_EQ(oc_irrep_new(context, "15", 3, &other), OC_BAD_INPUT);
  EXPECT_EQ(other, nullptr);
  EXPECT_NE(context.message().find("15_(3,1)"), std::string::npos);
  EXPECT_EQ(oc_irrep_new(context, "g", 1, &other), OC_BAD_INPUT);
  EXPECT_EQ(oc_irrep_new(context, nullptr, 3, &other), OC_NULL_POINTER);
  EXPECT_EQ(oc_irrep_new(nullptr, "g", 3, &other), OC_NULL_POINTER);
  std::array<int32_t, 2> labels{-1, -1};
  int64_t count = 0;
  EXPECT_EQ(oc_irrep_numbers(context, irrep, OC_DYNKIN, labels.data(), 1, &count), OC_SHORT_BUFFER);
  EXPECT_EQ(count, 2);
  EXPECT_EQ(labels[0], -1);
  EXPECT_EQ(oc_irrep_numbers(context, irrep, OC_DYNKIN, labels.data(), 2, &count), OC_OK);
  EXPECT_EQ(labels, (std::array{0, 3}));
  oc_text* name = nullptr;
  ASSERT_EQ(oc_irrep_name(context, irrep, &name), OC_OK);
  std::array<char, 4> buffer{};
  EXPECT_EQ(oc_text_copy(name, buffer.data(), 3), OC_SHORT_BUFFER);
  EXPECT_EQ(oc_text_copy(name, buffer.data(), 4), OC_OK);
  EXPECT_EQ(buffer.data(), taken(name));
  oc_irrep_free(irrep);
}

TEST_F(CInterface, IndicesAreCheckedAndMayBeLong) {
  oc_family* family = nullptr;
  oc_member* member = nullptr;
  oc_tensor* tensor = nullptr;
  int64_t count = 0;
  ASSERT_EQ(oc_projectors_new(context, "g^30", 3, nullptr, &family), OC_OK);
  EXPECT_EQ(oc_family_size(context, family, &count), OC_TOO_LARGE);
  EXPECT_EQ(oc_family_member(context, family, -1, &member), OC_BAD_INPUT);
  EXPECT_EQ(oc_family_member_at(context, family, "3136013600686006963744624", &member),
            OC_BAD_INPUT);
  ASSERT_EQ(oc_family_member_at(context, family, "3136013600686006963744623", &member), OC_OK);
  oc_matrix* matrix = nullptr;
  EXPECT_EQ(oc_basis_correlator(context, family, 1, 2, 0, &matrix), OC_BAD_INPUT);
  oc_family_free(family);
  EXPECT_EQ(oc_member_expand(context, member, &tensor), OC_TOO_LARGE);
  oc_member_free(member);
}

TEST_F(CInterface, ProgressIsHeardAndCancels) {
  int calls = 0;
  ASSERT_EQ(
      oc_context_set_progress(
          context,
          [](const char*, double, void* data) { return ++*static_cast<int*>(data) == 3 ? 1 : 0; },
          &calls),
      OC_OK);
  oc_text* text = nullptr;
  EXPECT_EQ(oc_run(context, "decompose", "g^10", "--nc 3", &text), OC_CANCELLED);
  EXPECT_EQ(calls, 3);
  ASSERT_EQ(oc_run(context, "decompose", "g^10", "--nc 3", &text), OC_OK);
  EXPECT_NE(taken(text).find("13026164"), std::string::npos);
}

TEST_F(CInterface, ThreadsCancelFromOutside) {
  std::atomic<bool> running = false;
  ASSERT_EQ(oc_context_set_progress(
                context,
                [](const char*, double, void* data) {
                  return *static_cast<std::atomic<bool>*>(data) = true, 0;
                },
                &running),
            OC_OK);
  std::thread canceller([&] {
    while (!running) std::this_thread::yield();
    oc_context_cancel(context);
  });
  oc_text* text = nullptr;
  EXPECT_EQ(oc_run(context, "decompose", "g^300", "--nc 3", &text), OC_CANCELLED);
  canceller.join();
}

TEST_F(CInterface, ThreadsShareHandlesAndContexts) {
  oc_family* basis = nullptr;
  ASSERT_EQ(oc_basis_new(context, "g g > q qbar g", 3, &basis), OC_OK);
  std::array<std::string, 4> results;
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::size_t k = 0; k < results.size(); ++k) {
    threads.emplace_back([&, k] {
      oc_context* own = context;
      if (k >= 2) {
        ASSERT_EQ(oc_context_new(&own), OC_OK);
        ASSERT_EQ(oc_context_set_threads(own, 2), OC_OK);
      }
      oc_text* text = nullptr;
      oc_member* member = nullptr;
      oc_tensor* tensor = nullptr;
      oc_operator* op = nullptr;
      ASSERT_EQ(oc_run(own, "projectors", "g g g", "--expand --index 30", &text), OC_OK);
      results[k] = taken(text);
      ASSERT_EQ(oc_family_member(own, basis, 7, &member), OC_OK);
      ASSERT_EQ(oc_member_expand(own, member, &tensor), OC_OK);
      ASSERT_EQ(oc_tensor_write(own, tensor, "form", &text), OC_OK);
      results[k] += taken(text);
      ASSERT_EQ(oc_operator_correlator(own, basis, 1, 4, &op), OC_OK);
      std::array<double, 10> in{1, 2, 3};
      std::array<double, 10> out{};
      std::array<double, 20> work{};
      ASSERT_EQ(oc_operator_apply(op, in.data(), 10, out.data(), 10, work.data(), 20), OC_OK);
      for (const double value : out) results[k] += std::to_string(value);
      oc_operator_free(op);
      oc_tensor_free(tensor);
      oc_member_free(member);
      if (own != context) oc_context_free(own);
    });
  }
  for (std::thread& thread : threads) thread.join();
  oc_family_free(basis);
  EXPECT_GT(results[0].size(), 1000);
  for (const std::string& result : results) EXPECT_EQ(result, results[0]);
}

/// Each of these has a loop that is shared between threads, for TSan to watch.
TEST_F(CInterface, OwnThreadsGiveWhatOneGives) {
  const host::Context alone(1);
  for (const auto& [command, subject, options] : std::vector<std::array<const char*, 3>>{
           {"projectors", "g g g", "--expand"},
           {"projectors", "g^7", "--nc 3 --format form"},
           {"projectors", "q g", "--method birdtracks --solver z3"},
           {"basis", "q g > q g", "--expand --tables --format form"},
           {"correlators", "g g > q qbar g", ""},
           {"correlators", "g g > g g", "--emit 2"},
           {"decompose", "g^5", "--nc 3 --histories --format json"},
           {"sixj", "g g", "--up-to 2 --nc 4"}}) {
    const std::string expected = alone.run(command, subject, options);
    EXPECT_GT(expected.size(), 200) << command << ' ' << subject << ": " << alone.message();
    EXPECT_EQ(context.run(command, subject, options), expected) << command << ' ' << subject;
  }
}

TEST_F(CInterface, OwnThreadsWriteAndVerifyAFolder) {
  std::string folder = testing::TempDir() + "orthocolor-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  struct Heard {
    std::set<std::thread::id> threads;
    std::chrono::milliseconds pause{20};  // lets the others take a turn
  } heard;
  const auto listen = [](const char*, double, void* data) {
    auto& [threads, pause] = *static_cast<Heard*>(data);
    threads.insert(std::this_thread::get_id());
    if (threads.size() == 1) std::this_thread::sleep_for(pause *= 2);
    return 0;
  };
  ASSERT_EQ(oc_context_set_progress(context, listen, &heard), OC_OK);
  EXPECT_EQ(oc_write_folder(context, "projectors", "g g g", "--expand", folder.c_str()), OC_OK);
  EXPECT_GT(heard.threads.size(), 1);
  EXPECT_TRUE(context.run("verify", folder.c_str(), "").ends_with("OK\n"));
  std::filesystem::remove_all(folder);
}

TEST_F(CInterface, ThreadsShareOneOperator) {
  oc_family* basis = nullptr;
  oc_operator* op = nullptr;
  ASSERT_EQ(oc_basis_new(context, "g g > g g", 3, &basis), OC_OK);
  ASSERT_EQ(oc_operator_projection(context, basis, "f(1,2,a)*f(3,4,a); f(1,2,a)*d(3,4,a)", &op),
            OC_OK);
  oc_family_free(basis);
  const auto square = [&] {
    const std::array<oc_complex, 2> in{{{0, 1}, {2, 0}}};
    std::array<oc_complex, 8> out{};
    std::array<double, 16> work{};
    EXPECT_EQ(oc_operator_apply_complex(op, in.data(), 2, out.data(), 8, work.data(), 16), OC_OK);
    double sum = 0;
    for (const auto& [re, im] : out) sum += re * re + im * im;
    EXPECT_NEAR(sum, 8 * (3 * 3 + 4 * 3 * 5.0 / 3), 1e-10);
  };
  std::thread other(square);
  square();
  other.join();
  std::array<double, 32> memory{};
  double* at = memory.data();
  EXPECT_EQ(oc_operator_apply(op, at, 2, at + 2, 8, at + 10, 15), OC_SHORT_BUFFER);
  EXPECT_EQ(oc_operator_apply(op, at, 2, at + 2, 8, at + 10, 16), OC_BAD_INPUT);  // it is not real
  oc_operator_free(op);
}

}  // namespace

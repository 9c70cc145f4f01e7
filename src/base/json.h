// The JSON values of this library.
#pragma once

#include <memory>
#include <nlohmann/json_fwd.hpp>

#include "base/reserve.h"

namespace orthocolor {

template <template <class, class, class...> class Object>
using JsonWith = nlohmann::basic_json<Object, std::vector, std::string, bool, std::int64_t,
                                      std::uint64_t, double, ReserveAllocator>;
/// Its keys keep the order in which they were given, or are sorted.
using Json = JsonWith<nlohmann::ordered_map>;
using SortedJson = JsonWith<std::map>;

}  // namespace orthocolor

/// The destructor of a value fills a std::vector, and would end the process if memory ran out.
template <template <class, class, class...> class Object>
struct std::allocator<orthocolor::JsonWith<Object>>
    : orthocolor::ReserveAllocator<orthocolor::JsonWith<Object>> {};

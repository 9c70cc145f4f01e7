// Results as JSON values, and the same values for Mathematica.
#pragma once

#include <nlohmann/json.hpp>

#include "base/json.h"
#include "output/notation.h"

namespace orthocolor {

Json record_of(const Stage& stage);
Json record_of(const History& history);

/// Objects become associations and arrays lists. Strings become expressions, except under the keys
/// that hold names.
std::string mathematica(const Json& value, bool literal = false);

/// For Format::json and Format::mathematica.
std::string written(const Json& value, Format format);

/// An object that is left open for one more key, whose value the caller writes, and its closing.
std::string opened(const Json& object, const char* key, Format format);
const char* closing(Format format);

}  // namespace orthocolor

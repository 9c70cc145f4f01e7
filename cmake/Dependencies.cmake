find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(Threads REQUIRED)

# For libraries that come without a CMake package.
function(orthocolor_find name header library)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY ${library} REQUIRED)
  add_library(orthocolor_${name} INTERFACE IMPORTED)
  target_include_directories(orthocolor_${name} INTERFACE ${${name}_INCLUDE_DIR})
  target_link_libraries(orthocolor_${name} INTERFACE ${${name}_LIBRARY})
endfunction()

orthocolor_find(gmp gmp.h gmp)
orthocolor_find(flint flint/fmpz.h flint)
orthocolor_find(xxhash xxhash.h xxhash)

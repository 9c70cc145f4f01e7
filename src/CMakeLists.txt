# Each folder uses only those before it.
set(layers base exact young traces projectors recoupling components birdtracks formats jobs commands)
list(TRANSFORM layers APPEND /*.cpp)
file(GLOB sources CONFIGURE_DEPENDS ${layers})

add_library(orthocolor_core STATIC ${sources})
target_include_directories(orthocolor_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(orthocolor_core PUBLIC ORTHOCOLOR_VERSION="${PROJECT_VERSION}")
target_link_libraries(orthocolor_core PUBLIC
  fmt::fmt nlohmann_json::nlohmann_json orthocolor_flint orthocolor_gmp orthocolor_xxhash
  OpenMP::OpenMP_CXX Threads::Threads ${CMAKE_DL_LIBS})

cmake_minimum_required(VERSION 3.22)
project(orthocolor VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Exact multiplet bases and projectors in SU(Nc) colour space")

option(ORTHOCOLOR_TESTS "Build the tests" OFF)
option(ORTHOCOLOR_BENCH "Build the benchmarks" OFF)
option(ORTHOCOLOR_WERROR "Treat compiler warnings as errors" OFF)
set(ORTHOCOLOR_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
# The hot loops are vectorised by hand; -O3 only makes the build slower.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The build tree has the layout of an installed one, so programs find their files the same way.
include(GNUInstallDirs)
set(form_dir ${CMAKE_INSTALL_DATADIR}/orthocolor/form)
file(RELATIVE_PATH bin_to_lib /${CMAKE_INSTALL_BINDIR} /${CMAKE_INSTALL_LIBDIR})
file(RELATIVE_PATH bin_to_form /${CMAKE_INSTALL_BINDIR} /${form_dir})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR})
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_DATADIR}/orthocolor)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/form-procedures ${PROJECT_BINARY_DIR}/${form_dir} SYMBOLIC)

add_compile_options(-Wall -Wextra $<$<COMPILE_LANGUAGE:C,CXX>:-Wshadow>
                    $<$<BOOL:${ORTHOCOLOR_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports overlaps inside std::string that cannot happen (GCC bug 105329).
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-restrict>)
endif()
if(ORTHOCOLOR_SANITIZE)
  add_compile_options(-fsanitize=${ORTHOCOLOR_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${ORTHOCOLOR_SANITIZE})
endif()

include(cmake/Dependencies.cmake)
add_subdirectory(src)
add_subdirectory(capi)

include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  add_subdirectory(fortran)
endif()
include(cmake/Install.cmake)

if(ORTHOCOLOR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(ORTHOCOLOR_BENCH)
  add_subdirectory(bench)
endif()

cmake_minimum_required(VERSION 3.25)
project(cuneiform-ed VERSION 0.1.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Level 3 takes longer to compile, and is no quicker here.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# A static library need not wait for those that it links, so no core stands idle.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
# Designated initialisers leave fields at their defaults on purpose, and GCC 12 sees uninitialised
# members in every std::variant that is moved, and overlaps in joining strings.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized;-Wno-restrict>")

option(CUNEIFORM_TESTS "Build the tests, which need CppUnit and RapidCheck" OFF)
option(CUNEIFORM_SANITIZE "Build for fuzzing, under the sanitizers; needs Clang" OFF)

find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
include(cmake/LibreOfficeSdk.cmake)
include(cmake/Unity.cmake)

add_subdirectory(idl)
add_subdirectory(tools)
if(CUNEIFORM_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only")
    add_compile_options(-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
        -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()
add_subdirectory(filter)
add_subdirectory(packaging)
if(CUNEIFORM_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

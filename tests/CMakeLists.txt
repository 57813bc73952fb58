find_package(PkgConfig REQUIRED)
pkg_check_modules(CppUnit REQUIRED IMPORTED_TARGET cppunit)
find_library(RAPIDCHECK rapidcheck REQUIRED)

foreach(target ed2000 ed96 medley hocr alto page abbyy pdf scan layout)
    # Without the sanitizers, one is compiled and not linked, for the linter to see.
    if(CUNEIFORM_SANITIZE)
        add_executable(fuzz-${target} fuzz/target.cpp)
        target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
    elseif(target STREQUAL layout)
        add_library(fuzz-${target} OBJECT EXCLUDE_FROM_ALL fuzz/target.cpp)
    else()
        continue()
    endif()
    target_compile_definitions(fuzz-${target} PRIVATE FUZZ_TARGET="${target}")
    target_link_libraries(fuzz-${target} PRIVATE pipeline exports)
endforeach()

# Tests are long and run once, so they are quicker to build unoptimised.
add_compile_options(-O0)

add_library(test-support STATIC support/test.cpp support/ed_file.cpp support/medley_file.cpp
    support/press.cpp support/canvas.cpp support/scratch.cpp)
unite_by_folder(test-support)
target_include_directories(test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test-support PUBLIC
    SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUILD_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(test-support PUBLIC pipeline exports PkgConfig::CppUnit)

# Each NAME_test.cpp holds one suite, and is one test to ctest.
function(add_suites program)
    foreach(folder ${ARGN})
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
        target_sources(${program} PRIVATE ${sources})
        foreach(source ${sources})
            string(REGEX REPLACE ".*/(.*)_test.cpp" "${folder}/\\1" suite ${source})
            set(display)
            if(suite MATCHES window)
                set(display env SAL_USE_VCLPLUGIN=gen xvfb-run -a -s "-screen 0 1400x1000x24")
            endif()
            add_test(NAME ${suite} COMMAND ${display} $<TARGET_FILE:${program}> ${suite}/)
            set_tests_properties(${suite} PROPERTIES
                SKIP_RETURN_CODE 77 TIMEOUT 600 LABELS ${program})
            if(display)
                set_tests_properties(${suite} PROPERTIES RESOURCE_LOCK display COST 100)
            endif()
        endforeach()
    endforeach()
    unite_by_folder(${program})
endfunction()

add_executable(unit-tests support/main.cpp)
target_link_libraries(unit-tests PRIVATE test-support ${RAPIDCHECK})
add_suites(unit-tests model images scan ed medley markup layout record proof edits exports pipeline)

add_library(office-support STATIC support/loaded.cpp support/fidelity.cpp)
unite_by_folder(office-support)
target_link_libraries(office-support PUBLIC test-support office review)

file(GLOB sources CONFIGURE_DEPENDS benchmark/*.cpp)
add_executable(benchmark ${sources})
unite_by_folder(benchmark)
target_link_libraries(benchmark PRIVATE office-support)
add_executable(office-tests support/main.cpp)
target_link_libraries(office-tests PRIVATE office-support)
add_suites(office-tests component writer review cli corpus)

set(folders ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
set(scripts ${CMAKE_CURRENT_SOURCE_DIR}/packaging)
add_test(NAME packaging/upgrade COMMAND ${scripts}/upgrade.sh ${folders})
add_test(NAME packaging/deb COMMAND ${scripts}/deb.sh ${folders})
add_test(NAME packaging/clone COMMAND ${scripts}/deb.sh ${folders} --from-clone)
set_tests_properties(packaging/deb packaging/clone PROPERTIES
    SKIP_RETURN_CODE 77 TIMEOUT 2400 RUN_SERIAL ON)

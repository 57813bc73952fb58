# Most of the time that a small file takes to compile, or to lint, goes on the headers and on the
# templates that every other file uses too. So each folder is compiled as one unit.
option(CUNEIFORM_UNITY "Compile each folder as one unit" ON)

function(unite_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${CUNEIFORM_UNITY} UNITY_BUILD_MODE GROUP
        UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        # Clang's analyser looks into included sources only under this name.
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP UnifiedSource_${folder})
    endforeach()
endfunction()

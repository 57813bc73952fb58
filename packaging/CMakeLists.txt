# The office has names of its own for processors, such as powerpc64_le, so it is asked.
if(NOT OXT_PLATFORM)
    try_run(status built SOURCES ${PROJECT_SOURCE_DIR}/tools/office_platform.cpp
        LINK_LIBRARIES LibreOffice::sal RUN_OUTPUT_VARIABLE platform)
    if(NOT built OR NOT status EQUAL 0)
        message(FATAL_ERROR "The office did not name its platform. Give it as -DOXT_PLATFORM.")
    endif()
    set(OXT_PLATFORM ${platform} CACHE STRING "The office's name for this platform")
endif()

set(stage ${CMAKE_CURRENT_BINARY_DIR}/oxt)
set(entries)
macro(stage_file source entry mode)
    configure_file(${source} ${stage}/${entry} ${mode})
    list(APPEND entries ${entry})
endmacro()
set(registry ${PROJECT_SOURCE_DIR}/registry)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${registry} ${registry}/*)
foreach(file ${files})
    stage_file(${registry}/${file} ${file} COPYONLY)
endforeach()
add_custom_command(OUTPUT ${stage}/Types.xcu ${stage}/Filter.xcu
    COMMAND write-registry ${stage}
    DEPENDS write-registry)
list(APPEND entries Types.xcu Filter.xcu)
foreach(file ${entries})
    if(file MATCHES "xcu$")
        string(APPEND CONFIGURATION_ENTRIES
            "  <manifest:file-entry manifest:full-path=\"${file}\" manifest:media-type="
            "\"application/vnd.sun.star.configuration-data\"/>\n")
    endif()
endforeach()
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} description* licences/*)
foreach(file ${files})
    stage_file(${file} ${file} @ONLY)
endforeach()
# Made from the SVG files with rsvg-convert. The office would draw those anew for every window.
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.png)
foreach(file ${files})
    stage_file(${file} ${file} COPYONLY)
endforeach()
stage_file(manifest.xml META-INF/manifest.xml @ONLY)
stage_file(${PROJECT_BINARY_DIR}/idl/types.rdb types.rdb COPYONLY)
stage_file(${PROJECT_SOURCE_DIR}/LICENSE LICENSE COPYONLY)
list(TRANSFORM entries PREPEND ${stage}/ OUTPUT_VARIABLE staged)

set(oxt ${PROJECT_BINARY_DIR}/cuneiform-ed.oxt)
add_custom_command(OUTPUT ${oxt}
    COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:cuneiform-ed> ${stage}
    COMMAND ${CMAKE_COMMAND} -E tar cf ${oxt} --format=zip ${entries} $<TARGET_FILE_NAME:cuneiform-ed>
    WORKING_DIRECTORY ${stage}
    DEPENDS cuneiform-ed ${staged})
add_custom_target(oxt ALL DEPENDS ${oxt})

# A private LibreOffice profile that holds the extension as last built.
set(profile ${PROJECT_BINARY_DIR}/profile)
add_custom_command(OUTPUT ${profile}/installed
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${profile}
    COMMAND install-extension ${oxt} ${profile}
    COMMAND ${CMAKE_COMMAND} -E touch ${profile}/installed
    DEPENDS ${oxt} install-extension
    COMMENT "Installing the extension into a private profile")
add_custom_target(private-profile DEPENDS ${profile}/installed)
add_dependencies(private-profile oxt)

add_dependencies(edconvert oxt)
# Make builds targets that are named one by one, one after another.
add_custom_target(ready-to-run)
add_dependencies(ready-to-run private-profile edconvert)
include(debian/package.cmake)

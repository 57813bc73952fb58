string(TOLOWER "${CMAKE_SYSTEM_NAME}_${CMAKE_SYSTEM_PROCESSOR}" OXT_PLATFORM)

set(stage ${CMAKE_CURRENT_BINARY_DIR}/oxt)
set(entries)
macro(stage_file source entry)
    configure_file(${PROJECT_SOURCE_DIR}/${source} ${stage}/${entry} @ONLY)
    list(APPEND entries ${entry})
endmacro()
stage_file(packaging/description.xml description.xml)
stage_file(packaging/description-en.txt description-en.txt)
stage_file(packaging/manifest.xml META-INF/manifest.xml)
stage_file(registry/cuneiform-ed.components cuneiform-ed.components)
stage_file(registry/Types.xcu Types.xcu)
stage_file(registry/Filter.xcu Filter.xcu)
stage_file(LICENSE LICENSE)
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

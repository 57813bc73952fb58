# Made while configuring, like the office's own headers.
find_program(OFFICE_UNOIDL_WRITE unoidl-write REQUIRED HINTS ${OFFICE_HOME}/sdk/bin)
set(idl ${CMAKE_CURRENT_SOURCE_DIR}/review.idl)
set(headers ${CMAKE_CURRENT_BINARY_DIR}/headers)
set(rdb ${CMAKE_CURRENT_BINARY_DIR}/types.rdb)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${idl})
if(${idl} IS_NEWER_THAN ${rdb})
    execute_process(COMMAND ${OFFICE_UNOIDL_WRITE} ${uno_types} ${idl} ${rdb}
        COMMAND_ERROR_IS_FATAL ANY)
    list(TRANSFORM uno_types PREPEND -X OUTPUT_VARIABLE known_types)
    execute_process(COMMAND ${OFFICE_CPPUMAKER} -Gc -nD -O ${headers} ${rdb} ${known_types}
        COMMAND_ERROR_IS_FATAL ANY)
endif()

add_library(scripting-types INTERFACE)
target_include_directories(scripting-types SYSTEM INTERFACE ${headers})

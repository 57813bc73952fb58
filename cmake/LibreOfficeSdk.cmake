# Defines LibreOffice::sal, which needs no office, and LibreOffice::uno, the whole C++ binding.

find_path(OFFICE_HOME program/types/offapi.rdb REQUIRED
    PATHS /usr/lib/libreoffice /usr/lib64/libreoffice /opt/libreoffice)
find_path(OFFICE_SDK_INCLUDE sal/types.h REQUIRED HINTS ${OFFICE_HOME}/sdk/include)
find_program(OFFICE_CPPUMAKER cppumaker REQUIRED HINTS ${OFFICE_HOME}/sdk/bin)
foreach(library sal cppu cppuhelpergcc3)
    find_library(OFFICE_${library} uno_${library} REQUIRED HINTS ${OFFICE_HOME}/sdk/lib)
    # The real file, beside which the linker finds what it depends on.
    file(REAL_PATH ${OFFICE_${library}} OFFICE_${library})
endforeach()

# Made while configuring, so that linters can run before a build.
set(uno_headers ${PROJECT_BINARY_DIR}/uno-headers)
set(uno_types ${OFFICE_HOME}/program/types.rdb ${OFFICE_HOME}/program/types/offapi.rdb)
if(${OFFICE_HOME}/program/types/offapi.rdb IS_NEWER_THAN ${uno_headers}/done)
    execute_process(COMMAND ${OFFICE_CPPUMAKER} -Gc -O ${uno_headers} ${uno_types}
        COMMAND_ERROR_IS_FATAL ANY)
    file(TOUCH ${uno_headers}/done)
endif()

add_library(LibreOffice::sal INTERFACE IMPORTED)
target_include_directories(LibreOffice::sal INTERFACE ${OFFICE_SDK_INCLUDE})
target_compile_definitions(LibreOffice::sal INTERFACE LINUX UNX CPPU_ENV=gcc3)
target_link_libraries(LibreOffice::sal INTERFACE ${OFFICE_sal})

add_library(LibreOffice::uno INTERFACE IMPORTED)
target_include_directories(LibreOffice::uno INTERFACE ${uno_headers})
target_link_libraries(LibreOffice::uno INTERFACE
    LibreOffice::sal ${OFFICE_cppu} ${OFFICE_cppuhelpergcc3})

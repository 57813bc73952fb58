# Each stage sees only its own headers and those of the stages that it links, so an include that
# runs against the design's arrows does not compile.
function(add_stage name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(${name} STATIC ${sources})
    unite_by_folder(${name})
    set(root ${CMAKE_CURRENT_BINARY_DIR}/include-${name})
    file(MAKE_DIRECTORY ${root})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${root}/${name} SYMBOLIC)
    target_include_directories(${name} PUBLIC ${root})
    target_link_libraries(${name} PUBLIC ${ARGN})
endfunction()

# Static, because the extension may need nothing but the office and the C++ runtime.
find_library(UTF8PROC libutf8proc.a REQUIRED)
add_stage(model Boost::headers ${UTF8PROC})
find_library(ZLIB libz.a REQUIRED)
add_stage(files model LibreOffice::sal ${ZLIB})
find_path(STB stb/stb_image_write.h REQUIRED)
add_stage(images files)
find_package(Threads REQUIRED)
add_stage(programs files Threads::Threads)
# Only their headers: the libraries are looked for when a scan is opened.
find_path(TIFF_HEADERS tiffio.h REQUIRED)
find_path(PNG_HEADERS png.h REQUIRED)
find_path(JPEG_HEADERS jpeglib.h REQUIRED)
add_stage(scan images programs)
target_include_directories(scan SYSTEM PRIVATE ${TIFF_HEADERS} ${PNG_HEADERS} ${JPEG_HEADERS})
add_stage(ocr files)
find_library(EXPAT libexpat.a REQUIRED)
find_library(GUMBO libgumbo.a REQUIRED)
add_stage(readers ocr images programs ${EXPAT} ${GUMBO})
add_stage(engines readers scan)
add_stage(layout scan)
# Boost 1.74 includes deprecated headers of its own.
target_compile_definitions(layout PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
add_stage(record layout nlohmann_json::nlohmann_json)
add_stage(proof record)
add_stage(edits record)
add_stage(pipeline engines proof edits)
add_stage(writer images LibreOffice::uno)
add_stage(exports edits)
add_stage(review pipeline exports writer scripting-types)

add_custom_command(OUTPUT metric_tables.cpp
    COMMAND measure-fonts metric_tables.cpp
    DEPENDS measure-fonts)
target_sources(layout PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/metric_tables.cpp)

file(GLOB sources CONFIGURE_DEPENDS component/*.cpp)
add_library(cuneiform-ed MODULE ${sources})
unite_by_folder(cuneiform-ed)
target_include_directories(cuneiform-ed PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(cuneiform-ed PRIVATE pipeline review)
target_link_options(cuneiform-ed PRIVATE LINKER:--no-undefined,--exclude-libs,ALL)
# The office has loaded its own libraries already, wherever they are.
set_target_properties(cuneiform-ed PROPERTIES PREFIX "" SUFFIX .uno.so SKIP_BUILD_RPATH ON)

find_package(Boost 1.74 REQUIRED COMPONENTS filesystem program_options)
add_library(office STATIC cli/office.cpp)
target_include_directories(office PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(office PUBLIC OFFICE_HOME="${OFFICE_HOME}")
target_link_libraries(office PUBLIC writer Boost::filesystem Threads::Threads)

add_executable(install-extension cli/install_extension.cpp)
target_link_libraries(install-extension PRIVATE office)

file(GLOB sources CONFIGURE_DEPENDS cli/edconvert/*.cpp)
# Apart from the program, which waits for the extension, so that both compile at once.
add_library(edconvert-code OBJECT ${sources})
unite_by_folder(edconvert-code)
target_link_libraries(edconvert-code PUBLIC office pipeline Boost::program_options)
target_compile_definitions(edconvert-code PRIVATE VERSION="${PROJECT_VERSION}")
add_executable(edconvert)
target_link_libraries(edconvert PRIVATE edconvert-code)
set_target_properties(edconvert PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} INSTALL_RPATH ${OFFICE_HOME}/program)

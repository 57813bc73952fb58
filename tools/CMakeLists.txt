find_package(Freetype REQUIRED)
find_package(Fontconfig REQUIRED)

add_executable(measure-fonts measure_fonts.cpp)
target_include_directories(measure-fonts PRIVATE ${PROJECT_SOURCE_DIR}/filter)
target_link_libraries(measure-fonts PRIVATE Freetype::Freetype Fontconfig::Fontconfig)

add_executable(write-registry write_registry.cpp)
target_include_directories(write-registry PRIVATE ${PROJECT_SOURCE_DIR}/filter)

add_executable(layout-stages layout_stages.cpp)
target_link_libraries(layout-stages PRIVATE pipeline office)

add_executable(layout-choices EXCLUDE_FROM_ALL layout_choices.cpp)
target_link_libraries(layout-choices PRIVATE pipeline office)

# Configuring builds and runs it. This is for the linter to see.
add_executable(office-platform EXCLUDE_FROM_ALL office_platform.cpp)
target_link_libraries(office-platform PRIVATE LibreOffice::sal)

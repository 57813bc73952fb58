find_package(Freetype REQUIRED)
find_package(Fontconfig REQUIRED)

add_executable(measure-fonts measure_fonts.cpp)
target_include_directories(measure-fonts PRIVATE ${PROJECT_SOURCE_DIR}/filter)
target_link_libraries(measure-fonts PRIVATE Freetype::Freetype Fontconfig::Fontconfig)

add_executable(layout-stages layout_stages.cpp)
target_link_libraries(layout-stages PRIVATE pipeline)

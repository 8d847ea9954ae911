# The Singular module. It holds its own copy of the library, and so needs no search path.
cmake_minimum_required(VERSION 3.18)
project(ecart_singular CXX)

get_filename_component(ROOT "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
set(ECART_ARCHIVE "${ROOT}/target/release/libecart.a" CACHE FILEPATH "Ecart's static library")
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(SINGULAR REQUIRED IMPORTED_TARGET Singular)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(ecartmod MODULE ${sources})
set_target_properties(ecartmod PROPERTIES
  PREFIX ""
  CXX_STANDARD 17
  CXX_VISIBILITY_PRESET hidden
  # Singular has loaded its own libraries before it loads the module.
  SKIP_BUILD_RPATH ON)
target_compile_options(ecartmod PRIVATE -Wall -Wextra)
target_include_directories(ecartmod PRIVATE "${ROOT}/include")
target_precompile_headers(ecartmod PRIVATE <Singular/libsingular.h> <algorithm> <memory> <optional>)
target_link_libraries(ecartmod PRIVATE
  "${ECART_ARCHIVE}" PkgConfig::SINGULAR Threads::Threads ${CMAKE_DL_LIBS})

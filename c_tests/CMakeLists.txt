# Each .c and .cpp file in this folder is one test, linked against the built shared library.
# Most run a second time under valgrind, with the label `valgrind`.
cmake_minimum_required(VERSION 3.18)
project(ecart_tests C CXX)
enable_testing()

get_filename_component(ROOT "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
set(ECART_LIBRARY "${ROOT}/target/debug/libecart.so" CACHE FILEPATH "The library to test")
find_package(Threads REQUIRED)
find_program(VALGRIND valgrind REQUIRED)

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 17)
add_compile_options(-g -Wall -Wextra -Wpedantic -Werror)
include_directories("${ROOT}/include" .)
link_libraries("${ECART_LIBRARY}" Threads::Threads)
add_library(check OBJECT support/check.c)

# The library never prints, and neither does a test that passes.
function(add_silent_test name)
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY "${ROOT}")
  set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "." TIMEOUT 900)
endfunction()

function(add_valgrind_test name program)
  add_silent_test(valgrind_${name} "${VALGRIND}" --quiet --error-exitcode=1 --fair-sched=yes
    --leak-check=full "--suppressions=${ROOT}/c_tests/support/valgrind.supp"
    $<TARGET_FILE:${program}> ${ARGN})
  set_tests_properties(valgrind_${name} PROPERTIES LABELS valgrind)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.c *.cpp)
foreach(source ${sources})
  get_filename_component(name "${source}" NAME_WE)
  add_executable(${name} "${source}")
  target_link_libraries(${name} check)
  add_silent_test(${name} ${name})
  # Valgrind itself cannot live under a small cap.
  if(NOT name STREQUAL "address_space")
    add_valgrind_test(${name} ${name})
  endif()
endforeach()

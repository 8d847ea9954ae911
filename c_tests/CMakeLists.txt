# Each .c and .cpp file in this folder is one test, linked against the built shared library.
# Most run a second time under valgrind, with the label `valgrind`.
cmake_minimum_required(VERSION 3.18)
project(ecart_tests C CXX)
enable_testing()

get_filename_component(ROOT "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
set(ECART_FOLDER "${ROOT}/target/debug" CACHE PATH "Where the library to test is")
find_library(ECART_LIBRARY ecart PATHS "${ECART_FOLDER}" NO_DEFAULT_PATH REQUIRED)
find_package(Threads REQUIRED)
find_program(VALGRIND valgrind REQUIRED)

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Wall -Wextra -Wpedantic -Werror)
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
  if(NOT name MATCHES "^(address_space|crowd)$")
    add_valgrind_test(${name} ${name})
  endif()
endforeach()

# The programs in sweep/ call every function that the header declares.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${ROOT}/include/ecart.h")
file(READ "${ROOT}/include/ecart.h" header)
string(REGEX MATCHALL "\n[a-z][a-z0-9_ ]*[ *]ecart_[a-z0-9_]+\\([^)]*\\)" declarations "${header}")
list(TRANSFORM declarations REPLACE "\n *" " ")
list(TRANSFORM declarations REPLACE "^[^(]*(ecart_[a-z0-9_]+)\\((.*)\\)$" "FUNCTION(\\1, \"\\2\")")
list(JOIN declarations "\n" table)
file(CONFIGURE OUTPUT functions.inc CONTENT "${table}\n")
add_library(sweep OBJECT sweep/functions.cpp sweep/world.cpp)
target_include_directories(sweep PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

add_executable(sweep_misuse sweep/misuse.cpp)
target_link_libraries(sweep_misuse check sweep)
add_silent_test(sweep_misuse sweep_misuse)
add_valgrind_test(sweep_misuse sweep_misuse)
set_tests_properties(valgrind_sweep_misuse PROPERTIES ENVIRONMENT "ECART_BRIEF=1")

# It measures time, so it is a make target and no test.
add_executable(sweep_limits sweep/limits.cpp)
target_link_libraries(sweep_limits check sweep)

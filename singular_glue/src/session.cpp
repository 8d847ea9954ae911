#include "session.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>

namespace glue {
namespace {

// Singular has one thread, and a command never calls another.
std::atomic<ecart_context *> current{nullptr};
std::atomic<bool> interrupted{false};
// Keys have several spellings, so the order in which they were set matters.
std::vector<std::pair<std::string, std::string>> defaults;

using Clock = std::chrono::steady_clock;
Clock::time_point started;
// In seconds: the time limit, or 0, and how much of it the context knows to be spent.
double limit = 0, spent = 0;

Failure out_of_time() {
  char seconds[32];
  snprintf(seconds, sizeof seconds, "%g", limit);
  return Failure(std::string("the time limit of ") + seconds + " s has passed",
                 ECART_ERROR_TIME_LIMIT);
}

// The library starts its clock anew in each call, so it is given only what is left.
void spend_time() {
  const double elapsed = std::chrono::duration<double>(Clock::now() - started).count();
  if (elapsed + 1e-6 >= limit) {
    throw out_of_time();
  }
  if (elapsed > spent + 0.02) {
    spent = elapsed;
    const std::string left = std::to_string(limit - spent);
    Session::check(ecart_context_set_option(current, "time_limit", left.c_str()));
  }
}

void interrupt(int) {
  interrupted = true;
  ecart_context_cancel(current);
}

} // namespace

Session::Session() : owned_(ecart_context_new(), ecart_context_free) {
  current = owned_.get();
  interrupted = false;
  started = Clock::now();
  limit = spent = 0;
  for (const auto &[key, value] : defaults) {
    set(key, value);
  }
  struct sigaction action{};
  action.sa_handler = interrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &previous_);
}

Session::~Session() {
  sigaction(SIGINT, &previous_, nullptr);
  current = nullptr;
}

ecart_context *Session::context() { return current; }

void Session::poll() {
  if (interrupted) {
    throw Failure("interrupted", ECART_ERROR_CANCELLED);
  }
  if (limit > 0) {
    spend_time();
  }
}

void Session::check(ecart_status status) {
  if (status == ECART_ERROR_TIME_LIMIT) {
    throw out_of_time();
  }
  if (status != ECART_OK) {
    throw Failure(interrupted ? "interrupted" : ecart_context_error(current), status);
  }
}

bool Session::has_option(const std::string &key) {
  return unless_refused([&] { return ask(ecart_context_option, key); }).has_value();
}

void Session::set(const std::string &key, const std::string &value) {
  check(ecart_context_set_option(current, key.c_str(), value.c_str()));
  char *seconds = nullptr;
  check(ecart_context_option(current, "time_limit", &seconds));
  limit = std::stod(detail::own(seconds));
}

void Session::set_default(const std::string &key, const std::string &value) {
  set(key, value);
  const auto same = [&](const auto &option) { return option.first == key; };
  defaults.erase(std::remove_if(defaults.begin(), defaults.end(), same), defaults.end());
  defaults.emplace_back(key, value);
}

void Session::stop_clock() { limit = 0; }

std::vector<Poly> generators(const Module &list) {
  std::vector<Poly> elements(ask(ecart_module_count, list));
  for (size_t i = 0; i < elements.size(); i++) {
    elements[i] = ask(ecart_module_get, list, i);
  }
  return elements;
}

std::vector<ecart_poly *> pointers(const std::vector<Poly> &elements) {
  std::vector<ecart_poly *> handles;
  for (const Poly &element : elements) {
    handles.push_back(element.get());
  }
  return handles;
}

} // namespace glue

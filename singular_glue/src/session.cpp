#include "session.hpp"

#include <algorithm>
#include <atomic>

namespace glue {
namespace {

// Singular has one thread, and a command never calls another.
std::atomic<ecart_context *> current{nullptr};
std::atomic<bool> interrupted{false};
// Keys have several spellings, so the order in which they were set matters.
std::vector<std::pair<std::string, std::string>> defaults;

void interrupt(int) {
  interrupted = true;
  ecart_context_cancel(current);
}

} // namespace

Session::Session() : owned_(ecart_context_new(), ecart_context_free) {
  current = owned_.get();
  interrupted = false;
  for (const auto &[key, value] : defaults) {
    ask(ecart_context_set_option, key, value);
  }
  struct sigaction action {};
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
}

void Session::check(ecart_status status) {
  if (status != ECART_OK) {
    poll();
    throw Failure(ecart_context_error(current), status);
  }
}

void Session::set_default(const std::string &key, const std::string &value) {
  ask(ecart_context_set_option, key, value);
  const auto same = [&](const auto &option) { return option.first == key; };
  defaults.erase(std::remove_if(defaults.begin(), defaults.end(), same), defaults.end());
  defaults.emplace_back(key, value);
}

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

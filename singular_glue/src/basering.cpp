#include "basering.hpp"

#include <algorithm>
#include <list>

namespace glue {
namespace {

std::string ring_text(const std::string &ground, const std::vector<std::string> &names,
                      const std::vector<bool> &series) {
  std::vector<std::string> groups[2];
  for (size_t i = 0; i < names.size(); i++) {
    groups[series[i]].push_back(names[i]);
  }
  return ground + (groups[1].empty() ? "" : "[[" + joined(groups[1]) + "]]") +
         (groups[0].empty() ? "" : "[" + joined(groups[0]) + "]");
}

// Most commands come in a ring that was used a moment ago, and then get the same handle.
Ring ring_of(const std::string &text, const std::string &order) {
  constexpr size_t kept = 8;
  static std::list<std::pair<std::string, Ring>> recent;
  const std::string key = text + '\n' + order;
  const auto same = [&](const auto &entry) { return entry.first == key; };
  if (const auto found = std::find_if(recent.begin(), recent.end(), same); found != recent.end()) {
    recent.splice(recent.begin(), recent, found);
  } else {
    recent.emplace_front(key, ask(ecart_ring_new, text, order));
    recent.resize(std::min(recent.size(), kept));
  }
  return recent.front().second;
}

} // namespace

Basering::Basering(std::vector<bool> series) : coefficients(currRing->cf, false) {
  if (rIsNCRing(currRing)) {
    throw Failure("non-commutative rings are not supported");
  }
  if (series.empty()) {
    series = local_variables(currRing);
  }
  size_t next[2] = {static_cast<size_t>(std::count(series.begin(), series.end(), true)), 0};
  for (const bool is_series : series) {
    places.push_back(next[is_series]++);
  }
  const std::string order = ordering_text(currRing, places);
  const auto named_ring = [&] {
    names.assign(currRing->names, currRing->names + rVar(currRing));
    for (size_t i = 0; i < names.size(); i++) {
      if (anonymous || !is_plain(names[i])) {
        names[i] = "var(" + std::to_string(i + 1) + ")";
      }
    }
    return ring_of(ring_text(coefficients.text(), names, series), order);
  };
  // The user's names serve in messages and in text. Singular allows more of them than Ecart does.
  try {
    handle = named_ring();
  } catch (const Failure &failure) {
    if (failure.status == ECART_ERROR_ORDERING || !failure.is_refusal()) {
      throw;
    }
    anonymous = true;
    coefficients = Coefficients(currRing->cf, true);
    handle = named_ring();
  }
}

Basering::Basering(const Ring &model, bool anonymous)
    : handle(model), anonymous(anonymous), coefficients(currRing->cf, anonymous) {
  for (int i = 0; i < rVar(currRing); i++) {
    places.push_back(i);
    names.push_back(ask(ecart_ring_variable_name, model, i));
  }
}

} // namespace glue

#include "cut.hpp"

#include <algorithm>

namespace glue {
namespace {

// A link, as in parallel.lib, passes on the flags in a list but no attributes. This flag,
// which Singular does not use, then still tells that something is missing.
constexpr int FLAG_CUT = 20;

int64_t bound(leftv value, const char *name) {
  const attr found = attribute(value, name, INT_CMD);
  return found != nullptr ? reinterpret_cast<long>(found->data) : -1;
}

int64_t lower(int64_t a, int64_t b) { return a < 0 || b < 0 ? std::max(a, b) : std::min(a, b); }

void put(leftv value, const char *name, int64_t bound) {
  if (value->Typ() == LIST_CMD) {
    const auto all = static_cast<lists>(value->Data());
    std::for_each(all->m, all->m + all->nr + 1, [&](sleftv &entry) { put(&entry, name, bound); });
  } else if (bound >= 0 && RingDependend(value->Typ())) {
    atSet(value, omStrDup(name), reinterpret_cast<void *>(std::min<long>(bound, INT_MAX)), INT_CMD);
    resetFlag(value, FLAG_STD);
    setFlag(value, FLAG_CUT);
  }
}

Cut own_cut(leftv value) {
  if (const int64_t degree = bound(value, "jet"); degree >= 0) {
    throw Failure("an argument lacks its terms above the degree " + std::to_string(degree));
  }
  if (const int64_t digits = bound(value, "digits"); digits >= 0) {
    throw Failure("an argument is right only to " + std::to_string(digits) + " p-adic digits");
  }
  const bool certified = bound(value, "certified") > 0;
  const Cut cut{certified ? -1 : bound(value, "precision"), bound(value, "max_degree")};
  if (!cut && has_flag(value, FLAG_CUT)) {
    throw Failure("an argument was cut, and has lost the attribute that says where");
  }
  return cut;
}

} // namespace

Cut Cut::of(leftv value) {
  // In L[1][2] or T[1,2], the cut is on the ideal or the matrix. Each generator of a list that
  // ends at a degree is itself whole.
  for (Subexpr *index = &value->e; *index != nullptr; index = &(*index)->next) {
    sleftv whole = *value;
    const Subexpr rest = std::exchange(*index, nullptr);
    whole.e = value->e;
    const auto restore = [&](void *) { *index = rest; };
    const std::unique_ptr<void, decltype(restore)> guard(index, restore);
    if (RingDependend(whole.Typ()) && whole.Typ() != RESOLUTION_CMD) {
      return {own_cut(&whole).precision};
    }
  }
  return own_cut(value);
}

Cut Cut::of(const Module &list) {
  const auto [precision, degree] = ask(ecart_module_cut, list);
  return {precision, degree};
}

Cut Cut::of_elements(const Module &list) { return {ask(ecart_module_precision, list)}; }

void Cut::require_all_digits() const {
  if (precision >= 0) {
    throw Failure("an argument was cut at the precision " + std::to_string(precision) +
                  ", and the answer may depend on what it lacks");
  }
}

Cut Cut::operator&(const Cut &other) const {
  return {lower(precision, other.precision), lower(degree, other.degree)};
}

Module Cut::apply(const Module &list) const {
  return *this ? ask(ecart_module_with_cut, list, precision, degree) : list;
}

Value Cut::mark(Value value) const {
  put(value.get(), "precision", precision);
  put(value.get(), "max_degree", degree);
  return value;
}

Value mark_inexact(Value value, const char *kind, int64_t bound) {
  put(value.get(), kind, bound);
  return value;
}

} // namespace glue

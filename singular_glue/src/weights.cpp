#include "weights.hpp"

#include <coeffs/bigintmat.h>

#include <algorithm>

namespace glue {
namespace {

bool is_number(leftv value) {
  const int type = value->Typ();
  return type == INT_CMD || type == BIGINT_CMD || type == NUMBER_CMD || type == POLY_CMD;
}

// Only in characteristic 0 is a coefficient the number that its user wrote.
std::string number_text(leftv value) {
  const int type = value->Typ();
  if (!is_number(value) || (RingDependend(type) && n_GetChar(currRing->cf) != 0)) {
    throw Failure("expected an integer or a fraction; in a positive characteristic, use a string");
  }
  return take_string(value->String());
}

} // namespace

template <class Entry> void Weights::push(int length, Entry entry) {
  text += count++ > 0 ? ";" : "";
  for (int i = 0; i < length; i++) {
    text += (i > 0 ? "," : "") + entry(i);
  }
}

void Weights::add(leftv value) {
  const int type = value->Typ();
  if (type == INTVEC_CMD) {
    intvec &entries = *static_cast<intvec *>(value->Data());
    push(entries.length(), [&](int j) { return std::to_string(entries[j]); });
  } else if (type == INTMAT_CMD) {
    intvec &rows = *static_cast<intvec *>(value->Data());
    for (int i = 1; i <= rows.rows(); i++) {
      push(rows.cols(), [&](int j) { return std::to_string(IMATELEM(rows, i, j + 1)); });
    }
    many = true;
  } else if (type == BIGINTMAT_CMD || is_integer_vector(type)) {
    const bigintmat &rows = *static_cast<bigintmat *>(value->Data());
    for (int i = 1; i <= rows.rows(); i++) {
      push(rows.cols(),
           [&](int j) { return Integer(rows.view(i, j + 1), rows.basecoeffs()).text(); });
    }
    many |= rows.rows() != 1;
  } else if (type == LIST_CMD) {
    const auto list = static_cast<lists>(value->Data());
    if (list->nr >= 0 && is_number(list->m)) {
      push(list->nr + 1, [&](int j) { return number_text(list->m + j); });
      return;
    }
    std::for_each(list->m, list->m + list->nr + 1, [&](sleftv &entry) { add(&entry); });
    many = true;
  } else if (type == STRING_CMD) {
    push(1, [&](int) { return std::string(static_cast<const char *>(value->Data())); });
  } else if (is_number(value)) {
    push(1, [&](int) { return number_text(value); });
  } else {
    throw Failure(std::string("expected a weight, found a ") + Tok2Cmdname(type));
  }
}

const std::string &Weights::one() const {
  if (many) {
    throw Failure("expected one weight");
  }
  return text;
}

} // namespace glue

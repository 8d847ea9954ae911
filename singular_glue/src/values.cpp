#include "values.hpp"

#include <Singular/ipconv.h>

namespace glue {

Value Value::converted(int type) {
  if (const int own = value_.Typ(); own == NONE || own == DEF_CMD || own == UNKNOWN) {
    throw Failure(std::string("`") + value_.Name() + "` is not defined");
  }
  Value copy(NONE, nullptr), result(NONE, nullptr);
  copy->Copy(&value_);
  // The copy of a sum that is still a bucket is a polynomial.
  const int own = copy->Typ();
  if (own == type) {
    return copy;
  }
  const int route = iiTestConvert(own, type);
  if (route == 0 || iiConvert(own, type, route, copy.get(), result.get())) {
    const std::string expected = Tok2Cmdname(type);
    throw Failure("expected " + expected + ", found " + Tok2Cmdname(own));
  }
  return result;
}

std::string Integer::text() const {
  std::string digits(mpz_sizeinbase(z, 10) + 2, '\0');
  return mpz_get_str(digits.data(), 10, z);
}

std::string take_string(char *text) {
  std::string copy = text;
  omFree(text);
  return copy;
}

} // namespace glue

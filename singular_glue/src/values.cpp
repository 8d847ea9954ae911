#include "values.hpp"

#include <Singular/ipconv.h>
#include <coeffs/bigintmat.h>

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

void Value::attach(const char *name, Value attribute) {
  const int type = attribute->Typ();
  atSet(&value_, omStrDup(name), attribute->CopyD(type), type);
}

Value list_with(std::vector<Value> values) {
  auto all = static_cast<lists>(omAllocBin(slists_bin));
  all->Init(values.size());
  for (size_t i = 0; i < values.size(); i++) {
    values[i].move_to(all->m + i);
  }
  return Value(LIST_CMD, all);
}

Value bigint_of(const std::string &digits) {
  return Value(BIGINT_CMD, n_InitMPZ(Integer(digits).z, coeffs_BIGINT));
}

Value integer_of(const std::string &digits) {
  const Integer value(digits);
  const bool fits = mpz_fits_sint_p(value.z);
  return fits ? Value(static_cast<int>(mpz_get_si(value.z))) : bigint_of(digits);
}

Value intmat_of(const std::vector<int64_t> &entries, int rows, int columns) {
  Value result(INTMAT_CMD, new intvec(rows, columns, 0));
  for (size_t i = 0; i < entries.size(); i++) {
    if (entries[i] > INT_MAX || entries[i] < -INT_MAX) {
      throw Failure("the result has the entry " + std::to_string(entries[i]) +
                    ", which an int cannot hold");
    }
    (*result.as<intvec *>())[i] = static_cast<int>(entries[i]);
  }
  return result;
}

Value intvec_of(const std::vector<int64_t> &entries) {
  Value result = intmat_of(entries, entries.size(), 1);
  result->rtyp = INTVEC_CMD;
  return result;
}

bool is_integer_vector(int type) {
#if SINGULAR_VERSION >= 4400
  return type == INTVEC_CMD || type == BIGINTVEC_CMD;
#else
  return type == INTVEC_CMD;
#endif
}

std::vector<int64_t> entries_of(Value &value) {
  if (value->Typ() == INTVEC_CMD || !is_integer_vector(value->Typ())) {
    Value small = value.converted(INTVEC_CMD);
    intvec &all = *small.as<intvec *>();
    return {all.ivGetVec(), all.ivGetVec() + all.length()};
  }
  bigintmat &all = *value.as<bigintmat *>();
  std::vector<int64_t> entries;
  for (int i = 0; i < all.rows() * all.cols(); i++) {
    const Integer entry(all[i], all.basecoeffs());
    if (!mpz_fits_slong_p(entry.z)) {
      throw Failure("the entry " + entry.text() + " is too large");
    }
    entries.push_back(mpz_get_si(entry.z));
  }
  return entries;
}

namespace {

// The attributes and the flags of a value, which a variable keeps for itself.
std::pair<attr, BITSET> marks_of(leftv value) {
  const leftv data = value->LData();
  if (data->e != nullptr) {
    return {nullptr, 0};
  }
  if (data->rtyp != IDHDL && data->rtyp != ALIAS_CMD) {
    return {data->attribute, data->flag};
  }
  auto variable = static_cast<idhdl>(data->data);
  while (IDTYP(variable) == ALIAS_CMD) {
    variable = reinterpret_cast<idhdl>(IDDATA(variable));
  }
  return {IDATTR(variable), IDFLAG(variable)};
}

} // namespace

bool has_flag(leftv value, int flag) { return Sy_inset(flag, marks_of(value).second); }

attr attribute(leftv value, const char *name, int type) {
  const attr all = marks_of(value).first;
  const attr found = all != nullptr ? all->get(name) : nullptr;
  return found != nullptr && found->atyp == type ? found : nullptr;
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

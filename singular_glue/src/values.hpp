// Singular's values, with owners, so that an error leaves nothing behind.
#pragma once

#include "session.hpp"

#include <utility>

#include <Singular/libsingular.h>
#include <Singular/attrib.h>
#include <Singular/lists.h>

namespace glue {

// An object of Singular's interpreter.
class Value {
public:
  Value(int type, void *data) {
    value_.Init();
    value_.rtyp = type;
    value_.data = data;
  }
  explicit Value(int integer) : Value(INT_CMD, reinterpret_cast<void *>(long{integer})) {}
  explicit Value(const std::string &text) : Value(STRING_CMD, omStrDup(text.c_str())) {}
  // Takes over the contents.
  explicit Value(sleftv &other) : value_(other) { other.Init(); }
  Value(Value &&other) noexcept : Value(other.value_) {}
  ~Value() { value_.CleanUp(); }

  leftv get() { return &value_; }
  leftv operator->() { return &value_; }
  template <class T> T as() { return static_cast<T>(value_.Data()); }

  // The same object as another type, if Singular converts between the two.
  Value converted(int type);

  // Sets an attribute.
  void attach(const char *name, Value attribute);

  void move_to(leftv target) {
    *target = value_;
    value_.Init();
  }

private:
  sleftv value_;
};

Value list_with(std::vector<Value> values);

template <class... Values> Value list_of(Values... values) {
  std::vector<Value> all;
  (all.push_back(std::move(values)), ...);
  return list_with(std::move(all));
}

// From decimal digits: a bigint, and an int where that can hold the number.
Value bigint_of(const std::string &digits);
Value integer_of(const std::string &digits);
// An intvec or an intmat. It is an error if an entry does not fit.
Value intvec_of(const std::vector<int64_t> &entries);
Value intmat_of(const std::vector<int64_t> &entries, int rows, int columns);
// The entries of an intvec, or of anything that converts to one, such as a bigintvec.
std::vector<int64_t> entries_of(Value &value);
bool is_integer_vector(int type);
bool has_flag(leftv value, int flag);
// The attribute with this name and type, or null.
attr attribute(leftv value, const char *name, int type);

struct Integer {
  Integer() { mpz_init(z); }
  explicit Integer(const std::string &digits) { mpz_init_set_str(z, digits.c_str(), 10); }
  Integer(number n, coeffs ground) { n_MPZ(z, n, ground); }
  Integer(const Integer &) = delete;
  ~Integer() { mpz_clear(z); }
  std::string text() const;
  mpz_t z;
};

// A coefficient of the current ring.
class Number {
public:
  explicit Number(number owned) : n(owned) {}
  Number(Number &&other) noexcept : n(other.take()) {}
  Number &operator=(Number &&other) noexcept {
    std::swap(n, other.n);
    return *this;
  }
  ~Number() {
    if (n != nullptr) {
      n_Delete(&n, currRing->cf);
    }
  }
  number take() { return std::exchange(n, nullptr); }
  number n;
};

// A string that Singular has allocated.
std::string take_string(char *text);

} // namespace glue

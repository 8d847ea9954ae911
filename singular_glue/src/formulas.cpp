// Elements as formulas, for coefficients with parameters. Singular neither prints nor reads them.

#include "basering.hpp"

#include <unordered_map>

namespace glue {
namespace {

// Reads what Ecart prints: sums of products, with brackets around coefficients only.
class Reader {
public:
  explicit Reader(const Basering &base) : base_(base) {
    for (size_t i = 0; i < base.names.size(); i++) {
      places_.emplace(base.names[i], base.places[i]);
    }
    for (const std::string &name : base.coefficients.names) {
      parameters_.emplace(name, parameters_.size());
    }
  }

  void read(const std::string &text, uint32_t rank, poly &result) {
    next_ = text.c_str();
    const bool is_vector = eat('[');
    uint32_t component = 0;
    do {
      component += is_vector;
      Value entry(IDEAL_CMD, idInit(1, 1));
      poly &terms = entry.as<ideal>()->m[0];
      TermWriter writer(terms, rank);
      do {
        Session::poll();
        std::vector<uint32_t> monomial(base_.places.size() + 1);
        monomial.back() = component;
        writer.append(base_, product(monomial.data()), monomial.data());
      } while (sum_goes_on());
      result = p_Add_q(result, std::exchange(terms, nullptr), currRing);
    } while (eat(','));
    require(eat(']') == is_vector && *next_ == '\0');
  }

private:
  bool eat(char symbol) { return *next_ == symbol && ++next_; }
  bool sum_goes_on() { return *next_ == '-' || eat('+'); }

  void require(bool holds) const {
    if (!holds) {
      throw Failure("Singular has no form for `" + std::string(next_).substr(0, 20) + "`");
    }
  }

  // The name or the digits that come next, with any indices.
  std::string_view word() const {
    const char *end = next_ + strcspn(next_, "+-*/^,()]");
    while (end > next_ && *end == '(' && strchr(end, ')') != nullptr) {
      end = strchr(end, ')') + 1;
    }
    return {next_, static_cast<size_t>(end - next_)};
  }

  std::string digits() {
    const char *start = next_;
    next_ += strspn(next_, "0123456789");
    require(next_ > start);
    return {start, next_};
  }

  uint32_t exponent() { return eat('^') ? std::stoul(digits()) : 1; }

  // Adds parts of equal length, since each addition copies both.
  Number sum() {
    std::vector<Number> parts;
    const auto merge = [&] {
      n_InpAdd(parts[parts.size() - 2].n, parts.back().n, ground_);
      parts.pop_back();
    };
    size_t count = 0;
    do {
      parts.push_back(product(nullptr));
      for (size_t rest = ++count; rest % 2 == 0; rest /= 2) {
        merge();
      }
    } while (sum_goes_on());
    while (parts.size() > 1) {
      merge();
    }
    return std::move(parts[0]);
  }

  // The coefficient. The powers of variables go to `monomial`.
  Number product(uint32_t *monomial) {
    Number total(n_Init(eat('-') ? -1 : 1, ground_));
    for (bool divides = false;; divides = eat('/')) {
      if (divides) {
        total = Number(n_Div(total.n, factor().n, ground_));
      } else if (monomial == nullptr || !power_of_variable(monomial)) {
        n_InpMult(total.n, factor().n, ground_);
      }
      if (*next_ != '/' && !eat('*')) {
        return total;
      }
    }
  }

  bool power_of_variable(uint32_t *monomial) {
    const auto found = places_.find(word());
    if (found != places_.end()) {
      next_ += found->first.size();
      monomial[found->second] = exponent();
    }
    return found != places_.end();
  }

  Number factor() {
    if (eat('(')) {
      Number inside = sum();
      require(eat(')'));
      return inside;
    }
    if (const auto found = parameters_.find(word()); found != parameters_.end()) {
      next_ += found->first.size();
      return power_of_parameter(found->second, exponent());
    }
    return Number(n_InitMPZ(Integer(digits()).z, ground_));
  }

  Number power_of_parameter(size_t index, uint32_t power) const {
    if (power > base_.coefficients.largest_exponent(index)) {
      throw Failure("the result has a parameter with the exponent " + std::to_string(power) +
                    ", which this ring cannot hold");
    }
    Number parameter(base_.coefficients.parameter(index)), result(nullptr);
    if (power == 1) {
      return parameter;
    }
    n_Power(parameter.n, power, &result.n, ground_);
    return result;
  }

  const Basering &base_;
  std::unordered_map<std::string_view, size_t> places_, parameters_;
  const char *next_ = nullptr;
  const coeffs ground_ = currRing->cf;
};

void write_term(std::string &text, const Basering &base, poly term, uint32_t component) {
  base.coefficients.write(text, pGetCoeff(term));
  for (size_t i = 0; i < base.names.size(); i++) {
    write_power(text, base.names[i], p_GetExp(term, i + 1, currRing));
  }
  const long index = p_GetComp(term, currRing) > 0 ? p_GetComp(term, currRing) : component;
  if (index > 0) {
    text += "*gen(" + std::to_string(index) + ")";
  }
}

} // namespace

std::string write_formulas(const Basering &base, const std::vector<Element> &elements) {
  std::string text;
  for (const Element &element : elements) {
    text += text.empty() ? "" : ",";
    text += element.terms == nullptr ? "0" : "";
    for (poly term = element.terms; term != nullptr; pIter(term)) {
      Session::poll();
      write_term(text, base, term, element.component);
      text += pNext(term) != nullptr ? "+" : "";
    }
  }
  return text;
}

void read_formulas(const Basering &base, const Module &list, uint32_t rank, poly *results) {
  Reader reader(base);
  for (const Poly &element : generators(list)) {
    reader.read(ask(ecart_poly_to_text, element), rank, *results++);
  }
}

} // namespace glue

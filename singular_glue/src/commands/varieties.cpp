// Whole tropical varieties and Groebner complexes, as the cones of a fan. A weight w is the point
// (-1,w), or (1,w) under the min convention; under the trivial valuation it is w itself.

#include "../valued.hpp"
#include "../weights.hpp"

#include <coeffs/bigintmat.h>

#include <deque>

namespace glue {
namespace {

using Rows = std::shared_ptr<ecart_rows>;
using Variety = std::shared_ptr<ecart_variety>;
// Rational numbers, as the library writes them.
using Row = std::vector<std::string>;

// Each row with `first` in front of it, unless that is empty.
std::vector<Row> rows_of(const Rows &rows, const std::string &first) {
  const auto [count, columns] = ask(ecart_rows_size, rows);
  std::vector<Row> all(count, first.empty() ? Row{} : Row{first});
  for (size_t i = 0; i < count; i++) {
    for (size_t j = 0; j < columns; j++) {
      all[i].push_back(ask(ecart_rows_entry, rows, i, j));
    }
  }
  return all;
}

// Each row times its common denominator. Singular has no matrix without rows, so one is zero then.
Value matrix_of(const std::vector<Row> &rows, size_t columns) {
  const auto matrix = new bigintmat(std::max<size_t>(rows.size(), 1), columns, coeffs_BIGINT);
  Value result(BIGINTMAT_CMD, matrix);
  for (size_t i = 0; i < rows.size(); i++) {
    std::deque<Integer> above, below;
    Integer common("1");
    for (const std::string &entry : rows[i]) {
      const size_t line = entry.find('/');
      above.emplace_back(entry.substr(0, line));
      below.emplace_back(line == entry.npos ? "1" : entry.substr(line + 1));
      mpz_lcm(common.z, common.z, below.back().z);
    }
    for (size_t j = 0; j < columns; j++) {
      mpz_mul(above[j].z, above[j].z, common.z);
      mpz_divexact(above[j].z, above[j].z, below[j].z);
      matrix->rawset(i + 1, j + 1, n_InitMPZ(above[j].z, coeffs_BIGINT));
    }
  }
  return result;
}

Variety traverse(Call &call, const Valued &ideal, decltype(ecart_tropical_variety) goal) {
  Tropical tropical = ideal.tropical;
  if (const std::optional<size_t> symmetry = call.keyed("symmetry")) {
    ideal.require_basering();
    tropical = ask(ecart_tropical_with_symmetry, tropical, call.operand(*symmetry).list);
  }
  const std::optional<size_t> orbits = call.keyed("orbits"), file = call.keyed("checkpoint");
  return ask(goal, tropical, int{orbits && call.natural(*orbits) != 0},
             file ? call.text(*file) : "");
}

// For the library's procedure: the lineality space, and the rays and the multiplicity of each cone.
Value cones(Call &call, decltype(ecart_tropical_variety) goal) {
  const Valued ideal(call, 2);
  const Variety variety = traverse(call, ideal, goal);
  const auto [ambient, dimension, count] = ask(ecart_variety_size, variety);
  const std::string zero = ideal.is_trivial ? "" : "0";
  const std::string one = ideal.is_trivial ? "" : ideal.is_min ? "1" : "-1";
  const size_t columns = ambient + !ideal.is_trivial;
  const std::vector<Row> vertices = rows_of(ask(ecart_variety_vertices, variety), one);
  const std::vector<Row> rays = rows_of(ask(ecart_variety_rays, variety), zero);
  std::vector<Value> cells;
  for (size_t i = 0; i < count; i++) {
    std::vector<Row> own;
    const auto add = [&](const std::vector<Row> &all, std::tuple<const size_t *, size_t> places) {
      for (size_t j = 0; j < std::get<1>(places); j++) {
        own.push_back(all[std::get<0>(places)[j]]);
      }
    };
    add(vertices, ask(ecart_variety_cell_vertices, variety, i));
    add(rays, ask(ecart_variety_cell_rays, variety, i));
    const uint64_t multiplicity = std::get<1>(ask(ecart_variety_cell, variety, i));
    if (multiplicity > INT_MAX) {
      throw Failure("a cone of Singular cannot hold the multiplicity " +
                    std::to_string(multiplicity));
    }
    cells.push_back(list_of(matrix_of(own, columns), Value(std::max<int>(multiplicity, 1))));
  }
  return list_of(matrix_of(rows_of(ask(ecart_variety_lineality, variety), zero), columns),
                 list_with(std::move(cells)));
}

Value as_text(Call &call) {
  const std::string format = call.text(2);
  const auto part = [&](const char *key) {
    const std::optional<size_t> index = call.keyed(key);
    if (index && format != "svg" && format != "obj") {
      throw Failure(std::string("the option `") + key + "` is for pictures");
    }
    return index ? Weights(call.argument(*index).get()).text : "";
  };
  const std::string projection = part("projection"), box = part("box");
  if (std::set<std::string>{"json", "gfan", "gfan-cone", "polymake", "svg", "obj"}.count(format) ==
      0) {
    throw Failure("the format must be json, gfan, gfan-cone, polymake, svg or obj");
  }
  const Variety variety = traverse(call, Valued(call, 3), ecart_tropical_variety);
  return Value(format == "json"  ? ask(ecart_variety_to_json, variety)
               : format == "svg" ? ask(ecart_variety_to_svg, variety, projection, box, "")
               : format == "obj" ? ask(ecart_variety_to_obj, variety, projection, box)
                                 : ask(ecart_variety_to_text, variety, format));
}

Value multiplicity(Call &call) {
  const Weights weight(call.argument(2).get());
  const uint64_t found = ask(ecart_tropical_multiplicity, Valued(call, 3).tropical, weight.one());
  return integer_of(std::to_string(found));
}

Value polyhedron(Call &call) {
  const Valued ideal(call, 3);
  const Weights weight(call.argument(2).get());
  const auto [equations, inequalities] =
      ask(ecart_tropical_polyhedron, ideal.tropical, weight.one());
  const size_t columns = std::get<1>(ask(ecart_rows_size, equations)) - ideal.is_trivial;
  // The library's row (b, a) stands for b + a.w.
  const auto homogeneous = [&](const Rows &rows) {
    std::vector<Row> all = rows_of(rows, "");
    for (Row &row : all) {
      if (ideal.is_trivial) {
        row.erase(row.begin());
      } else if (!ideal.is_min) {
        row[0] = row[0][0] == '-' ? row[0].substr(1) : '-' + row[0];
      }
    }
    return all;
  };
  std::vector<Row> sides = homogeneous(inequalities);
  if (!ideal.is_trivial) {
    sides.emplace_back(columns, "0")[0] = ideal.is_min ? "1" : "-1";
  }
  return list_of(matrix_of(sides, columns), matrix_of(homogeneous(equations), columns));
}

const Command commands[] = {
    {"ecartTropicalVariety",
     1,
     3,
     [](Call &call) { return cones(call, ecart_tropical_variety); },
     {"symmetry", "checkpoint"}},
    {"ecartGroebnerComplex",
     1,
     3,
     [](Call &call) { return cones(call, ecart_tropical_complex); },
     {"symmetry", "checkpoint"}},
    {"ecartTropicalText", 3, 4, as_text, {"symmetry", "checkpoint", "orbits", "projection", "box"}},
    {"ecartTropicalMultiplicity", 3, 4, multiplicity},
    {"ecartGroebnerPolyhedron", 3, 4, polyhedron},
};

} // namespace
} // namespace glue

// Every function of the header on large input: how soon it stops, and that it never aborts.
//
//   ECART_MEBIBYTES=0  cancels each call, and fails if it goes over 100 ms without looking up
//   ECART_MEBIBYTES=N  gives each call about N MiB of address space, and fails if it dies
//
// ECART_SKIP=N leaves out the first N inputs. Times are those of the processor, so other work on
// the machine does not count.

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <set>

#include "world.hpp"

namespace {

const double ALLOWED = 0.1;
std::mt19937 random_source(setting("ECART_SEED", 0));

double now() { return double(std::clock()) / CLOCKS_PER_SEC; }

struct Watch {
  double deadline, last = 0, longest = 0;
  bool cancelled = false;

  void look() {
    longest = std::max(longest, now() - last);
    last = now();
  }
};

int on_progress(void *data, const ecart_progress *) {
  Watch &watch = *static_cast<Watch *>(data);
  if (!watch.cancelled) watch.look();
  return watch.cancelled = watch.last > watch.deadline;
}

Outcome watched(const Call &call, Watch &watch) {
  const Outcome outcome = call.run([&](ecart_context *context) {
    OK(ecart_context_set_option(context, "threads", "1"));
    OK(ecart_context_set_progress(context, on_progress, &watch));
    watch.deadline += watch.last = now();
  });
  watch.look();
  return outcome;
}

bool survives(const Call &call, size_t mebibytes, double seconds) {
  int status;
  std::fflush(stdout);
  const pid_t child = fork();
  if (child == 0) {
    Watch watch{seconds};
    leave_room(mebibytes);
    _exit(watched(call, watch).status == ECART_ERROR_INTERNAL);
  }
  return waitpid(child, &status, 0) == child && status == 0;
}

World large(const char *ring, const char *order, const char *generators, const char *f) {
  return World(ring_of(ring, order), {generators}, {f});
}

/// The texts `item(1)` to `item(count)`, between commas.
std::string list(int count, const std::function<std::string(const std::string &, int)> &item) {
  std::string text;
  for (int i = 1; i <= count; i++) text += (i > 1 ? "," : "") + item(std::to_string(i), i);
  return text;
}

/// Input that is large in one way each: terms, generators, variables, rank, and a prime.
std::vector<World> bulky_worlds() {
  using std::to_string;
  const char *many = "(1+t)^59*(1+x)^59*(1+y)^119";
  World terms = large("ZZ[[t]][x,y]", "", many, many);
  terms.first_text(poly_text(poly_of(terms.ring, many)));
  const std::string steps = list(30000, [](auto &n, int i) {
    return n + "*x^" + n + "*y^" + to_string(30000 - i) + "+t*y^30000";
  });
  const std::string chain = list(1999, [](auto &n, int i) {
    return "x" + n + "^2+2*x" + to_string(i + 1) + "*x1";
  });
  const std::string band = list(20000, [](auto &n, int i) {
    return "x*gen(" + n + ")+2*y*gen(" + to_string(i + 1) + ")";
  });
  World prime = large("ZZ[x]", "", "x", "x");
  prime.first_text("GF(2^21701-1)[x]");
  return {terms, large("ZZ[[t]][x,y]", "", steps.c_str(), "(x^15000+y^15000)^3"),
          large("ZZ[x1..x2000]", "", chain.c_str(), "x1^9"),
          large("GF(3)[x,y]", "c,dp", band.c_str(), "x^20000*gen(1)"), prime};
}

/// Input that is small and hard.
std::vector<World> hard_worlds() {
  const char *forms = "(3*x+5*y+t*z)^3+t*x*y*z, (2*y-7*z+t*x)^3+t^2*x^3, (x+t*y)^2*z+4*z^3";
  const char *surd = "(2*x+w*y+t*z)^3+t*x*z, (3*y-z+w*t*x)^3+t^2*x^3, (x+t*y)^2*z+(1+w)*z^3";
  World padic = large("ZZ[[t]][x,y,z]", "", "2-t, x^2+t*y*z+t^2*x^2, y^2+t*x*z+3*t*y^2",
                      "6^3000*(x+y+z+t*x)^30");
  padic.add("poly", poly_of(padic.ring, "2-t"), "relation");
  return {
      World(endless_ideal()),
      World(module_in("corpus/frontier/local-milnor-zz-3-4-s1.txt")),
      World(module_in("corpus/frontier/mixed-form-qq-1-5-4x2x5-s1.txt")),
      World(module_in("corpus/frontier/mixed-form-z2e32-1-4-3x2x5-s1.txt")),
      World(module_in("corpus/frontier/padic-sparse-3-6-4x2-s1.txt")),
      World(module_in("corpus/speed/global-cyclic-gf-7.txt")),
      padic,
      large("ZZ[[t]][x,y,z]", "", forms, "(x+y+z+t*x)^40"),
      large("(ZZ[w]/(w^2+5))[[t]][x,y,z]", "", surd, "(x+w*y+z+t*x)^12"),
      large("(QQ[w])[[t]][x,y,z]", "", surd, "(x+w*y+z+t*x)^12"),
      large("QQ[a,b,c,d,e,f]", "",
            "(a+2*b+3*c+8*d)^3+e^2*f, (b-4*c+5*d+e)^3+6*a*f^2, (c+d-2*e+f)^3+16*a*b*f,"
            "(a+d+12*e+f)^3+b*c*e", "(a+2*b+c/4+d+e+f)^12"),
  };
}

} // namespace

void run() {
  const unsigned mebibytes = setting("ECART_MEBIBYTES", 0);
  const unsigned milliseconds = setting("ECART_MILLISECONDS", 1000);
  unsigned calls = 0, stopped = 0, failures = 0;
  double worst = 0;
  std::vector<World> worlds = bulky_worlds();
  for (const World &world : hard_worlds()) worlds.push_back(world);
  for (size_t index = setting("ECART_SKIP", 0); index < worlds.size(); index++) {
    World &world = worlds[index];
    std::printf("%.40s\n", world.name.c_str());
    std::fflush(stdout);
    std::set<std::string> done;
    for (unsigned round = 0; round < 3; round++) {
      for (const Function &function : functions()) {
        std::optional<Call> call = world.draw(function, nullptr);
        // A basis is taken once all that make one have run, so that it is a true one if possible.
        const auto is_basis = [](auto &p) { return p.kind == Kind::Handle && p.type == "basis"; };
        const auto &all = function.parameters;
        if (round == 0 && std::any_of(all.begin(), all.end(), is_basis)) continue;
        if (!function.has_status || !call || !done.insert(function.name).second) continue;
        for (size_t i = 0; i < all.size(); i++)
          if (all[i].kind == Kind::Number && all[i].name != "index" && all[i].name != "rank")
            call->arguments[i] = {all[i].name == "exponent" ? 3u : 3000u};

        const double seconds = (milliseconds / 2 + random_source() % milliseconds) / 1000.0;
        Watch watch{mebibytes ? 0.1 : seconds};
        const Outcome outcome = watched(*call, watch);
        if (outcome.status == ECART_OK) world.learn(*call, outcome);
        calls++;
        stopped += outcome.status == ECART_ERROR_CANCELLED;
        worst = std::max(worst, watch.longest);
        const size_t room = mebibytes / 2 + random_source() % (mebibytes + 1);
        if (outcome.status != ECART_ERROR_INTERNAL &&
            (mebibytes ? survives(*call, room, seconds) : watch.longest <= ALLOWED))
          continue;
        failures++;
        std::printf("  %s: %.0f ms, %zu MiB (%s)\n", function.name.c_str(),
                    1000 * watch.longest, room, outcome.message.c_str());
        std::fflush(stdout);
      }
    }
  }
  std::printf("%u calls, %u of them cancelled; the longest pause was %.0f ms\n", calls, stopped,
              1000 * worst);
  CHECK(failures == 0 && stopped > 0);
}

// The module's one procedure, `run`, which finds a command and turns its failure into an error.

#include "call.hpp"

#include <Singular/misc_ip.h>

#include <map>

namespace glue {
namespace {

std::map<std::string, Command> &commands() {
  static std::map<std::string, Command> all;
  return all;
}

// The arguments of the library's procedure, which declares no parameter. They are thus neither
// copied nor cut off from their variables, to which `ecartLiftstd` has to assign.
std::vector<Value> take_arguments() {
  std::vector<Value> arguments;
  while (const leftv first = iiCurrArgs) {
    iiCurrArgs = std::exchange(first->next, nullptr);
    arguments.emplace_back(*first);
    omFreeBin(first, sleftv_bin);
  }
  // Singular looks at an index, as in L[9], only when the value is first asked for.
  for (size_t i = 0; i < arguments.size(); i++) {
    if (arguments[i]->e != nullptr && arguments[i]->Data() == nullptr && errorreported) {
      throw Failure("argument " + std::to_string(i + 1) + " has an index that is out of range");
    }
  }
  return arguments;
}

// Singular's own thread waits in the library meanwhile, so nothing else uses its allocator.
void print_line(void *, const char *line) {
  PrintS(line);
  PrintLn();
  mflush();
}

// option(prot) prints the work of the routes, and the key "explain" attaches its summary.
Value run_explained(const Command &command, Call &call) {
  const std::optional<size_t> key = call.keyed("explain");
  const bool attaches = key && call.natural(*key) != 0;
  if (!attaches && !TEST_OPT_PROT) {
    return command.run(call);
  }
  ask(ecart_context_explain, 1, TEST_OPT_PROT ? print_line : nullptr, nullptr);
  Value result = command.run(call);
  const std::string explanation = ask(ecart_context_explanation);
  if (TEST_OPT_PROT) {
    print_line(nullptr, explanation.c_str());
  }
  if (attaches) {
    result.attach("explain", Value(explanation));
  }
  return result;
}

BOOLEAN run(leftv result, leftv chosen) {
  const bool is_name = chosen != nullptr && chosen->Typ() == STRING_CMD;
  const std::string name = is_name ? static_cast<const char *>(chosen->Data()) : "";
  try {
    const Session session;
    std::vector<Value> arguments = take_arguments();
    const auto command = commands().find(name);
    if (command == commands().end()) {
      throw Failure("the module has no such command");
    }
    Call call(std::move(arguments), command->second);
    Value value = run_explained(command->second, call);
    Session::poll();
    if (errorreported) {
      return TRUE;
    }
    value.move_to(result);
    return FALSE;
  } catch (const std::exception &error) {
    WerrorS((name + ": " + error.what()).c_str());
    return TRUE;
  }
}

} // namespace

Command::Command(const char *name, size_t least, size_t most, Value (*run)(Call &),
                 std::set<std::string> keys)
    : least(least), most(most), run(run), keys(std::move(keys)) {
  this->keys.insert("explain");
  commands().emplace(name, *this);
}

} // namespace glue

extern "C" __attribute__((visibility("default"))) int mod_init(SModulFunctions *functions) {
  // Another version numbers its types otherwise, and would itself only warn.
  const std::string built = std::to_string(SINGULAR_VERSION);
  const std::string running = glue::take_string(versionString());
  if (running.find("(" + built + ",") == std::string::npos) {
    Werror("Ecart's module was built for Singular %s (%s), and this is %s. "
           "Run `make clean` and `make install` again.",
           PACKAGE_VERSION, built.c_str(), running.substr(0, running.find('\n')).c_str());
  } else {
    functions->iiAddCproc("ecartmod.so", "run", FALSE, glue::run);
  }
  return MAX_TOK;
}

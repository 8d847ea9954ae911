/* The list of routes, a forced one, the explanation and the log. */

#include <string.h>

#include "check.h"

static void on_line(void *data, const char *line) {
  CHECK(strncmp(line, "lazard: degree ", 15) == 0);
  ++*(int *)data;
}

static const char *explanation(void) {
  char *json;
  OK(ecart_context_explanation(ctx, &json));
  return keep_string(json);
}

void run(void) {
  ecart_module *ideal = module_of(ring_of("QQ[x,y]", "ds"), "x^2+y^3, x*y+x^4");
  ecart_basis *none = NULL;
  char *routes;
  int lines = 0;

  OK(ecart_routes(ctx, &routes));
  CHECK(strstr(keep_string(routes), "\nvaluation ") != NULL);
  SAME(explanation(), "null");

  OK(ecart_context_explain(ctx, 1, on_line, &lines));
  SAME(explanation(), "{\"winner\":null,\"routes\":[]}");
  OK(ecart_context_set_option(ctx, "method", "lazard"));
  basis_of(ideal);
  CHECK(strstr(explanation(), "{\"winner\":\"lazard\",\"routes\":[{\"name\":\"lazard\",") != NULL);
  CHECK(lines >= 2);

  OK(ecart_context_explain(ctx, 0, NULL, NULL));
  SAME(explanation(), "null");
  OK(ecart_context_set_option(ctx, "method", "valuation"));
  FAILS(ecart_std(ctx, ideal, &none), ECART_ERROR_UNABLE, "p-t");
  FAILS(ecart_context_set_option(ctx, "method", "f5"), ECART_ERROR_INVALID_ARGUMENT, "mora, lazard");
}

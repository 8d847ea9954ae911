#include <ecart.h>
#include <stdio.h>
#include <string.h>

int main(void) {
  const char *file = "ring QQ[x,y,z]\nprime 2\nideal x+y+1, x+z+3";
  ecart_context *ctx = ecart_context_new();
  ecart_problem *problem = NULL;
  ecart_tropical *line = NULL;
  ecart_variety *variety = NULL;
  ecart_rows *vertices = NULL;
  char *text = NULL;
  int failed = ecart_problem_parse_tropical(ctx, (const uint8_t *)file, strlen(file), &problem) ||
               ecart_problem_tropical(ctx, problem, "max", &line) ||
               ecart_tropical_variety(ctx, line, 0, "", &variety) ||
               ecart_variety_vertices(ctx, variety, &vertices) ||
               ecart_rows_to_text(ctx, vertices, &text);
  if (failed) {
    fprintf(stderr, "%s\n", ecart_context_error(ctx));
  } else {
    puts(text); /* [0,-1,-1],[0,0,0] */
  }
  ecart_string_free(text);
  ecart_rows_free(vertices);
  ecart_variety_free(variety);
  ecart_tropical_free(line);
  ecart_problem_free(problem);
  ecart_context_free(ctx);
  return failed;
}

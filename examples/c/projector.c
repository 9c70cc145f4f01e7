/* Prints the decuplet projector of two gluons term by term, exactly and at Nc = 3. */
#include <orthocolor.h>
#include <stdio.h>
#include <stdlib.h>

static oc_context* context;

static void check(oc_status status) {
  oc_text* message = NULL;
  if (status == OC_OK) return;
  oc_context_message(context, &message);
  fprintf(stderr, "%s: %s\n", oc_status_name(status), oc_text_data(message));
  exit(1);
}

int main(void) {
  oc_family* projectors = NULL;
  oc_member* decuplet = NULL;
  oc_tensor* tensor = NULL;
  int64_t terms = 0;

  check(oc_context_new(&context));
  check(oc_projectors_new(context, "g g", 0, "", &projectors));
  check(oc_family_select(context, projectors, "[1;1] [2;1,1]", &decuplet));
  check(oc_member_expand(context, decuplet, &tensor));
  check(oc_tensor_terms(context, tensor, &terms));
  for (int64_t k = 0; k < terms; ++k) {
    oc_text* coefficient = NULL;
    oc_text* structure = NULL;
    double value = 0;
    check(oc_tensor_term(context, tensor, k, &coefficient, &structure));
    check(oc_tensor_value(context, tensor, k, 3, &value));
    printf("%6s = %+.4f  %s\n", oc_text_data(coefficient), value, oc_text_data(structure));
    oc_text_free(coefficient);
    oc_text_free(structure);
  }
  oc_tensor_free(tensor);
  oc_member_free(decuplet);
  oc_family_free(projectors);
  oc_context_free(context);
  return 0;
}

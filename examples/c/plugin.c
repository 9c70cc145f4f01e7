/* A plugin for orthocolor-form, which also runs by itself.
 *
 *   cc -shared -fPIC plugin.c $(pkg-config --cflags --libs orthocolor) -o plugin.so
 *
 * and in FORM:
 *
 *   #define ocServer "orthocolor-form --plugin plugin.so"
 *   #include orthocolor.h
 *   #call ocCall(trace_basis_size,6)
 *   #message `ocResult1'
 */
#include <orthocolor.h>
#include <stdio.h>

/* The number of products of traces on this many gluons. */
static oc_status trace_basis_size(oc_context* context, int32_t gluons, int64_t* size) {
  if (gluons < 0 || gluons > 20) return oc_context_fail(context, "give 0 to 20 gluons");
  *size = 1;
  for (int32_t n = 1; n <= gluons; ++n) *size = *size * n + (n % 2 == 0 ? 1 : -1);
  return OC_OK;
}

static const oc_parameter parameters[] = {
    {"oc_context*", "context"}, {"int32_t", "gluons"}, {"int64_t*", "size"}, {NULL, NULL}};

static const oc_function functions[] = {
    {"trace_basis_size", "The number of products of traces on some gluons.",
     (void (*)(void))trace_basis_size, "oc_status", parameters},
    {NULL, NULL, NULL, NULL, NULL}};

OC_API const oc_function* oc_plugin_functions(void) { return functions; }

int main(void) {
  int64_t size = 0;
  if (trace_basis_size(NULL, 6, &size) != OC_OK) return 1;
  printf("six gluons have %lld trace structures\n", (long long)size);
  return 0;
}

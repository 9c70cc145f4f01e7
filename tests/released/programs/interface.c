/* Calls the C interface of release 1.0.0. It must compile and print the same in every later one. */
#include <orthocolor.h>
#include <stdio.h>
#include <stdlib.h>

static oc_context* context;

static void ok(oc_status status) {
  if (status == OC_OK) return;
  printf("unexpected: %s\n", oc_status_name(status));
  exit(1);
}

static void show(const char* what, oc_text** text) {
  printf("%s %s\n", what, oc_text_data(*text));
  oc_text_free(*text);
}

static void show_matrix(const char* what, oc_matrix** matrix) {
  int64_t rows, columns, entries, row, column;
  oc_text* value;
  ok(oc_matrix_shape(context, *matrix, &rows, &columns, &entries));
  printf("%s %d x %d\n", what, (int)rows, (int)columns);
  for (int64_t k = 0; k < entries; ++k) {
    ok(oc_matrix_entry(context, *matrix, k, &row, &column, &value));
    printf("%d %d", (int)row, (int)column);
    show("", &value);
  }
  oc_matrix_free(*matrix);
}

static void show_history(oc_history** history) {
  oc_text *label, *index;
  oc_irrep* irrep;
  int32_t legs, vertex;
  ok(oc_history_describe(context, *history, &label, &index, &legs));
  show("history", &label);
  show("index", &index);
  ok(oc_history_stage(context, *history, legs, &irrep, &vertex));
  ok(oc_irrep_name(context, irrep, &label));
  printf("vertex %d ", vertex);
  show("to", &label);
  oc_irrep_free(irrep);
  oc_history_free(*history);
}

static void irreps(void) {
  oc_irrep *irrep, *conjugate;
  oc_matrix* block;
  oc_text* text;
  int32_t numbers[4], power;
  int64_t count;
  char name[8];
  ok(oc_irrep_new(context, "10b", 3, &irrep));
  ok(oc_irrep_conjugate(context, irrep, &conjugate));
  ok(oc_irrep_name(context, conjugate, &text));
  ok(oc_text_copy(text, name, 8));
  printf("%s has %d letters\n", name, (int)oc_text_length(text));
  oc_text_free(text);
  ok(oc_irrep_dimension(context, irrep, &text));
  show("dimension", &text);
  ok(oc_irrep_casimir(context, irrep, &text));
  show("Casimir", &text);
  ok(oc_irrep_first_occurrence(context, irrep, &power));
  printf("first occurrence %d\n", power);
  for (int32_t list = OC_QUARK_ROWS; list <= OC_DYNKIN; ++list) {
    ok(oc_irrep_numbers(context, irrep, list, numbers, 4, &count));
    printf("list %d has %d and ends in %d\n", list, (int)count, numbers[count - 1]);
  }
  ok(oc_irrep_write(context, irrep, "text", &text));
  show("written", &text);
  ok(oc_sixj(context, irrep, "g g", conjugate, 0, &block));
  show_matrix("6j", &block);
  printf("%s\n", oc_status_name(oc_irrep_numbers(context, irrep, OC_DYNKIN, numbers, 1, &count)));
  oc_irrep_free(conjugate);
  oc_irrep_free(irrep);
  printf("%s\n", oc_status_name(oc_irrep_new(context, "15", 3, &irrep)));
}

static void products(void) {
  oc_product* product;
  oc_history* history;
  oc_irrep* irrep;
  oc_text *text, *multiplicity;
  int64_t distinct;
  ok(oc_product_new(context, "g^4", 3, "--solver z3", &product));
  ok(oc_product_count(context, product, &text, &distinct));
  show("multiplets", &text);
  for (int64_t k = 0; k < distinct; ++k) {
    ok(oc_product_summand(context, product, k, &irrep, &text, &multiplicity));
    show(oc_text_data(text), &multiplicity);
    oc_text_free(text);
    oc_irrep_free(irrep);
  }
  ok(oc_product_history(context, product, "100", &history));
  show_history(&history);
  ok(oc_product_select(context, product, "8 8s 27 27f", &history));
  show_history(&history);
  ok(oc_product_matches(context, product, "35b", &text));
  show("matches", &text);
  ok(oc_product_match(context, product, "35b", "7", &history));
  show_history(&history);
  oc_product_free(product);
}

static void projectors(void) {
  const int32_t colours[4] = {1, 2, 2, 7};
  oc_family* family;
  oc_member* member;
  oc_tensor* tensor;
  oc_text *text, *other;
  oc_complex value, given[24] = {{0, 1}, {2, 0}}, image[24], entries[64];
  int64_t terms, sizes[4], places[192];
  int32_t successors[4];
  double number;
  ok(oc_projectors_new(context, "q g", 3, NULL, &family));
  ok(oc_family_member_at(context, family, "1", &member));
  ok(oc_member_describe(context, member, &text, &other));
  show("label", &text);
  show("index", &other);
  ok(oc_member_write(context, member, "--expand", &text));
  show("written", &text);
  ok(oc_member_expand(context, member, &tensor));
  ok(oc_tensor_terms(context, tensor, &terms));
  for (int64_t k = 0; k < terms; ++k) {
    ok(oc_tensor_term(context, tensor, k, &text, &other));
    ok(oc_tensor_value(context, tensor, k, 0, &number));
    ok(oc_tensor_structure(context, tensor, k, successors, 4));
    printf("%.12f after leg 3 comes %d ", number, successors[2]);
    show(oc_text_data(other), &text);
    oc_text_free(other);
  }
  ok(oc_tensor_write(context, tensor, "form", &text));
  show("in FORM", &text);
  ok(oc_member_component(context, member, colours, 4, &value));
  ok(oc_member_project(context, member, given, 24, image, 24));
  printf("%.12f %.12f %.12f %.12f\n", value.re, value.im, image[1].re, image[1].im);
  ok(oc_member_clebsch_shape(context, member, 2, sizes, sizes + 1, sizes + 2, sizes + 3));
  ok(oc_member_clebsch(context, member, 2, places, 192, entries, 64));
  printf("%d entries, first in colour %d: %.12f\n", (int)sizes[3], (int)places[0], entries[0].re);
  oc_tensor_free(tensor);
  oc_member_free(member);
  oc_family_free(family);
}

static void show_action(const char* what, oc_operator** op) {
  const oc_complex in[3] = {{1, 0}, {0, 2}, {3, 1}};
  oc_complex out[3];
  double work[64];
  int64_t rows, columns, workspace;
  ok(oc_operator_shape(*op, &rows, &columns, &workspace));
  ok(oc_operator_apply_complex(*op, in, columns, out, rows, work, 64));
  for (int k = 0; k < rows; ++k) printf("%s %.12f %.12f\n", what, out[k].re, out[k].im);
  oc_operator_free(*op);
}

static void bases(void) {
  const int32_t legs[4] = {1, 2, 4, 3};
  const double in[3] = {1, 2, 3};
  oc_family* basis;
  oc_member* member;
  oc_matrix* matrix;
  oc_operator* op;
  oc_history *incoming, *outgoing;
  oc_text* text;
  int64_t size, rows[9], columns[9];
  int32_t first, second;
  double values[9], work[64];
  ok(oc_basis_new(context, "q qbar > g g", 0, &basis));
  ok(oc_family_size(context, basis, &size));
  ok(oc_family_legs(context, basis, &first, &second));
  printf("%d vectors for %d to %d\n", (int)size, first, second);
  ok(oc_family_select(context, basis, "q g > g [1;1]d", &member));
  ok(oc_member_smallest_nc(context, member, &first));
  ok(oc_member_norm2(context, member, &text));
  printf("from Nc = %d ", first);
  show("norm2", &text);
  ok(oc_member_histories(context, member, &incoming, &outgoing));
  show_history(&incoming);
  show_history(&outgoing);
  oc_member_free(member);
  ok(oc_basis_correlator(context, basis, 1, 3, 0, &matrix));
  show_matrix("T1.T3", &matrix);
  ok(oc_basis_permutation(context, basis, legs, 4, 0, &matrix));
  show_matrix("permutation", &matrix);
  ok(oc_basis_emission(context, basis, 2, 0, &matrix));
  show_matrix("emission", &matrix);
  ok(oc_basis_project(context, basis, "f(3,4,a)*t(a,2,1)", &matrix, &text));
  show_matrix("projection", &matrix);
  show("square", &text);
  oc_family_free(basis);
  ok(oc_basis_new(context, "q qbar > g g", 3, &basis));
  ok(oc_basis_correlator(context, basis, 1, 3, 1, &matrix));
  ok(oc_matrix_doubles(context, matrix, rows, 9, columns, 9, values, 9));
  printf("%d %d %.12f\n", (int)rows[0], (int)columns[0], values[0]);
  oc_matrix_free(matrix);
  ok(oc_operator_correlator(context, basis, 1, 3, &op));
  ok(oc_operator_apply(op, in, 3, values, 3, work, 64));
  printf("%.12f %.12f %.12f\n", values[0], values[1], values[2]);
  show_action("T1.T3", &op);
  ok(oc_operator_permutation(context, basis, legs, 4, &op));
  show_action("permutation", &op);
  ok(oc_operator_projection(context, basis, "t(3,4,2,1); f(3,4,a)*t(a,2,1)", &op));
  show_action("projection", &op);
  oc_family_free(basis);
}

static int32_t stop_at_once(const char* stage, double fraction, void* data) {
  return stage != NULL && fraction >= 0 && data == NULL;
}

static void commands(void) {
  oc_text* text;
  ok(oc_run(context, "projectors", "g g", "--nc 3 --select 8 8a --expand", &text));
  show("run", &text);
  ok(oc_write_folder(context, "basis", "q g > q g", "--expand", "out"));
  ok(oc_verify(context, "out", "", &text));
  show("verify", &text);
  printf("%s\n", oc_status_name(oc_run(context, "decompose", "g^100", "", &text)));
  printf("%s\n", oc_status_name(oc_run(context, "irrep", "g", "--threads 2", &text)));
  ok(oc_context_set_progress(context, stop_at_once, NULL));
  printf("%s\n", oc_status_name(oc_run(context, "decompose", "g^10", "--nc 3", &text)));
  printf("%s\n", oc_status_name(oc_context_fail(context, "a plugin's own")));
  ok(oc_context_message(context, &text));
  show("message", &text);
}

int main(void) {
  printf("ABI %d\n", oc_abi_version());
  ok(oc_context_new(&context));
  ok(oc_context_set_threads(context, 2));
  irreps();
  products();
  projectors();
  bases();
  commands();
  oc_context_free(context);
  return 0;
}

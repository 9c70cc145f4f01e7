! Uses the Fortran module of release 1.0.0. It must compile and print the same in every later one.
program released
  use, intrinsic :: iso_c_binding
  use orthocolor
  implicit none
  type(oc_context) :: context
  type(oc_irrep) :: irrep
  type(oc_product) :: product
  type(oc_family) :: family
  type(oc_member) :: member
  type(oc_tensor) :: tensor
  type(oc_matrix) :: matrix
  type(oc_operator) :: op
  character(:), allocatable :: text, other
  integer(c_int32_t) :: labels(2)
  integer(c_int64_t) :: count, k, row, column, rows, columns, workspace
  real(c_double) :: image(8)
  real(c_double), allocatable :: work(:)
  complex(c_double_complex) :: component, vector(8)

  call ok(oc_context_new(context))
  call ok(oc_context_set_threads(context, 2))
  call ok(oc_irrep_new(context, '15_(3,1)   ', 3, irrep))
  call ok(oc_irrep_numbers(context, irrep, OC_DYNKIN, labels, count))
  call ok(oc_irrep_casimir(context, irrep, text))
  print *, labels, text
  call oc_irrep_free(irrep)
  print *, oc_irrep_new(context, '15', 3, irrep) == OC_BAD_INPUT

  call ok(oc_product_new(context, 'g^10', 3, '', product))
  call ok(oc_product_count(context, product, text, count))
  print *, count, text
  call oc_product_free(product)

  call ok(oc_projectors_new(context, partons='g g', nc=3, options='', result=family))
  call ok(oc_family_select(context, family, '8 10', member))
  call ok(oc_member_expand(context, member, tensor))
  call ok(oc_tensor_terms(context, tensor, count))
  do k = 0, count - 1
    call ok(oc_tensor_term(context, tensor, k, text, other))
    print *, text, ' ', other
  end do
  call ok(oc_member_component(context, member, [1, 4, 2, 4], component))
  print '(2f18.12)', component
  call oc_tensor_free(tensor)
  call oc_member_free(member)
  call oc_family_free(family)

  call ok(oc_basis_new(context, 'g g > g g', 3, family))
  call ok(oc_basis_correlator(context, family, 1, 3, 0, matrix))
  call ok(oc_matrix_shape(context, matrix, rows, columns, count))
  do k = 0, count - 1
    call ok(oc_matrix_entry(context, matrix, k, row, column, text))
    print *, row, column, text
  end do
  call oc_matrix_free(matrix)
  call ok(oc_operator_projection(context, family, 'tr(1,2,3,4); f(1,3,a)*f(a,2,4)', op))
  call ok(oc_operator_shape(op, rows, columns, workspace))
  allocate (work(2*workspace))
  call ok(oc_operator_apply_complex(op, [(1d0, 2d0), (0d0, -1d0)], vector, work))
  print '(2f18.12)', vector
  call oc_operator_free(op)
  call ok(oc_operator_correlator(context, family, 2, 3, op))
  call ok(oc_operator_apply(op, real(vector), image, work))
  print '(f18.12)', image
  call oc_operator_free(op)
  call oc_family_free(family)

  call ok(oc_run(context, 'decompose', '6*10', '--nc 3', text))
  print '(a)', text
  call oc_context_free(context)

contains

  subroutine ok(status)
    integer(c_int32_t), intent(in) :: status
    if (status /= OC_OK) error stop 1
  end subroutine

end program

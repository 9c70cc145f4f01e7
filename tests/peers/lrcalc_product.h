/* Anders Buch's liblrcalc, whose headers are not C++, behind one function. */
#ifndef LRCALC_PRODUCT_H
#define LRCALC_PRODUCT_H

#ifdef __cplusplus
extern "C" {
#endif

/* Calls found(rows, their number, multiplicity, data) for each diagram of at most `most` rows. */
void lrcalc_product(const int* left, int left_rows, const int* right, int right_rows, int most,
                    void (*found)(const int*, int, int, void*), void* data);

#ifdef __cplusplus
}
#endif

#endif

orthocolor_find(lrcalc lrcalc/symfcn.h lrcalc)
add_library(orthocolor_peers STATIC lrcalc_product.c)
target_include_directories(orthocolor_peers PUBLIC .)
target_link_libraries(orthocolor_peers PRIVATE orthocolor_lrcalc)

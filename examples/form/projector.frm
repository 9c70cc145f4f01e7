#-
* The part of f(a1,b1,c)*f(a2,b2,c), one-gluon exchange, in each multiplet of two gluons.
#include orthocolor.h
Off statistics;
CFunction P;
Indices a1,a2,b1,b2,c;
#do k = 0,6
Local Exchange`k' = P(`k',b1,b2,a1,a2)*ocF(a1,b1,c)*ocF(a2,b2,c);
#enddo
#call ocProjectors(Nc, g g, P)
#call ocSimplify(Nc)
Print;
.end

#-
* The procedures of release 1.0.0, with FORM alone.
#define ocServer "false"
#include orthocolor.h
Off statistics;
CFunctions P,rat;
AutoDeclare Indices a,b,c,i,j;
Symbols x,t,u;

Local Casimir = ocF(a,c1,c2)*ocF(b,c1,c2);
Local Cubic = ocD(a,b,c)*ocD(a,b,c);
Local Line = ocT(i,a,i1)*ocT(i1,b,i2)*ocT(i2,a,j);
Local Crossed = ocT(i,a,j)*ocT(i1,a,j1);
Local Bars = ocAsym(i1,i2,i3,i1,i2,i3) + x*ocSym(i1,i2,i,i1,i2,j);
#call ocSymmetrisers
#call ocSimplify(Nc)
Print;
.sort
Drop;
Local Three = ocF(a,b,c)*ocTr(a,b,c1) + ocRat(1,2)*ocT(i,a,a,j);
#call ocFierz(3)
#call ocCollect
Print;
.sort
Drop;
Local Conjugate = i_*ocTr(a,b,c)*ocT(i,a1,a2,j)*ocRat(Nc,Nc+1);
#call ocConjugate
#call ocSetNc(3)
Print;
.sort
Drop;
Local Overlaps = ocTr(a,b,c) + ocTr(a,c,b);
#call ocOverlaps(3,a,b,c)
Print;
.sort
Drop;
.sort
#call ocProjector(Decuplet,Nc,g g,4,a1,a2,b1,b2)
Local Dimension = P(3,a1,a2,a1,a2);
#call ocProjectors(Nc,g g,P)
#call ocSimplify(Nc)
Print;
.sort
Drop;
Local Applied = P(2,i,a,j,b)*ocT(i,c,a,j1);
#call ocApplyProjectors(Nc,q g,P)
Print;
.sort
Drop;
Local Factored = P(2,a1,...,a4,b1,...,b4)*ocTr(a1,a2)*ocTr(a3,a4,c);
#call ocApplyProjectors(3,g^4,P)
Print;
.sort
Drop;
Local M = t*ocT(j,a,b,i) + i_*u*ocT(j,b,a,i) + x*d_(a,b)*ocT(j,i);
#call ocToMultiplets(M,Nc,q qbar > g g,i,j,a,b)
Local Correlated = M;
Local Back = M;
Local Typed = ocV(1) + x*ocV(2);
#call ocTT(Correlated,Nc,q qbar > g g,1,3)
#call ocTT(Typed,Nc,q qbar > g g,2,3)
#call ocFromMultiplets(Back,Nc,q qbar > g g,i,j,a,b)
#call ocSquare(Square,Nc,q qbar > g g,M)
#call ocInterfere(Mixed,Nc,q qbar > g g,M,Correlated)
Print;
.sort
Drop;
Local Handed = Square;
#call ocToRatFun(rat)
Print;
.sort
Tensors T,f(antisymmetric),cOlTr(cyclic);
Symbols NA,NR,I2R,cA,cR,[cR-cA/2];
Drop;
Local ColorH = f(a,b,c)*T(j,i,c)*cR*NR/NA + cOlTr(a,b)*I2R*[cR-cA/2];
#call ocFromColorH(Nc)
#call ocSimplify(Nc)
Print;
.end

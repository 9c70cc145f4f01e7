#-
* The procedures of release 1.0.0 that ask the server.
#include orthocolor.h
Off statistics;
CFunctions T,f(antisymmetric),Tr(cyclic);
Symbols a,nf,NF,NA,cF,cA,[cF-cA/6];
Indices i,j,b1,b2,c;

#call ocIrrep(3,dynkin(3,0))
#message `ocName' `ocDim' `ocCasimir' `ocFirstOccurrence' `ocConjugate'
#message `ocQuark' `ocAntiquark' `ocDynkin'
#call ocLookup(3,g g g,8 8s 27)
#message `ocIndex'
#call ocLookup(3,g g > g g,8 8a > 8 8s)
#message `ocIndex'
#call ocCall(oc_basis_new,g^4 > g^4,3)
#call ocCall(oc_family_count,`ocResult1')
#message `ocResult1'
#call ocCallCode(oc_run,irrep,27,--nc 3 --format form)
#message `ocCasimir'
#call ocDecompose(Sum,Nc,g q)
Print;
.sort
Drop;
#define ocNotation "SUn.prc"
Local M = f(b1,b2,c)*T(c,j,i)*cF*NF/NA + T(b1,b2,j,i)*a + d_(i,j)*Tr(b1,b2);
#call ocToMultiplets(M,3,q qbar > g g,i,j,b1,b2)
#undefine ocNotation
Local Permuted = M;
Local Emitted = M;
#call ocPermute(Permuted,3,q qbar > g g,1,4,2,3)
#call ocEmit(Emitted,3,q qbar > g g,3)
#call ocSquare(Square,3,q qbar > g g g,Emitted)
Print;
.sort
Drop;
.sort
#define ocOptions "--method birdtracks --solver z3"
#call ocProjector(Sextet,4,q g,1,i,b1,j,b2)
Print;
.end

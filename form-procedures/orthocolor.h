#ifndef `ocShippedLoaded'
#define ocShippedLoaded "1"
*
* orthocolor for FORM: SU(Nc) algebra, projectors and multiplet bases.
* Every name begins with oc, except for the symbol Nc.
*
* Objects     ocTr(a,...)  ocT(i,a,...,j)  ocF(a,b,c)  ocD(a,b,c)  ocRat(x,y)  ocV(k)
* Algebra     ocFierz  ocSimplify  ocCollect  ocConjugate  ocSetNc  ocToRatFun
*             ocFromColorH  ocFromSUn  ocSymmetrisers  ocOverlaps
* Projectors  ocProjector  ocProjectors  ocApplyProjectors  ocLookup
* Bases       ocToMultiplets  ocFromMultiplets  ocTT  ocPermute  ocEmit  ocSquare  ocInterfere
* Diagrams    ocDecompose  ocIrrep
* Channel     ocCall  ocCallCode
*
* Define before use, if wanted: ocServer, ocOptions, ocNotation, ocMaxLegs.
*
#appendpath .
#appendpath generated
#ifndef `ocLoaded'
#include- ocNames.h
#include- ocAlgebra.h
#include- ocLines.h
#include- ocChannel.h
#include- ocLibraries.h
#include- ocProjectors.h
#include- ocBases.h
#include- ocChecks.h
#endif
#redefine ocFallback "ocShipped"
#endif

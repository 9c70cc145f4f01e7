#-
* Result folders and a birdtrack program, read by FORM alone.
#system orthocolor projectors "g q" --nc 4 --method birdtracks -o birdtracks
#system orthocolor basis "q qbar > g g" --nc 4 --expand --tables -o basis
#system orthocolor projectors "g^10" --range 15605150000..15605162054 -o far
#system cd birdtracks && for check in check-*.frm; do form -q $check; done
#system cd basis && form -q check-orthogonality.frm
#system cd birdtracks && form -q birdtrack-2.frm | sed -n "/Projector2 =/,/;/p"
#define ocServer "false"
#include- birdtracks/library.h
#include- basis/library.h
#include- far/library.h
Off statistics;
CFunction P;
AutoDeclare Indices i,j,a,b;

#call ocProjector(Fifteen,4,g q,1,a,i,b,j)
Local M = ocT(j,a,b,i);
#call ocToMultiplets(M,4,q qbar > g g,i,j,a,b)
#call ocSquare(Square,4,q qbar > g g,M)
Print;
.sort
Drop;
Local Far = P(15605162054,a1,...,a10,b1,...,b10)*ocTr(a1,a2)*ocTr(a3,...,a10);
#call ocApplyProjectors(Nc,g^10,P)
Print;
.end

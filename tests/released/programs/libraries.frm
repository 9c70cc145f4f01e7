#-
* What --format form prints, read by FORM alone.
#system orthocolor projectors "q q q q" --expand --format form > projectors.h
#system orthocolor basis "q q > q q g" --nc 5 --expand --tables --format form > basis.h
#system orthocolor correlators "q q > q q" --nc 4 --format form > correlators.h
#system orthocolor correlators "q g > q g" --gamma 1,3=x --format form > gamma.h
#system orthocolor correlators "q g > q g" --permute 1,4,3,2 --format form > permute.h
#system orthocolor correlators "q g > q g" --emit 1 --format form > emit.h
#system orthocolor project "q g > q g" "t(2,4,3,1)" --format form > project.h
#system orthocolor decompose "q g" --format form > sum.h
#system orthocolor decompose "q g" --histories --format form > histories.h
#system orthocolor sixj "q q" --left q --format form > sixj.h
#define ocServer "false"
#do file = {projectors,basis,correlators,gamma,permute,emit}
#include- `file'.h
#enddo
Off statistics;
AutoDeclare Indices i,j,a;

#call ocProjector(Mixed,Nc,q^4,4,i1,...,i4,j1,...,j4)
Local Amplitude = ocT(j1,a,i2)*ocT(j2,i1);
#call ocToMultiplets(Amplitude,5,q q > q q g,i1,i2,j1,j2,a)
#call ocTT(Amplitude,5,q q > q q g,1,5)
#call ocFromMultiplets(Amplitude,5,q q > q q g,i1,i2,j1,j2,a)
Local Pair = ocV(0);
#call ocTT(Pair,4,q q > q q,1,3)
Print;
.sort
#do map = {Gamma,Permutation,Emission}
Drop;
Local `map' = ocV(1);
#call oc`map'
Print;
.sort
#enddo
Drop;
#do file = {project,sum,histories,sixj}
.sort
#include- `file'.h
#enddo
Print;
.end

* SU(Nc) algebra, with tr(t^a t^b) = delta^ab/2 and [t^a,t^b] = i_ f^abc t^c.

* Removes ocF, ocD and every index that two colour factors share. `nc' is Nc or an integer.
* ocMore marks a term that has changed, and so needs another round.
#procedure ocFierz(nc)
#do ocRound = 1,1
* FORM's patterns on cyclic tensors miss cases, so traces are opened while they are matched.
  id ocTr(?oca) = ocLoop(?oca);
  id,once,ocF(oci1?,oci2?,oci3?) = -2*i_*ocMore*(ocLoop(oci1,oci2,oci3)-ocLoop(oci3,oci2,oci1));
  id,once,ocD(oci1?,oci2?,oci3?) = 2*ocMore*(ocLoop(oci1,oci2,oci3)+ocLoop(oci3,oci2,oci1));
  repeat id ocT(oci1?,?oca,oci2?)*ocT(oci2?,?ocb,oci3?) = ocT(oci1,?oca,?ocb,oci3);
  id ocT(oci1?,?oca,oci1?) = ocLoop(?oca);
  #do ocPass = 1,2
    id,once,ocLoop(?oca,oci1?,?ocb,oci1?,?occ) =
      ocMore/2*(ocLoop(?oca,?occ)*ocLoop(?ocb) - ocLoop(?oca,?ocb,?occ)/`nc');
    id,once,ocT(oci2?,?oca,oci1?,?ocb,oci1?,?occ,oci3?) =
      ocMore/2*(ocT(oci2,?oca,?occ,oci3)*ocLoop(?ocb) - ocT(oci2,?oca,?ocb,?occ,oci3)/`nc');
    id ocLoop(oci1?) = 0;
  #enddo
  id,once,ocLoop(?oca,oci1?,?ocb)*ocLoop(?occ,oci1?,?ocd) =
    ocMore/2*(ocLoop(?oca,?ocd,?occ,?ocb) - ocLoop(?oca,?ocb)*ocLoop(?occ,?ocd)/`nc');
  id,once,ocT(oci2?,?oca,oci1?,?ocb,oci3?)*ocLoop(?occ,oci1?,?ocd) =
    ocMore/2*(ocT(oci2,?oca,?ocd,?occ,?ocb,oci3) - ocT(oci2,?oca,?ocb,oci3)*ocLoop(?occ,?ocd)/`nc');
  id,once,ocT(oci2?,?oca,oci1?,?ocb,oci3?)*ocT(oci4?,?occ,oci1?,?ocd,oci5?) =
    ocMore/2*(ocT(oci2,?oca,?ocd,oci5)*ocT(oci4,?occ,?ocb,oci3)
              - ocT(oci2,?oca,?ocb,oci3)*ocT(oci4,?occ,?ocd,oci5)/`nc');
  id ocLoop(oci1?) = 0;
  id ocLoop() = `nc';
  id ocLoop(?oca) = ocTr(?oca);
  if ( count(ocMore,1) ) redefine ocRound "0";
  id ocMore = 1;
  #call ocSort
#enddo
#endprocedure

* Makes the module add up ocRat coefficients, while the user's own PolyRatFun rests. FORM corrupts
* that function if it is multiplied meanwhile, so the module must hold only statements of ours.
#procedure ocCollectHere
id Nc^ocx? = ocRat(Nc^ocx,1);
ModuleOption PolyRatFun=ocRat;
#endprocedure

* Adds up the ocRat coefficients of equal terms, taking in bare powers of Nc.
#procedure ocCollect
#call ocSort
#call ocCollectHere
#call ocSort
id ocRat(ocx?number_,ocy?number_) = ocx/ocy;
#call ocSort
#endprocedure

#procedure ocSimplify(nc)
#call ocFierz(`nc')
#if "`nc'" == "Nc"
#call ocCollect
#endif
#endprocedure

* Hands all dependence on Nc to the user's own PolyRatFun.
#procedure ocToRatFun(rat)
id ocRat(ocx?,ocy?) = `rat'(ocx,ocy);
id Nc^ocx? = `rat'(Nc^ocx,1);
#endprocedure

#procedure ocSetNc(nc)
Multiply replace_(Nc,`nc');
if ( match(ocRat(ocx?,0)) );
  #call ocStopHere(a coefficient has a pole at Nc = `nc')
endif;
id ocRat(ocx?number_,ocy?number_) = ocx/ocy;
#endprocedure

* The complex conjugate; symbols count as real.
#procedure ocConjugate
id ocTr(?oca) = ocP1(reverse_(?oca));
id ocT(?oca) = ocP2(reverse_(?oca));
id ocP1(?oca) = ocTr(?oca);
id ocP2(?oca) = ocT(?oca);
id i_ = -i_;
#endprocedure

* From the names of color.h, with the fundamental representation as its R.
#procedure ocFromColorH(nc)
id T(oci1?,oci2?,?oca) = ocT(oci1,?oca,oci2);
id cOlTr(?oca) = ocTr(?oca);
id f(oci1?,oci2?,oci3?) = ocF(oci1,oci2,oci3);
id [cR-cA/2]^ocx? = (-1/2/`nc')^ocx;
id cR^ocx? = (NA/2/`nc')^ocx;
id I2R^ocx? = 2^(-ocx);
Multiply replace_(NR,`nc',cA,`nc');
#call ocFromNA(`nc')
#endprocedure

* From the names of SUn.prc, where each Tr includes a factor nf.
#procedure ocFromSUn(nc)
id T(?oca,oci1?,oci2?) = ocT(oci1,?oca,oci2);
id Tr(?oca) = nf*ocTr(?oca);
id f(oci1?,oci2?,oci3?) = ocF(oci1,oci2,oci3);
id [cF-cA/6] = cF-cA/6;
id cF^ocx? = (NA/2/`nc')^ocx;
id a^ocx? = 2^(-ocx);
Multiply replace_(NF,`nc',cA,`nc');
#call ocFromNA(`nc')
#endprocedure

#procedure ocFromNA(nc)
id NA = `nc'^2-1;
id 1/NA = ocRat(1,`nc'^2-1);
id ocRat(ocx?number_,ocy?number_) = ocx/ocy;
#endprocedure

* Writes out ocSym(i1,...,in,j1,...,jn) and ocAsym: the sum over all n! ways, with signs for
* ocAsym, to join each i to a j by ocT(i,j).
#procedure ocSymmetrisers
id ocSym(?oca) = ocList(1,nargs_(?oca)/2,ocP1(),?oca);
id ocAsym(?oca) = ocList(-1,nargs_(?oca)/2,ocP1(),?oca);
repeat id ocList(ocx?,ock?pos_,ocP1(?oca),oci1?,?ocb) = ocList(ocx,ock-1,ocP1(?oca,oci1),?ocb);
id ocList(ocx?,0,ocP1(?oca),?ocb) = ocList(ocx,ocP1(?oca),ocP2(),?ocb);
repeat;
  id,once,ocList(ocx?,ocP1(oci1?,?oca),ocP2(?ocb),oci2?,?occ) =
    ocT(oci1,oci2)*ocList(ocx,ocP1(?oca),ocP2(),?ocb,?occ)
    + ocx*ocList(ocx,ocP1(oci1,?oca),ocP2(?ocb,oci2),?occ);
  id ocList(ocx?,ocP1(),ocP2()) = 1;
  id ocList(ocx?,ocP1(?oca),ocP2(?ocb)) = 0;
endrepeat;
#endprocedure

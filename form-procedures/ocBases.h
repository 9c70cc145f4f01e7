* Amplitudes in the multiplet basis of a process. ocV(k) stands for basis vector number k.

* Turns the colour factor of each term into ocStructure(...): for each leg, the leg that follows it
* on its colour line, or 0. The roles of the legs must stand in the term as ocRoles(...).
#procedure ocToStructures(?indices)
Multiply ocIn(1,`?indices');
repeat id ocIn(ock?,oci1?,?oca)*ocRoles(ocj?,?ocb) = ocRole(ock,ocj,oci1)*ocIn(ock+1,?oca)*ocRoles(?ocb);
id ocIn(ock?)*ocRoles() = 1;
if ( count(ocIn,1) );
  #call ocStopHere(give one index for each leg of the process)
endif;
* FORM has contracted any d_ between two legs, so these share an index. Do not match d_ itself:
* such a pattern makes FORM 4.3 silently drop a term whose coefficient is 19/18.
id ocRole(ock?,0,oci1?)*ocRole(ocj?,0,oci1?) =
  2*ocTr(ocOuts[ock],ocOuts[ocj])*ocRole(ock,0,ocOuts[ock])*ocRole(ocj,0,ocOuts[ocj]);
id ocRole(ock?,-1,oci1?)*ocRole(ocj?,1,oci1?) =
  ocT(ocOuts[ock],ocOuts[ocj])*ocRole(ock,-1,ocOuts[ock])*ocRole(ocj,1,ocOuts[ocj]);
#call ocToLinks
Multiply ocStructure()*ocAt(1);
repeat;
  id ocAt(ock?)*ocStructure(?oca)*ocRole(ock?,1,oci1?) =
    ocAt(ock+1)*ocStructure(?oca,0)*ocRole(ock,1,oci1);
  id ocAt(ock?)*ocStructure(?oca)*ocRole(ock?,ocx?{0,-1},oci1?)*ocLink(oci1?,oci2?)*ocRole(ocj?,ocy?{0,1},oci2?) =
    ocAt(ock+1)*ocStructure(?oca,ocj)*ocRole(ock,ocx,oci1)*ocRole(ocj,ocy,oci2);
endrepeat;
if ( match(ocAt(ock?)*ocRole(ock?,ocx?,oci1?)) );
  #call ocStopHere(the colour line of the leg in ocAt is missing or does not end on a leg of the right kind)
endif;
if ( count(ocLink,1) );
  #call ocStopHere(the indices in ocLink are neither legs nor summed)
endif;
id ocRole(?oca) = 1;
id ocAt(ock?) = 1;
#endprocedure

* Rewrites the expression as a sum of ocV(k) times whatever else its terms hold.
#procedure ocToMultiplets(name,nc,process,?indices)
#call ocBegin(`name')
#ifdef `ocNotation'
  #switch `ocNotation'
  #case color.h
    #call ocFromColorH(`nc')
    #break
  #case SUn.prc
    #call ocFromSUn(`nc')
    #break
  #default
    #call ocStop(ocNotation is `ocNotation' but must be color.h or SUn.prc)
  #endswitch
#endif
#call ocFierz(`nc')
#call ocFetch(`nc',`process',roles,0)
#call ocToStructures(`?indices')
id ocStructure(?oca) = ocNeed(?oca)*ocStructure(?oca);
#call ocServe(`nc',`process',structure)
#call ocFinishRules(`nc',ocStructure)
#call ocEnd
#endprocedure

#procedure ocFinishRules(nc,head)
if ( count(`head',1) );
  #call ocStopHere(the process has no such basis vector or colour structure)
endif;
#if "`nc'" == "Nc"
  #call ocCollect
#endif
#endprocedure

* Replaces each ocV(k) by its traces and deltas.
#procedure ocFromMultiplets(name,nc,process,?indices)
#call ocBegin(`name')
id ocV(ocx?number_) = ocNeed(ocx)*ocVector(ocx,`?indices');
#call ocServe(`nc',`process',vector)
if ( count(ocVector,1) );
  #call ocStopHere(give one index for each leg of `process')
endif;
#call ocFinishRules(`nc',ocV)
#call ocEnd
#endprocedure

#procedure ocCheckVectors
if ( count(ocV,1) != 1 );
  #call ocStopHere(each term must hold one ocV)
endif;
#endprocedure

#procedure ocApplyMatrix(name,nc,process,what,?item)
#call ocBegin(`name')
#call ocCheckVectors
id ocV(ocx?) = ocColumn(ocx);
#call ocFetch(`nc',`process',`what',`?item')
#call ocFinishRules(`nc',ocColumn)
#call ocEnd
#endprocedure

* Applies T_i.T_j.
#procedure ocTT(name,nc,process,i,j)
#call ocApplyMatrix(`name',`nc',`process',correlator,`i',`j')
#endprocedure

* Into the basis of the process whose legs are the old ones in this order.
#procedure ocPermute(name,nc,process,?legs)
#call ocApplyMatrix(`name',`nc',`process',permutation,`?legs')
#endprocedure

* Into the basis with one more outgoing gluon, which this leg emits.
#procedure ocEmit(name,nc,process,leg)
#call ocApplyMatrix(`name',`nc',`process',emission,`leg')
#endprocedure

* Defines `name' as the colour sum of conjugate(`bra') * `ket'.
#procedure ocInterfere(name,nc,process,bra,ket)
.sort
Local `name' = `bra';
Local ocKet = `ket';
#call ocBegin(`name',ocKet)
#call ocCheckVectors
Bracket ocV;
#call ocBegin(`name')
id i_ = -i_;
id ocV(ocx?) = ocNeed(ocx)*ocNorm(ocx)*ocKet[ocV(ocx)];
#call ocServe(`nc',`process',norm)
#call ocFinishRules(`nc',ocNorm)
#call ocEnd
Drop ocKet;
.sort
#endprocedure

#procedure ocSquare(name,nc,process,amplitude)
#call ocInterfere(`name',`nc',`process',`amplitude',`amplitude')
#endprocedure

* Projectors in the user's expressions. P(k,in...,out...) stands for projector number k.

#procedure ocRequire(nc,partons,function,what)
id `function'(ocx?number_,?oca) = ocNeed(ocx)*ocProjector(ocx,?oca);
if ( count(`function',1) );
  #call ocStopHere(the first argument of `function' must be the number of a projector)
endif;
#call ocServe(`nc',`partons',`what')
if ( count(ocProjector,1) );
  #call ocStopHere(a projector of `partons' needs one index for each incoming and each outgoing parton)
endif;
#endprocedure

* Replaces the function by traces and deltas.
#procedure ocProjectors(nc,partons,function)
#call ocRequire(`nc',`partons',`function',expanded)
#call ocRunSteps(`nc')
#endprocedure

* Lets the factored form act on whatever its incoming indices are contracted with.
#procedure ocApplyProjectors(nc,partons,function)
#call ocRequire(`nc',`partons',`function',history)
#call ocRunSteps(`nc')
#endprocedure

* Defines the expression `name' as one projector.
#procedure ocProjector(name,nc,partons,number,?indices)
.sort
Local `name' = ocP1(`number',`?indices');
#call ocBegin(`name')
#call ocProjectors(`nc',`partons',ocP1)
#call ocEnd
#endprocedure

* Works off every ocApply(product of ocLeg,indices), one in each term at a time. Each
* ocLeg(leg,charge,dimension,factor,operations...) is a step.
#procedure ocRunSteps(nc)
#define ocAny "0"
#define ocPending "0"
if ( count(ocApply,1) ) redefine ocPending "1";
#call ocSort
#do ocProjectorRound = 1,`ocPending'
  #redefine ocAny "1"
  #call ocFierz(`nc')
  #call ocAttachLegs
  #do ocOperation = 1,1
    #call ocNextOperation(`nc')
    if ( count(ocAt,1) ) redefine ocOperation "0";
    #if "`nc'" == "Nc"
      #call ocCollectHere
    #endif
    #call ocSort
  #enddo
  #call ocFromLinks
  repeat id ocOut(ock?,oci1?,?oca) = replace_(ocOuts[ock],oci1)*ocOut(ock+1,?oca);
  id ocOut(ock?) = 1;
  if ( count(ocApply,1) ) redefine ocProjectorRound "0";
  #call ocSort
#enddo
#if `ocAny' == 1
  #call ocSimplify(`nc')
#endif
#endprocedure

* Gives the outgoing legs our own indices. An incoming index that the term's colour factor holds
* is renamed; any other gets a delta.
#procedure ocAttachLegs
#call ocToLinks
id,once,ocApply(ocx?,?oca) = ocx*ocIn(1,?oca)*ocIndexCount^nargs_(?oca);
if ( count(ocIn,1) );
  if ( count(ocIndexCount,1,ocLeg,-2) != 0 );
    #call ocStopHere(a projector needs one index for each incoming and each outgoing parton)
  endif;
  if ( count(ocLeg,1) > `ocMaxLegs' );
    #call ocStopHere(define ocMaxLegs for more than `ocMaxLegs' partons)
  endif;
  id ocIndexCount = 1;
endif;
repeat;
  id ocIn(ock?,oci1?,?oca)*ocLeg(ock?,ocj?,ocy?,ocx?,?ocb) =
    ocx*ocAttach(ocj,oci1,ocOuts[ock])*ocIn(ock+1,?oca)*ocReady(ock,ocj,?ocb);
  id ocAttach(0,oci1?,oci2?)*ocLink(oci1?,oci3?)*ocLink(oci4?,oci1?) =
    ocLink(oci2,oci3)*ocLink(oci4,oci2);
  id ocAttach(1,oci1?,oci2?)*ocLink(oci1?,oci3?) = ocLink(oci2,oci3);
  id ocAttach(-1,oci1?,oci2?)*ocLink(oci3?,oci1?) = ocLink(oci3,oci2);
  id ocAttach(0,oci1?,oci2?) = 2*ocLink(oci1,oci2)*ocLink(oci2,oci1);
  id ocAttach(1,oci1?,oci2?) = ocLink(oci2,oci1);
  id ocAttach(-1,oci1?,oci2?) = ocLink(oci1,oci2);
endrepeat;
* A gluon's step begins by taking out the singlet, which tr(t^a) = 0 has left unwritten.
id ocReady(ock?,0,?oca) = ocReady(ock,0,ocE(-1),?oca);
id ocIn(ock?,?oca) = ocAt(1)*ocOut(1,?oca);
#call ocSort
#endprocedure

* One power of X or Y, or one E. ocX(c0,c1,...) is the polynomial c0 + c1*X + ...
* ocAt(leg) is the leg whose step is under way, ocReady(leg,charge,operations...) what is left of a
* step, ocOperand(leg,charge) what the next operation acts on, and ocNow a polynomial being applied.
#procedure ocNextOperation(nc)
if ( count(ocNow,1) == 0 );
  repeat id ocAt(ock?)*ocReady(ock?,ocj?) = ocAt(ock+1);
  id ocAt(ock?)*ocReady(ock?,ocj?,ocx?,?oca) = ocAt(ock)*ocReady(ock,ocj,?oca)*ocx*ocOperand(ock,ocj);
  id ocOperand(ock?,ocj?)*ocX(?oca) = ocNow(ock,theta_(ocj),?oca);
  id ocOperand(ock?,0)*ocY(?oca) = ocNow(ock,2,?oca);
  id ocOperand(ock?,0)*ocE(-1) = 1 - ocJoin(ocOuts[ock],ocOuts[ock])/`nc';
  id ocOperand(ock?,0)*ocE = ocJoin(ocOuts[ock],ocOuts[ock]);
endif;
id ocNow(ock?,ocj?,ocx?,?oca) = ocx + ocExchange(ock,ocj)*ocNow(ock,ocj,?oca);
id ocNow(ock?,ocj?,ocx?) = ocx;
* Kind 1 moves the quark line of the leg, kind 0 its antiquark line, and kind 2 that of a gluon.
id ocExchange(ock?,2) = ocExchange(ock,0) - ocJoin(ocOuts[ock],ocOuts[ock]);
id ocExchange(ock?,ocx?) = sum_(ocj,1,ock-1,ocExchangeWith(ocx,ocj,ock));
id ocExchangeWith(1,ocj?,ock?) = ocSwapStarts(ocOuts[ocj],ocOuts[ock]) - ocJoin(ocOuts[ock],ocOuts[ocj]);
id ocExchangeWith(0,ocj?,ock?) = ocSwapEnds(ocOuts[ocj],ocOuts[ock]) - ocJoin(ocOuts[ocj],ocOuts[ock]);
#call ocMoveLines(`nc')
if ( count(ocReady,1) == 0 ) id ocAt(ock?) = 1;
* tr(t^a) = 0, but for the gluon whose step is under way.
if ( count(ocNow,1) || match(ocAt(ock?)*ocReady(ock?,0,ocx?,?oca)) )
  id ocAt(ock?) = ocAt(ock)*ocOpen(ocOuts[ock]);
id ocOpen(oci1?)*ocLink(oci1?,oci1?) = ocKept(oci1);
id ocOpen(oci1?) = 1;
id ocLink(oci1?,oci1?) = 0;
id ocKept(oci1?) = ocLink(oci1,oci1);
#endprocedure

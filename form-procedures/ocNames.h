* Declarations, and the helpers that all procedures share.
#define ocLoaded "1"
#ifndef `ocMaxLegs'
#define ocMaxLegs "64"
#endif

Symbol Nc;
CTensors ocTr(cyclic),ocT,ocF(antisymmetric),ocD(symmetric);
CFunctions ocRat,ocV,ocIrrep,ocRows,ocSym,ocAsym;

* Private from here on. No index of ours is ever summed, so none can clash or needs a dimension.
Symbols ocx,ocy,ocj,ock,ocMore,ocIndexCount;
AutoDeclare Indices oci,ocu,ocv,ocw;
Indices oco1,...,oco`ocMaxLegs';
Set ocOuts: oco1,...,oco`ocMaxLegs';
CTensors ocLoop,ocChain,ocLink,ocKept,ocSwapStarts,ocSwapEnds,ocJoin,ocOpen;
CFunctions ocList,ocNeed,ocSeen,ocProjector,ocApply,ocH,ocS,ocStep,ocLeg,ocReady,ocWalk;
CFunctions ocX,ocY,ocE,ocIn,ocOut,ocAt,ocNow,ocAttach,ocExchange,ocExchangeWith,ocOperand,ocP1,ocP2;
CFunctions ocRoles,ocRole,ocStructure,ocVector,ocColumn,ocNorm,ocVbar;

* The expressions that the running procedure works on; empty for all active ones.
#define ocOnly ""

#procedure ocSort
.sort
#if "`ocOnly'" != ""
Skip;
NSkip `ocOnly';
#endif
#endprocedure

#procedure ocBegin(?expressions)
#redefine ocOnly "`?expressions'"
#call ocSort
#endprocedure

#procedure ocEnd
#redefine ocOnly ""
.sort
#endprocedure

#procedure ocStop(?text)
#message orthocolor: `?text'
#terminate 1
#endprocedure

* A statement that stops FORM at the first term that reaches it, and shows that term.
#procedure ocStopHere(?text)
Print "orthocolor: `?text':%t";
Exit "orthocolor: stopped";
#endprocedure

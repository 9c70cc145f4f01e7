* Where data come from: the libraries that the user has included, the shipped ones, or the channel.
*
* A library is a procedure (nc,subject,what,?item). If it has the data it sets ocServed and gives
* id statements; which ones, for each `what', is in docs/formats.md.
#define ocLibraries "0"
#define ocFallback ""
#define ocServed "0"
#define ocLastTable ""
* Whether a factored projector keeps its number, as the second argument of ocApply.
#define ocKeepNumbers "0"

#procedure ocFetchStored(nc,subject,what,?item)
#redefine ocServed "0"
#do ocK = 1,`ocLibraries'
  #if `ocServed' == 0
    #call `ocLibrary`ocK''(`nc',`subject',`what',`?item')
  #endif
#enddo
#if ( `ocServed' == 0 ) && ( "`ocFallback'" != "" )
  #call `ocFallback'(`nc',`subject',`what',`?item')
#endif
#endprocedure

* A user who defines ocOptions asks for a method or solver, which only the channel can run.
#procedure ocFetch(nc,subject,what,?item)
#redefine ocServed "0"
#ifndef `ocOptions'
  #call ocFetchStored(`nc',`subject',`what',`?item')
#endif
#if `ocServed' == 0
  #call ocAsk(`what',`nc',(`subject'),(`?item'))
#endif
#endprocedure

* Fetches each distinct item for which some term holds ocNeed(item), and applies the rules.
#procedure ocServe(nc,subject,what)
Bracket ocNeed;
#call ocSort
#$ocNeeds = 0;
Keep Brackets;
while ( match(ocNeed(?oca$ocItem)) );
  $ocNeeds = $ocNeeds + ocSeen($ocItem);
  id ocNeed($ocItem) = 1;
endwhile;
ModuleOption noparallel;
#call ocSort
#redefine ocLastTable ""
#$ocCount = termsin_($ocNeeds);
#do ocItem = 1,`$ocCount'
  #$ocTerm = firstterm_($ocNeeds);
  #$ocNeeds = $ocNeeds - $ocTerm;
  #inside $ocTerm
    id ocSeen(?oca$ocItem) = 1;
  #endinside
  #call ocFetch(`nc',`subject',`what',`$ocItem')
#enddo
#endprocedure

* For libraries: a table of rules, unless it has just been given for another item.
#procedure ocTable(table)
#redefine ocServed "1"
#if "`ocLastTable'" != "`table'"
  #redefine ocLastTable "`table'"
  #call `table'
#endif
#endprocedure

* For libraries: $ocShard becomes the shard that holds the item, counted from 1, or 0 if none does.
#procedure ocFindShard(item,first,last,size)
#$ocShard = delta_(`item'-integer_(`item'))*theta_(`item'-`first')*theta_(`last'-(`item'))
  *(1+integer_((`item'-`first')/`size'));
#endprocedure

* For libraries: the rules for ocH come between the first two calls, those for ocStep after them.
#procedure ocOpenHistory(item)
#redefine ocServed "1"
#if `ocKeepNumbers' == 1
  id ocProjector(`item',?oca) = ocApply(ocH(`item'),`item',?oca);
#else
  id ocProjector(`item',?oca) = ocApply(ocH(`item'),?oca);
#endif
Argument ocApply,1;
#endprocedure

#procedure ocSplitHistory
repeat id ocS(?oca,ocx?) = ocS(?oca)*ocStep(nargs_(?oca)+1,ocx);
id ocS() = 1;
#endprocedure

#procedure ocCloseHistory
EndArgument;
#endprocedure

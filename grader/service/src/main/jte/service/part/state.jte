@import lockmark.service.http.Visit
@import lockmark.service.store.Policy
@param Visit visit
@param Policy policy
@if(!policy.published())<span class="badge quiet">${policy.draft() ? "draft" : "not published"}</span>
@elseif(!policy.hasOpened(visit.now()))<span class="badge quiet">opens ${visit.fromNow(policy.opens())}</span>
@elseif(policy.closes() != null && policy.closes() < visit.now())<span class="badge">closed</span>
@else<span class="badge pass">open</span>@endif
@if(policy.released())<span class="badge own">grades released</span>@endif

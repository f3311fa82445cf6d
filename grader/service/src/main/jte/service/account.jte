@import java.util.List
@import lockmark.service.http.Visit
@import lockmark.service.store.Tokens
@param Visit visit
@param List<Tokens.Own> tokens
<h1>Your tokens</h1>
<p>A token lets <code>lockmark submit</code> or your CI act as you. Keep it as secret as a password.</p>
@if(!tokens.isEmpty())
<div class="scroll card"><table class="full">
  <thead><tr><th>Used for</th><th>Made</th><td></td></tr></thead>
  @for(var token : tokens)
  <tr><td>${token.label()}</td><td>${visit.when(token.madeAt())}</td>
  <td class="number"><form method="post" action="${visit.api("/me/tokens/revoke")}" data-done="The token is revoked." data-confirm="Whatever uses this token will stop working. Revoke it?">@template.service.csrf(visit)
    <input type="hidden" name="id" value="${token.id()}"><button aria-label="Revoke ${token.label()}">Revoke</button></form></td></tr>
  @endfor
</table></div>
@endif
<form id="new-token" class="card row" method="post" action="${visit.api("/me/tokens")}">@template.service.csrf(visit)
  <label>What it is for <input name="label" placeholder="my laptop" maxlength="200" required></label> <button class="primary">Make a token</button>
</form>

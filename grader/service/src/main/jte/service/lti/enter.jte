@param String ticket
@param String title
<h1>${title}</h1>
<form class="card" method="post" action="/lti/enter" target="_blank" data-plain><input type="hidden" name="ticket" value="${ticket}">
  <p>Lockmark opens in a window of its own.</p>
  <button class="primary">Open Lockmark</button>
</form>
